#include "widgets/render/word/word_table.h"

#include "widgets/results/values/text.h"

#include <cmath>

namespace spindrift {
namespace {

constexpr double cellMarginPixels = 1.5;

// Each cell reaches half way to its neighbours.
std::vector<Range> cellSpansOf(const std::vector<SetColumn> &columns)
{
    std::vector<Range> spans;
    spans.reserve(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i)
        spans.push_back({i == 0 ? -cellMarginPixels : spans.back().to,
                         i + 1 < columns.size() ? (columns[i].pixels.to + columns[i + 1].pixels.from) / 2.0
                                                : columns[i].pixels.to + cellMarginPixels});
    return spans;
}

void addThinBorder(XmlNode borders, const char *side)
{
    addElement(borders, side, {{"w:val", "single"}, {"w:sz", "4"}, {"w:space", "0"}, {"w:color", "4D4D4D"}});
}

/// Without a row, the heading. Returns its paragraph.
XmlNode addWordCell(XmlNode line, const SetColumn &column, std::optional<int> row, Range span, int fontPixels)
{
    XmlNode cell = line.append_child("w:tc");
    XmlNode properties = cell.append_child("w:tcPr");
    addElement(properties, "w:tcW", {{"w:w", twipsOf(span.length())}, {"w:type", "dxa"}});
    const XmlNode borders = !row || column.startsPart ? properties.append_child("w:tcBorders") : XmlNode();
    if (column.startsPart)
        addThinBorder(borders, "w:left");
    if (!row)
        addThinBorder(borders, "w:bottom");

    const XmlNode paragraph = addParagraph(cell, "TableText");
    const double insetPixels =
        (column.isText ? column.pixels.from - span.from : span.to - column.pixels.to) - cellMarginPixels;
    if (insetPixels > 1.0)
        addElement(paragraph.child("w:pPr"), "w:ind", {{column.isText ? "w:left" : "w:right", twipsOf(insetPixels)}});
    if (!column.isText)
        addValue(paragraph.child("w:pPr"), "w:jc", "right");
    XmlNode letters = addRun(paragraph, row ? column.texts[*row] : column.heading).prepend_child("w:rPr");
    if (!row)
        letters.append_child("w:b");
    constexpr double halfPointsPerPixel = 1.6; // Arial is narrower than the type that was measured.
    constexpr int usualPixels = 10;
    if (fontPixels != usualPixels)
        addValue(letters, "w:sz", QString::number(std::lround(halfPointsPerPixel * fontPixels)));
    if (row && column.underlined[*row])
        addValue(letters, "w:u", "single");
    return paragraph;
}

void addWordTablePart(XmlNode body, const std::vector<SetColumn> &columns, int fontPixels)
{
    const std::vector<Range> spans = cellSpansOf(columns);
    XmlNode table = body.append_child("w:tbl");
    addMarkup(
        table,
        QStringLiteral(
            "<w:tblPr><w:tblStyle w:val='ReportTable'/><w:tblW w:w='%1' w:type='dxa'/><w:tblLayout w:type='fixed'/>"
            "<w:tblCellMar><w:left w:w='%2' w:type='dxa'/><w:right w:w='%2' w:type='dxa'/></w:tblCellMar></w:tblPr>")
            .arg(twipsOf(columns.back().pixels.to + 2.0 * cellMarginPixels), twipsOf(cellMarginPixels)));
    const XmlNode grid = table.append_child("w:tblGrid");
    for (const Range &span : spans)
        addElement(grid, "w:gridCol", {{"w:w", twipsOf(span.length())}});

    constexpr int mostRowsKeptTogether = 16;
    constexpr int endRowCount = 3;
    const auto rowCount = static_cast<int>(columns.front().texts.size());
    for (int row = -1; row < rowCount; ++row) {
        const XmlNode line = table.append_child("w:tr");
        addMarkup(line, row < 0 ? "<w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>" : "<w:trPr><w:cantSplit/></w:trPr>");
        const bool staysWithNext =
            rowCount <= mostRowsKeptTogether || row < endRowCount || row >= rowCount - endRowCount;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const XmlNode paragraph =
                addWordCell(line, columns[i], row < 0 ? std::nullopt : std::optional(row), spans[i], fontPixels);
            if (staysWithNext)
                keepWithNext(paragraph);
        }
    }
}

} // namespace

void addWordTable(XmlNode body, const FittedTable &layout)
{
    for (const std::vector<SetColumn> &part : layout.parts) {
        addWordTablePart(body, part, layout.fontPixels);
        // Even an empty paragraph is needed, or Word would join the table to the next.
        addRun(addParagraph(body, "Note"),
               &part == &layout.parts.back() ? withJoiningSpaces(layout.note, QChar::Nbsp) : QString());
    }
}

} // namespace spindrift
