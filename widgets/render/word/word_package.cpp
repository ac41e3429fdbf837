#include "widgets/render/word/word_package.h"

#include "widgets/render/figures/figure_export.h"
#include "widgets/render/word/zip_archive.h"

#include <cmath>

namespace spindrift {
namespace {

constexpr const char *packageSchemas = "http://schemas.openxmlformats.org/package/2006/";
constexpr const char *relationshipKinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";

QString wordContentType(const QString &kind)
{
    return "application/vnd.openxmlformats-officedocument.wordprocessingml." + kind + "+xml";
}

XmlNode addRelationshipsRoot(pugi::xml_document &document)
{
    return addElement(document.root(), "Relationships", {{"xmlns", QString(packageSchemas) + "relationships"}});
}

QByteArray corePropertiesOf(const QString &title, const QString &author)
{
    pugi::xml_document document;
    XmlNode properties = addElement(document.root(), "cp:coreProperties",
                                    {{"xmlns:cp", QString(packageSchemas) + "metadata/core-properties"},
                                     {"xmlns:dc", "http://purl.org/dc/elements/1.1/"}});
    properties.append_child("dc:title").text().set(fitForXml(title).toUtf8().constData());
    properties.append_child("dc:creator").text().set(fitForXml(author).toUtf8().constData());
    return bytesOfXml(document);
}

} // namespace

WordPackage::WordPackage()
{
    const XmlNode types = addElement(m_types.root(), "Types", {{"xmlns", QString(packageSchemas) + "content-types"}});
    for (const auto &[extension, type] : {std::pair{"rels", "application/vnd.openxmlformats-package.relationships+xml"},
                                          {"xml", "application/xml"},
                                          {"png", "image/png"},
                                          {"svg", "image/svg+xml"}})
        addElement(types, "Default", {{"Extension", extension}, {"ContentType", type}});
    addElement(types, "Override",
               {{"PartName", "/word/document.xml"}, {"ContentType", wordContentType("document.main")}});
    addElement(types, "Override",
               {{"PartName", "/docProps/core.xml"},
                {"ContentType", "application/vnd.openxmlformats-package.core-properties+xml"}});
    addRelationshipsRoot(m_relationships);
}

QString WordPackage::addRelated(const QString &kind, const QString &path, const QByteArray &bytes)
{
    m_files["word/" + path.toStdString()] = bytes;
    QString id = "rId" + QString::number(m_files.size());
    addElement(m_relationships.first_child(), "Relationship",
               {{"Id", id}, {"Type", relationshipKinds + kind}, {"Target", path}});
    return id;
}

QString WordPackage::addPart(const QString &kind, const QByteArray &xml)
{
    addElement(m_types.first_child(), "Override",
               {{"PartName", "/word/" + kind + ".xml"}, {"ContentType", wordContentType(kind)}});
    return addRelated(kind, kind + ".xml", xml);
}

void WordPackage::addPicture(XmlNode paragraph, const QImage &bitmap, const QByteArray &svg, QSizeF pixels,
                             const QString &description)
{
    constexpr double unitsPerPixel = 9525.0; // Drawings are measured in 1/914400 inch.
    const QString width = QString::number(std::llround(unitsPerPixel * pixels.width()));
    const QString height = QString::number(std::llround(unitsPerPixel * pixels.height()));
    const QString number = QString::number(++m_pictureCount);
    const QString name = "picture" + number;

    XmlNode frame = addElement(paragraph.append_child("w:r").append_child("w:drawing"), "wp:inline",
                               {{"distT", "0"}, {"distB", "0"}, {"distL", "0"}, {"distR", "0"}});
    addElement(frame, "wp:extent", {{"cx", width}, {"cy", height}});
    addElement(frame, "wp:docPr", {{"id", number}, {"name", name}, {"descr", description}});
    addMarkup(frame, "<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect='1'/></wp:cNvGraphicFramePr>");
    XmlNode picture = addElement(frame.append_child("a:graphic"), "a:graphicData",
                                 {{"uri", "http://schemas.openxmlformats.org/drawingml/2006/picture"}})
                          .append_child("pic:pic");
    addMarkup(
        picture,
        QStringLiteral("<pic:nvPicPr><pic:cNvPr id='%1' name='%2'/><pic:cNvPicPr/></pic:nvPicPr>").arg(number, name));
    XmlNode fill = picture.append_child("pic:blipFill");
    m_pngFiles["word/media/" + name.toStdString() + ".png"] = std::async(std::launch::async, pngBytes, bitmap);
    XmlNode image = addElement(fill, "a:blip", {{"r:embed", addRelated("image", "media/" + name + ".png", {})}});
    if (!svg.isEmpty())
        addElement(
            addElement(image.append_child("a:extLst"), "a:ext", {{"uri", "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"}}),
            "asvg:svgBlip",
            {{"xmlns:asvg", "http://schemas.microsoft.com/office/drawing/2016/SVG/main"},
             {"r:embed", addRelated("image", "media/" + name + ".svg", svg)}});
    addMarkup(fill, "<a:stretch><a:fillRect/></a:stretch>");
    addMarkup(picture, QStringLiteral("<pic:spPr><a:xfrm><a:off x='0' y='0'/><a:ext cx='%1' cy='%2'/></a:xfrm>"
                                      "<a:prstGeom prst='rect'><a:avLst/></a:prstGeom></pic:spPr>")
                           .arg(width, height));
}

QByteArray WordPackage::pack(const pugi::xml_document &document, const QString &title, const QString &author)
{
    pugi::xml_document top;
    const XmlNode relationships = addRelationshipsRoot(top);
    addElement(
        relationships, "Relationship",
        {{"Id", "rId1"}, {"Type", QString(relationshipKinds) + "officeDocument"}, {"Target", "word/document.xml"}});
    addElement(relationships, "Relationship",
               {{"Id", "rId2"},
                {"Type", QString(packageSchemas) + "relationships/metadata/core-properties"},
                {"Target", "docProps/core.xml"}});
    for (auto &[path, bytes] : m_pngFiles)
        m_files[path] = bytes.get();
    m_files["[Content_Types].xml"] = bytesOfXml(m_types);
    m_files["_rels/.rels"] = bytesOfXml(top);
    m_files["docProps/core.xml"] = corePropertiesOf(title, author);
    m_files["word/document.xml"] = bytesOfXml(document);
    m_files["word/_rels/document.xml.rels"] = bytesOfXml(m_relationships);
    return zipArchiveOf(m_files);
}

} // namespace spindrift
