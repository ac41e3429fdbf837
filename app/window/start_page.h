#pragma once

#include <QWidget>

class QLabel;
class QListWidget;

namespace spindrift {

[[nodiscard]] QIcon programIcon();
[[nodiscard]] QStringList recentProjects();
void noteRecentProject(const QString &path);

/// What the window shows while no project is open.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    /// Each action becomes a large button, explained by its status tip.
    explicit StartPage(const QList<QAction *> &actions, QWidget *parent = nullptr);

signals:
    void projectChosen(const QString &path);

private:
    QListWidget *m_recent;
};

} // namespace spindrift
