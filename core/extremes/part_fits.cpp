#include "core/extremes/part_fits.h"

#include "core/extremes/fit_doubts.h"
#include "core/extremes/maxima.h"

namespace spindrift {

PartFits fitParts(const SiteData &data, const Filter &filter, const ExtremeSample &whole, const FitOptions &options,
                  double years, const JobControl &control)
{
    FitOptions withoutInterval = options;
    withoutInterval.resampleCount = 0;
    PartFits fits{.wholeLevel = fitReturnValues(whole, FitMethod::Ft1, withoutInterval).curve.level(years)};

    const auto fitPart = [&](int number, const Filter &ofPart, bool isComplete) {
        const ExtremeSample sample = extremeSample(data, ofPart, whole.quantity.id);
        PartFit part{.number = number, .recordCount = sample.times.size()};
        for (const SampleMonth &month : sample.months)
            if (month.highest.level == sample.highestLevel())
                part.highest = month.highest;
        if (const Fit fit = fitReturnValues(sample, FitMethod::Ft1, options, control); fit.exists() && isComplete) {
            part.law = fit.curve.laws.front();
            part.value = returnValue(fit, years);
            part.isBelowHighest = doubtsAbout(sample, years, part.value.level).belowHighest;
            part.isAboveWhole = part.value.level - whole.datum() > 1.01 * (fits.wholeLevel - whole.datum());
        }
        return part;
    };

    for (const Season season : allSeasons)
        if (const Filter ofSeason = filter.within(seasonMonths(season, data.site.isSouthern())); ofSeason.months != 0)
            fits.seasons.push_back(fitPart(static_cast<int>(season), ofSeason, true));
    for (int month = 1; month <= 12; ++month)
        if (hasMonth(filter.months, month))
            fits.months.push_back(fitPart(month, filter.within(monthBit(month)), true));
    for (const BlockMaximum &maximum : annualMaxima(whole, options.firstMonth, options.leastReturn)) {
        const int year = maximum.peak.year;
        const TimeRange span{monthStart(year, options.firstMonth), monthStart(year + 1, options.firstMonth) - 1};
        Filter ofYear = filter;
        ofYear.from = std::max(span.from, filter.from.value_or(span.from));
        ofYear.to = std::min(span.to, filter.to.value_or(span.to));
        fits.years.push_back(fitPart(year, ofYear, maximum.counts));
    }
    return fits;
}

} // namespace spindrift
