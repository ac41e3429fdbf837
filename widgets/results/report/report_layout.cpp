#include "widgets/results/report/report_layout.h"

#include "widgets/results/report/report_templates.h"

#include <QBuffer>
#include <QFile>
#include <QImageReader>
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
    if (item.isAppendix)
        object["appendix"] = true;
    if (item.ownWords)
        object["words"] = QJsonObject{{"text", item.ownWords->text}, {"basis", item.ownWords->basis}};
    if (item.tables)
        object["tables"] = QJsonArray::fromStringList(*item.tables);
    if (item.kind != ItemKind::Result)
        return object;
    object["analysis"] = item.analysis;
    object["topic"] = item.topic;
    object["figures"] = item.showsFigures;
    if (item.options)
        object["options"] = *item.options;
    if (item.filter)
        object["filter"] = toQString(filterToText(*item.filter));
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
                    .showsFigures = object["figures"].toBool(true),
                    .isAppendix = object["appendix"].toBool()};
    if (const QJsonObject words = object["words"].toObject(); !words.isEmpty())
        item.ownWords = OwnWords{words["text"].toString(), words["basis"].toString()};
    if (object.contains("options"))
        item.options = object["options"].toString();
    if (object.contains("filter"))
        item.filter = filterFromText(object["filter"].toString().toStdString());
    if (object.contains("tables"))
        item.tables = object["tables"].toVariant().toStringList();
    return item;
}

ReportLayout layoutFromJson(const QJsonObject &stored, const Project &project, const SiteData &data)
{
    ReportLayout layout{.pages = OptionValues(pageOptions()),
                        .logoPng = QByteArray::fromBase64(stored["logo"].toString().toLatin1())};
    layout.pages.restore(stored["pages"].toString());
    for (const OptionChoice &choice : templateOption().choices)
        if (choice.id == stored["template"].toString())
            layout.basis = static_cast<ReportTemplate>(choice.meaning);
    if (!stored.contains("items"))
        layout.items = itemsOfTemplate(layout.basis, project, data);
    for (const auto &item : stored["items"].toArray())
        layout.items.push_back(itemFromJson(item.toObject()));
    return layout;
}

QJsonObject layoutToJson(const ReportLayout &layout, const Project &project, const SiteData &data)
{
    QJsonObject stored{{"pages", layout.pages.save()}, {"template", idOfTemplate(layout.basis)}};
    if (!layout.logoPng.isEmpty())
        stored["logo"] = QString::fromLatin1(layout.logoPng.toBase64());
    if (layout.items == itemsOfTemplate(layout.basis, project, data))
        return stored;
    QJsonArray items;
    for (const ReportItem &item : layout.items)
        items.append(itemToJson(item));
    stored["items"] = items;
    return stored;
}

// The id of a site would mean another site in another project.
void forgetThisProject(ReportItem &item, const std::vector<Analysis> &analyses)
{
    const Analysis *analysis = topicOf(item, analyses).first;
    if (analysis == nullptr || !item.options)
        return;
    OptionValues values(analysis->options);
    values.restore(*item.options);
    for (const Option &option : analysis->options)
        if (option.kind == Option::Kind::Site || option.kind == Option::Kind::Time)
            values.set(option, option.defaultValue);
    item.options = values.save();
}

constexpr const char *layoutFileMark = "spindrift_report_layout";

} // namespace

QPageLayout ReportLayout::pageLayout() const
{
    const double margin = pages[page_option::margin()];
    return {QPageSize(pages[page_option::paper()]),
            pages[page_option::orientation()],
            {margin, margin, margin, margin},
            QPageLayout::Millimeter};
}

void ReportLayout::adopt(ReportTemplate wanted, const Project &project, const SiteData &data)
{
    basis = wanted;
    for (const ReportItem &earlier : std::exchange(items, itemsOfTemplate(wanted, project, data))) {
        const auto subjectOf = [](const ReportItem &item) {
            return std::tie(item.kind, item.analysis, item.topic, item.options, item.filter);
        };
        const auto same = std::ranges::find_if(
            items, [&](const ReportItem &item) { return !item.ownWords && subjectOf(item) == subjectOf(earlier); });
        if (earlier.ownWords && same != items.end())
            same->ownWords = earlier.ownWords;
    }
}

ReportLayout reportOf(const Project &project, const SiteData &data)
{
    const QByteArray text = QByteArray::fromStdString(project.setting(data.site.id, reportSetting).value_or(""));
    return layoutFromJson(QJsonDocument::fromJson(text).object(), project, data);
}

std::string reportToText(const ReportLayout &layout, const Project &project, const SiteData &data)
{
    return QJsonDocument(layoutToJson(layout, project, data)).toJson(QJsonDocument::Compact).toStdString();
}

std::string layoutFileText(ReportLayout layout, const Project &project, const SiteData &data)
{
    const std::vector<Analysis> analyses = allAnalyses();
    for (ReportItem &item : layout.items)
        forgetThisProject(item, analyses);
    QJsonObject stored = layoutToJson(layout, project, data);
    stored[layoutFileMark] = 1;
    return QJsonDocument(stored).toJson().toStdString();
}

ReportLayout readLayoutFile(const QString &path, const Project &project, const SiteData &data)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw DataError(path.toStdString(), Text::tr("cannot be read (%1).").arg(file.errorString()).toStdString());
    constexpr qint64 largestBytes = 64 << 20;
    const QJsonObject stored = QJsonDocument::fromJson(file.read(largestBytes)).object();
    if (!stored.contains(layoutFileMark))
        throw DataError(path.toStdString(),
                        Text::tr("is not a saved layout of a report, or is damaged.").toStdString());
    return layoutFromJson(stored, project, data);
}

QByteArray readLogo(const QString &path)
{
    constexpr int largestPixels = 1200; // Over 400 to the inch on the cover.
    QImageReader reader(path);
    reader.setAutoTransform(true);
    QImage image = reader.read();
    if (image.isNull())
        throw DataError(
            path.toStdString(),
            Text::tr("cannot be read as a picture (%1). PNG and JPEG can.").arg(reader.errorString()).toStdString());
    if (std::max(image.width(), image.height()) > largestPixels)
        image = image.scaled(largestPixels, largestPixels, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QBuffer bytes;
    image.save(&bytes, "PNG");
    return bytes.data();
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
        return Text::tr("Text, map and key results");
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
