#include "core/support/held_files.h"

#include "core/support/errors.h"

#include <mutex>

namespace spindrift {
namespace {

struct HeldPaths
{
    std::mutex mutex;
    std::list<std::filesystem::path> resolved;
};

HeldPaths &heldPaths()
{
    static HeldPaths paths;
    return paths;
}

std::filesystem::path resolvedPath(const std::filesystem::path &path)
{
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
}

// A journal comes and goes, so its name counts even while there is no such file.
bool isSameFile(const std::filesystem::path &path, const std::filesystem::path &resolved)
{
    std::error_code ignored;
    return std::filesystem::equivalent(path, resolved, ignored) ||
           (path.filename() == resolved.filename() && resolvedPath(path) == resolved);
}

} // namespace

HeldFile::HeldFile(const std::filesystem::path &path)
{
    HeldPaths &held = heldPaths();
    const std::scoped_lock lock(held.mutex);
    m_entry = held.resolved.insert(held.resolved.end(), resolvedPath(path));
}

HeldFile::~HeldFile()
{
    HeldPaths &held = heldPaths();
    const std::scoped_lock lock(held.mutex);
    held.resolved.erase(m_entry);
}

bool isHeldFile(const std::filesystem::path &path)
{
    HeldPaths &held = heldPaths();
    const std::scoped_lock lock(held.mutex);
    for (const std::filesystem::path &project : held.resolved)
        if (isSameFile(path, project) || isSameFile(path, project.string() + "-journal"))
            return true;
    return false;
}

void refuseHeldFile(const std::filesystem::path &path)
{
    if (isHeldFile(path))
        throw DataError(path.string(), Words::tr("this is the open project, or its journal. Name another file."));
}

} // namespace spindrift
