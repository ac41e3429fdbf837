#include "app/window/start_page.h"

#include "widgets/results/values/text.h"
#include "widgets/ui/support/dialogs.h"

#include <QAction>
#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QSettings>
#include <QSvgRenderer>

namespace spindrift {

QIcon programIcon()
{
    QPixmap picture(256, 256);
    picture.fill(Qt::transparent);
    if (const QString path = ":/spindrift.svg"; QFileInfo::exists(path)) {
        QPainter painter(&picture);
        QSvgRenderer(path).render(&painter);
    }
    return picture;
}

QStringList recentProjects()
{
    QStringList paths;
    std::ranges::copy_if(QSettings().value("recent").toStringList(), std::back_inserter(paths),
                         [](const QString &path) { return QFileInfo::exists(path); });
    return paths;
}

void noteRecentProject(const QString &path)
{
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recentProjects();
    paths.removeDuplicates();
    QSettings().setValue("recent", QStringList(paths.mid(0, 8)));
}

StartPage::StartPage(const QList<QAction *> &actions, QWidget *parent) : QWidget(parent), m_recent(new QListWidget)
{
    auto *icon = new QLabel;
    icon->setPixmap(programIcon().pixmap(64, 64));
    QLabel *title = plainLabel("Spindrift");
    QFont large = title->font();
    large.setPointSizeF(2.4 * large.pointSizeF());
    title->setFont(large);
    auto *heading = new QHBoxLayout;
    heading->addWidget(icon);
    heading->addWidget(title, 1);

    auto *column = new QVBoxLayout;
    column->addStretch();
    column->addLayout(heading);
    column->addWidget(plainLabel(
        Text::tr("From the buoy's file to the wave climate report. Drop files, folders or a project anywhere.")));
    column->addSpacing(12);
    for (QAction *action : actions) {
        auto *button = new QCommandLinkButton(action->text(), action->statusTip());
        connect(button, &QCommandLinkButton::clicked, action, &QAction::trigger, Qt::QueuedConnection);
        column->addWidget(button);
    }
    m_recent->addItems(recentProjects());
    m_recent->setMaximumHeight(9 * fontMetrics().height());
    m_recent->setTextElideMode(Qt::ElideLeft);
    connect(m_recent, &QListWidget::itemActivated, this,
            [this](const QListWidgetItem *item) { emit projectChosen(item->text()); });
    column->addSpacing(12);
    if (m_recent->count() > 0)
        column->addWidget(plainLabel(Text::tr("Recent projects")));
    column->addWidget(m_recent);
    if (m_recent->count() == 0)
        m_recent->hide();
    column->addStretch(2);

    auto *layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(column);
    layout->addStretch();
}

} // namespace spindrift

#include "moc_start_page.cpp"
