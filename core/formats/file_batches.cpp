#include "core/formats/file_batches.h"

#include "core/formats/registry.h"
#include "core/formats/spectra/companions.h"
#include "core/formats/table/column_doubts.h"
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

std::string listOfHeadings(const std::vector<std::string> &headings)
{
    constexpr std::size_t mostListed = 25;
    std::vector<std::string> listed;
    for (std::size_t i = 0; i < std::min(headings.size(), mostListed + 1); ++i)
        listed.push_back(i < mostListed ? excerpt(headings[i]) : "...");
    return joined(listed, ", ");
}

std::string whyTableIsUnread(const TableDescription &table)
{
    std::vector<std::string> headings;
    bool hasHeadings = false;
    bool hasMeasurement = false;
    for (const ColumnDescription &column : table.columns) {
        hasHeadings = hasHeadings || !column.heading.empty();
        hasMeasurement = hasMeasurement || column.role == quantity::hs || column.role == quantity::windSpeed;
        headings.push_back(column.heading.empty() && !column.firstValues.empty() ? column.firstValues.front()
                                                                                 : column.heading);
    }
    if (hasMeasurement)
        return Words::
            tr("no column of this table gives a date. It has: %1. Name them with --column, as in --column 1=time or "
               "--column 1=year,2=month,3=day,4=hour.")
                .with(listOfHeadings(headings));
    if (!hasHeadings)
        return Words::tr(
                   "the table has no headings. Its first row is: %1. Name its columns by number with --column, as in "
                   "--column 1=time,2=hs,3=tz or --column 1=year,2=month,3=day,4=hour,5=hs.")
            .with(listOfHeadings(headings));
    return Words::tr(
               "no heading of this table is known as a wave height or a wind speed. It has: %1. Name its columns with "
               "--column, as in --column 1=time,2=hs,3=tz. A table of other numbers is read if one of them is given as "
               "HEADING=keep.")
        .with(listOfHeadings(headings));
}

std::string whyUnrecognised(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    if (file.isBinary)
        return Words::tr("this is not the start of any wave or wind format that Spindrift reads.");
    if (!lines.next())
        return Words::tr("the file is empty.");
    if (const TableDescription table = describeTable(file, options); !table.columns.empty())
        return whyTableIsUnread(table);
    if (isLineOfHeadings(lines.text()))
        return Words::tr("no row with a date and time follows these headings.");
    return Words::tr("this is not the start of any wave or wind format that Spindrift reads. It begins \"%1\".")
        .with(excerpt(lines.text()));
}

[[noreturn]] void failAsWithoutData(const InputFile &file, std::span<const ColumnAccount> columns)
{
    std::vector<std::string> headings;
    for (const ColumnAccount &column : columns)
        headings.push_back(column.whyUnused == WhyUnused::Empty ? Words::tr("%1 (empty)").with(column.heading)
                                                                : column.heading);
    if (headings.empty())
        throw NoDataInFile(file.path, Words::tr("the file holds no wave or wind data."));
    throw NoDataInFile(file.path,
                       Words::tr("the file holds no wave or wind data under a known name. It has: %1. If one of these "
                                 "is a wave height, say so with --column NAME=hs.")
                           .with(listOfHeadings(headings)));
}

std::vector<ColumnAccount> accountOfFixedColumns(std::string_view fixedColumns)
{
    std::vector<ColumnAccount> columns;
    for (const std::string_view column :
         fixedColumns.empty() ? std::vector<std::string_view>() : splitAt(fixedColumns, ',')) {
        const std::size_t equals = column.find('=');
        const std::size_t colon = std::min(column.find(':'), column.size());
        columns.push_back({.heading = std::string(column.substr(0, equals)),
                           .role = std::string(column.substr(equals + 1, colon - equals - 1))});
        if (colon < column.size()) {
            columns.back().unit = column.substr(colon + 1);
            columns.back().basis = UnitBasis::OfFormat;
        }
    }
    return columns;
}

// What any reader's content shows, so that no reader need say it.
void completeAccount(const InputFile &file, const Reader &reader, FileContent &content)
{
    if (content.columns.empty())
        content.columns = accountOfFixedColumns(reader.fixedColumns);
    else
        for (const std::string &doubt : doubtsAboutUnusedColumns(content.columns))
            content.warnings.push_back(file.path + ": " + doubt);
    for (const StationData &station : content.stations) {
        if (!station.wind.empty() || station.others.has("gust"))
            content.flagsThatApply.insert(ReadingFlag::WindHeight);
        if (!station.records.empty())
            content.flagsThatApply.insert(ReadingFlag::RecordMinutes);
    }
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
        failAsWithoutData(file, read.content.columns);
    completeAccount(file, reader, read.content);
    for (const InputFile &companion : file.companions)
        read.companions.emplace_back(nameOf(companion), companion.checksum);
    return read;
}

BatchContent readBatch(const FileBatch &batch, const ImportOptions &options)
{
    BatchContent content;
    for (InputFile &loaded : loadBatch(batch, options.isForOneAnalysis ? ChecksumKind::Quick : ChecksumKind::Sha256)) {
        const InputFile file = std::move(loaded); // Freed as soon as it is read.
        try {
            content.files.push_back(readInputFile(file, options));
        } catch (const NoDataInFile &error) {
            content.passedOver.push_back(file.path);
            content.firstReason = content.firstReason.empty() ? error.what() : content.firstReason;
        } catch (const UnreadFormat &error) {
            content.refusals.emplace_back(error.what());
        }
    }
    if (!content.files.empty())
        return content;
    const std::string path = batch.paths.front().string();
    if (batch.namedByUser && (!content.refusals.empty() || content.passedOver.size() == 1))
        throw DataError(content.refusals.empty() ? content.firstReason : content.refusals.front());
    if (batch.namedByUser)
        throw DataError(path, Words::tr("holds no file with wave or wind data.").with() + ' ' + content.firstReason);
    if (batch.paths.size() == 1 && content.refusals.empty())
        content.passedOver = {path}; // A document in a zip format is listed once, not part by part.
    return content;
}

} // namespace spindrift
