#include "widgets/render/files/swan_export.h"

#include "core/formats/models/other_bands.h"
#include "core/formats/models/swan_writer.h"
#include "core/project/spectrum_store.h"
#include "widgets/render/files/save_file.h"
#include "widgets/results/values/text.h"

namespace spindrift {
namespace {

/// Some of a site's spectra, and the grid on which they can all be written.
struct SpectraForSwan
{
    struct Bands
    {
        SwanGrid grid;
        std::size_t spectrumCount = 0;
    };

    std::vector<Row> rows;
    std::vector<Bands> bands; ///< Each set that occurs. Those of a record depend on its length.
    std::vector<double> directionsDegrees;
    bool anyIsEstimated = false;

    void add(Row row, const Spectrum &spectrum)
    {
        const SwanGrid own = swanGridOf(spectrum);
        auto same = std::ranges::find_if(bands, [&own](const Bands &each) { return each.grid.hasBandsOf(own); });
        if (same == bands.end())
            same = bands.insert(same, Bands{.grid = own});
        ++same->spectrumCount;
        directionsDegrees =
            rows.empty() || own.directionsDegrees == directionsDegrees ? own.directionsDegrees : commonSwanDirections();
        anyIsEstimated = anyIsEstimated || !spectrum.isTwoDimensional();
        rows.push_back(row);
    }

    [[nodiscard]] Bands commonestBands() const
    {
        return bands.empty() ? Bands() : *std::ranges::max_element(bands, {}, &Bands::spectrumCount);
    }
};

Spectrum onSwanBands(const Spectrum &spectrum, const SwanGrid &grid)
{
    constexpr double mostShareBeyond = 0.02;
    if (swanGridOf(spectrum).hasBandsOf(grid))
        return spectrum;
    SpectrumOnOtherBands moved = onOtherBands(spectrum, grid.frequencyHz, grid.bandwidthHz);
    if (moved.shareBeyond > mostShareBeyond)
        throw DataError(Text::tr("A SWAN file has one set of frequencies, but the spectrum of %1 reaches beyond those "
                                 "of the others. Export their times separately.")
                            .arg(toQString(formatIsoTime(spectrum.time)))
                            .toStdString());
    return std::move(moved.spectrum);
}

} // namespace

bool isSwanPath(const QString &path)
{
    return QStringList{".spc", ".sp2", ".sp1"}.contains(path.right(4).toLower());
}

QStringList exportSwanSpectra(const Request &request, const QString &path)
{
    const SiteData &data = *request.data;
    const auto selection = request.selection();
    SpectraForSwan all;
    SpectraForSwan directional;
    forEachSpectrum(
        *request.project, data, selection->rows,
        [&](std::size_t position, const Spectrum &spectrum) {
            all.add(selection->rows[position], spectrum);
            if (spectrum.hasDirections())
                directional.add(selection->rows[position], spectrum);
        },
        request.control);
    if (!all.rows.empty() && directional.rows.empty() && path.endsWith(".sp2", Qt::CaseInsensitive))
        throw DataError(Text::tr("The spectra have no directions, so they cannot be written in two dimensions. "
                                 "A name that ends in .sp1 gives them in one.")
                            .toStdString());
    const bool isOneDimension = directional.rows.empty() || path.endsWith(".sp1", Qt::CaseInsensitive);
    const SpectraForSwan &written = isOneDimension ? all : directional;
    SwanGrid grid = written.commonestBands().grid;
    if (grid.frequencyHz.size() < 2)
        throw DataError(Text::tr("There are no spectra that count to export.").toStdString());
    grid.directionsDegrees = isOneDimension ? std::vector<double>() : written.directionsDegrees;

    saveFile(
        path,
        [&](QIODevice &file) {
            file.write(swanHeaderText(data.site, grid).c_str());
            forEachSpectrum(
                *request.project, data, written.rows,
                [&](std::size_t, const Spectrum &spectrum) {
                    file.write(swanSpectrumText(onSwanBands(spectrum, grid), grid).c_str());
                },
                request.control);
        },
        request.control);

    QStringList warnings;
    if (const std::size_t count = selection->rows.size() - all.rows.size(); count > 0)
        warnings.append(Text::tr("Sea states left out because they have no spectrum: %1.").arg(count));
    if (const std::size_t count = all.rows.size() - directional.rows.size(); count > 0)
        warnings.append((isOneDimension ? Text::tr("Spectra written in one dimension without directions, which SWAN "
                                                   "needs at a boundary: %1.")
                                        : Text::tr("Spectra left out because they have no directions: %1."))
                            .arg(count));
    if (const std::size_t count = written.rows.size() - written.commonestBands().spectrumCount; count > 0)
        warnings.append(
            Text::tr("Spectra moved to the frequencies of the others, which keeps Hs but may shift the periods: %1.")
                .arg(count));
    if (!isOneDimension && directional.anyIsEstimated)
        warnings.append(Text::tr("The spread over directions is an estimate, by maximum entropy."));
    if (!data.site.latitudeDegrees || !data.site.longitudeDegrees)
        warnings.append(Text::tr("The site has no position, so the file puts it at x = 0, y = 0."));
    return warnings;
}

} // namespace spindrift
