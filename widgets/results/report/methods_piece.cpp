#include "widgets/results/report/methods_piece.h"

#include "widgets/results/values/heading_meanings.h"

#include <set>

namespace spindrift {
namespace {

QString settingsText(const Topic &topic, const Request &request)
{
    if (topic.settingsInWords != nullptr)
        return topic.settingsInWords(request);
    constexpr int longestValue = 100;
    QStringList settings;
    for (const Option &option : request.options.options()) {
        const QString &value = request.options.textOf(option);
        const bool canApply = option.neededQuantity.empty() || request.data->has(option.neededQuantity);
        const bool matters =
            option.affects(topic.id) && canApply && (option.kind != Option::Kind::Switch || option.inCaption);
        if (matters && request.options.isInUse(option) && !value.isEmpty() && value != "no" &&
            value.size() < longestValue)
            settings.append(request.describe(option));
    }
    return settings.isEmpty() ? QString() : settings.join("; ") + '.';
}

QStringList headingsOf(const ReportPiece &piece)
{
    QStringList texts{piece.opening, piece.statement};
    for (const Figure &figure : piece.figures) {
        texts += {figure.title, figure.caption};
        for (const Panel &panel : figure.panels)
            texts += {panel.x.title, panel.y.title};
    }
    for (const Table &table : piece.tables) {
        constexpr std::size_t mostNamedRows = 30;
        for (const TableColumn &column : table.columns)
            texts.append(column.heading);
        for (std::size_t row = 0; row < std::min(table.rowCount, mostNamedRows); ++row)
            texts.append(displayText(table.rowAt(row).front(), {}));
    }
    return texts + piece.limits;
}

Table symbolsTable(std::span<const ReportPiece> pieces, const std::vector<TextBlock> &methods)
{
    QStringList texts;
    for (const ReportPiece &piece : pieces)
        texts += headingsOf(piece);
    for (const TextBlock &method : methods)
        texts.append(method.text);
    const QStringList words = wordsOfHeading(texts.join(' '));
    std::vector<TableRow> rows;
    for (const auto &[symbol, meaning] : symbolMeanings())
        if (words.contains(symbol))
            rows.push_back({symbol, meaning});
    std::ranges::sort(rows, {}, [](const TableRow &row) { return std::get<QString>(row.front().value).toLower(); });
    Table table{"symbols", Text::tr("Symbols"), {{"symbol", Text::tr("Symbol")}, {"meaning", Text::tr("Meaning")}}};
    table.setRows(std::move(rows));
    return table;
}

void addMethod(std::vector<TextBlock> &texts, const ItemResult &result, std::set<Citation> &cited)
{
    const TopicWords words = result.analysis->wordsOf(*result.topic);
    QStringList names;
    for (const Citation citation : words.citations) {
        cited.insert(citation);
        names.append(publicationOf(citation).shortName);
    }
    texts.push_back(
        {words.methodTitle.isEmpty() ? result.topic->title : words.methodTitle, TextBlock::Look::Subheading});
    texts.push_back(
        {result.topic->method + (names.isEmpty() ? QString() : ' ' + Text::tr("See %1.").arg(names.join("; ")))});
    if (const QString settings = settingsText(*result.topic, result.request); !settings.isEmpty())
        texts.push_back({Text::tr("Settings. %1").arg(settings), TextBlock::Look::Small});
}

} // namespace

ReportPiece methodsPiece(std::span<const ItemResult> results, std::span<const ReportPiece> otherPieces, bool hasMap)
{
    using Look = TextBlock::Look;
    ReportPiece piece{.opening = Text::tr("Units are SI and times are UTC. Directions are those from which waves or "
                                          "wind come, clockwise from north. A class includes its upper limit. "
                                          "Gravity is 9.81 m/s², sea water is 1025 kg/m³ and a year is 365.25 days."),
                      .introduction = Text::tr("The symbols are explained in %1.")};
    std::set<Citation> cited;
    if (hasMap)
        cited.insert(Citation::WesselSmith1996);
    QStringList stated;
    for (const ItemResult &result : results) {
        if (!result.isShown() || result.topic->method.isEmpty() || stated.contains(result.topic->method))
            continue;
        stated.append(result.topic->method);
        addMethod(piece.closingTexts, result, cited);
    }
    piece.tables = {symbolsTable(otherPieces, piece.closingTexts)};
    if (piece.tables.front().rowCount == 0)
        piece.tables.clear();
    if (!cited.empty())
        piece.closingTexts.push_back({Text::tr("References"), Look::Subheading});
    for (const Citation citation : cited)
        piece.closingTexts.push_back({publicationOf(citation).inFull, Look::Reference});
    return piece;
}

} // namespace spindrift
