#pragma once

#include <QByteArray>
#include <QColor>

namespace spindrift {

/// Word's own names are used where it has them, so that the text takes on the look of any document it is pasted into.
[[nodiscard]] QByteArray wordStyles(double textWidthPixels, const QColor &accent);
/// Lists 1 to 3 number the sections, letter the appendices and give bullets.
[[nodiscard]] QByteArray wordNumbering();

inline constexpr const char *appendixListId = "2";

} // namespace spindrift
