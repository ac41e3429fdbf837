#pragma once

#include "core/formats/input/reader.h"
#include "core/project/project.h"
#include "core/support/job_control.h"

#include <filesystem>

namespace spindrift {

/// What an import did, for the user.
struct ImportReport
{
    std::vector<Site> sites;
    std::size_t filesRead = 0;
    std::size_t rowsRead = 0;
    std::size_t recordsAdded = 0;
    std::size_t recordsFailed = 0;  ///< Of those.
    std::size_t seaStatesAdded = 0; ///< Those that count, records aside.
    std::size_t spectraAdded = 0;
    std::size_t windAdded = 0;
    std::map<std::string, std::size_t> valuesAdded; ///< Of other quantities, by symbol and unit.
    std::size_t valuesLent = 0;                     ///< To sea states of other sources.
    std::map<std::string, std::size_t> leftOut;     ///< By reason.
    std::vector<std::string> passedOver;            ///< Files in folders that hold no wave or wind data.
    std::vector<std::string> warnings;
};

/// What was read, kept and left out, as sentences. The warnings are not among them.
[[nodiscard]] std::vector<std::string> describeImport(const ImportReport &report);
/// Only what was left out, with the warnings.
[[nodiscard]] std::vector<std::string> describeLosses(const ImportReport &report);

/// A name for the site of a file or folder, when the user gives none.
[[nodiscard]] std::string siteNameFromPath(const std::filesystem::path &path);

/// Imports files, and folders with all below them, in one transaction: on any error the project is as it was.
ImportReport importFiles(Project &project, std::span<const std::filesystem::path> paths, const ImportOptions &options,
                         const JobControl &control = {});

/// Imports data that came from no file, such as the demo's. `label` stands for the file's name.
ImportReport importStation(Project &project, StationData station, const std::string &label,
                           const ImportOptions &options);

} // namespace spindrift
