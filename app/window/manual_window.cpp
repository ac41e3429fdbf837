#include "app/window/manual_window.h"

#include "widgets/results/values/text.h"

#include <QBoxLayout>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace spindrift {
namespace {

constexpr const char *manualFolder = ":/manual/";

// The screenshots would only repeat the window beside them.
QString markdownOf(const QString &path)
{
    QFile file(manualFolder + path);
    return file.open(QIODevice::ReadOnly)
               ? QString::fromUtf8(file.readAll()).remove(QRegularExpression(R"(!\[.*\]\(.*\))"))
               : QString();
}

// The guides come first, then the methods, then the reference pages.
QStringList manualPaths()
{
    QStringList paths{"guide/tutorial.md"};
    for (const char *folder : {"guide/", "methods/", ""})
        for (const QString &name : QDir(manualFolder + QString(folder)).entryList(QDir::Files, QDir::Name))
            paths.append(folder + name);
    paths.removeDuplicates();
    return paths;
}

QString anchorOf(const QString &heading)
{
    return heading.toLower().remove(QRegularExpression(R"([^\w -])")).replace(' ', '-');
}

void spaceOutTables(QTextDocument &document)
{
    for (QTextFrame *frame : document.rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4.0);
            format.setBorderCollapse(true);
            format.setTopMargin(6.0);
            format.setBottomMargin(10.0);
            table->setFormat(format);
        }
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget *parent)
    : QDialog(parent), m_search(new QLineEdit), m_pages(new QListWidget), m_text(new QTextBrowser)
{
    setWindowTitle(Text::tr("Manual"));
    resize(1050, 640);
    m_search->setPlaceholderText(Text::tr("Search the manual"));
    m_search->setClearButtonEnabled(true);
    m_pages->setWordWrap(true);
    m_pages->setSpacing(2);
    m_text->setOpenLinks(false);
    m_text->document()->setDocumentMargin(14.0);
    auto *side = new QVBoxLayout;
    side->addWidget(m_search);
    side->addWidget(m_pages);
    auto *layout = new QHBoxLayout(this);
    layout->addLayout(side, 1);
    layout->addWidget(m_text, 3);

    connect(m_search, &QLineEdit::textChanged, this, &ManualWindow::listPagesWith);
    connect(m_search, &QLineEdit::returnPressed, this, [this] { m_text->find(m_search->text()); });
    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *item) {
        if (item == nullptr)
            return;
        showPage(item->data(Qt::UserRole).toString());
        m_text->find(m_search->text());
    });
    connect(m_text, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    listPagesWith({});
}

void ManualWindow::showPage(const QString &reference)
{
    m_path = reference.section('#', 0, 0);
    m_text->setMarkdown(markdownOf(m_path));
    spaceOutTables(*m_text->document());
    scrollToHeading(reference.section('#', 1));
    const QSignalBlocker blocker(m_pages);
    for (int row = 0; row < m_pages->count(); ++row)
        if (m_pages->item(row)->data(Qt::UserRole).toString() == m_path)
            m_pages->setCurrentRow(row);
}

void ManualWindow::listPagesWith(const QString &words)
{
    {
        const QSignalBlocker blocker(m_pages);
        m_pages->clear();
        for (const QString &path : manualPaths()) {
            if (const QString text = markdownOf(path);
                text.simplified().contains(words.simplified(), Qt::CaseInsensitive)) {
                auto *item = new QListWidgetItem(text.section('\n', 0, 0).mid(2), m_pages);
                item->setData(Qt::UserRole, path);
            }
        }
    }
    if (!words.isEmpty())
        m_pages->setCurrentRow(0);
}

void ManualWindow::follow(const QUrl &link)
{
    const QString path = link.path().isEmpty() ? m_path : QDir::cleanPath(m_path + "/../" + link.path());
    if (manualPaths().contains(path))
        showPage(path + '#' + link.fragment());
}

void ManualWindow::scrollToHeading(const QString &anchor)
{
    const QTextDocument &document = *m_text->document();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor) {
            m_text->moveCursor(QTextCursor::End); // From below, the heading comes into view at the top.
            m_text->setTextCursor(QTextCursor(block));
            return;
        }
    }
}

} // namespace spindrift

#include "moc_manual_window.cpp"
