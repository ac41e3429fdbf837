#pragma once

#include "core/model/deployment.h"
#include "core/model/record.h"
#include "core/model/sea_states.h"

#include <cstdint>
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

/// A snapshot of all that is known of a site, short of samples and spectra. Shared between threads, never changed.
struct SiteData
{
    Site site;
    SeaStateSeries states;          ///< In time order, one row per time, rows that do not count included.
    std::vector<MonthBlock> months; ///< Of `states`; only months that have rows.
    WindSeries wind;
    std::vector<MonthBlock> windMonths;
    std::vector<RecordSummary> records; ///< In time order. Each also has a row in `states`.

    std::vector<Status> statusBeforeEdits; ///< For each row of `states`.
    std::vector<Deployment> deployments;

    [[nodiscard]] const RecordSummary *recordAt(UtcSeconds time) const;
};

/// Groups ordered times by month. A month's interval is its commonest spacing, or that of the whole series if the
/// month has under 10 spacings. A lone record stands for an hour.
[[nodiscard]] std::vector<MonthBlock> monthBlocks(std::span<const UtcSeconds> times);

[[nodiscard]] const MonthBlock &monthOfRow(const std::vector<MonthBlock> &months, Row row);

} // namespace spindrift
