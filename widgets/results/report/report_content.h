#pragma once

#include "widgets/results/report/item_results.h"
#include "widgets/results/report/report_layout.h"

#include <variant>

namespace spindrift {

struct HeadingBlock
{
    QString text; ///< With its number.
};

struct TextBlock
{
    enum class Look { Body, Answer, Subheading, Bullet, Warning };
    QString text;
    Look look = Look::Body;
};

struct FigureBlock
{
    Figure figure; ///< Its title begins with its number.
};

struct TableBlock
{
    Table table; ///< Likewise.
};

struct BreakBlock
{};

struct ReportBlock
{
    std::variant<HeadingBlock, TextBlock, FigureBlock, TableBlock, BreakBlock> content;
    std::size_t item = 0; ///< Index of the layout's item that made it.
};

/// All that a report says, before it is broken into pages.
struct ReportContent
{
    QString title;
    QString site;
    QStringList titleLines; ///< Period, author, date and program.
    std::vector<ReportBlock> blocks;
    QStringList failures; ///< A sentence for each item that could not be worked out. The pages say so too.
};

/// What one result item shows, before the user's words are put in.
[[nodiscard]] Presentation presentItem(const ReportItem &item, const Request &request);
[[nodiscard]] bool printsTable(const ReportItem &item, const Table &table);

/// Runs every item through its presenter. `request` gives the site and the report's filter. Items without data are
/// left out, as are sections left empty, and the summary says why. An item that fails is named in its place, and the
/// rest is made. Any thread may call it.
[[nodiscard]] ReportContent composeReport(const ReportLayout &layout, const Request &request, ReportResults &results);

} // namespace spindrift
