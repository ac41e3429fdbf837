#include "widgets/results/report/result_pieces.h"

#include "widgets/results/analysis/captions.h"

namespace spindrift {

bool printsTable(const ReportItem &item, const Table &table)
{
    constexpr std::size_t longestUnaskedRows = 48;
    return item.tables ? item.tables->contains(table.id) : table.rowCount <= longestUnaskedRows;
}

ReportPiece ResultPieces::pieceOf(const ReportItem &item, const ItemResult &result)
{
    if (!result.failure.isEmpty())
        return {.closingTexts = {{result.failure, TextBlock::Look::Caution}}};
    if (!result.isShown())
        return {};
    const Site &site = result.request.data->site;
    ReportPiece piece;
    for (Figure figure : item.showsFigures ? result.presentation->figures : std::vector<Figure>()) {
        figure.title = item.title.isEmpty() ? figure.title : item.title;
        figure.caption = item.text.isEmpty() ? figure.caption : item.text;
        if (site.synthetic && !figure.caption.contains(siteLabel(site)))
            figure.caption += ' ' + Text::tr("The data are synthetic.");
        piece.figures.push_back(std::move(figure));
    }
    piece.tables = tablesOf(item, result, !piece.figures.empty());
    if (piece.figures.empty() && piece.tables.empty())
        return {};

    const TopicWords words = result.analysis->wordsOf(*result.topic);
    piece.introduction = piece.tables.empty() && !words.introductionOfFigures.isEmpty() ? words.introductionOfFigures
                                                                                        : words.introduction;
    if (!result.presentation->introduction.isEmpty())
        piece.introduction = result.presentation->introduction;
    // An answer does not name its filter, and must not be taken for one of all the data.
    if (item.filter && *item.filter != Filter{})
        piece.opening = Text::tr("What follows is for %1.").arg(selectionName(*result.request.data, *item.filter));
    piece.statement = newStatement(result.presentation->answer);
    piece.limits = newLimits(result);
    return piece;
}

QString ResultPieces::newStatement(QString answer)
{
    m_answers.append(answer);
    for (const QString &earlier : m_answers.mid(0, m_answers.size() - 1))
        if (answer.startsWith(earlier))
            answer = answer.mid(earlier.size()).trimmed();
    return answer;
}

// A reader may open the report at any design value, so what limits those is said in each of their sections.
QStringList ResultPieces::newLimits(const ItemResult &result)
{
    QStringList limits;
    for (const Warning &warning : result.presentation->warnings) {
        const QStringList &said = result.analysis->group == ViewGroup::Design ? m_sectionWarnings : m_warnings;
        if (!warning.text.isEmpty() && !said.contains(warning.text))
            limits.append(warning.text);
        m_warnings.append(warning.text);
        m_sectionWarnings.append(warning.text);
    }
    return limits;
}

std::vector<Table> ResultPieces::tablesOf(const ReportItem &item, const ItemResult &result, bool hasFigure)
{
    std::vector<Table> tables;
    for (Table table : result.presentation->tables) {
        if (table.rowCount == 0 || !printsTable(item, table))
            continue;
        // Topics of one command may each give their part of a table that the first gives whole.
        const QString key = result.analysis->commandOf(*result.topic) + ' ' + table.id;
        if (!item.tables && !item.options && !m_printedTables.insert(key).second)
            continue;
        if (table.needsTopicInTitle) // On paper there is no tab above it to say of what.
            table.title = Text::tr("%1: %2").arg(result.topic->title, table.title.toLower());
        if (!hasFigure && tables.empty()) { // The user's title and caption then go to the first table.
            table.title = item.title.isEmpty() ? table.title : item.title;
            table.note = (item.text + ' ' + table.note).trimmed();
        }
        if (const QString limits = item.filter ? describeFilter(*item.filter, *result.request.data) : QString();
            !limits.isEmpty())
            table.title += " (" + limits + ')';
        tables.push_back(std::move(table));
    }
    return tables;
}

} // namespace spindrift
