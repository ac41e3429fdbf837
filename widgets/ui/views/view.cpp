#include "widgets/ui/views/view.h"

#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/support/dialogs.h"

#include <QAction>

namespace spindrift {

View::View(Workspace &workspace, const QString &id, const QString &title) : m_workspace(workspace)
{
    setObjectName(id);
    setWindowTitle(title);
    connect(&workspace, &Workspace::dataChanged, this, &View::markStale);
    connect(&workspace, &Workspace::filterChanged, this, &View::markStale);
}

void View::print()
{
    if (FigureWidget *figure = currentFigure())
        figure->print();
}

void View::exportFigure()
{
    if (FigureWidget *figure = currentFigure())
        figure->exportToFile();
}

void View::offerForReport(FigureWidget &figure)
{
    auto *action = new QAction(Text::tr("&Add to Report"), &figure);
    connect(action, &QAction::triggered, this, &View::addToReport);
    figure.addAction(action);
}

void View::markStale()
{
    m_stale = !isVisible();
    if (!m_stale)
        attempt(this, [this] { refresh(); });
}

void View::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    if (std::exchange(m_stale, false))
        attempt(this, [this] { refresh(); });
}

} // namespace spindrift

#include "moc_view.cpp"
