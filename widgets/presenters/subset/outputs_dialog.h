#pragma once

#include "core/energy/wind_table.h"
#include "widgets/tables/table.h"

class QWidget;

namespace spindrift {

/// Lets the user type an output for each row of the table "outputs". Gives all its times with their outputs, after
/// those of `earlier` that are for other seas; no value if the user cancels.
[[nodiscard]] std::optional<NamedGrid> askOutputs(QWidget *parent, const Table &seas,
                                                  std::map<UtcSeconds, double> earlier);

} // namespace spindrift
