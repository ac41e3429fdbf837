#pragma once

#include <QColor>
#include <QIcon>

namespace spindrift {

/// A drawing from resources/icons in the colour of the text, so that it suits light and dark, or else in `colour`.
[[nodiscard]] QIcon iconNamed(const QString &name, const QColor &colour = {});

/// The same with a key beside it, twice as wide as it is high.
[[nodiscard]] QIcon iconWithKey(const QString &name, const QString &key);

/// For what has no data but can still be opened. It is legible on light and on dark.
[[nodiscard]] QColor dimmedTextColour();

} // namespace spindrift
