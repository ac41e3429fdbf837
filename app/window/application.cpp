#include "app/window/application.h"

#include "app/window/main_window.h"
#include "core/support/platform.h"
#include "core/support/version.h"
#include "widgets/render/figures/qt_compat.h"

#include <QApplication>
#include <QIcon>
#include <QSettings>
#include <QStyle>

#include <iostream>

namespace spindrift {
namespace {

QPalette fusionPalette(bool dark)
{
    QPalette palette(dark ? QColor(0x3A3D42) : QColor(0xEFEFEF), dark ? QColor(0x2E3136) : QColor(0xEFEFEF));
    palette.setColor(QPalette::Base, dark ? QColor(0x1E2125) : QColor(Qt::white));
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x262A2F) : QColor(0xF5F7F9));
    palette.setColor(QPalette::Highlight, QColor(0x2879B5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? QColor(0x6DB8DE) : QColor(0x0072B2));
    for (const QPalette::ColorRole role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, dark ? QColor(0xE6E6E6) : QColor(0x141414));
        palette.setColor(QPalette::Disabled, role, QColor(0x8C8C8C));
    }
    palette.setColor(QPalette::PlaceholderText, QColor(0x8C8C8C));
    return palette;
}

} // namespace

void chooseColourScheme(ColourScheme scheme)
{
    static const QPalette systemPalette = QApplication::palette();
    QSettings().setValue("colours", static_cast<int>(scheme));
    if (scheme != ColourScheme::System)
        QApplication::setStyle("Fusion"); // Native styles may ignore a palette.
    QApplication::setPalette(scheme == ColourScheme::System ? systemPalette
                                                            : fusionPalette(scheme == ColourScheme::Dark));
}

ColourScheme chosenColourScheme()
{
    return static_cast<ColourScheme>(std::clamp(QSettings().value("colours").toInt(), 0, 2));
}

TranslatedWindow::TranslatedWindow()
{
    build();
}

TranslatedWindow::~TranslatedWindow() = default;

void TranslatedWindow::build()
{
    m_language = chosenLanguage();
    m_translation.emplace(m_language);
    auto window = std::make_unique<MainWindow>();
    if (m_window)
        window->restoreGeometry(m_window->saveGeometry());
    window->installEventFilter(this);
    window->show(); // Before the old one goes, or the application would quit.
    m_window = std::move(window);
}

void TranslatedWindow::followChoice()
{
    if (m_language == chosenLanguage())
        return;
    const QString path = m_window->document() != nullptr ? toQString(m_window->document()->project()->path()) : "";
    m_window->closeProject(); // Its jobs end before their translator does.
    build();
    if (!path.isEmpty())
        m_window->openProject(path);
}

bool TranslatedWindow::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::LanguageChange)
        QTimer::singleShot(0, this, [this] { followChoice(); });
    return QObject::eventFilter(watched, event);
}

int runWindow(int &argc, char **argv, const QString &projectPath)
{
    if (!mayHaveDisplay()) {
        std::cerr << "spindrift: there is no display for the window. The commands need none: try 'spindrift --help'.\n";
        return 2;
    }
    enableHighDpi();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Spindrift");
    QApplication::setApplicationName("spindrift");
    QApplication::setApplicationVersion(toQString(programVersion()));
    QApplication::setWindowIcon(programIcon());
    if (chosenColourScheme() != ColourScheme::System)
        chooseColourScheme(chosenColourScheme());

    const TranslatedWindow shown;
    if (!projectPath.isEmpty())
        shown.window().openProject(projectPath);
    return QApplication::exec();
}

} // namespace spindrift
