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
    const double margin = pages[page_option::margin()];
    return {QPageSize(pages[page_option::paper()]),
            pages[page_option::orientation()],
            {margin, margin, margin, margin},
            QPageLayout::Millimeter};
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
        if (option.kind == Option::Kind::Switch && values[SwitchOption(option)] && option.defaultValue != "yes" &&
            option.affects(topic->id))
            switches.append(option.label);
    return switches.isEmpty() ? topic->title : topic->title + " (" + switches.join(", ") + ')';
}

} // namespace spindrift
