#include "core/formats/heave/record_table.h"

#include <algorithm>

namespace spindrift {
namespace {

std::string isoTimeWithMicroseconds(UtcSeconds start, double elapsedSeconds)
{
    constexpr std::int64_t perSecond = 1'000'000;
    const std::int64_t microseconds = std::llround(elapsedSeconds * perSecond);
    std::string text = formatIsoTime(start + microseconds / perSecond);
    return text.insert(text.size() - 1, '.' + std::to_string(perSecond + microseconds % perSecond).substr(1));
}

} // namespace

std::string recordTableHeading()
{
    return "record_start,time,heave,north,east,flagged_by_maker\n";
}

std::string recordTableRows(const Record &record)
{
    constexpr int digits = 12;
    const std::string start = formatIsoTime(record.start);
    std::string text;
    for (std::size_t i = 0; i < record.size(); ++i) {
        text.append(start).append(",").append(
            isoTimeWithMicroseconds(record.start, static_cast<double>(i) / record.rateHz));
        for (const std::vector<double> *axis : {&record.heaveMetres, &record.northMetres, &record.eastMetres})
            text.append(",").append(i < axis->size() ? formatNumber((*axis)[i], digits) : "");
        text.append(std::ranges::binary_search(record.flaggedByMaker, i) ? ",1\n" : ",0\n");
    }
    return text;
}

} // namespace spindrift
