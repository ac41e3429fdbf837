#include "widgets/results/analysis/all_spectra.h"

#include "core/project/spectrum_store.h"
#include "core/support/parallel.h"

#include <atomic>

namespace spindrift {

void visitSpectra(const Request &request, std::span<const Row> rows,
                  const std::function<void(std::size_t, const Spectrum &)> &visit)
{
    constexpr std::size_t chunkRows = 256;
    const std::size_t chunkCount = (rows.size() + chunkRows - 1) / chunkRows;
    std::atomic<std::size_t> started = 0;
    parallelFor(chunkCount, [&](std::size_t chunk) {
        request.control.checkpoint(started++, chunkCount);
        const std::size_t first = chunk * chunkRows;
        forEachSpectrum(*request.project, *request.data, rows.subspan(first, std::min(chunkRows, rows.size() - first)),
                        [&](std::size_t position, const Spectrum &spectrum) { visit(first + position, spectrum); });
    });
}

std::vector<Row> rowsWithSpectra(const SiteData &data)
{
    std::vector<Row> rows;
    for (Row row = 0; row < data.states.size(); ++row)
        if (data.states.origin[row] >= Origin::Spectrum && counts(data.states.status[row]))
            rows.push_back(row);
    return rows;
}

} // namespace spindrift
