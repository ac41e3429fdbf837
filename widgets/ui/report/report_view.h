#pragma once

#include "widgets/render/pages/report_pages.h"
#include "widgets/ui/report/report_outputs.h"
#include "widgets/ui/support/latest_job.h"
#include "widgets/ui/views/view.h"

class QComboBox;
class QLabel;
class QListWidget;
class QMenu;

class QProgressBar;
class QPushButton;

namespace spindrift {

class OptionPanel;
class PagePreview;

/// The site's report: its items, which can be ordered, added, edited and removed; its pages; and their set-up.
class ReportView : public View
{
    Q_OBJECT

public:
    explicit ReportView(Workspace &workspace);

    [[nodiscard]] bool isBusy() const override { return m_job.isBusy(); }
    [[nodiscard]] FigureWidget *currentFigure() const override { return nullptr; }
    [[nodiscard]] TableWidget *currentTable() const override { return nullptr; }
    void print() override;
    void exportFigure() override;

    /// Adds a view's topic, with its options and the present filter, after the chosen item or before the methods.
    void addResult(const QString &analysis, const QString &topic, const QString &options, const QString &tableId,
                   const Filter &filter);

protected:
    void refresh() override;
    void hideEvent(QHideEvent *event) override;

private:
    [[nodiscard]] QWidget *makeItemColumn();
    [[nodiscard]] QWidget *makePageColumn();
    [[nodiscard]] QMenu *makeAddMenu();
    void listItems();
    /// Stores the changed layout as one undo step.
    void change(const QString &description, const std::function<void(ReportLayout &)> &edit);
    void insert(ReportItem item);
    void editCurrent();
    void moveCurrent(int to);
    void showCover();
    void showCurrentPage();
    void chooseTemplate(ReportTemplate wanted);
    void chooseLogo();
    void saveLayout();
    void loadLayout();
    [[nodiscard]] bool waitForPages();
    void output(QString (*send)(QWidget *, const FinishedReport &));

    ReportLayout m_layout;
    SiteId m_site = 0;
    int m_currentItem = -1;
    std::shared_ptr<const SiteData> m_resultsData;
    std::shared_ptr<ReportResults> m_results;
    FinishedReport m_report; ///< Without pages while they are being made.
    QComboBox *m_template;
    QLabel *m_notice;
    QPushButton *m_logo = nullptr;
    QListWidget *m_items;
    PagePreview *m_preview;
    QProgressBar *m_progress;
    OptionPanel *m_pageSetup;
    LatestJob m_job;
};

} // namespace spindrift
