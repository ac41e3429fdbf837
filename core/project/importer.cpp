#include "core/project/importer.h"

#include "core/formats/file_batches.h"
#include "core/project/import_writer.h"
#include "core/support/parallel.h"
#include "core/support/strings.h"

#include <algorithm>
#include <set>

namespace spindrift {
namespace {

void addLeftOut(std::vector<std::string> &lines, const ImportReport &report)
{
    if (report.recordsFailed > 0)
        lines.push_back(Words::tr("Records that failed a quality test as they were read, and are left out unless "
                                  "repaired or accepted: %1.")
                            .with(report.recordsFailed));
    for (const auto &[reason, count] : report.leftOut)
        lines.push_back(Words::tr("Left out, %1: %2.").with(reason, count));
    for (const std::string &path : report.passedOver)
        lines.push_back(Words::tr("Passed over, no wave or wind data: %1").with(path));
}

void checkColumnChoices(const ImportOptions &options, const std::set<std::string> &columnsFound)
{
    for (const ColumnChoice &choice : options.columns)
        if (!columnsFound.contains(choice.column))
            throw UsageError(Words::tr("--column: no file has a column \"%1\".").with(choice.column));
}

} // namespace

ImportReport importFiles(Project &project, std::span<const std::filesystem::path> paths, const ImportOptions &options,
                         const JobControl &control)
{
    const std::vector<FileBatch> batches = batchesUnder(paths);
    ImportWriter writer(project, options, control);
    ImportReport &report = writer.report();
    std::string firstReason;
    std::set<std::string> columnsFound;
    std::set<ReadingFlag> flagsThatApply;
    prepareInParallel(batches.size(), [&](std::size_t index) -> OrderedStep {
        control.throwIfCancelled();
        auto read = std::make_shared<BatchContent>(readBatch(batches[index], options));
        auto prepared = std::make_shared<std::vector<PreparedFile>>();
        for (ReadFile &file : read->files) {
            prepared->push_back(writer.prepare({.fileName = file.name, .sha256 = file.checksum, .format = file.format},
                                               std::move(file.content)));
            for (const auto &[name, checksum] : file.companions)
                prepared->back().companions.push_back({.fileName = name, .sha256 = checksum, .format = file.format});
        }
        return [&, index, read, prepared] {
            firstReason = firstReason.empty() ? read->firstReason : firstReason;
            std::ranges::move(read->passedOver, std::back_inserter(report.passedOver));
            std::ranges::move(read->refusals, std::back_inserter(report.warnings));
            for (PreparedFile &file : *prepared) {
                columnsFound.insert(file.content.chosenColumns.begin(), file.content.chosenColumns.end());
                flagsThatApply.merge(file.content.flagsThatApply);
                writer.write(std::move(file));
            }
            control.checkpoint(index + 1, batches.size());
        };
    });
    if (report.filesRead == 0 && !report.warnings.empty())
        throw DataError(report.warnings.front());
    if (report.filesRead == 0)
        throw DataError(
            paths.empty() ? "" : paths.front().string(),
            std::string(trimmed(Words::tr("holds no file with wave or wind data.").with() + ' ' + firstReason)));
    checkColumnChoices(options, columnsFound);
    if (!options.mayBeForOtherFiles)
        refuseIdleFlags(options, flagsThatApply);
    return writer.commit();
}

ImportReport importStation(Project &project, StationData station, const std::string &label,
                           const ImportOptions &options)
{
    ImportWriter writer(project, options, {});
    FileContent content;
    content.stations.push_back(std::move(station));
    writer.write(writer.prepare({.fileName = label, .format = "generated"}, std::move(content)));
    return writer.commit();
}

std::vector<std::string> describeImport(const ImportReport &report)
{
    std::vector<std::string> lines{Words::tr("Files read: %1. Rows read: %2.").with(report.filesRead, report.rowsRead)};
    const auto addCount = [&lines](std::size_t count, const Phrase &phrase) {
        if (count > 0)
            lines.push_back(phrase.with(count));
    };
    addCount(report.recordsAdded, Words::tr("Records added: %1."));
    addCount(report.seaStatesAdded, Words::tr("Sea states added: %1."));
    addCount(report.spectraAdded, Words::tr("Spectra added: %1."));
    addCount(report.windAdded, Words::tr("Wind observations added: %1."));
    std::vector<std::string> others;
    others.reserve(report.valuesAdded.size());
    for (const auto &[name, count] : report.valuesAdded)
        others.push_back(name + ' ' + std::to_string(count));
    if (!others.empty())
        lines.push_back(Words::tr("Values of other quantities added: %1.").with(joined(others, "; ")));
    if (report.valuesLent > 0)
        lines.push_back(Words::tr("Values added to sea states that lacked them: %1.").with(report.valuesLent));
    if (lines.size() == 1)
        lines.push_back(Words::tr("Nothing new was added."));
    addLeftOut(lines, report);
    return lines;
}

std::vector<std::string> describeLosses(const ImportReport &report)
{
    std::vector<std::string> lines = report.warnings;
    addLeftOut(lines, report);
    return lines;
}

std::string siteNameFromPath(const std::filesystem::path &path)
{
    std::error_code ignored;
    std::filesystem::path whole = std::filesystem::absolute(path, ignored).lexically_normal();
    const std::string name = (whole.has_filename() ? whole : whole.parent_path()).filename().string();
    const std::string stem =
        std::filesystem::is_directory(path, ignored) ? name : name.substr(0, name.find_first_of(".}"));
    return stem.empty() ? Words::tr("Site") : stem;
}

} // namespace spindrift
