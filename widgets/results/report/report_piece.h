#pragma once

#include "widgets/results/report/report_blocks.h"

namespace spindrift {

/// What one item gives a report, before its figures and tables have numbers.
struct ReportPiece
{
    // Its words, which the author may replace.
    QString opening;      ///< Sentences that come before the introduction.
    QString introduction; ///< %1 stands for the mention of its figures and tables.
    QString statement;    ///< What they say here.
    QStringList limits;

    std::vector<Figure> figures;
    std::vector<Table> tables;
    std::vector<TextBlock> closingTexts;
};

/// The piece's words as paragraphs, if its figures and tables are numbered from those given.
[[nodiscard]] std::vector<TextBlock> paragraphsOf(const ReportPiece &piece, int firstFigure, int firstTable);

/// Whether two texts hold the same numbers, in whatever order and language.
[[nodiscard]] bool haveSameNumbers(const QString &text, const QString &other);

} // namespace spindrift
