#pragma once

#include "widgets/results/values/figure.h"
#include "widgets/results/values/table.h"

#include <QImage>

#include <map>
#include <variant>

namespace spindrift {

// All that a report says, before it is set in pages or written for Word.

struct HeadingBlock
{
    QString number; ///< As "3", or "B" for an appendix.
    QString title;
    bool isAppendix = false;

    /// As "3  Distributions" or "Appendix B  Monthly tables".
    [[nodiscard]] QString text() const;
};

/// The place in a text of the number of a figure or a table.
struct Mention
{
    int position = 0;
    int number = 0;
    bool isFigure = false;
};

struct TextBlock
{
    enum class Look { Body, Subheading, Bullet, Caution, Reference, Small };

    QString text;
    Look look = Look::Body;
    std::vector<Mention> mentions; ///< In order.
};

struct FigureBlock
{
    Figure figure;
    int number = 0;

    [[nodiscard]] QString text() const; ///< As "Figure 3. Its title".
};

struct TableBlock
{
    Table table; ///< As the analysis gave it. `tableForPaper` makes it fit to print.
    int number = 0;

    [[nodiscard]] QString text() const;
};

struct BreakBlock
{};
struct ContentsBlock
{};

struct ReportBlock
{
    std::variant<HeadingBlock, TextBlock, FigureBlock, TableBlock, BreakBlock, ContentsBlock> content;
    std::size_t item = 0; ///< Index of the layout's item that made it.
};

struct ReportCover
{
    QString title;
    QString site;
    QStringList scope;                                ///< The period, and any filter.
    std::vector<std::pair<QString, QString>> details; ///< Client, author, reference and date, each with its label.
    QImage logo;
};

struct ReportContent
{
    ReportCover cover;
    std::vector<ReportBlock> blocks;
    QStringList failures; ///< A sentence for each item that could not be worked out. The pages say so too.

    // For the author, by the index of the item.
    std::map<std::size_t, QString> madeWords;     ///< Also where the author's own replace them.
    std::map<std::size_t, QString> outdatedWords; ///< That the numbers under the author's own words have changed.
    std::map<std::size_t, QString> whyLeftOut;
};

/// A line of the contents, or of the list of figures or of tables.
struct ContentsEntry
{
    std::size_t block = 0;
    QString text;
};

template <typename Block>
[[nodiscard]] std::vector<ContentsEntry> entriesOf(const ReportContent &content)
{
    std::vector<ContentsEntry> entries;
    for (std::size_t i = 0; i < content.blocks.size(); ++i)
        if (const auto *block = std::get_if<Block>(&content.blocks[i].content))
            entries.push_back({i, block->text()});
    return entries;
}

} // namespace spindrift
