#include "core/formats/heave/gauge_columns.h"

#include "core/formats/heave/elevation_headings.h"
#include "core/formats/table/vocabulary.h"

#include <algorithm>

namespace spindrift {
namespace {

bool firstColumnRises(Lines lines, char separator)
{
    constexpr int rowCount = 20;
    double before = -1e300;
    Fields fields;
    for (int row = 0; row < rowCount && (row == 0 || lines.next()); ++row) {
        splitFields(lines.text(), separator, fields, 1);
        if (!(cellNumber(fields.front()) > before))
            return false;
        before = cellNumber(fields.front());
    }
    return true;
}

bool namesTime(std::string_view heading)
{
    const std::string key = meaningOfHeading(heading).key;
    return key == "t" || key.starts_with("time") || key.starts_with("sec") || key == "zeit" || key == "temps" ||
           key == "tiempo" || key == "tempo" || key == "tijd";
}

} // namespace

std::optional<GaugeColumns> gaugeColumnsOf(Lines firstSample, std::span<const std::string_view> titles,
                                           const ImportOptions &options)
{
    const char separator = separatorOf(firstSample.text());
    Fields fields;
    splitFields(firstSample.text(), separator, fields);
    GaugeColumns columns{.hasTime = firstColumnRises(firstSample, separator)};
    for (const std::string_view title : titles)
        if (auto parts = titleParts(title, separator, fields.size());
            parts.size() == fields.size() && !unitNamed(parts.back()))
            columns.headings = std::move(parts);
    while (columns.headings.size() < fields.size())
        columns.headings.push_back(std::to_string(columns.headings.size() + 1));

    std::vector<std::size_t> named;
    for (std::size_t i = 0; i < fields.size(); ++i) {
        for (const ColumnChoice &choice : options.columns)
            if (choice.role == ColumnRole::Heave &&
                (choice.column == std::to_string(i + 1) || isHeadingNamed(columns.headings[i], choice.column)))
                columns.gauge = i;
        if (meaningOfHeading(columns.headings[i]).role == ColumnRole::Heave)
            named.push_back(i);
    }
    if (columns.gauge)
        return columns;
    // Any number of 10,000 or more may be a date, which makes this a table of another kind.
    if (!columns.hasTime || !namesTime(columns.headings.front()) || cellNumber(fields.front()) >= 1e4)
        return std::nullopt;
    if (named.size() == 1)
        columns.gauge = named.front();
    return columns;
}

void askForGauge(const GaugeColumns &columns, const std::string &path)
{
    throw UnreadFormat(path, Words::tr("it holds several gauges: %1. Choose one, with its unit, as with %2.")
                                 .with(joined({columns.headings.begin() + 1, columns.headings.end()}, ", "),
                                       columnFlag(columns.headings[1], "heave:mm")));
}

} // namespace spindrift
