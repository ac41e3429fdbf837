#pragma once

#include "core/model/deployment.h"
#include "core/model/record.h"
#include "core/model/sea_states.h"
#include "core/model/source_account.h"
#include "core/support/memo.h"

#include <any>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace spindrift {

using SiteId = std::int64_t;

struct Site
{
    SiteId id = 0;
    std::string name;
    std::optional<double> depthMetres;
    std::optional<double> latitudeDegrees;  ///< North is positive.
    std::optional<double> longitudeDegrees; ///< East is positive.
    bool synthetic = false;
    bool estimated = false; ///< Some or all of its sea states were worked out from another site's.

    [[nodiscard]] bool isSouthern() const { return latitudeDegrees.value_or(0.0) < 0.0; }
    bool operator==(const Site &) const = default;
};

/// The rows of one month of one year, and the time that each of them stands for.
struct MonthBlock
{
    int year = 0;
    int month = 0;
    Row firstRow = 0;
    Row endRow = 0;
    std::int64_t intervalSeconds = 0;
};

/// Quantities that keep their own times, such as a current's speed and direction, in time order.
struct OtherSeries
{
    Series rows;
    std::vector<MonthBlock> months;
    std::vector<Quantity> quantities; ///< Fitted to their values.
    SourceAccounts accounts;
};

/// A snapshot of all that is known of a site, short of samples and spectra. Shared between threads, never changed.
struct SiteData
{
    Site site;
    SeaStateSeries states;          ///< In time order, one row per time, rows that do not count included.
    std::vector<MonthBlock> months; ///< Of `states`; only months that have rows.
    Series wind;
    std::vector<MonthBlock> windMonths;
    bool hasPressureRecords = false;    ///< Each of those has its own depth.
    std::vector<RecordSummary> records; ///< In time order. Each also has a row in `states`.

    std::vector<Status> statusBeforeEdits; ///< For each row of `states`.
    std::vector<Deployment> deployments;
    /// Each height that some of the wind was measured at, rising, and last `noValue` if that of any is not known.
    std::vector<double> windHeightsMetres;
    std::vector<double> windHeightsByRowMetres; ///< Only if there are several.
    SourceAccounts waveAccounts;
    SourceAccounts windAccounts;

    std::vector<Quantity> quantities; ///< All that the site has: the built-in ones in their order, then its own.
    /// Makes a series other than the sea states and the wind. Most jobs need none, so they stay packed until then.
    std::function<OtherSeries(std::string_view series)> unpackSeries;
    Memo<OtherSeries> unpackedSeries;
    Memo<std::vector<double>> joinedColumns; ///< Quantities at other times than their own.
    Memo<std::any> slowResults;              ///< Such as what is worked out from all the spectra.

    [[nodiscard]] const RecordSummary *recordAt(UtcSeconds time) const;
    [[nodiscard]] bool has(std::string_view quantityId) const;
    [[nodiscard]] bool hasSpectra() const;
    /// Of a row of `wind`; `noValue` if it is not known.
    [[nodiscard]] double windHeightMetresAt(Row row) const
    {
        return windHeightsByRowMetres.empty() ? windHeightsMetres.front() : windHeightsByRowMetres[row];
    }
    [[nodiscard]] const OtherSeries &otherSeries(std::string_view series) const;
    /// The site's quantity, fitted to its values, or else the catalogue's. Throws `UsageError` if there is neither.
    [[nodiscard]] const Quantity &quantity(std::string_view id) const;
    /// The quantity that is shown unless the user chooses one: Hs, or at a site without waves the first that it has.
    [[nodiscard]] QuantityId leadingQuantity() const;
};

/// How a setting refers to a site of the project, so that a new name breaks nothing: "site:12".
[[nodiscard]] std::string siteReference(SiteId id);
[[nodiscard]] std::optional<SiteId> referredSite(std::string_view reference);

/// Groups ordered times by month. A month's interval is its commonest spacing, or that of the whole series if the
/// month has under 10 spacings. A lone record stands for an hour.
[[nodiscard]] std::vector<MonthBlock> monthBlocks(std::span<const UtcSeconds> times);

[[nodiscard]] const MonthBlock &monthOfRow(const std::vector<MonthBlock> &months, Row row);

} // namespace spindrift
