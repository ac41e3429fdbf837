#pragma once

#include "widgets/render/word/word_xml.h"

#include <QImage>
#include <QSizeF>

#include <future>
#include <map>
#include <string>

namespace spindrift {

/// The files of a Word document, with the lists that say what each is.
class WordPackage
{
public:
    WordPackage();

    /// A part such as "styles" or "header". Returns the id by which the document refers to it.
    QString addPart(const QString &kind, const QByteArray &xml);
    /// Puts a picture in a paragraph. Programs that cannot draw the SVG, if there is one, draw the bitmap.
    void addPicture(XmlNode paragraph, const QImage &bitmap, const QByteArray &svg, QSizeF pixels,
                    const QString &description);
    [[nodiscard]] QByteArray pack(const pugi::xml_document &document, const QString &title, const QString &author);

private:
    QString addRelated(const QString &kind, const QString &path, const QByteArray &bytes);

    std::map<std::string, QByteArray> m_files;
    std::map<std::string, std::future<QByteArray>> m_pngFiles; ///< Packed on other threads while the next is drawn.
    pugi::xml_document m_types;
    pugi::xml_document m_relationships;
    int m_pictureCount = 0;
};

} // namespace spindrift
