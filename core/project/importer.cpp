#include "core/project/importer.h"

#include "core/model/parallel.h"
#include "core/project/import_writer.h"

#include <algorithm>

namespace spindrift {
namespace {

struct FileToImport
{
    std::filesystem::path path;
    bool namedByUser = false;
};

std::vector<FileToImport> filesUnder(std::span<const std::filesystem::path> paths)
{
    namespace fs = std::filesystem;
    std::vector<FileToImport> files;
    for (const fs::path &path : paths) {
        std::error_code error;
        if (!fs::is_directory(path, error)) {
            files.push_back({path, true});
            continue;
        }
        const auto first = static_cast<std::ptrdiff_t>(files.size());
        for (fs::recursive_directory_iterator entry(path, error), end; !error && entry != end; entry.increment(error)) {
            if (entry->path().filename().string().starts_with('.'))
                entry.disable_recursion_pending();
            else if (std::error_code ignored;
                     entry->is_regular_file(ignored) && entry->path().extension() != ".spindrift")
                files.push_back({entry->path()});
        }
        if (error)
            throw DataError(path.string(), Words::tr("cannot be read (%1).").with(error.message()));
        std::sort(files.begin() + first, files.end(),
                  [](const FileToImport &a, const FileToImport &b) { return a.path.native() < b.path.native(); });
    }
    return files;
}

void addLeftOut(std::vector<std::string> &lines, const ImportReport &report)
{
    for (const auto &[reason, count] : report.leftOut)
        lines.push_back(Words::tr("Left out, %1: %2.").with(reason, count));
    for (const std::string &path : report.passedOver)
        lines.push_back(Words::tr("Passed over, no wave or wind data: %1").with(path));
}

bool holdsData(const StationData &station)
{
    return anyValue(station.states.hsMetres) || !station.wind.empty() || !station.spectra.empty() ||
           !station.records.empty();
}

} // namespace

ImportReport importFiles(Project &project, std::span<const std::filesystem::path> paths, const ImportOptions &options,
                         const JobControl &control)
{
    const std::vector<FileToImport> files = filesUnder(paths);
    ImportWriter writer(project, options, control);
    prepareInParallel(files.size(), [&](std::size_t index) -> OrderedStep {
        control.throwIfCancelled();
        const InputFile file = loadInputFile(files[index].path);
        const Reader *reader = readerFor(file);
        FileContent content = reader != nullptr ? reader->read(file, options) : FileContent{};
        std::erase_if(content.stations, [](const StationData &station) { return !holdsData(station); });
        if (content.stations.empty() && files[index].namedByUser)
            throw DataError(file.path, 1,
                            reader != nullptr
                                ? Words::tr("the file holds no wave or wind data.")
                                : Words::tr("this is not the start of any wave or wind format that Spindrift reads."));
        if (content.stations.empty())
            return [&writer, path = file.path] { writer.report().passedOver.push_back(path); };

        const Source source{.fileName = files[index].path.filename().string(),
                            .sha256 = file.checksum,
                            .format = std::string(reader->id)};
        auto prepared = std::make_shared<PreparedFile>(writer.prepare(source, std::move(content)));
        return [&, index, prepared] {
            writer.write(std::move(*prepared));
            control.checkpoint(index + 1, files.size());
        };
    });
    if (writer.report().filesRead == 0)
        throw DataError(paths.empty() ? "" : paths.front().string(),
                        Words::tr("holds no file with wave or wind data."));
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
