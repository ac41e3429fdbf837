#include "widgets/results/report/report_layout.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace spindrift {
namespace {

using ItemKind = ReportItem::Kind;

// The stored names, in the order of `ReportItem::Kind`.
QStringList itemKindIds()
{
    return {"heading", "paragraph", "result", "summary", "site", "methods", "sources", "break"};
}

QJsonObject itemToJson(const ReportItem &item)
{
    QJsonObject object{
        {"kind", itemKindIds().at(static_cast<int>(item.kind))}, {"title", item.title}, {"text", item.text}};
    if (item.kind != ItemKind::Result)
        return object;
    object["analysis"] = item.analysis;
    object["topic"] = item.topic;
    object["figures"] = item.showsFigures;
    if (item.options)
        object["options"] = *item.options;
    if (item.filter)
        object["filter"] = toQString(filterToText(*item.filter));
    if (item.tables)
        object["tables"] = QJsonArray::fromStringList(*item.tables);
    return object;
}

ReportItem itemFromJson(const QJsonObject &object)
{
    const auto kind = itemKindIds().indexOf(object["kind"].toString());
    ReportItem item{.kind = kind < 0 ? ItemKind::Paragraph : static_cast<ItemKind>(kind),
                    .title = object["title"].toString(),
                    .text = object["text"].toString(),
                    .analysis = object["analysis"].toString(),
                    .topic = object["topic"].toString(),
                    .showsFigures = object["figures"].toBool(true)};
    if (object.contains("options"))
        item.options = object["options"].toString();
    if (object.contains("filter"))
        item.filter = filterFromText(object["filter"].toString().toStdString());
    if (object.contains("tables"))
        item.tables = object["tables"].toVariant().toStringList();
    return item;
}

} // namespace

QPageLayout ReportLayout::pageLayout() const
{
    const double margin = pages.number("margin");
    return {QPageSize(pages.text("paper") == "letter" ? QPageSize::Letter : QPageSize::A4),
            pages.text("orientation") == "landscape" ? QPageLayout::Landscape : QPageLayout::Portrait,
            {margin, margin, margin, margin},
            QPageLayout::Millimeter};
}

std::vector<Option> pageOptions()
{
    using Kind = Option::Kind;
    return {
        {.name = "title",
         .label = Text::tr("Title"),
         .kind = Kind::Text,
         .help = Text::tr("For the title page and the running head."),
         .emptyText = Text::tr("Wave climate report")},
        {.name = "author", .label = Text::tr("Author"), .kind = Kind::Text, .help = Text::tr("For the title page.")},
        {.name = "paper",
         .label = Text::tr("Paper"),
         .kind = Kind::Choice,
         .defaultValue = "a4",
         .choices = {{"a4", "A4"}, {"letter", "Letter"}},
         .help = Text::tr("The size of the pages.")},
        {.name = "orientation",
         .label = Text::tr("Orientation"),
         .kind = Kind::Choice,
         .defaultValue = "portrait",
         .choices = {{"portrait", Text::tr("Portrait")}, {"landscape", Text::tr("Landscape")}},
         .help = Text::tr("Of all pages.")},
        {.name = "margin",
         .label = Text::tr("Margin"),
         .defaultValue = "20",
         .unit = "mm",
         .lowest = 12.0,
         .highest = 40.0,
         .help = Text::tr("On all four sides.")},
        {.name = "running-heads",
         .label = Text::tr("Running heads"),
         .kind = Kind::Switch,
         .defaultValue = "yes",
         .help = Text::tr("The site and the section at the top of each page.")},
        {.name = "grey",
         .label = Text::tr("Black and white"),
         .kind = Kind::Switch,
         .defaultValue = "no",
         .help = Text::tr("Draw without colour.")}};
}

ReportLayout reportOf(const Project &project, const SiteData &data)
{
    const QJsonObject stored =
        QJsonDocument::fromJson(QByteArray::fromStdString(project.setting(data.site.id, reportSetting).value_or("")))
            .object();
    if (stored.isEmpty())
        return standardReport(data);
    ReportLayout layout{OptionValues(pageOptions())};
    layout.pages.restore(stored["pages"].toString());
    for (const auto &item : stored["items"].toArray())
        layout.items.push_back(itemFromJson(item.toObject()));
    return layout;
}

std::string reportToText(const ReportLayout &layout)
{
    QJsonArray items;
    for (const ReportItem &item : layout.items)
        items.append(itemToJson(item));
    return QJsonDocument(QJsonObject{{"pages", layout.pages.save()}, {"items", items}})
        .toJson(QJsonDocument::Compact)
        .toStdString();
}

std::pair<const Analysis *, const Topic *> topicOf(const ReportItem &item, const std::vector<Analysis> &analyses)
{
    const auto analysis = std::ranges::find(analyses, item.analysis, &Analysis::id);
    const Topic *topic = analysis == analyses.end() ? nullptr : analysis->findTopic(item.topic);
    return {topic != nullptr ? &*analysis : nullptr, topic};
}

QString itemName(const ReportItem &item, const std::vector<Analysis> &analyses)
{
    switch (item.kind) {
    case ItemKind::Heading:
        return item.title;
    case ItemKind::Paragraph:
        return "¶ " + item.text.simplified().left(40);
    case ItemKind::Summary:
        return Text::tr("Key results");
    case ItemKind::SiteDetails:
        return Text::tr("Site details");
    case ItemKind::Methods:
        return Text::tr("Statement of methods");
    case ItemKind::Sources:
        return Text::tr("Files and version");
    case ItemKind::PageBreak:
        return Text::tr("Page break");
    case ItemKind::Result:
        break;
    }
    const auto [analysis, topic] = topicOf(item, analyses);
    if (!item.title.isEmpty() || topic == nullptr)
        return item.title.isEmpty() ? item.topic : item.title;
    // Items of one topic are told apart by the switches that are on.
    OptionValues values(analysis->options);
    values.restore(item.options.value_or(QString()));
    QStringList switches;
    for (const Option &option : values.options())
        if (option.kind == Option::Kind::Switch && values.isOn(option.name) && option.defaultValue != "yes" &&
            option.affects(topic->id))
            switches.append(option.label);
    return switches.isEmpty() ? topic->title : topic->title + " (" + switches.join(", ") + ')';
}

} // namespace spindrift
