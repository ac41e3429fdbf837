#pragma once

// The wording that all presenters share.

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// Site, period, record count and filter: "Foula, 1976-12-01 to 1979-11-30, 5120 records; winter (Dec–Feb)."
[[nodiscard]] QString describeRecords(const Site &site, const Filter &filter, std::span<const UtcSeconds> times,
                                      std::span<const Row> rows);

/// The same for a selection of sea states, with its weighting.
[[nodiscard]] QString describeSelection(const Request &request, const Selection &selection);

/// The months and sectors of a filter; empty if it has none.
[[nodiscard]] QString describeFilter(const Filter &filter, const Site &site);

/// Names months that have no data, or so little that weighting magnifies it.
[[nodiscard]] QStringList weightingWarnings(const Request &request, const Selection &selection);

/// Why a selection is empty: no sea states, none with the needed `quantity`, or none that pass the filter.
[[nodiscard]] QString whyNoRecords(const Request &request, const QString &quantity = {});

/// "Te is estimated as 1.2 Tz.", if it is for any of the rows; otherwise empty.
[[nodiscard]] QString estimatedTeNote(const SeaStateSeries &states, std::span<const Row> rows);

/// A column of sea states, as figures and options name it.
struct SeaStateQuantity
{
    QString id;
    QString symbol;
    QString unit;
    SeaStateColumn column = nullptr;

    [[nodiscard]] QString axisTitle() const { return QStringLiteral("%1 (%2)").arg(symbol, unit); }
};

/// By its id: hs, tz, te, tp, hmax, direction, power, wind_speed or wind_direction.
[[nodiscard]] SeaStateQuantity seaStateQuantity(const QString &id);

/// The option "period", a choice of Tz, Te and Tp.
[[nodiscard]] Option periodOption(const QStringList &topics = {});

/// Time, status, Hs and periods of a row, for the pointer's read-out.
[[nodiscard]] QString seaStateReadout(const SeaStateSeries &states, std::size_t row);

/// As "1.0–1.5".
[[nodiscard]] QString classText(std::size_t index, double width);

} // namespace spindrift
