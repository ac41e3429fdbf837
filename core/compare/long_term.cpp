#include "core/compare/long_term.h"

#include "core/compare/lag_scan.h"
#include "core/spectra/wave_power.h"

#include <algorithm>

namespace spindrift {
namespace {

// A Te that was itself estimated from another period is no period of its own.
double ownValueAt(const SeaStateSeries &states, std::span<const double> column, bool isTe, Row row)
{
    return isTe && states.teRule[row] != TeRule::Measured ? noValue : column[row];
}

// To a millimetre and a hundredth of a second, which is finer than any such estimate deserves.
double roundedEstimate(double value, bool isHeight)
{
    const double scale = isHeight ? 1000.0 : 100.0;
    return std::max(std::floor(value * scale + 0.5), 1.0) / scale;
}

} // namespace

LongTermCorrection::LongTermCorrection(const SiteData &site, const SiteData &reference, LongTermOptions options,
                                       const JobControl &control)
    : m_site(&site), m_reference(&reference), m_options(std::move(options))
{
    m_options.filter = m_options.filter.withoutConditions();
    if (!m_options.lagSeconds)
        findLag(control);
    const ComparedSeries measured = comparedSeries(site, m_options.filter, ComparedQuantity::Hs);
    const ComparedSeries longer = comparedSeries(reference, {}, ComparedQuantity::Hs);
    for (const RecordPair &pair : pairRecords(measured, longer, lagSeconds())) {
        const Row row = measured.rows[pair.first];
        m_pairs.push_back({row, longer.rows[pair.second], monthOfRow(site.months, row).month});
    }
    findSectors();
    findMappings();
    planRows(measured, longer);
}

// By power, as for any two sites, or by Hs where either lacks periods.
void LongTermCorrection::findLag(const JobControl &control)
{
    constexpr std::int64_t greatestLagSeconds = 24 * secondsPerHour;
    m_options.lagSeconds = 0;
    for (const ComparedQuantity compared : {ComparedQuantity::DeepWaterPower, ComparedQuantity::Hs}) {
        const ComparedSeries measured = comparedSeries(*m_site, m_options.filter, compared);
        const ComparedSeries longer = comparedSeries(*m_reference, {}, compared);
        const std::vector<LagCorrelation> scan =
            scanLags(measured, longer, lagStepSeconds(measured, longer), greatestLagSeconds, control);
        if (const auto best = bestLag(scan)) {
            m_options.lagSeconds = best->lagSeconds;
            m_isLagAtEndOfScan = scan.size() > 1 && std::abs(best->lagSeconds) == scan.back().lagSeconds;
            return;
        }
    }
}

void LongTermCorrection::findSectors()
{
    const std::span<const double> ofWaves = m_reference->states[quantity::direction];
    const std::span<const double> ofWind = m_reference->states[quantity::windDirection];
    if (m_options.sectors == SectorBasis::Automatic) {
        const auto countIn = [this](std::span<const double> degrees) {
            return static_cast<std::size_t>(std::ranges::count_if(
                m_pairs, [degrees](const Pair &pair) { return hasValue(degrees[pair.referenceRow]); }));
        };
        const std::size_t waveCount = countIn(ofWaves);
        const std::size_t windCount = countIn(ofWind);
        if (std::max(waveCount, windCount) < SectorTransfers::fewestPairsOfSector)
            m_options.sectors = SectorBasis::None;
        else
            m_options.sectors = 2 * waveCount >= windCount ? SectorBasis::Waves : SectorBasis::Wind;
    }
    m_sectors.assign(m_reference->states.size(), SectorTransfers::noSector);
    if (m_options.sectors != SectorBasis::None)
        std::ranges::transform(m_options.sectors == SectorBasis::Waves ? ofWaves : ofWind, m_sectors.begin(),
                               SectorTransfers::sectorAt);
}

// Each period of the site comes from the same one at the reference or, if most pairs lack that, from another.
void LongTermCorrection::findMappings()
{
    m_mappings = {{quantity::hs, quantity::hs}};
    for (const char *period : {quantity::tz, quantity::te, quantity::tp}) {
        for (const char *source : {period, quantity::tz, quantity::te, quantity::tm01, quantity::tp}) {
            if (2 * pairedValues({period, source}).size() > m_pairs.size()) {
                m_mappings.push_back({period, source});
                break;
            }
        }
    }
}

void LongTermCorrection::planRows(const ComparedSeries &measured, const ComparedSeries &reference)
{
    for (std::size_t i = 0; i < measured.size(); ++i)
        m_measuredRows.push_back({.time = measured.times[i], .row = measured.rows[i], .isMeasured = true});

    std::size_t next = 0; // The first measurement that is not before the estimate.
    const auto isNear = [&](std::size_t measurement, std::size_t i, UtcSeconds time) {
        return 2 * std::abs(measured.times[measurement] - time) <=
               std::max(measured.intervalSeconds[measurement], reference.intervalSeconds[i]);
    };
    m_rows.reserve(reference.size());
    for (std::size_t i = 0; i < reference.size(); ++i) {
        const UtcSeconds time = reference.times[i] - lagSeconds();
        // Months go by the site's time, or the lag would push a few rows into a month that was not asked for.
        if (m_options.filter.months != allMonths && !hasMonth(m_options.filter.months, toCivil(time).month))
            continue;
        if (m_options.keepsMeasurements) {
            for (; next < measured.size() && measured.times[next] < time; ++next)
                m_rows.push_back(m_measuredRows[next]);
            if ((next > 0 && isNear(next - 1, i, time)) || (next < measured.size() && isNear(next, i, time)))
                continue;
        }
        m_rows.push_back({.time = time, .row = reference.rows[i]});
    }
    for (; m_options.keepsMeasurements && next < measured.size(); ++next)
        m_rows.push_back(m_measuredRows[next]);
}

MonthSet LongTermCorrection::pairedMonths() const
{
    MonthSet months = 0;
    for (const Pair &pair : m_pairs)
        months |= monthBit(pair.month);
    return months;
}

std::vector<TransferPair> LongTermCorrection::pairedValues(const Mapping &mapping, MonthSet leftOut) const
{
    const std::span<const double> atSite = m_site->states[mapping.atSite];
    const std::span<const double> atReference = m_reference->states[mapping.atReference];
    const bool isTeAtSite = mapping.atSite == quantity::te;
    const bool isTeAtReference = mapping.atReference == quantity::te;
    std::vector<TransferPair> values;
    values.reserve(m_pairs.size());
    for (const Pair &pair : m_pairs) {
        const TransferPair both{.reference =
                                    ownValueAt(m_reference->states, atReference, isTeAtReference, pair.referenceRow),
                                .site = ownValueAt(m_site->states, atSite, isTeAtSite, pair.siteRow),
                                .sector = m_sectors[pair.referenceRow]};
        if (hasValue(both.reference) && hasValue(both.site) && !hasMonth(leftOut, pair.month))
            values.push_back(both);
    }
    return values;
}

SeaStateSeries LongTermCorrection::statesOf(std::span<const PlannedRow> rows, MonthSet leftOut) const
{
    SeaStateSeries states;
    states.time.resize(rows.size());
    states.status.resize(rows.size(), Status::Good);
    states.raisedTests.resize(rows.size());
    states.origin.resize(rows.size(), Origin::Estimate);
    states.teRule.resize(rows.size(), TeRule::Measured);
    const std::span<double> directions = states.column(quantity::direction);
    const std::span<const double> siteDirections = m_site->states[quantity::direction];
    const std::span<const double> referenceDirections = m_reference->states[quantity::direction];
    for (std::size_t i = 0; i < rows.size(); ++i) {
        states.time[i] = rows[i].time;
        directions[i] = (rows[i].isMeasured ? siteDirections : referenceDirections)[rows[i].row];
        if (rows[i].isMeasured) {
            states.origin[i] = Origin::Table;
            states.status[i] = m_site->states.status[rows[i].row];
            states.raisedTests[i] = m_site->states.raisedTests[rows[i].row];
        }
    }

    for (const Mapping &mapping : m_mappings) {
        const bool isHeight = mapping.atSite == quantity::hs;
        const SectorTransfers fits = transfers(mapping, leftOut);
        if (!fits.isFitted() && isHeight)
            return {};
        if (!fits.isFitted())
            continue;
        const std::span<const double> measured = m_site->states[mapping.atSite];
        const std::span<const double> sources = m_reference->states[mapping.atReference];
        const std::span<double> values = states.column(mapping.atSite);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const Row row = rows[i].row;
            if (rows[i].isMeasured)
                values[i] = measured[row];
            else if (hasValue(sources[row]))
                values[i] = roundedEstimate(fits.of(m_sectors[row])(sources[row]), isHeight);
        }
    }
    estimateEnergyPeriods(states);
    fillBulkPower(states, m_site->site.depthMetres);
    return states;
}

SeaStateSeries LongTermCorrection::measuredStates() const
{
    return statesOf(m_measuredRows, 0);
}

SeaStateSeries LongTermCorrection::estimatedStates(MonthSet leftOut) const
{
    return statesOf(m_rows, leftOut);
}

} // namespace spindrift
