#pragma once

#include "widgets/ui/support/latest_job.h"
#include "widgets/ui/views/view.h"

class QLabel;
class QProgressBar;
class QPushButton;
class QSpinBox;
class QTabBar;

namespace spindrift {

class Comparison;
class OptionPanel;
class WarningList;

/// The view of any analysis: a tab for each topic, the figure with its tables under it, and the options beside.
class AnalysisView : public View
{
    Q_OBJECT

public:
    AnalysisView(Workspace &workspace, Analysis analysis);

    [[nodiscard]] bool isBusy() const override { return m_job.isBusy(); }
    [[nodiscard]] FigureWidget *currentFigure() const override { return m_figure; }
    [[nodiscard]] TableWidget *currentTable() const override { return m_table; }

    void addToReport() override;

    [[nodiscard]] const Analysis &analysis() const { return m_analysis; }
    [[nodiscard]] const Topic &topic() const;
    [[nodiscard]] const Presentation &presentation() const { return m_presentation; }
    [[nodiscard]] OptionPanel &optionPanel() const { return *m_options; }
    void showTopic(const QString &topicId);
    /// Zooms the first topic's time axis to a span, once its figure is there.
    void showSpan(TimeRange span);

signals:
    void presented();

protected:
    void refresh() override;
    void hideEvent(QHideEvent *event) override;

private:
    [[nodiscard]] QWidget *makeFigureArea();
    [[nodiscard]] QWidget *makeSideColumn();
    [[nodiscard]] QWidget *makeTableArea();
    void connectFigure();
    void dimTabs();
    void takeOptions(bool finished);
    void setOptions(SiteId site, const QString &saved);
    void present(bool draft);
    void showPresentation(Presentation presentation, bool keepZoom);
    void showPage(bool keepZoom);
    void showTable();
    void makeRoomForShortTable();
    [[nodiscard]] QWidget *makeStepButton(Link Presentation::*step);
    void hold(bool wanted);

    void showAnswer();
    void follow(const Link &link);
    [[nodiscard]] QString settingName() const { return optionsSettingName(m_analysis); }

    Analysis m_analysis;
    std::shared_ptr<Comparison> m_held; ///< Null if nothing is held.
    Presentation m_presentation;
    std::vector<std::size_t> m_tabTables; ///< Index into the presentation's tables, by tab.
    SiteId m_optionsSite = -1;
    QString m_settledOptions; ///< As saved, before the change or the drag under way.
    QString m_shownSubject; ///< Site, topic, dates and months of the figure on show: while they hold, so does the zoom.
    QString m_tablesTopic;  ///< Whose tables are on show.
    std::optional<TimeRange> m_spanToShow;
    bool m_dragging = false;
    bool m_isTabChosen = false; ///< By the user, at this site.

    QTabBar *m_topics;
    QSpinBox *m_page;
    std::map<QAction *, Link Presentation::*> m_steps;
    QWidget *m_stepButtons = nullptr;
    FigureWidget *m_figure;
    QLabel *m_answer;
    QLabel *m_heldAnswer;
    WarningList *m_warnings;
    QWidget *m_busy;
    QProgressBar *m_progress;
    QTabBar *m_tableTabs;
    TableWidget *m_table;
    QLabel *m_tableNote;
    QWidget *m_figureArea = nullptr;
    QWidget *m_tableArea = nullptr;
    OptionPanel *m_options;
    QPushButton *m_hold = nullptr;
    QTimer m_slowTimer;
    LatestJob m_job;
};

} // namespace spindrift
