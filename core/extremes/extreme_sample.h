#pragma once

#include "core/model/site.h"
#include "core/series/filter.h"

namespace spindrift {

/// The highest level of a month, a year or a storm.
struct Peak
{
    double level = noValue;
    int year = 0; ///< Of an annual maximum, that in which its twelve months begin.
    int month = 0;
    std::optional<UtcSeconds> time; ///< None for a value from a table.
};

/// One month of one year in which waves were observed.
struct SampleMonth
{
    Peak highest;                 ///< Without a height if no wave came from the filter's sectors.
    double observedSeconds = 0.0; ///< Whatever the direction.
    std::size_t first = 0;        ///< Its records in the sample; none for a value from a table.
    std::size_t end = 0;
};

/// What return values are fitted to: a site's records, or an old report's histogram and monthly maxima.
struct ExtremeSample
{
    Quantity quantity = builtIn(quantity::hs); ///< Levels are values of this, in its unit.
    std::vector<double> levels; ///< Of each record in time order, or the centre of each class of a histogram.
    std::vector<double> weights;
    std::vector<UtcSeconds> times;   ///< Empty for a histogram.
    std::vector<Row> rows;           ///< Of each record in its quantity's series.
    std::vector<double> classLimits; ///< The upper limit of each class of a histogram; empty for records.
    std::vector<SampleMonth> months; ///< In time order.
    double recordCount = 0.0;
    MonthSet wantedMonths = allMonths;
    double sectorShare = 1.0; ///< Of the time in those months.
    Weighting weighting = Weighting::Month;

    [[nodiscard]] bool hasRecords() const { return !times.empty(); }
    [[nodiscard]] bool empty() const { return levels.empty() && months.empty(); }
    /// Where levels are measured from: zero, or for a signed quantity a round value below them all.
    [[nodiscard]] double datum() const { return quantity.classes().origin(); }
    /// The share of the year that the sample stands for.
    [[nodiscard]] double timeShare() const;
    /// Observed time, in which a whole winter is a year if only winters are wanted. Unknown for a histogram.
    [[nodiscard]] double observedYears() const;
    /// Of a histogram, the lower limit of its top class.
    [[nodiscard]] double highestLevel() const;
};

/// With `meanHours`, each level is the mean of the records that count in that time around it.
[[nodiscard]] ExtremeSample extremeSample(const SiteData &data, const Filter &filter,
                                          const QuantityId &id = quantity::hs, double meanHours = 0.0);

/// Why no method may give a value: under four weeks of records, or under 30 in a sector. Empty if one may.
[[nodiscard]] std::string whySampleIsTooSmall(const ExtremeSample &sample);

/// The same without the records of a span of time.
[[nodiscard]] ExtremeSample withoutRecords(ExtremeSample sample, TimeRange span);

/// The same without its highest storm, or without the top class and the highest maximum of a report's tables.
[[nodiscard]] ExtremeSample withoutTopPoint(const ExtremeSample &sample);

/// The run of records around one that stay above half its height over the datum, up to three days either way. A spike
/// stands alone.
[[nodiscard]] TimeRange stormAround(const ExtremeSample &sample, UtcSeconds time);

/// The year, named after its first month's, that holds a month.
[[nodiscard]] inline int yearHolding(const Peak &peak, int firstMonth)
{
    return peak.month >= firstMonth ? peak.year : peak.year - 1;
}

} // namespace spindrift
