#pragma once

#include "widgets/results/values/table.h"

class QWidget;

namespace spindrift {

/// Lets the user type the last column of a table. A blank gives `noValue`; Cancel gives nothing at all.
[[nodiscard]] std::optional<std::vector<double>> askForLastColumn(QWidget *parent, const QString &title,
                                                                  const QString &advice, const Table &table);

} // namespace spindrift
