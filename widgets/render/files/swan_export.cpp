#include "widgets/render/files/swan_export.h"

#include "core/formats/models/swan_writer.h"
#include "core/project/spectrum_store.h"
#include "widgets/render/files/save_file.h"
#include "widgets/results/values/text.h"

namespace spindrift {
namespace {

/// Some of a site's spectra, and the grid on which they can all be written.
struct SpectraForSwan
{
    std::vector<Row> rows;
    SwanGrid grid;
    std::optional<UtcSeconds> firstOtherBands;
    bool anyIsEstimated = false;

    void add(Row row, const Spectrum &spectrum)
    {
        const SwanGrid own = swanGridOf(spectrum);
        if (rows.empty())
            grid = own;
        if (!firstOtherBands && !own.hasBandsOf(grid))
            firstOtherBands = spectrum.time;
        if (own.directionsDegrees != grid.directionsDegrees)
            grid.directionsDegrees = commonSwanDirections();
        anyIsEstimated = anyIsEstimated || !spectrum.isTwoDimensional();
        rows.push_back(row);
    }
};

void checkSpectraForSwan(const SpectraForSwan &spectra)
{
    if (spectra.rows.empty() || spectra.grid.frequencyHz.size() < 2)
        throw DataError(Text::tr("There are no spectra that count to export.").toStdString());
    if (spectra.firstOtherBands)
        throw DataError(Text::tr("A SWAN file has one set of frequencies, but those of the spectra change at %1. "
                                 "Export the times before and after that separately.")
                            .arg(toQString(formatIsoTime(*spectra.firstOtherBands)))
                            .toStdString());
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
    all.grid.directionsDegrees.clear();
    const SpectraForSwan &written = isOneDimension ? all : directional;
    checkSpectraForSwan(written);

    saveFile(
        path,
        [&](QIODevice &file) {
            file.write(swanHeaderText(data.site, written.grid).c_str());
            forEachSpectrum(
                *request.project, data, written.rows,
                [&](std::size_t, const Spectrum &spectrum) {
                    file.write(swanSpectrumText(spectrum, written.grid).c_str());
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
    if (!isOneDimension && directional.anyIsEstimated)
        warnings.append(Text::tr("The spread over directions is an estimate, by maximum entropy."));
    if (!data.site.latitudeDegrees || !data.site.longitudeDegrees)
        warnings.append(Text::tr("The site has no position, so the file puts it at x = 0, y = 0."));
    return warnings;
}

} // namespace spindrift
