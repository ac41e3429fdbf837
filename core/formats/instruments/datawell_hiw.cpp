#include "core/formats/input/lines.h"
#include "core/formats/spectra/companions.h"
#include "core/formats/table/bare_rows.h"
#include "core/formats/table/table_reader.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isDatawellHiw(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    if (!lines.next() || lines.text().find('%') == std::string_view::npos)
        return false;
    Fields fields;
    splitFields(lines.text(), separatorOf(lines.text()), fields);
    return !headingsOfBareRow(fields).empty() && isReadableTable(file, options);
}

FileContent readDatawellHiw(const InputFile &file, const ImportOptions &options)
{
    FileContent content = tableReader.read(file, options);
    content.warnings.push_back(Words::tr("%1 has no Hm0, so H1/3, which is usually a little lower, stands for Hs. If "
                                         "there is a .his file of the same name, import the two together.")
                                   .with(file.path));
    return content;
}

bool isHisWithHiw(const InputFile &file, const ImportOptions &options)
{
    return companionOf(file, SpectrumPart::WaveByWave) != nullptr && isReadableTable(file, options);
}

// The two files describe the same seas at different stamps, so as two tables they would count each twice.
void lendWaveByWaveHeights(const SeaStateSeries &waveByWave, StationData &station)
{
    constexpr UtcSeconds halfHourSeconds = 1800;
    std::map<UtcSeconds, std::size_t> rowByStart;
    for (std::size_t row = 0; row < waveByWave.size(); ++row)
        if (counts(waveByWave.status[row]) && waveByWave[quantity::hs][row] > 0.0)
            rowByStart.emplace(waveByWave.time[row], row);
    std::set<std::size_t> lentRows;
    for (std::size_t row = 0; row < station.states.size(); ++row) {
        const UtcSeconds time = station.states.time[row];
        const auto later = rowByStart.upper_bound(time);
        if (later == rowByStart.begin() || time - std::prev(later)->first >= halfHourSeconds)
            continue;
        const std::size_t lender = std::prev(later)->second;
        for (const char *id : {quantity::hmax, quantity::h110, quantity::h13})
            station.states.column(id)[row] = waveByWave[id][lender];
        lentRows.insert(lender);
    }
    station.rowsRead += waveByWave.size();
    if (lentRows.size() < waveByWave.size())
        station.rowsLeftOut[Words::tr("single waves without a spectral result")] += waveByWave.size() - lentRows.size();
}

FileContent readHisWithHiw(const InputFile &file, const ImportOptions &options)
{
    FileContent content = tableReader.read(file, options);
    const InputFile &hiw = *companionOf(file, SpectrumPart::WaveByWave);
    const FileContent waveByWave = tableReader.read(hiw, {.dateOrder = options.dateOrder, .zone = options.zone});
    if (content.stations.size() != 1 || waveByWave.stations.size() != 1) {
        content.warnings.push_back(Words::tr("Passed over, no wave or wind data: %1").with(hiw.path));
        return content;
    }
    lendWaveByWaveHeights(waveByWave.stations.front().states, content.stations.front());
    content.warnings.push_back(Words::tr("%1: each row took Hmax, H1/10 and H1/3 from the half hour of the .hiw file "
                                         "in which its time lies.")
                                   .with(file.path));
    return content;
}

} // namespace

/// A Waverider's wave-by-wave results (.hiw): a table without headings.
extern const Reader datawellHiwReader{.id = "datawell-hiw",
                                      .title = LateWords::tr("Datawell wave-by-wave results"),
                                      .recognises = isDatawellHiw,
                                      .read = readDatawellHiw,
                                      .family = FormatFamily::Table};

/// The table of a Waverider's spectral results (.his), with the heights of the .hiw file beside it.
extern const Reader datawellHisWithHiwReader{.id = "table",
                                             .title = LateWords::tr("Table"),
                                             .recognises = isHisWithHiw,
                                             .read = readHisWithHiw,
                                             .family = FormatFamily::Table};

} // namespace spindrift
