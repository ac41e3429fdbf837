#include "core/energy/productivity.h"
#include "core/formats/grids/device_grids.h"
#include "core/formats/grids/job_grid.h"
#include "core/formats/grids/number_grid.h"
#include "core/formats/grids/report_tables.h"
#include "core/formats/grids/wind_grid.h"
#include "core/formats/input/column_roles.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/spectra/foula_file.h"
#include "core/model/edit.h"
#include "core/series/filter.h"
#include "core/support/errors.h"
#include "tests/fuzz/fuzz_targets.h"

#include <cstdlib>

namespace spindrift::fuzzing {
namespace {

// One parser's refusal must not keep the bytes from the next.
bool isAccepted(const std::function<void()> &parse)
{
    try {
        parse();
        return true;
    } catch (const DataError &) {
        return false;
    }
}

} // namespace

void fuzzGrid(std::string_view bytes)
{
    const std::filesystem::path path = fileHolding(bytes);
    const NamedGrid grid{"fuzzed", readCellGrid(path)};
    ExtremeSample sample;
    isAccepted([&] { readHeightHistogram(path, sample); });
    isAccepted([&] { std::ignore = holdsMonthlyMaxima(path); });
    isAccepted([&] { std::ignore = readMonthlyMaxima(path, {}); });
    isAccepted([&] { std::ignore = windQuotas(windTableOf(windAmountsOf(grid), {}), 399); });
    isAccepted([&] { std::ignore = powerMatrixOf(grid).outputKw(2.0, 8.0, true); });
    isAccepted([&] { std::ignore = outputsOf(grid); });
    isAccepted([&] { std::ignore = gridOfJob(jobOf(readJobGrid(path), {})); });
}

void fuzzValues(std::string_view text)
{
    std::ignore = parseNumber(text);
    std::ignore = parseFortranNumber(text);
    std::ignore = parseIsoSpan(text);
    std::ignore = parseTimeStamp(text);
    std::ignore = parseTimeStamp(text, true);
    std::ignore = parseTimeOfDay(text);
    std::ignore = parseZone(text);
    std::ignore = parseTimeScale(text);
    std::ignore = parseMonths(text, true);
    std::ignore = parseSector(text);

    // What is kept as text must come back the same.
    const std::string filter = filterToText(filterFromText(text));
    const auto ranges = rangesFromText(text);
    if (filterToText(filterFromText(filter)) != filter || (ranges && rangesFromText(rangesToText(*ranges)) != ranges))
        std::abort();
    std::ignore = formatColumnChoices(parseColumnChoices(text));
}

} // namespace spindrift::fuzzing
