#pragma once

#include <QString>

namespace spindrift {

/// What the symbols in a table's heading stand for, one to a line. Empty if it has none.
[[nodiscard]] QString explainSymbolsIn(const QString &heading);

} // namespace spindrift
