#pragma once

#include "widgets/render/pages/report_pages.h"

#include <QAbstractScrollArea>
#include <QCache>

namespace spindrift {

/// The pages of a report, one under another. Only those in sight are drawn. Ctrl and the wheel zoom.
class PagePreview : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit PagePreview(QWidget *parent = nullptr);

    /// Null shows the message instead.
    void setPages(std::shared_ptr<const ReportPages> pages, const QString &message = {});
    void scrollToPage(std::size_t page);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    [[nodiscard]] QSize sheetSize() const;
    [[nodiscard]] int pitch() const;
    void fitScrollBars();

    std::shared_ptr<const ReportPages> m_pages;
    QString m_message;
    double m_zoom = 1.0;
    QCache<std::size_t, QPixmap> m_pictures{8};
};

} // namespace spindrift
