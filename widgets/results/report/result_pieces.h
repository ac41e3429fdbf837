#pragma once

#include "widgets/results/report/item_results.h"
#include "widgets/results/report/report_piece.h"

#include <set>

namespace spindrift {

[[nodiscard]] bool printsTable(const ReportItem &item, const Table &table);

/// Turns a report's results into pieces, in their order, so that nothing is said or printed twice.
class ResultPieces
{
public:
    void beginSection() { m_sectionWarnings.clear(); }
    [[nodiscard]] ReportPiece pieceOf(const ReportItem &item, const ItemResult &result);

private:
    [[nodiscard]] QString newStatement(QString answer);
    [[nodiscard]] QStringList newLimits(const ItemResult &result);
    [[nodiscard]] std::vector<Table> tablesOf(const ReportItem &item, const ItemResult &result, bool hasFigure);

    QStringList m_answers;
    QStringList m_warnings;
    QStringList m_sectionWarnings;
    std::set<QString> m_printedTables;
};

} // namespace spindrift
