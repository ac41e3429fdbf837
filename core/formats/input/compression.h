#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

struct ArchiveMember
{
    std::string name;
    std::string bytes;
};

[[nodiscard]] bool isGzip(std::string_view bytes);
[[nodiscard]] bool isZip(std::string_view bytes);

// Both take what they unpack from `allowanceBytes`, and throw `DataError` naming `path` if it does not suffice or the
// data are damaged.

[[nodiscard]] std::string gunzip(std::string_view packed, const std::string &path, std::size_t &allowanceBytes);
/// The files of the archive, in the order of their names.
[[nodiscard]] std::vector<ArchiveMember> unzip(std::string_view packed, const std::string &path,
                                               std::size_t &allowanceBytes);

[[noreturn]] void failAsTooLargeUnpacked(const std::string &path);

} // namespace spindrift
