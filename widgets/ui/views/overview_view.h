#pragma once

#include "widgets/ui/support/latest_job.h"
#include "widgets/ui/views/view.h"

namespace spindrift {

class LinkedText;

/// All the topics of an analysis on one page: their figures on the left, and their tables as text with links beside
/// them.
class OverviewView : public View
{
    Q_OBJECT

public:
    OverviewView(Workspace &workspace, Analysis analysis);

    [[nodiscard]] bool isBusy() const override { return m_job.isBusy(); }
    /// The one that has the focus, or else the first on show.
    [[nodiscard]] FigureWidget *currentFigure() const override;
    [[nodiscard]] TableWidget *currentTable() const override { return m_firstTable; }
    void addToReport() override;

protected:
    void refresh() override;
    void hideEvent(QHideEvent *event) override;

private:
    void showPresentations(const std::vector<Presentation> &presentations);
    [[nodiscard]] QString markupOf(const Table &table);

    Analysis m_analysis;
    std::map<std::size_t, FigureWidget *> m_figures; ///< By topic, for those that have no table.
    LinkedText *m_text;
    TableWidget *m_firstTable; ///< Only for export.
    SiteId m_shownSite = -1;
    LatestJob m_job;
};

} // namespace spindrift
