#include "tests/support/testing.h"

#include <QApplication>

/// spindrift_tests FILE_NAME [Qt Test arguments]
int main(int argc, char *argv[])
{
    // The user's own settings and demo are neither read nor changed.
    const QTemporaryDir home;
    for (const char *variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QCoreApplication::setOrganizationName("Spindrift");
    const QApplication application(argc, argv);
    return spindrift::testing::runNamedTest(argc, argv);
}
