#include "core/formats/table/bare_rows.h"

#include "core/formats/input/lines.h"
#include "core/formats/input/time_stamps.h"
#include "core/support/time.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

using Headings = std::vector<std::string>;

/// A row under headings that may be its own.
struct TrialRow
{
    std::span<const std::string_view> fields;
    Headings headings;

    [[nodiscard]] double operator[](std::string_view heading) const
    {
        const auto column = static_cast<std::size_t>(std::ranges::find(headings, heading) - headings.begin());
        return column < std::min(fields.size(), headings.size()) ? cellNumber(fields[column]) : noValue;
    }

    [[nodiscard]] bool isRising(std::initializer_list<std::string_view> order) const
    {
        return std::ranges::is_sorted(order, {}, [this](std::string_view heading) { return (*this)[heading]; });
    }

    [[nodiscard]] bool hasNumbersAfterFirst() const
    {
        return std::ranges::all_of(fields.subspan(1), [](std::string_view field) {
            return hasValue(cellNumber(field)) || isMissingWord(field);
        });
    }

    [[nodiscard]] Headings headingsIf(bool fits) const { return fits ? headings : Headings(); }
};

// The periods of any spectrum fall in the order Tc, Tz, T1, TI, which another table's columns will hardly do.
Headings waverider4Headings(std::span<const std::string_view> fields)
{
    const TrialRow row{fields,
                       {"Time", "Datastamp", "Segments", "Hs (m)", "TI", "Te", "T1", "Tz", "T3", "Tc", "Rp", "Tp",
                        "Smax", "Dirp (rad)", "Sprp (rad)"}};
    return row.headingsIf(fields.size() == row.headings.size() && row["Time"] > 1e9 && row.hasNumbersAfterFirst() &&
                          row.isRising({"Tc", "Tz", "T1", "TI"}) && !(row["Dirp (rad)"] > 7.0));
}

// Buoys without directions or temperatures leave those columns out, and some software adds the moments.
Headings hisHeadings(std::span<const std::string_view> fields, bool hasDirections)
{
    TrialRow row{fields,
                 {"Time", "Tp", "Dirp", "Sprp", "Tz", "Hm0 (cm)", "TI", "T1", "Tc", "Tdw2", "Tdw1", "Tpc", "nu", "eps",
                  "Qp", "Steepness"}};
    if (!hasDirections)
        row.headings.erase(row.headings.begin() + 2, row.headings.begin() + 4);
    if (fields.size() >= row.headings.size() + 3 && !(cellNumber(fields[row.headings.size()]) < 20.0))
        row.headings.insert(row.headings.end(), {"Tref", "Tsea", "Battery"}); // The reference reads about 25 °C.
    const bool hasPeriodsOfOneSea =
        row["Tc"] > 0.5 && row["TI"] < 40.0 && row["TI"] < 4.0 * row["Tz"] && row["T1"] < 2.0 * row["Tz"];
    return row.headingsIf(parseTimeStamp(fields.front()) && row.hasNumbersAfterFirst() && hasPeriodsOfOneSea &&
                          row.isRising({"Tc", "Tz", "T1", "TI"}) && !(row["eps"] > 1.0) && !(row["Dirp"] > 360.0));
}

// The share that was received without error has a per cent sign.
Headings hiwHeadings(std::span<const std::string_view> fields)
{
    const TrialRow row{fields,
                       {"Time", "Received", "Hmax (cm)", "THmax (s)", "H1/10 (cm)", "T1/10 (s)", "H1/3 (cm)",
                        "T1/3 (s)", "Hav (cm)", "Tz (s)", "eps", "Number of waves"}};
    return row.headingsIf(fields.size() == row.headings.size() && fields[1].ends_with('%') &&
                          parseTimeStamp(fields[0]) && row.isRising({"Hav (cm)", "H1/3 (cm)", "Hmax (cm)"}) &&
                          !(row["eps"] > 1.0));
}

// Its status is 0 or "-" for a sound sample.
Headings displacementHeadings(std::span<const std::string_view> fields)
{
    const TrialRow row{fields, {"Time", "Mk4 status", "Heave (m)", "North (m)", "West (m)"}};
    const auto isDisplacement = [](std::string_view field) { return std::abs(cellNumber(field)) < 25.0; };
    return row.headingsIf(fields.size() == row.headings.size() && fields[1].size() == 1 && fields[0].size() > 10 &&
                          fields[0].find('.', 9) != std::string_view::npos && parseTimeStamp(fields[0]) &&
                          std::ranges::all_of(fields.subspan(2), isDisplacement));
}

// Format 9. The earlier formats have the depth, in millimetres, where this one has the wind sea's period.
Headings wavesMonHeadings(std::span<const std::string_view> fields)
{
    const TrialRow row{fields, {"Burst",         "Year",
                                "Month",         "Day",
                                "Hour",          "Minute",
                                "Second",        "Hundredths",
                                "Hs (m)",        "Tp (s)",
                                "Dp (deg)",      "Tp sea (s)",
                                "Dir sea (deg)", "Hs sea (m)",
                                "Tp swell (s)",  "Dir swell (deg)",
                                "Hs swell (m)",  "Water depth (mm)",
                                "Hmax (m)",      "Tmax (s)"}};
    const auto isWithin = [&row](std::string_view heading, double highest) {
        return row[heading] >= 0.0 && row[heading] <= highest && row[heading] == std::floor(row[heading]);
    };
    return row.headingsIf(fields.size() >= row.headings.size() && isWithin("Year", 2100) && isWithin("Month", 12) &&
                          isWithin("Day", 31) && isWithin("Hour", 23) && isWithin("Minute", 59) &&
                          isWithin("Second", 59) && isWithin("Hundredths", 99) && row["Tp sea (s)"] < 40.0 &&
                          row["Water depth (mm)"] > 500.0);
}

} // namespace

std::vector<std::string> headingsOfBareRow(std::span<const std::string_view> fields)
{
    if (fields.empty())
        return {};
    for (Headings headings : {waverider4Headings(fields), hisHeadings(fields, true), hisHeadings(fields, false),
                              hiwHeadings(fields), displacementHeadings(fields), wavesMonHeadings(fields)})
        if (!headings.empty())
            return headings;
    return {};
}

} // namespace spindrift
