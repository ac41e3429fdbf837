#include "widgets/results/analysis/needs.h"

#include "core/series/observations.h"
#include "widgets/results/values/text.h"

namespace spindrift {

QString unmetNeed(Need need, const SiteData &data, std::span<const Site> sites)
{
    const auto unless = [](bool isMet, const QString &sentence) { return isMet ? QString() : sentence; };
    switch (need) {
    case Need::Values:
        return unless(!data.quantities.empty(), Text::tr("This needs data. Import files, or drop them on the window."));
    case Need::Waves:
        return unless(!data.states.empty(), Text::tr("This needs sea states, spectra or wave records."));
    case Need::Periods:
        return unless(data.has(quantity::te), Text::tr("This needs wave heights with their periods."));
    case Need::Directions:
        return unless(std::ranges::any_of(data.quantities, &Quantity::isDirection), Text::tr("This needs directions."));
    case Need::Wind:
        return unless(!data.wind.empty(), Text::tr("This needs wind, measured here or at another site."));
    case Need::Spectra:
        return unless(data.hasSpectra(), Text::tr("This needs wave records or spectra."));
    case Need::ThreeYears: {
        const auto times = observationsOf(data, data.leadingQuantity()).times;
        return unless(!times.empty() && toCivil(times.back()).year - toCivil(times.front()).year >= 2,
                      Text::tr("This needs data from at least three years."));
    }
    case Need::Neighbour:
        return unless(!data.states.empty() && sites.size() > 1,
                      Text::tr("This needs a second site with waves in the project."));
    }
    return {};
}

} // namespace spindrift
