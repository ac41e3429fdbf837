#include "widgets/results/report/site_pieces.h"

#include "core/formats/input/input_file.h"
#include "core/formats/registry.h"
#include "core/project/record_store.h"
#include "core/project/source_store.h"
#include "core/support/version.h"
#include "widgets/results/analysis/estimate_notes.h"
#include "widgets/results/analysis/project_tables.h"
#include "widgets/results/analysis/site_map.h"

namespace spindrift {
namespace {

QString placeSentence(const SiteData &data)
{
    const Site &site = data.site;
    const QString position = positionText(site);
    if (data.hasPressureRecords && !site.depthMetres)
        return (position.isEmpty() ? Text::tr("The position of the site is not known.")
                                   : Text::tr("The site lies at %1.").arg(position)) +
               ' ' + Text::tr("Its depth comes from each record of pressure.");
    if (position.isEmpty() && site.depthMetres)
        return Text::tr("The water is %1 m deep; the position is not known.").arg(brief(*site.depthMetres));
    if (position.isEmpty())
        return Text::tr("Neither the position of the site nor its depth is known.");
    return site.depthMetres ? Text::tr("The site lies at %1, in %2 m of water.").arg(position, brief(*site.depthMetres))
                            : Text::tr("The site lies at %1; its depth is not known.").arg(position);
}

QString originSentence(const Request &request)
{
    const SiteData &data = *request.data;
    if (data.site.estimated)
        return estimateSentence(request);
    const auto spectrumCount = static_cast<std::size_t>(std::ranges::count(data.states.origin, Origin::Spectrum));
    if (data.states.empty())
        return {};
    if (data.records.size() == data.states.size())
        return Text::tr("Each sea state was worked out from a record of the waves.");
    if (spectrumCount == data.states.size())
        return Text::tr("Each sea state was worked out from a spectrum.");
    if (spectrumCount + data.records.size() == 0)
        return Text::tr("The sea states were supplied as statistics, without records or spectra.");
    return Text::tr("The sea states come from several kinds of data (records: %1; spectra: %2; tables: %3).")
        .arg(countText(data.records.size()), countText(spectrumCount),
             countText(data.states.size() - data.records.size() - spectrumCount));
}

QString instrumentSentence(const Request &request)
{
    if (request.data->site.estimated)
        return {};
    QStringList names;
    for (const Deployment &deployment : request.data->deployments)
        if (!deployment.instrument.empty())
            names.append(toQString(deployment.instrument));
    names.removeDuplicates();
    if (!names.isEmpty())
        return Text::tr("The measurements were made with: %1.").arg(names.join("; "));
    // The format is all that is known of the instrument, and that of a plain table says nothing.
    const std::vector<Source> sources = sourcesOf(*request.project, request.data->site.id);
    for (const Reader *reader : allReaders())
        if (reader->id != "table" && std::ranges::count(sources, reader->id, &Source::format) > 0)
            names.append(toQString(reader->title.translated()));
    const QString formats =
        names.isEmpty() ? QString() : Text::tr("The files are of this kind: %1.").arg(names.join("; "));
    const bool isCorrected = !request.data->deployments.empty() || request.data->hasPressureRecords;
    return isCorrected ? formats : formats + ' ' + Text::tr("No corrections have been applied.");
}

QString compassSentence(const Request &request)
{
    if (std::ranges::none_of(request.data->states[quantity::direction], hasValue))
        return {};
    const std::vector<Source> sources = sourcesOf(*request.project, request.data->site.id);
    for (const Reader *reader : allReaders())
        if (reader->hasCompass && std::ranges::count(sources, reader->id, &Source::format) > 0)
            return Text::tr("Directions are as the instrument gave them. Unless it was set to allow for magnetic "
                            "declination, they are from magnetic north.");
    return {};
}

QString samplingSentence(const Request &request)
{
    if (request.data->records.empty())
        return {};
    const Record record = loadRecord(*request.project, request.data->records.front().id);
    const std::size_t sampleCount = request.data->records.front().sampleCount;
    return Text::tr("The first record lasts %1, with %2 samples at %3 Hz.")
        .arg(durationText(static_cast<double>(sampleCount) / record.rateHz), countText(sampleCount),
             significant(record.rateHz, 4));
}

Table importsTable(const std::vector<Source> &sources)
{
    std::map<ImportId, std::vector<Source>> byImport;
    for (const Source &source : sources)
        byImport[source.importId].push_back(source);
    std::vector<TableRow> rows;
    for (const auto &[id, files] : byImport) {
        std::vector<std::string> lines;
        for (const Source &file : files)
            lines.push_back(file.sha256 + '\n');
        std::ranges::sort(lines);
        std::string listed;
        for (const std::string &line : lines)
            listed += line;
        rows.push_back({files.size(), toQString(files.front().fileName), toQString(files.back().fileName),
                        toQString(sha256Hex(listed))});
    }
    Table table{"imports",
                Text::tr("Source files, by delivery"),
                {{"files", Text::tr("Files")},
                 {"first", Text::tr("First")},
                 {"last", Text::tr("Last")},
                 {"sha256", "SHA-256"}}};
    table.setRows(std::move(rows));
    table.note = Text::tr("A row's checksum is that of the checksums of its files, sorted and written one to a line.");
    return table;
}

} // namespace

ReportPiece siteDetailsPiece(const Request &request)
{
    const SiteData &data = *request.data;
    Table table = sitesTable(*request.project, std::array{data.site});
    table.title = Text::tr("The site and its data");
    table.isSummary = true;
    const TableRow values = table.rowAt(0);
    for (std::size_t i = 0; i < values.size(); ++i) {
        // A site of current alone is not one of no sea states. The later sections give the heights, with their weights.
        const bool isZeroCount = std::holds_alternative<std::int64_t>(values[i].value) && values[i].number() == 0.0;
        if (isZeroCount || table.columns[i].id.endsWith("_hs"))
            table.columns[i].heading.clear();
    }
    return {.opening = QStringList{placeSentence(*request.data), originSentence(request), samplingSentence(request),
                                   instrumentSentence(request), compassSentence(request)}
                           .join(' ')
                           .simplified(),
            .introduction = Text::tr("The extent of the data is given in %1."),
            .tables = {table}};
}

ReportPiece sourcesPiece(const Request &request, bool byImport)
{
    const Site &site = request.data->site;
    Table files = byImport ? importsTable(sourcesOf(*request.project, site.id))
                           : sourcesTable(*request.project, std::array{site});
    for (TableColumn &column : files.columns)
        if (column.id == "import")
            column.heading.clear();
    ReportPiece piece{
        .introduction = Text::tr("The files that the results come from, and how they were read, are given in %1."),
        .statement = Text::tr("The calculations were made with Spindrift %1.").arg(toQString(programVersion())),
        .tables = {files, distinctColumnsTable(*request.project, site)}};
    std::erase_if(piece.tables, [](const Table &table) { return table.rowCount == 0; });
    if (files.rowCount > 0)
        piece.statement.prepend(Text::tr("Where no time zone was stated or given, times were taken as UTC.") + ' ' +
                                Text::tr("The checksums show whether a file is the one that was used.") + ' ');
    return piece;
}

} // namespace spindrift
