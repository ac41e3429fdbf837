#include "widgets/views/view.h"

namespace spindrift {

View::View(Workspace &workspace, const QString &id, const QString &title) : m_workspace(workspace)
{
    setObjectName(id);
    setWindowTitle(title);
    connect(&workspace, &Workspace::dataChanged, this, &View::markStale);
    connect(&workspace, &Workspace::filterChanged, this, &View::markStale);
}

void View::markStale()
{
    m_stale = !isVisible();
    if (!m_stale)
        refresh();
}

void View::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    if (std::exchange(m_stale, false))
        refresh();
}

} // namespace spindrift
