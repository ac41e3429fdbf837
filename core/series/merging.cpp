#include "core/series/merging.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace spindrift {
namespace {

bool isStrictlyRising(const std::vector<UtcSeconds> &times)
{
    return std::ranges::adjacent_find(times, std::greater_equal{}) == times.end();
}

std::vector<Row> allRows(std::size_t count)
{
    std::vector<Row> rows(count);
    std::iota(rows.begin(), rows.end(), Row{0});
    return rows;
}

// Rows of one time stay in the order of import, but for `origins`, which may be empty.
void sortByTime(std::vector<Row> &rows, const std::vector<UtcSeconds> &times, std::span<const Origin> origins)
{
    const auto precedes = [&](Row a, Row b) {
        return times[a] != times[b] ? times[a] < times[b] : !origins.empty() && origins[a] > origins[b];
    };
    if (!std::ranges::is_sorted(rows, precedes))
        std::ranges::stable_sort(rows, precedes);
}

std::vector<Row> firstOfEachTime(const std::vector<UtcSeconds> &times)
{
    std::vector<Row> rows = allRows(times.size());
    sortByTime(rows, times, {});
    const auto repeats = std::ranges::unique(rows, {}, [&times](Row row) { return times[row]; });
    rows.erase(repeats.begin(), repeats.end());
    return rows;
}

/// A row that is a part has sound values, but no height to stand on.
enum class RowWorth { Nothing, Part, Failed, Whole };

// Gives the first of the worthiest rows of each time, and fills its gaps from the sound rows beside it.
std::vector<Row> joinRowsOfEachTime(Series &series, std::span<const Origin> origins,
                                    const std::function<RowWorth(Row)> &worthOf)
{
    std::vector<Row> rows = allRows(series.size());
    sortByTime(rows, series.time, origins);
    std::vector<std::span<double>> columns;
    for (const QuantityId &id : series.ids())
        columns.push_back(series.column(id));
    std::vector<Row> kept;
    for (auto first = rows.begin(); first != rows.end();) {
        const auto end =
            std::find_if(first, rows.end(), [&](Row row) { return series.time[row] != series.time[*first]; });
        const Row standing = *std::ranges::max_element(first, end, {}, worthOf);
        for (; first != end; ++first)
            if (*first != standing && (worthOf(*first) == RowWorth::Whole || worthOf(*first) == RowWorth::Part))
                for (const std::span<double> column : columns)
                    column[standing] = hasValue(column[standing]) ? column[standing] : column[*first];
        kept.push_back(standing);
    }
    return kept;
}

// The nearest of the rising `detailedTimes` whose sea a row at this time describes. One of those times itself
// describes none, since only one row of a time is ever used.
std::optional<UtcSeconds> describedSea(const std::vector<UtcSeconds> &detailedTimes, UtcSeconds time)
{
    if (detailedTimes.empty() || time < detailedTimes.front() - sameSeaSeconds ||
        time > detailedTimes.back() + sameSeaSeconds)
        return std::nullopt;
    std::optional<UtcSeconds> nearest;
    for (auto next = std::ranges::lower_bound(detailedTimes, time - sameSeaSeconds);
         next != detailedTimes.end() && *next <= time + sameSeaSeconds; ++next)
        if (!nearest || std::abs(*next - time) < std::abs(*nearest - time))
            nearest = *next;
    return nearest == time ? std::nullopt : nearest;
}

class SeaStateMerger
{
public:
    SeaStateMerger(SeaStateSeries &states, std::span<const SourceRun> runs) : m_states(states), m_runs(runs)
    {
        for (const QuantityId &id : states.ids())
            if (const Quantity *known = findBuiltIn(id); known != nullptr && !known->isBasic)
                m_furtherColumns.push_back(states.column(id));
    }

    MergeResult merge()
    {
        std::vector<Row> candidates = rowsOfDistinctSeas();
        sortByTime(candidates, m_states.time, m_states.origin);
        keepFirstOfEachTime(candidates);
        lendFromSummaries();
        if (m_kept.size() != m_states.size() || !std::ranges::is_sorted(m_kept))
            m_states.keepRows(m_kept);
        return std::move(m_result);
    }

private:
    struct Summary
    {
        Row row = 0;
        UtcSeconds describedTime = 0;
    };

    // Neighbouring rows are nearly always of one source, so its account is kept at hand.
    SourceAccount &accountOf(Row row)
    {
        if (row < m_runStart || row >= m_runEnd)
            moveToRunOf(row);
        return *m_account;
    }

    [[gnu::noinline]] void moveToRunOf(Row row)
    {
        m_run = std::ranges::upper_bound(m_runs, row, {}, &SourceRun::end);
        m_runStart = m_run == m_runs.begin() ? 0 : m_run[-1].end;
        m_runEnd = m_run->end;
        m_account = &m_result.accounts[m_run->source];
    }

    SourceId sourceOf(Row row)
    {
        accountOf(row);
        return m_run->source;
    }

    [[nodiscard]] std::vector<UtcSeconds> timesFrom(Origin poorest) const
    {
        std::vector<UtcSeconds> times;
        for (std::size_t row = 0; row < m_states.size(); ++row)
            if (m_states.origin[row] >= poorest)
                times.push_back(m_states.time[row]);
        std::ranges::sort(times);
        return times;
    }

    std::vector<Row> rowsOfDistinctSeas()
    {
        const std::vector<UtcSeconds> detailedTimes = timesFrom(Origin::Spectrum);
        if (detailedTimes.empty())
            return allRows(m_states.size());
        const std::vector<UtcSeconds> recordTimes = timesFrom(Origin::Record);
        std::vector<Row> rows;
        Row row = 0;
        for (const SourceRun &run : m_runs) {
            // A file with both sea states and spectra has already given each sea once.
            const auto origins = std::span(m_states.origin).subspan(row, run.end - row);
            const bool hasSpectra = std::ranges::find(origins, Origin::Spectrum) != origins.end();
            for (; row < run.end; ++row) {
                const bool isSpectrum = m_states.origin[row] == Origin::Spectrum;
                std::optional<UtcSeconds> described;
                if (isSpectrum || (m_states.origin[row] == Origin::Table && !hasSpectra))
                    described = describedSea(isSpectrum ? recordTimes : detailedTimes, m_states.time[row]);
                if (!described) {
                    rows.push_back(row);
                    continue;
                }
                m_summaries.push_back({row, *described});
                ++(isSpectrum ? accountOf(row).spectraBesideRecords : accountOf(row).summaries);
            }
        }
        return rows;
    }

    void keepFirstOfEachTime(std::span<const Row> sorted)
    {
        m_kept.resize(sorted.size());
        m_result.firstSources.resize(sorted.size());
        std::size_t count = 0;
        for (const Row row : sorted) {
            if (count > 0 && m_states.time[m_kept[count - 1]] == m_states.time[row]) {
                countAsRepeated(row, m_kept[count - 1]);
            } else {
                m_kept[count++] = row;
                if (counts(m_states.status[row]))
                    ++accountOf(row).used;
                else
                    countAsFailed(row);
            }
            const bool isImportedRow =
                m_states.origin[row] == Origin::Table || m_states.origin[row] == Origin::Spectrum;
            if (SourceId &first = m_result.firstSources[count - 1]; isImportedRow)
                first = first == 0 ? sourceOf(row) : std::min(first, sourceOf(row));
        }
        m_kept.resize(count);
        m_result.firstSources.resize(count);
    }

    void countAsFailed(Row row)
    {
        const std::vector<QualityTest> tests = testsIn(m_states.raisedTests[row]);
        ++accountOf(row).failed[tests.empty() ? QualityTest::SourceFlag : tests.front()];
    }

    void countAsRepeated(Row row, Row standing)
    {
        ++accountOf(row).repeated;
        if (!counts(m_states.status[row]))
            return;
        lendFurtherQuantities(row, standing);
        const auto adds = [&](const char *id) {
            return hasValue(m_states[id][row]) && !hasValue(m_states[id][standing]);
        };
        if (m_states.origin[standing] == Origin::Spectrum && m_states.origin[row] == Origin::Table &&
            adds(quantity::direction))
            lend(m_states.column(quantity::direction), row, standing);

        const std::span<const double> hsMetres = m_states[quantity::hs];
        const bool differs = std::abs(hsMetres[standing] / hsMetres[row] - 1.0) > 0.02;
        if (m_states.origin[standing] == m_states.origin[row] &&
            (differs || !counts(m_states.status[standing]) || adds(quantity::direction) || adds(quantity::tz))) {
            const SourceId rival = sourceOf(standing);
            ++accountOf(row).outrankedBy[rival];
        }
    }

    void lend(std::span<double> column, Row from, Row to)
    {
        if (hasValue(column[from]) && !hasValue(column[to])) {
            column[to] = column[from];
            ++accountOf(from).lent;
        }
    }

    // A record's own results change with its edits, but what a table lends it would not. So it borrows nothing.
    void lendFurtherQuantities(Row from, Row to)
    {
        if (m_states.origin[to] != Origin::Record)
            for (const std::span<double> column : m_furtherColumns)
                lend(column, from, to);
    }

    void lendFromSummaries()
    {
        for (const auto &[row, time] : m_summaries) {
            const auto standing =
                std::ranges::lower_bound(m_kept, time, {}, [this](Row kept) { return m_states.time[kept]; });
            if (standing != m_kept.end() && m_states.time[*standing] == time && counts(m_states.status[row]))
                lendFurtherQuantities(row, *standing);
        }
    }

    SeaStateSeries &m_states;
    std::span<const SourceRun> m_runs;
    std::span<const SourceRun>::iterator m_run;
    Row m_runStart = 0;
    Row m_runEnd = 0;
    SourceAccount *m_account = nullptr;
    std::vector<std::span<double>> m_furtherColumns;
    std::vector<Summary> m_summaries;
    std::vector<Row> m_kept;
    MergeResult m_result;
};

} // namespace

MergeResult mergeSeaStates(SeaStateSeries &states, std::span<const SourceRun> runs)
{
    return SeaStateMerger(states, runs).merge();
}

SourceAccounts mergeByTime(Series &series, std::span<const SourceRun> runs)
{
    const bool isInOrder = isStrictlyRising(series.time);
    const std::vector<Row> kept = isInOrder ? std::vector<Row>() : firstOfEachTime(series.time);
    std::vector<std::uint8_t> isKept(isInOrder ? 0 : series.size());
    for (const Row row : kept)
        isKept[row] = 1;
    std::vector<std::span<const double>> columns;
    for (const QuantityId &id : series.ids())
        columns.push_back(series[id]);

    SourceAccounts accounts;
    Row first = 0;
    for (const SourceRun &run : runs) {
        SourceAccount &account = accounts[run.source];
        account.used += run.end - first;
        for (Row row = first; !isInOrder && row < run.end; ++row) {
            if (isKept[row] != 0)
                continue;
            --account.used;
            ++account.repeated;
            const Row standing = *std::ranges::lower_bound(kept, series.time[row], {},
                                                           [&series](Row each) { return series.time[each]; });
            const auto differs = [&](std::span<const double> column) {
                return std::abs(column[row] - column[standing]) > 1e-6 * std::abs(column[standing]);
            };
            account.differing += std::ranges::any_of(columns, differs) ? 1U : 0U;
        }
        first = run.end;
    }
    if (!isInOrder)
        series.keepRows(kept);
    return accounts;
}

std::size_t orderByTime(SeaStateSeries &states)
{
    const std::size_t before = states.size();
    if (isStrictlyRising(states.time))
        return 0;
    const std::span<const double> heightsMetres = states[quantity::hs];
    const auto worthOf = [&](Row row) {
        if (!counts(states.status[row]))
            return hasValue(heightsMetres[row]) ? RowWorth::Failed : RowWorth::Nothing;
        if (heightsMetres[row] > 0.0 || states.status[row] == Status::Calm)
            return RowWorth::Whole;
        return hasValue(heightsMetres[row]) ? RowWorth::Failed : RowWorth::Part;
    };
    states.keepRows(joinRowsOfEachTime(states, states.origin, worthOf));
    return before - states.size();
}

std::size_t orderByTime(Series &series)
{
    const std::size_t before = series.size();
    if (!isStrictlyRising(series.time))
        series.keepRows(joinRowsOfEachTime(series, {}, [](Row) { return RowWorth::Whole; }));
    return before - series.size();
}

} // namespace spindrift
