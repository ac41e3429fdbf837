#include "widgets/render/pages/table_layout.h"

#include "widgets/results/report/paper_table.h"

#include <QFontMetricsF>

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

// A matrix of short numbers is easier to read close and whole than in smaller type or in parts.
double gapEmsOf(const std::vector<SetColumn> &columns)
{
    constexpr std::size_t mostSpacedColumns = 16;
    return columns.size() > mostSpacedColumns ? 0.5 : 1.1;
}

std::vector<SetColumn> measuredColumns(const Table &table, const Theme &theme)
{
    std::vector<SetColumn> columns;
    columns.reserve(table.columns.size());
    for (const TableColumn &column : table.columns)
        columns.push_back({.heading = column.heading, .startsPart = column.startsPart});
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const TableRow cells = table.rowAt(row);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            columns[i].texts.append(displayText(cells[i], table.columns[i]));
            columns[i].underlined.push_back(cells[i].underlined);
            columns[i].isText = columns[i].isText || cells[i].isText();
        }
    }
    const QFontMetricsF plain(theme.font);
    const QFontMetricsF bold(theme.boldFont());
    const double em = theme.font.pixelSize();
    for (SetColumn &column : columns) {
        for (const QString &text : column.texts)
            column.widestEms = std::max(column.widestEms, plain.horizontalAdvance(text) / em + 0.1);
        column.narrowestEms = column.isText ? std::min(column.widestEms, 14.0) : column.widestEms;
        for (const QString &word : column.heading.split(' '))
            column.narrowestEms = std::max(column.narrowestEms, bold.horizontalAdvance(word) / em + 0.1);
        column.widestEms = std::max(column.widestEms, bold.horizontalAdvance(column.heading) / em + 0.1);
    }
    return columns;
}

double totalEms(const std::vector<SetColumn> &columns, double SetColumn::*width)
{
    const double gapEms = gapEmsOf(columns);
    return std::accumulate(
        columns.begin(), columns.end(), -gapEms,
        [width, gapEms](double sum, const SetColumn &column) { return sum + column.*width + gapEms; });
}

// Room to spare goes first to unwrapping, and then a little to the gaps.
void placeColumns(std::vector<SetColumn> &columns, double widthPixels, int fontPixels)
{
    const double roomEms = widthPixels / fontPixels;
    const double least = totalEms(columns, &SetColumn::narrowestEms);
    const double most = totalEms(columns, &SetColumn::widestEms);
    const double share = most > least ? std::clamp((roomEms - least) / (most - least), 0.0, 1.0) : 1.0;
    const double gap = gapEmsOf(columns) + std::clamp((roomEms - most) / static_cast<double>(columns.size()), 0.0, 2.0);
    double left = 0.0;
    for (SetColumn &column : columns) {
        column.pixels = {left, left + fontPixels * std::lerp(column.narrowestEms, column.widestEms, share)};
        left = column.pixels.to + gap * fontPixels;
    }
}

} // namespace

FittedTable layOutTable(const Table &table, double widthPixels, const Theme &theme)
{
    constexpr int smallestPixels = 7;
    const Table printed = tableForPaper(table);
    std::vector<SetColumn> rest = measuredColumns(printed, theme);
    if (rest.empty())
        return {};
    FittedTable layout{.fontPixels =
                           std::clamp(static_cast<int>(widthPixels / totalEms(rest, &SetColumn::narrowestEms)),
                                      smallestPixels, theme.font.pixelSize()),
                       .note = printed.note};
    const auto pixelsOf = [&layout](const std::vector<SetColumn> &columns) {
        return totalEms(columns, &SetColumn::narrowestEms) * layout.fontPixels;
    };
    // The parts are about as wide as each other, so that the last is not a lone column.
    const double partPixels = std::min(widthPixels, 1.25 * pixelsOf(rest) / std::ceil(pixelsOf(rest) / widthPixels));
    while (!rest.empty()) {
        std::vector<SetColumn> &part = layout.parts.emplace_back(rest);
        while (part.size() > 2 && pixelsOf(part) > partPixels)
            part.pop_back();
        placeColumns(part, widthPixels, layout.fontPixels);
        rest.erase(rest.begin() + (part.size() == rest.size() ? 0 : 1), rest.begin() + std::ssize(part));
    }
    return layout;
}

} // namespace spindrift
