#pragma once

#include "core/compare/lag_scan.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/compare/compare_options.h"

namespace spindrift {

/// One quantity at both sites, under the filter and one wind sector.
struct SeriesPair
{
    ComparedSeries here;
    ComparedSeries there;
};

/// The two sites of a request and their scan of lags, which all its topics share.
struct SitePair
{
    std::shared_ptr<const SiteData> here;
    std::shared_ptr<const SiteData> there; ///< Null only with `whyEmpty`.
    std::shared_ptr<const SiteData> windSite;
    Filter filter;
    ComparedQuantity quantity = ComparedQuantity::DeepWaterPower;

    SeriesPair series;
    std::int64_t stepSeconds = secondsPerHour;
    std::int64_t greatestLagSeconds = 0;
    std::vector<LagCorrelation> scan;
    std::optional<LagCorrelation> best;
    std::int64_t lagSeconds = 0;   ///< That of the option, or else the best.
    std::vector<RecordPair> pairs; ///< At that lag.

    Warnings warnings;
    QString whyEmpty;

    /// The filter applies to this site. The wind is read at its times, unless it is the other site's own.
    [[nodiscard]] SeriesPair seriesOf(ComparedQuantity wanted, std::optional<Sector> windSector) const;
    static constexpr std::size_t fewestTellingPairs = 100;
    /// Whether the best correlation is high enough, and rests on enough, for one site to say anything of the other.
    [[nodiscard]] bool areRelated() const { return best && best->r >= 0.3 && best->pairCount >= fewestTellingPairs; }
    [[nodiscard]] QString quantityName() const;
    [[nodiscard]] QString unit() const;
    /// As "Power at Foula (kW/m)".
    [[nodiscard]] QString axisTitleAt(const SiteData &site) const;
    /// The sites, period, filter and quantity, for a caption.
    [[nodiscard]] QString subject() const;
    /// As "Foula is taken 6 h later than South Uist."
    [[nodiscard]] QString lagSentence(std::int64_t seconds) const;
};

[[nodiscard]] std::shared_ptr<const SitePair> sitePairFor(const Request &request);

[[nodiscard]] double hoursIn(std::int64_t seconds);
/// As "+5 h".
[[nodiscard]] QString lagText(std::int64_t seconds);

} // namespace spindrift
