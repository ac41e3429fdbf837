#include "core/climate/filter.h"
#include "core/energy/productivity.h"
#include "core/extremes/report_tables.h"
#include "core/formats/foula_file.h"
#include "core/formats/number_grid.h"
#include "core/formats/table/quantities.h"
#include "core/formats/time_stamps.h"
#include "core/model/edit.h"
#include "core/model/errors.h"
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
    isAccepted([&] { std::ignore = windQuotas(windTableOf(grid, {}), 399); });
    isAccepted([&] { std::ignore = powerMatrixOf(grid).outputKw(2.0, 8.0, true); });
    isAccepted([&] { std::ignore = outputsOf(grid); });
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
