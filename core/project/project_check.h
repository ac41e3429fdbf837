#pragma once

#include "core/support/job_control.h"

#include <filesystem>
#include <string>
#include <vector>

namespace spindrift {

/// Something of a project that is damaged, and so is missing from a rescued copy.
struct ProjectFault
{
    std::string site; ///< Empty if it is not known, or is of the whole project.
    std::string what; ///< In words for the user.
};

/// Reads all of a project, against every checksum, and changes nothing. Empty for a sound one.
/// Throws `DataError` if the file cannot be recognised as a project at all.
[[nodiscard]] std::vector<ProjectFault> checkProject(const std::filesystem::path &path, const JobControl &control = {});

/// The same, and copies all that is sound to a new project, whose file must not exist yet. Results that rested on what
/// is lost are worked out again.
std::vector<ProjectFault> rescueProject(const std::filesystem::path &path, const std::filesystem::path &newPath,
                                        const JobControl &control = {});

} // namespace spindrift
