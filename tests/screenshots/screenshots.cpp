// `screenshots FOLDER` drives the real window through the examples, and saves the manual's pictures there.
#include "ui/compare/compare_view.h"
#include "ui/document/document.h"
#include "ui/window/appearance.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDir>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>

namespace loadwright::ui {
namespace {

enum class View : std::uint8_t { Load, Placement, Compare };

struct Shot {
    const char *file;
    const char *example;
    View view;
    Appearance appearance;
};

constexpr std::array shots{Shot{"placement.png", "three-stop-trailer", View::Placement, Appearance::Light},
                           Shot{"load.png", "parcel-day", View::Load, Appearance::Light},
                           Shot{"compare.png", "shop-replenishment", View::Compare, Appearance::Dark}};

void pressWhenReady(QWidget *parent, const char *name, const std::function<bool()> &isDone)
{
    constexpr int patienceMs = 120'000;
    auto buttons = parent->findChildren<QAbstractButton *>(QLatin1String(name));
    buttons.removeIf([](const QAbstractButton *button) { return !button->isVisible(); });
    QAbstractButton *button = buttons.value(0);
    if (button == nullptr || !QTest::qWaitFor([&] { return button->isEnabled(); }, patienceMs))
        qFatal("The button %s is not ready.", name);
    button->click();
    if (!QTest::qWaitFor(isDone, patienceMs))
        qFatal("The button %s did not finish its job.", name);
}

bool take(const Shot &shot, const QDir &folder)
{
    MainWindow window;
    applyAppearance(shot.appearance);
    window.resize(1280, 720);
    window.show();
    pressWhenReady(&window, shot.example, [&] { return window.document()->problem() && !window.isBusy(); });
    pressWhenReady(&window, "planButton", [&] { return window.document()->solution() && !window.isBusy(); });
    window.findChild<QTabWidget *>(QStringLiteral("views"))->setCurrentIndex(static_cast<int>(shot.view));
    if (shot.view == View::Compare) {
        auto *compare = window.findChild<CompareView *>();
        pressWhenReady(compare, "run", [&] { return !compare->isRunning(); });
    }
    QTest::qWait(500);
    return window.grab().save(folder.filePath(QLatin1String(shot.file)));
}

} // namespace
} // namespace loadwright::ui

int main(int argc, char **argv)
{
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));

    const QDir folder(QApplication::arguments().value(1));
    for (const auto &shot : loadwright::ui::shots) {
        if (!loadwright::ui::take(shot, folder))
            qFatal("Cannot write %s.", shot.file);
    }
}
