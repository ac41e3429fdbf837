#pragma once

#include "widgets/render/pages/page_flow.h"
#include "widgets/render/pages/pdf_navigation.h"
#include "widgets/results/report/report_content.h"

class QPagedPaintDevice;

namespace spindrift {

/// A report set in pages, ready to be drawn on screen, to PDF or to a printer. GUI thread only.
class ReportPages
{
public:
    ReportPages(const ReportContent &content, const ReportLayout &layout);

    [[nodiscard]] std::size_t pageCount() const { return m_pages.size(); }
    [[nodiscard]] QSizeF pagePixels() const { return m_pagePixels; }
    [[nodiscard]] const QPageLayout &pageLayout() const { return m_pageLayout; }
    /// The page on which an item of the layout begins, if it appears.
    [[nodiscard]] std::optional<std::size_t> pageOfItem(std::size_t item) const;

    /// In pixels of 1/96 inch from the corner of the sheet.
    void paintPage(QPainter &painter, std::size_t page) const;
    /// Prints the pages from `first` to before `end`, scaled to the device's sheet.
    void print(QPagedPaintDevice &device, std::size_t first, std::size_t end, const JobControl &control) const;
    /// Vector PDF with searchable text, bookmarks and linked contents. If it fails or is cancelled, any earlier file
    /// stays as it was.
    void savePdf(const QString &path, const JobControl &control = {}) const;

private:
    void addRunningHeads(const QRectF &body, const Theme &theme, bool withHeads);

    QString m_title;
    QPageLayout m_pageLayout;
    QSizeF m_pagePixels;
    std::vector<ReportPage> m_pages;
    std::map<std::size_t, std::size_t> m_itemPages;
    PdfNavigation m_navigation;
};

} // namespace spindrift
