#pragma once

#include "widgets/render/figures/theme.h"
#include "widgets/results/values/table.h"

namespace spindrift {

struct SetColumn
{
    QString heading;
    QStringList texts;
    std::vector<bool> underlined;
    bool isText = false;
    bool startsPart = false;
    // In ems, so that they hold at any size of type.
    double narrowestEms = 0.0;
    double widestEms = 0.0;
    Range pixels; ///< From the left of the table.
};

/// A table fitted to a width, for pages and for Word alike.
struct FittedTable
{
    int fontPixels = 0;
    /// A wide table gets smaller type and wrapped text, and is then split by columns, each part repeating the first.
    std::vector<std::vector<SetColumn>> parts;
    QString note;
};

[[nodiscard]] FittedTable layOutTable(const Table &table, double widthPixels, const Theme &theme);

} // namespace spindrift
