#include "app/window/application.h"

#include "app/window/main_window.h"
#include "core/model/version.h"
#include "widgets/support/qt_compat.h"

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

bool hasDisplay()
{
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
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

int runWindow(int &argc, char **argv, const QString &projectPath)
{
    if (!hasDisplay()) {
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

    MainWindow window;
    window.show();
    if (!projectPath.isEmpty())
        window.openProject(projectPath);
    return QApplication::exec();
}

} // namespace spindrift
