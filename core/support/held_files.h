#pragma once

#include <filesystem>
#include <list>

namespace spindrift {

/// Marks a project's file as open in this process, for as long as the object lasts.
///
/// On POSIX, closing any descriptor of a file drops all the process's locks on it. Merely reading an open project as
/// an input would so let another program roll back a live transaction (sqlite.org/howtocorrupt.html, 2.2).
/// All code that opens a path given by the user therefore asks here first.
class HeldFile
{
public:
    explicit HeldFile(const std::filesystem::path &path);
    HeldFile(const HeldFile &) = delete;
    HeldFile &operator=(const HeldFile &) = delete;
    ~HeldFile();

private:
    std::list<std::filesystem::path>::iterator m_entry;
};

/// Whether a path is an open project or its journal, under any name or link. The file is not opened.
[[nodiscard]] bool isHeldFile(const std::filesystem::path &path);
/// Throws `DataError` if it is.
void refuseHeldFile(const std::filesystem::path &path);

} // namespace spindrift
