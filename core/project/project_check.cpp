#include "core/project/project_check.h"

#include "core/project/rescue_mending.h"
#include "core/project/row_checksums.h"
#include "core/project/schema.h"
#include "core/project/sound_rows.h"

#include <fstream>
#include <random>

namespace spindrift {
namespace {

/// A file that is removed at the end, unless it is kept.
struct UnfinishedFile
{
    std::filesystem::path path;
    bool isKept = false;

    ~UnfinishedFile()
    {
        if (std::error_code ignored; !isKept)
            std::filesystem::remove(path, ignored);
    }
};

// With a connection of its own, since the one that copies is made to pass over faults in the list of tables.
bool hasSoundStructure(const std::filesystem::path &path)
{
    try {
        Database database(path.string(), false);
        return isStructureSound(database);
    } catch (const DataError &) {
        return false;
    }
}

std::vector<ProjectFault> copyWhatIsSound(const std::filesystem::path &path, const std::filesystem::path &newPath,
                                          const JobControl &control)
{
    if (std::error_code error; !std::filesystem::is_regular_file(path, error))
        throw DataError(path.string(), Words::tr("there is no such project."));
    std::vector<ProjectFault> faults;
    {
        Database damaged(path.string(), false);
        damaged.executeScript("PRAGMA writable_schema = ON"); // Without it, SQLite refuses a file that is cut short.
        const int format = formatOfProject(damaged);
        Database copy(newPath.string(), true);
        makeTablesOfFormat(copy, format);
        if (format == projectFormatVersion())
            keepChecksums(copy);
        faults = copySoundRows(damaged, copy, control);
    }
    if (!hasSoundStructure(path))
        faults.insert(faults.begin(), {"", Words::tr("The file is cut short, or some of its pages are damaged.")});
    const auto project = Project::open(newPath);
    mendRescuedProject(*project, faults, control);
    return faults;
}

} // namespace

// What is sound is what can be copied, so a check is a rescue whose copy is thrown away.
std::vector<ProjectFault> checkProject(const std::filesystem::path &path, const JobControl &control)
{
    std::random_device random;
    const UnfinishedFile copy{std::filesystem::temp_directory_path() /
                              ("spindrift-check-" + std::to_string(random()) + std::to_string(random()))};
    std::ofstream(copy.path).close();
    std::error_code ignored; // The folder is shared with other users.
    std::filesystem::permissions(copy.path, std::filesystem::perms::owner_read | std::filesystem::perms::owner_write,
                                 ignored);
    return copyWhatIsSound(path, copy.path, control);
}

std::vector<ProjectFault> rescueProject(const std::filesystem::path &path, const std::filesystem::path &newPath,
                                        const JobControl &control)
{
    if (std::error_code error; newPath.empty() || std::filesystem::exists(newPath, error))
        throw DataError(newPath.string(), Words::tr("there is already such a file. Give a new name for the copy."));
    UnfinishedFile copy{newPath};
    std::vector<ProjectFault> faults = copyWhatIsSound(path, newPath, control);
    copy.isKept = true;
    return faults;
}

} // namespace spindrift
