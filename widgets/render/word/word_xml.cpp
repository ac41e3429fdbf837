#include "widgets/render/word/word_xml.h"

#include <cmath>
#include <sstream>

namespace spindrift {
namespace {

void addFieldMark(XmlNode paragraph, const char *kind)
{
    addElement(paragraph.append_child("w:r"), "w:fldChar", {{"w:fldCharType", kind}});
}

void addTextElement(XmlNode run, const char *name, const QString &text)
{
    addElement(run, name, {{"xml:space", "preserve"}}).text().set(fitForXml(text).toUtf8().constData());
}

} // namespace

QString twipsOf(double pixels)
{
    constexpr double twipsPerPixel = 15.0;
    return QString::number(std::lround(twipsPerPixel * pixels));
}

XmlNode addElement(XmlNode parent, const char *name, XmlAttributes attributes)
{
    XmlNode element = parent.append_child(name);
    for (const auto &[key, value] : attributes)
        element.append_attribute(key).set_value(fitForXml(value).toUtf8().constData());
    return element;
}

XmlNode addValue(XmlNode parent, const char *name, const QString &value)
{
    return addElement(parent, name, {{"w:val", value}});
}

void addMarkup(XmlNode parent, const QString &markup)
{
    const QByteArray bytes = markup.toUtf8();
    parent.append_buffer(bytes.constData(), static_cast<std::size_t>(bytes.size()));
}

XmlNode addWordRoot(pugi::xml_document &document, const char *name)
{
    const QString base = "http://schemas.openxmlformats.org/";
    return addElement(document.root(), name,
                      {{"xmlns:w", base + "wordprocessingml/2006/main"},
                       {"xmlns:r", base + "officeDocument/2006/relationships"},
                       {"xmlns:wp", base + "drawingml/2006/wordprocessingDrawing"},
                       {"xmlns:a", base + "drawingml/2006/main"},
                       {"xmlns:pic", base + "drawingml/2006/picture"}});
}

QByteArray bytesOfXml(const pugi::xml_document &document)
{
    std::ostringstream text;
    text << R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" << '\n';
    document.save(text, "", pugi::format_raw | pugi::format_no_declaration);
    return QByteArray::fromStdString(text.str());
}

QString fitForXml(QString text)
{
    for (QChar &character : text)
        if (character.unicode() < ' ' || character.unicode() >= 0xFFFE)
            character = ' ';
    return text;
}

XmlNode addParagraph(XmlNode parent, const char *style)
{
    XmlNode paragraph = parent.append_child("w:p");
    addValue(paragraph.append_child("w:pPr"), "w:pStyle", style);
    return paragraph;
}

void keepWithNext(XmlNode paragraph)
{
    XmlNode properties = paragraph.child("w:pPr");
    properties.insert_child_after("w:keepNext", properties.child("w:pStyle"));
}

XmlNode addRun(XmlNode paragraph, const QString &text)
{
    const XmlNode run = paragraph.append_child("w:r");
    addTextElement(run, "w:t", text);
    return run;
}

void addTab(XmlNode paragraph)
{
    paragraph.append_child("w:r").append_child("w:tab");
}

void beginField(XmlNode paragraph, const QString &instruction)
{
    addFieldMark(paragraph, "begin");
    addTextElement(paragraph.append_child("w:r"), "w:instrText", ' ' + instruction + ' ');
    addFieldMark(paragraph, "separate");
}

void endField(XmlNode paragraph)
{
    addFieldMark(paragraph, "end");
}

void addField(XmlNode paragraph, const QString &instruction, const QString &shown)
{
    beginField(paragraph, instruction);
    addRun(paragraph, shown);
    endField(paragraph);
}

} // namespace spindrift
