#include "core/formats/file_batches.h"

#include "core/formats/registry.h"
#include "core/formats/spectra/companions.h"
#include "core/formats/table/layout_finder.h"
#include "core/formats/table/table_reader.h"
#include "core/support/held_files.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

namespace fs = std::filesystem;

/// Thrown for a file that is sound but holds nothing to import.
class NoDataInFile : public DataError
{
public:
    using DataError::DataError;
};

bool isProjectFile(const fs::path &path)
{
    const std::string suffix = lowerCase(path.extension().string());
    return suffix == ".spindrift" || suffix == ".spindrift-journal" || isHeldFile(path);
}

std::vector<fs::path> filesBelow(const fs::path &folder)
{
    std::vector<fs::path> files;
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        if (name.starts_with('.') || name.starts_with("~$") || name == "__MACOSX")
            entry.disable_recursion_pending();
        else if (std::error_code ignored; entry->is_regular_file(ignored) && !isProjectFile(entry->path()))
            files.push_back(entry->path());
    }
    if (error)
        throw DataError(folder.string(), Words::tr("cannot be read (%1).").with(error.message()));
    std::ranges::sort(files, {}, &fs::path::native);
    return files;
}

bool holdsData(const StationData &station)
{
    return anyValue(station.states[quantity::hs]) || !station.wind.empty() || !station.others.empty() ||
           !station.spectra.empty() || !station.records.empty();
}

std::string whyUnrecognised(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    if (!file.isBinary && !lines.next())
        return Words::tr("the file is empty.");
    if (!describeTable(file, options).columns.empty())
        return Words::tr("no heading of this table is known as a wave height or a wind speed. Name its columns with "
                         "--column, as in --column 1=time,2=hs,3=tz. A table of other numbers is read if one of them "
                         "is given as HEADING=keep.");
    if (isLineOfHeadings(lines.text()))
        return Words::tr("no row with a date and time follows these headings.");
    return Words::tr("this is not the start of any wave or wind format that Spindrift reads.");
}

const Reader &recognisedReader(const InputFile &file, const ImportOptions &options)
{
    try {
        if (const Reader *reader = readerFor(file, options))
            return *reader;
        throw DataError(file.path, 1, whyUnrecognised(file, options));
    } catch (const UnreadFormat &) {
        throw;
    } catch (const DataError &error) {
        throw NoDataInFile(error.what()); // Also a line beyond the limit, as a program's files may have.
    }
}

} // namespace

std::vector<FileBatch> batchesUnder(std::span<const fs::path> paths)
{
    std::vector<FileBatch> batches;
    std::map<std::string, std::size_t> batchOfFamily;
    for (const fs::path &path : paths) {
        std::error_code ignored;
        const bool isFolder = fs::is_directory(path, ignored);
        for (const fs::path &file : isFolder ? filesBelow(path) : std::vector{path}) {
            const auto name = spectrumFileName(file);
            const std::size_t index =
                name ? batchOfFamily.emplace(name->family, batches.size()).first->second : batches.size();
            batches.resize(std::max(batches.size(), index + 1));
            batches[index].paths.push_back(file);
            batches[index].namedByUser = batches[index].namedByUser || !isFolder;
        }
    }
    return batches;
}

std::vector<InputFile> loadBatch(const FileBatch &batch, ChecksumKind checksum)
{
    std::vector<InputFile> files;
    for (const fs::path &path : batch.paths)
        std::ranges::move(loadInputFiles(path, checksum), std::back_inserter(files));
    attachCompanions(files);
    return files;
}

ReadFile readInputFile(const InputFile &file, const ImportOptions &options)
{
    const auto nameOf = [](const InputFile &one) { return fs::path(one.path).filename().string(); };
    const Reader &reader = recognisedReader(file, options);
    ReadFile read{nameOf(file), file.checksum, std::string(reader.id), reader.read(file, options)};
    if (read.content.stations.empty() && !read.content.stationNames.empty() && !options.station.empty())
        throw NoDataInFile(file.path, Words::tr("it has no station \"%1\", only %2.")
                                          .with(options.station, joined(read.content.stationNames, ", ")));
    std::erase_if(read.content.stations, std::not_fn(holdsData));
    if (read.content.stations.empty())
        throw NoDataInFile(file.path, 1, Words::tr("the file holds no wave or wind data."));
    for (const InputFile &companion : file.companions)
        read.companions.emplace_back(nameOf(companion), companion.checksum);
    return read;
}

BatchContent readBatch(const FileBatch &batch, const ImportOptions &options)
{
    BatchContent content;
    std::string firstReason;
    for (InputFile &loaded : loadBatch(batch, options.isForOneAnalysis ? ChecksumKind::Quick : ChecksumKind::Sha256)) {
        const InputFile file = std::move(loaded); // Freed as soon as it is read.
        try {
            content.files.push_back(readInputFile(file, options));
        } catch (const NoDataInFile &error) {
            content.passedOver.push_back(file.path);
            firstReason = firstReason.empty() ? error.what() : firstReason;
        } catch (const UnreadFormat &error) {
            content.refusals.emplace_back(error.what());
        }
    }
    if (!content.files.empty())
        return content;
    const std::string path = batch.paths.front().string();
    if (batch.namedByUser && (!content.refusals.empty() || content.passedOver.size() == 1))
        throw DataError(content.refusals.empty() ? firstReason : content.refusals.front());
    if (batch.namedByUser)
        throw DataError(path, Words::tr("holds no file with wave or wind data."));
    if (batch.paths.size() == 1 && content.refusals.empty())
        content.passedOver = {path}; // A document in a zip format is listed once, not part by part.
    return content;
}

} // namespace spindrift
