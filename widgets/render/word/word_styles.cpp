#include "widgets/render/word/word_styles.h"

#include "widgets/render/word/word_xml.h"
#include "widgets/results/values/text.h"

#include <vector>

namespace spindrift {
namespace {

struct ParagraphStyle
{
    const char *id = "";
    const char *name = "";
    double points = 10.0;
    bool isBold = false;
    // Markup, in the order that the schema demands.
    QString beforeSpacing;
    int pointsAbove = 0;
    int pointsBelow = 6;
    QString afterSpacing;
};

std::vector<ParagraphStyle> paragraphStyles(double textWidthPixels, const QColor &accent)
{
    const QString keep = "<w:keepNext/><w:keepLines/>";
    const auto list = [](int id) { return QStringLiteral("<w:numPr><w:numId w:val='%1'/></w:numPr>").arg(id); };
    const auto border = [](const char *side, const QString &colour) {
        return QStringLiteral("<w:pBdr><w:%1 w:val='single' w:sz='18' w:space='6' w:color='%2'/></w:pBdr>")
            .arg(side, colour);
    };
    const QString dottedTab = QStringLiteral("<w:tabs><w:tab w:val='right' w:leader='dot' w:pos='%1'/></w:tabs>")
                                  .arg(twipsOf(textWidthPixels));
    return {
        {.id = "Normal", .name = "Normal"},
        {.id = "BodyText", .name = "Body Text", .pointsAbove = 6},
        {.id = "Title",
         .name = "Title",
         .points = 26.0,
         .isBold = true,
         .beforeSpacing = border("bottom", accent.name().mid(1)),
         .pointsAbove = 130,
         .pointsBelow = 14},
        {.id = "Subtitle", .name = "Subtitle", .points = 18.0},
        {.id = "CoverDetail",
         .name = "Cover Detail",
         .points = 11.0,
         .afterSpacing = "<w:ind w:left='2200' w:hanging='2200'/>"},
        {.id = "Heading1",
         .name = "heading 1",
         .points = 14.0,
         .isBold = true,
         .beforeSpacing = keep + list(1),
         .pointsAbove = 18,
         .pointsBelow = 4,
         .afterSpacing = "<w:outlineLvl w:val='0'/>"},
        {.id = "Heading2",
         .name = "heading 2",
         .isBold = true,
         .beforeSpacing = keep,
         .pointsAbove = 10,
         .pointsBelow = 2,
         .afterSpacing = "<w:outlineLvl w:val='1'/>"},
        {.id = "TOCHeading",
         .name = "TOC Heading",
         .points = 12.0,
         .isBold = true,
         .beforeSpacing = keep,
         .pointsAbove = 12,
         .pointsBelow = 3},
        {.id = "TOC1", .name = "toc 1", .beforeSpacing = dottedTab, .pointsBelow = 2},
        {.id = "TableofFigures",
         .name = "table of figures",
         .points = 8.0,
         .beforeSpacing = dottedTab,
         .pointsBelow = 0},
        {.id = "Picture", .name = "Picture", .beforeSpacing = keep, .pointsAbove = 6, .pointsBelow = 0},
        {.id = "Caption",
         .name = "caption",
         .points = 8.5,
         .isBold = true,
         .beforeSpacing = keep,
         .pointsAbove = 8,
         .pointsBelow = 2},
        {.id = "Note", .name = "Note", .points = 8.0, .beforeSpacing = "<w:keepLines/>", .pointsAbove = 2},
        {.id = "TableText", .name = "Table Text", .points = 8.0, .pointsBelow = 1},
        {.id = "Caution",
         .name = "Caution",
         .points = 9.0,
         .beforeSpacing = "<w:keepLines/>" + border("left", accent.saturation() > 0 ? "E69F00" : "808080"),
         .afterSpacing = "<w:ind w:left='170'/>"},
        {.id = "ListBullet", .name = "List Bullet", .beforeSpacing = list(3), .pointsBelow = 2},
        {.id = "Bibliography",
         .name = "Bibliography",
         .points = 9.0,
         .pointsBelow = 3,
         .afterSpacing = "<w:ind w:left='340' w:hanging='340'/>"},
        {.id = "Header", .name = "header", .points = 8.0, .pointsBelow = 0},
        {.id = "Footer", .name = "footer", .points = 8.0, .pointsBelow = 0, .afterSpacing = "<w:jc w:val='center'/>"}};
}

void addParagraphStyle(XmlNode styles, const ParagraphStyle &wanted)
{
    XmlNode style = addElement(styles, "w:style", {{"w:type", "paragraph"}, {"w:styleId", wanted.id}});
    addValue(style, "w:name", wanted.name);
    if (QString(wanted.id) == "Normal")
        style.append_attribute("w:default") = "1";
    else
        addValue(style, "w:basedOn", "Normal");
    style.append_child("w:qFormat");
    addMarkup(style, "<w:pPr>" + wanted.beforeSpacing +
                         QStringLiteral("<w:spacing w:before='%1' w:after='%2'/>")
                             .arg(20 * wanted.pointsAbove)
                             .arg(20 * wanted.pointsBelow) +
                         wanted.afterSpacing + "</w:pPr>");
    XmlNode letters = style.append_child("w:rPr");
    if (wanted.isBold)
        letters.append_child("w:b");
    addValue(letters, "w:sz", brief(2.0 * wanted.points));
}

} // namespace

QByteArray wordStyles(double textWidthPixels, const QColor &accent)
{
    pugi::xml_document document;
    const XmlNode styles = addWordRoot(document, "w:styles");
    XmlNode defaults = addElement(styles, "w:docDefaults").append_child("w:rPrDefault").append_child("w:rPr");
    addElement(defaults, "w:rFonts", {{"w:ascii", "Arial"}, {"w:hAnsi", "Arial"}, {"w:cs", "Arial"}});
    addValue(defaults, "w:lang", Text::tr("en-GB", "the language, for Word's spelling checker"));
    addMarkup(styles.child("w:docDefaults"), "<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault>");
    for (const ParagraphStyle &style : paragraphStyles(textWidthPixels, accent))
        addParagraphStyle(styles, style);
    addMarkup(styles,
              R"(<w:style w:type='table' w:styleId='ReportTable'><w:name w:val='Report Table'/><w:tblPr><w:tblBorders>
        <w:top w:val='single' w:sz='6' w:space='0' w:color='4D4D4D'/>
        <w:bottom w:val='single' w:sz='6' w:space='0' w:color='4D4D4D'/>
        </w:tblBorders></w:tblPr></w:style>)");
    return bytesOfXml(document);
}

QByteArray wordNumbering()
{
    struct List
    {
        const char *format;
        QString text;
        const char *style;
        int indentTwips;
    };
    const std::vector<List> lists{{"decimal", "%1", "Heading1", 480},
                                  {"upperLetter", Text::tr("Appendix") + " %1", nullptr, 1800},
                                  {"bullet", "•", "ListBullet", 280}};
    pugi::xml_document document;
    const XmlNode numbering = addWordRoot(document, "w:numbering");
    for (std::size_t i = 0; i < lists.size(); ++i) {
        XmlNode level = addElement(addElement(numbering, "w:abstractNum", {{"w:abstractNumId", countText(i)}}), "w:lvl",
                                   {{"w:ilvl", "0"}});
        addValue(level, "w:start", "1");
        addValue(level, "w:numFmt", lists[i].format);
        if (lists[i].style != nullptr)
            addValue(level, "w:pStyle", lists[i].style);
        addValue(level, "w:lvlText", lists[i].text);
        const QString indent = QString::number(lists[i].indentTwips);
        addElement(level.append_child("w:pPr"), "w:ind", {{"w:left", indent}, {"w:hanging", indent}});
    }
    for (std::size_t i = 0; i < lists.size(); ++i)
        addValue(addElement(numbering, "w:num", {{"w:numId", countText(i + 1)}}), "w:abstractNumId", countText(i));
    return bytesOfXml(document);
}

} // namespace spindrift
