#pragma once

#include <QByteArray>
#include <QString>
#include <pugixml.hpp>

#include <initializer_list>
#include <utility>

namespace spindrift {

// The elements of WordprocessingML (ECMA-376). Users' text only ever enters as the value of a node, never as markup.

using XmlNode = pugi::xml_node;
using XmlAttributes = std::initializer_list<std::pair<const char *, QString>>;

/// Word measures in twentieths of a point.
[[nodiscard]] QString twipsOf(double pixels);

XmlNode addElement(XmlNode parent, const char *name, XmlAttributes attributes = {});
/// An element with the one attribute `w:val`.
XmlNode addValue(XmlNode parent, const char *name, const QString &value);
/// For markup that is fixed in the program.
void addMarkup(XmlNode parent, const QString &markup);
/// A root element with the namespaces that the parts of a document use.
XmlNode addWordRoot(pugi::xml_document &document, const char *name);
[[nodiscard]] QByteArray bytesOfXml(const pugi::xml_document &document);
/// Without the characters that XML forbids.
[[nodiscard]] QString fitForXml(QString text);

XmlNode addParagraph(XmlNode parent, const char *style);
void keepWithNext(XmlNode paragraph);
XmlNode addRun(XmlNode paragraph, const QString &text);
void addTab(XmlNode paragraph);
/// What is added between the two is shown until Word works the field out.
void beginField(XmlNode paragraph, const QString &instruction);
void endField(XmlNode paragraph);
void addField(XmlNode paragraph, const QString &instruction, const QString &shown);

} // namespace spindrift
