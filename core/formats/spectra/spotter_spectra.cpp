#include "core/formats/input/reader.h"
#include "core/formats/spectra/spreading.h"
#include "core/formats/table/layout_finder.h"
#include "core/formats/table/row_times.h"
#include "core/formats/table/table_reader.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

// The columns NAME_0, NAME_1 and so on.
std::vector<std::size_t> bandColumns(const TableLayout &layout, const std::string &name)
{
    std::map<std::string, std::size_t> byHeading;
    for (std::size_t i = 0; i < layout.columns.size(); ++i)
        byHeading.emplace(layout.columns[i].key, i);
    std::vector<std::size_t> columns;
    while (byHeading.contains(name + std::to_string(columns.size())))
        columns.push_back(byHeading[name + std::to_string(columns.size())]);
    return columns;
}

bool isSpotterSpectra(const InputFile &file, const ImportOptions & /*options*/)
{
    constexpr std::size_t mostTitleLines = 5;
    for (Lines lines(file); lines.next() && lines.number() <= mostTitleLines;)
        if (plainKey(lines.text()).find("variancedensity0") != std::string::npos)
            return tableReader.recognises(file, {});
    return false;
}

FileContent readSpotterSpectra(const InputFile &file, const ImportOptions &options)
{
    ImportOptions bulkOptions = options;
    bulkOptions.columns.insert(bulkOptions.columns.begin(), {"Mean Period", quantity::tm01});
    Lines lines(file);
    const auto layout = lines.next() ? findLayout(lines, bulkOptions) : std::nullopt;
    // A band's columns, such as "a1_17", are part of the spectrum and no quantities of their own.
    for (const LayoutColumn &column : layout ? std::span(layout->columns) : std::span<const LayoutColumn>())
        if (column.heading.find('_') != std::string::npos && isDigit(column.heading.back()))
            bulkOptions.columns.insert(bulkOptions.columns.begin(), {column.heading});
    FileContent content = tableReader.read(file, bulkOptions);
    if (!layout || content.stations.size() != 1)
        return content;

    for (ColumnAccount &column : content.columns)
        if (column.whyUnused == WhyUnused::Dropped && column.heading.find('_') != std::string::npos &&
            isDigit(column.heading.back()))
            column = {.heading = column.heading, .role = "spectrum"};
    std::map<std::string, std::vector<std::size_t>> columns;
    for (const char *name : {"f", "df", "variancedensity", "a1", "b1", "a2", "b2"})
        columns[name] = bandColumns(*layout, name);
    Fields fields;
    const auto bands = [&](const char *name, std::size_t count) {
        std::vector<double> values;
        for (const std::size_t column : columns[name])
            values.push_back(column >= fields.size() || isMissingWord(fields[column])
                                 ? noValue
                                 : lines.numberIn(fields[column], layout->columns[column].heading));
        values.resize(count, noValue);
        return values;
    };
    std::vector<Spectrum> &spectra = content.stations.front().spectra;
    std::vector<std::size_t> rowOfSpectrum;
    std::size_t rowCount = 0;
    RowTimes times;
    do {
        layout->splitRow(lines, fields);
        const auto stamp = timeOfRow(*layout, fields);
        if (!stamp)
            continue;
        times.add(*stamp, options.zone.value_or(layout->zone.value_or(0)), lines);
        const std::size_t row = rowCount++;
        Spectrum spectrum{.frequencyHz = bands("f", columns["f"].size())};
        while (!spectrum.frequencyHz.empty() && !hasValue(spectrum.frequencyHz.back()))
            spectrum.frequencyHz.pop_back();
        // The buoy does not send a spectrum with every sea state.
        if (!areBandCentres(spectrum.frequencyHz))
            continue;
        const std::size_t count = spectrum.size();

        spectrum.bandwidthHz = columns["df"].empty() ? bandwidthsFromCentres(spectrum.frequencyHz) : bands("df", count);
        spectrum.densityM2PerHz = bands("variancedensity", count);
        setCartesianSpreading(spectrum,
                              {bands("a1", count), bands("b1", count), bands("a2", count), bands("b2", count)});
        spectra.push_back(std::move(spectrum));
        rowOfSpectrum.push_back(row);
    } while (lines.next());
    std::vector<std::string> repeatedWarnings;
    const std::vector<double> seconds = times.settle(options.dateOrder, layout->dateOrder, file.path, repeatedWarnings);
    for (std::size_t i = 0; i < spectra.size(); ++i)
        spectra[i].time = std::llround(seconds[rowOfSpectrum[i]]);
    return content;
}

} // namespace

/// The export of Sofar's web service: a table of sea states and wind, with further columns for each band.
extern const Reader spotterSpectraReader{.id = "spotter-csv",
                                         .title = LateWords::tr("Spotter spectra"),
                                         .recognises = isSpotterSpectra,
                                         .read = readSpotterSpectra};

} // namespace spindrift
