#pragma once

#include <QByteArray>
#include <QRectF>
#include <QString>

#include <vector>

namespace spindrift {

// Pages count from zero, and lengths are in points from the top left corner.

struct PdfTarget
{
    std::size_t page = 0;
    double y = 0.0;
};

struct PdfBookmark
{
    QString title;
    PdfTarget target;
    std::vector<PdfBookmark> children;
};

struct PdfLink
{
    std::size_t page = 0;
    QRectF box;
    PdfTarget target;
};

struct PdfNavigation
{
    std::vector<PdfBookmark> bookmarks;
    std::vector<PdfLink> links;
};

/// The same PDF with bookmarks and links, which Qt cannot write.
[[nodiscard]] QByteArray withNavigation(const QByteArray &pdf, const PdfNavigation &navigation);

} // namespace spindrift
