#pragma once

#include <QString>
#include <QStringList>

#include <map>

namespace spindrift {

/// What the symbols in a table's heading stand for, one to a line. Empty if it has none.
[[nodiscard]] QString explainSymbolsIn(const QString &heading);

/// The symbols that a newcomer may not know.
[[nodiscard]] std::map<QString, QString> symbolMeanings();
[[nodiscard]] QStringList wordsOfHeading(const QString &heading);

} // namespace spindrift
