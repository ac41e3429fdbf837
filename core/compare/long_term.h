#pragma once

#include "core/compare/pairing.h"
#include "core/compare/transfer.h"
#include "core/support/job_control.h"

namespace spindrift {

/// Which direction of the reference the sectors go by. The order is stored in projects.
enum class SectorBasis {
    Automatic, ///< That of the waves, or that of the wind if the pairs mostly lack the first.
    Waves,
    Wind,
    None
};

struct LongTermOptions
{
    TransferMethod method = TransferMethod::Variance;
    SectorBasis sectors = SectorBasis::Automatic;
    std::optional<std::int64_t> lagSeconds; ///< Positive if the reference follows the site. By default the best.
    bool keepsMeasurements = false;         ///< Only their gaps are then estimated.
    /// Its dates choose the measurements. Its months apply to both sites, and its conditions to neither.
    Filter filter;
};

/// The site's long-term sea states, estimated from a short measurement and a long reference: Hs and each period are
/// fitted over their common times, and mapped separately. It is for the climate, not for single storms.
class LongTermCorrection
{
public:
    /// Both sites must outlast it.
    LongTermCorrection(const SiteData &site, const SiteData &reference, LongTermOptions options,
                       const JobControl &control = {});

    /// A sea state of the site with the reference's at the lag.
    struct Pair
    {
        Row siteRow = 0;
        Row referenceRow = 0;
        int month = 0; ///< Of the calendar, at the site.
    };
    /// Which of the reference's quantities one of the site's is mapped from.
    struct Mapping
    {
        QuantityId atSite;
        QuantityId atReference;
    };

    [[nodiscard]] const SiteData &site() const { return *m_site; }
    [[nodiscard]] const SiteData &reference() const { return *m_reference; }
    /// With the lag and the basis of the sectors settled.
    [[nodiscard]] const LongTermOptions &options() const { return m_options; }
    [[nodiscard]] std::int64_t lagSeconds() const { return m_options.lagSeconds.value(); }
    [[nodiscard]] bool isLagAtEndOfScan() const { return m_isLagAtEndOfScan; }
    [[nodiscard]] const std::vector<Pair> &pairs() const { return m_pairs; }
    [[nodiscard]] MonthSet pairedMonths() const;
    /// Hs first, and then the periods.
    [[nodiscard]] const std::vector<Mapping> &mappings() const { return m_mappings; }
    [[nodiscard]] std::uint8_t sectorOfRow(Row referenceRow) const { return m_sectors[referenceRow]; }

    /// Those that have both values, outside some months.
    [[nodiscard]] std::vector<TransferPair> pairedValues(const Mapping &mapping, MonthSet leftOut = 0) const;
    [[nodiscard]] SectorTransfers transfers(const Mapping &mapping, MonthSet leftOut = 0) const
    {
        return {m_options.method, pairedValues(mapping, leftOut)};
    }

    /// The measured sea states that are used, with only the quantities that are mapped, and the power that they give.
    [[nodiscard]] SeaStateSeries measuredStates() const;
    /// The estimate, at the reference's times less the lag. Its directions are the reference's own. Empty if Hs cannot
    /// be fitted without the months left out.
    [[nodiscard]] SeaStateSeries estimatedStates(MonthSet leftOut = 0) const;

private:
    /// Where a row of the estimate comes from.
    struct PlannedRow
    {
        UtcSeconds time = 0;
        Row row = 0;
        bool isMeasured = false;
    };

    void findLag(const JobControl &control);
    void findSectors();
    void findMappings();
    void planRows(const ComparedSeries &measured, const ComparedSeries &reference);
    [[nodiscard]] SeaStateSeries statesOf(std::span<const PlannedRow> rows, MonthSet leftOut) const;

    const SiteData *m_site;
    const SiteData *m_reference;
    LongTermOptions m_options;
    bool m_isLagAtEndOfScan = false;
    std::vector<Pair> m_pairs;
    std::vector<std::uint8_t> m_sectors;
    std::vector<Mapping> m_mappings;
    std::vector<PlannedRow> m_measuredRows;
    std::vector<PlannedRow> m_rows;
};

} // namespace spindrift
