#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using Application = QApplication;
#else
#include <QCoreApplication>
using Application = QCoreApplication;
#endif

namespace loadwright::test {

QString sourcePath(const QString &relative) { return QStringLiteral(LOADWRIGHT_SOURCE_DIR "/") + relative; }

QString programPath(const QString &name) { return QStringLiteral(LOADWRIGHT_BIN_DIR "/") + name; }

} // namespace loadwright::test

int main(int argc, char **argv)
{
    // Keeps the tests away from the user's own settings, presets and recovery files.
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");

    const Application application(argc, argv);
    Application::setOrganizationName(QStringLiteral("Loadwright"));
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));

    const auto &classes = loadwright::test::registry();
    QStringList arguments = Application::arguments();
    const QString only = classes.contains(arguments.value(1)) ? arguments.takeAt(1) : QString();
    int failures = 0;
    for (const auto &[name, create] : classes) {
        if (only.isEmpty() || name == only)
            failures += QTest::qExec(create().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}
