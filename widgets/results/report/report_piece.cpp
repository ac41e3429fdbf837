#include "widgets/results/report/report_piece.h"

#include "widgets/results/values/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace spindrift {
namespace {

// The words differ from those of captions: in a French sentence they take an article.
QString mentionPattern(bool isFigure, std::size_t count)
{
    if (count == 1)
        return isFigure ? Text::tr("Figure %1") : Text::tr("Table %1");
    if (count == 2)
        return isFigure ? Text::tr("Figures %1 and %2") : Text::tr("Tables %1 and %2");
    return isFigure ? Text::tr("Figures %1 to %2") : Text::tr("Tables %1 to %2");
}

void appendMention(TextBlock &block, bool isFigure, int first, std::size_t count)
{
    QString words = mentionPattern(isFigure, count);
    for (const auto &[place, number] : {std::pair{"%1", first}, std::pair{"%2", first + static_cast<int>(count) - 1}}) {
        if (const auto position = words.indexOf(place); position >= 0) {
            block.mentions.push_back({static_cast<int>(block.text.size() + position), number, isFigure});
            words.replace(position, 2, QString::number(number));
        }
    }
    block.text += words;
}

QStringList numbersIn(const QString &text)
{
    static const QRegularExpression number(R"(\d+(\.\d+)?)");
    QStringList numbers;
    for (auto matches = number.globalMatch(text); matches.hasNext();)
        numbers.append(matches.next().captured());
    numbers.sort();
    return numbers;
}

} // namespace

std::vector<TextBlock> paragraphsOf(const ReportPiece &piece, int firstFigure, int firstTable)
{
    TextBlock body{piece.opening.isEmpty() ? QString() : piece.opening + ' '};
    if (!piece.introduction.isEmpty() && piece.figures.size() + piece.tables.size() > 0) {
        body.text += piece.introduction.section("%1", 0, 0);
        if (!piece.figures.empty())
            appendMention(body, true, firstFigure, piece.figures.size());
        if (!piece.figures.empty() && !piece.tables.empty())
            body.text += Text::tr("%1 and %2").arg(QString(), QString());
        if (!piece.tables.empty())
            appendMention(body, false, firstTable, piece.tables.size());
        body.text += piece.introduction.section("%1", 1) + ' ';
    }
    body.text = (body.text + piece.statement).trimmed();
    std::vector<TextBlock> paragraphs{body, {piece.limits.join(' '), TextBlock::Look::Caution}};
    std::erase_if(paragraphs, [](const TextBlock &block) { return block.text.isEmpty(); });
    return paragraphs;
}

bool haveSameNumbers(const QString &text, const QString &other)
{
    return numbersIn(text) == numbersIn(other);
}

} // namespace spindrift
