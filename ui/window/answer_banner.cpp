#include "ui/window/answer_banner.h"

#include "ui/document/document.h"
#include "ui/document/pins.h"
#include "ui/document/rechecking.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain.h"

#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace loadwright::ui {
namespace {

constexpr int padding = 12;
constexpr int signSize = 28;

} // namespace

AnswerBanner::AnswerBanner(Document *document, QMenu *vehicles, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
    , m_headline(headingLabel({}, this, 1.25))
    , m_detail(plainLabel({}, this))
    , m_time(plainLabel({}, this))
    , m_vehicle(new QPushButton(iconOf(Glyph::Truck), tr("Pick a Vehicle"), this))
    , m_recheck(new QPushButton(tr("Chec&k This Plan"), this))
{
    setAccessibleName(tr("Answer"));
    m_headline->setObjectName(QStringLiteral("headline"));
    m_detail->setObjectName(QStringLiteral("detail"));
    m_vehicle->setObjectName(QStringLiteral("pickVehicle"));
    m_vehicle->setMenu(vehicles);
    m_recheck->setObjectName(QStringLiteral("recheck"));
    m_recheck->setToolTip(
        tr("Leave every piece where it is, and check it against the tables and rules as they are now"));
    connect(m_recheck, &QPushButton::clicked, this, &AnswerBanner::recheck);
    for (QLabel *label : {m_headline, m_detail}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(2 * padding + signSize, 7, padding, 7);
    layout->setVerticalSpacing(1);
    layout->addWidget(m_headline, 0, 0);
    layout->addWidget(m_detail, 1, 0);
    layout->addWidget(m_time, 0, 1, 2, 1);
    layout->addWidget(m_vehicle, 0, 2, 2, 1);
    layout->addWidget(m_recheck, 0, 3, 2, 1);
    layout->setColumnStretch(0, 1);
    for (const auto signal : {&Document::solutionChanged, &Document::problemChanged, &Document::unitsChanged})
        connect(document, signal, this, &AnswerBanner::refresh);
    refresh();
}

Answer AnswerBanner::nextStep() const
{
    if (!m_document->faults().empty())
        return {Tone::Bad, tr("The tables need mending."), tr("Click a line in the list below to go to its cell.")};
    if (m_document->table(TableKind::Packages).rowCount() == 0)
        return {Tone::Neutral, tr("What is to be loaded?"),
                tr("Drop a file here, paste cells from a spreadsheet, or add rows.")};
    if (m_document->table(TableKind::Compartments).rowCount() == 0)
        return {Tone::Neutral, tr("What does it go in?"), tr("Pick a vehicle, drop a file of vehicles, or add rows.")};
    return {Tone::Neutral, tr("Ready to plan."), tr("Press Plan, or F5.")};
}

Answer AnswerBanner::currentAnswer() const
{
    const SolutionPtr solution = m_document->solution();
    if (m_document->isSolving()) {
        if (solution == m_document->keptSolution())
            return {Tone::Neutral, tr("Planning…"), tr("Cancel keeps the best plan so far.")};
        return {Tone::Neutral, answerFor(*solution, m_document->units()).headline,
                tr("Still looking for a better plan. Cancel keeps this one.")};
    }
    if (!solution || (!m_document->problem() && !m_document->isValidating()))
        return nextStep();
    if (m_document->isStale()) {
        return {Tone::Caution, tr("This plan no longer matches the tables and rules."),
                hasPins(solution->plan) ? tr("Press Plan to plan again around the pins.")
                                        : tr("Press Plan to plan again.")};
    }
    Answer answer = answerFor(*solution, m_document->units());
    if (solution->cancelled)
        answer.detail += u' ' + tr("Planning was cancelled.");
    if (solution != m_document->keptSolution() && !solution->edited)
        answer.detail += u' ' + tr("This is a compared run, not yet the project's plan.");
    return answer;
}

void AnswerBanner::refresh()
{
    const Answer answer = currentAnswer();
    m_tone = answer.tone;
    m_headline->setText(answer.headline);
    m_detail->setText(answer.detail);
    setAccessibleDescription(answer.headline + u' ' + answer.detail);

    const SolutionPtr solution = m_document->solution();
    const bool timed = m_document->isEditable() && !solution->edited && solution->elapsed > Seconds(0);
    m_time->setVisible(timed);
    if (timed)
        m_time->setText(timeText(solution->elapsed.count()));
    m_vehicle->setVisible(m_document->table(TableKind::Packages).rowCount() > 0
                          && m_document->table(TableKind::Compartments).rowCount() == 0);
    m_recheck->setVisible(m_document->isStale() && m_document->problem() && !m_document->isSolving());
    update();
}

void AnswerBanner::recheck()
{
    if (m_recheck->isHidden()) // its key clicks it a moment later, when the plan may be gone
        return;
    try {
        m_document->setSolution(rechecked(*m_document->solution(), m_document->problem().value()), tr("Check Plan"));
    } catch (const Refusal &refusal) {
        showError(this, tr("This plan cannot be kept. Plan again."), QString::fromUtf8(refusal.what()));
    }
}

void AnswerBanner::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(blend(washOf(m_tone, palette()), inkOf(m_tone, palette()), 0.3));
    painter.setBrush(m_tone == Tone::Neutral ? palette().color(QPalette::Base) : washOf(m_tone, palette()));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    iconOf(m_tone).paint(&painter, QRect(padding, (height() - signSize) / 2, signSize, signSize));
}

} // namespace loadwright::ui
