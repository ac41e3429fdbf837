#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace spindrift {

/// The manual, from the pages in docs/ that are built into the program, with a search of their text.
class ManualWindow : public QDialog
{
    Q_OBJECT

public:
    explicit ManualWindow(QWidget *parent);

    /// As "methods/climate.md#persistence".
    void showPage(const QString &reference);

private:
    void listPagesWith(const QString &words);
    void follow(const QUrl &link);
    void scrollToHeading(const QString &anchor);

    QLineEdit *m_search;
    QListWidget *m_pages;
    QTextBrowser *m_text;
    QString m_path;
};

} // namespace spindrift
