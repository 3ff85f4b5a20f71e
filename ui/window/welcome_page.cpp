#include "ui/window/welcome_page.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"
#include "ui/window/examples.h"
#include "ui/window/project_files.h"

#include <QAction>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace loadwright::ui {
namespace {

constexpr int mostRecentButtons = 4;

class DropZone : public QWidget {
protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().color(QPalette::Highlight), 1.5, Qt::DashLine));
        painter.setBrush(blend(palette().color(QPalette::Base), palette().color(QPalette::Highlight), 0.07));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 8, 8);
    }
};

/// A button with a title over a paragraph.
class Card : public QPushButton {
public:
    Card(const QString &title, const QString &description)
    {
        setAccessibleName(title);
        setAccessibleDescription(description);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setAutoDefault(true);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto *layout = new QVBoxLayout(this);
        layout->setContentsMargins(12, 10, 12, 10);
        for (QLabel *label : {headingLabel(title, this), plainLabel(description, this)}) {
            label->setWordWrap(true);
            label->setForegroundRole(QPalette::Text);
            layout->addWidget(label);
        }
        layout->addStretch();
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const bool lit = hasFocus() || underMouse();
        painter.setPen(QPen(palette().color(lit ? QPalette::Highlight : QPalette::Mid), lit ? 2 : 1));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6);
    }
};

} // namespace

WelcomePage::WelcomePage(const QList<QAction *> &starts, QWidget *parent)
    : QScrollArea(parent)
    , m_recent(new QWidget)
{
    auto *logo = new QLabel;
    logo->setPixmap(QIcon(QStringLiteral(":/icons/loadwright.png")).pixmap(QSize(56, 56), devicePixelRatioF()));
    auto *title = new QGridLayout;
    title->setVerticalSpacing(0);
    title->setHorizontalSpacing(14);
    title->addWidget(logo, 0, 0, 2, 1);
    title->addWidget(headingLabel(tr("Loadwright"), nullptr, 2), 0, 1);
    title->addWidget(plainLabel(tr("Drop your order, pick a vehicle, press Plan."), nullptr), 1, 1);
    title->setColumnStretch(1, 1);
    (new QHBoxLayout(m_recent))->setContentsMargins({});

    auto *column = new QWidget;
    column->setMaximumWidth(62 * fontMetrics().height());
    auto *layout = new QVBoxLayout(column);
    layout->setSpacing(12);
    layout->addStretch(2);
    layout->addLayout(title);
    layout->addWidget(createDropZone(starts));
    layout->addWidget(m_recent);
    layout->addWidget(headingLabel(tr("Or try an example"), nullptr, 1.1));
    layout->addLayout(createExamples());
    layout->addStretch(3);
    auto *page = new QWidget;
    auto *centred = new QHBoxLayout(page);
    centred->addWidget(column);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
}

QWidget *WelcomePage::createDropZone(const QList<QAction *> &starts)
{
    auto *zone = new DropZone;
    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QAction *action : starts) {
        auto *button = new QPushButton(action->icon(), action->iconText(), zone);
        button->setAutoDefault(true);
        button->setMinimumSize(button->sizeHint() + QSize(16, 8));
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
        if (!focusProxy())
            setFocusProxy(button);
    }
    buttons->addStretch();
    auto *layout = new QVBoxLayout(zone);
    layout->setContentsMargins(20, 24, 20, 24);
    layout->addWidget(headingLabel(tr("Drop a packing list here"), zone, 1.3), 0, Qt::AlignHCenter);
    layout->addWidget(plainLabel(tr("An .xlsx, .xls, .ods or CSV file, with your own column names and units"), zone), 0,
                      Qt::AlignHCenter);
    layout->addSpacing(8);
    layout->addLayout(buttons);
    return zone;
}

QLayout *WelcomePage::createExamples()
{
    constexpr int perRow = 3;
    auto *grid = new QGridLayout;
    grid->setSpacing(8);
    for (const Example &example : examples()) {
        auto *card = new Card(example.title, example.description);
        card->setObjectName(example.folder);
        connect(card, &QPushButton::clicked, this, [this, folder = example.folder] { emit exampleChosen(folder); });
        grid->setColumnStretch(grid->count() % perRow, 1);
        grid->addWidget(card, grid->count() / perRow, grid->count() % perRow);
    }
    return grid;
}

void WelcomePage::showEvent(QShowEvent *event)
{
    qDeleteAll(m_recent->findChildren<QWidget *>(Qt::FindDirectChildrenOnly));
    auto *row = static_cast<QHBoxLayout *>(m_recent->layout());
    row->setAlignment(Qt::AlignLeft);
    row->addWidget(headingLabel(tr("Recent"), m_recent, 1.1));
    const QStringList paths = ProjectFiles::recentPaths().mid(0, mostRecentButtons);
    for (const QString &path : paths) {
        const QString name =
            fontMetrics().elidedText(QFileInfo(path).completeBaseName(), Qt::ElideMiddle, 10 * fontMetrics().height());
        auto *button = new QPushButton(iconOf(Glyph::Open), plainMenuText(name), m_recent);
        button->setFlat(true);
        button->setAutoDefault(true);
        button->setToolTip(plainToolTip(path));
        connect(button, &QPushButton::clicked, this, [this, path] { emit projectChosen(path); });
        row->addWidget(button);
    }
    m_recent->setVisible(!paths.isEmpty());
    QScrollArea::showEvent(event);
}

} // namespace loadwright::ui
