#include "ui/import/import_page.h"

#include "ui/document/worker.h"
#include "ui/import/preview_grid.h"
#include "ui/tables/column_titles.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <span>

namespace loadwright::ui {
namespace {

constexpr std::size_t mostRemarksOfAKind = 20;

template <class T>
std::span<const T> firstOf(const std::vector<T> &list, std::size_t most = mostRemarksOfAKind)
{
    return std::span(list).first(std::min(list.size(), most));
}

} // namespace

ImportPage::ImportPage(Reading reading, QWidget *parent)
    : QWidget(parent)
    , m_reading(std::move(reading))
    , m_worker(new Worker(this))
    , m_format(new FormatBar([this](const FormatBar::Change &wanted) { change(wanted); }, this))
    , m_remarks(new QScrollArea(this))
    , m_grid(new PreviewGrid(this))
{
    m_remarks->setWidgetResizable(true);
    m_remarks->setFrameShape(QFrame::NoFrame);
    m_remarks->viewport()->setAutoFillBackground(false);
    m_remarks->setFocusPolicy(Qt::NoFocus);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_format);
    layout->addWidget(m_remarks);
    layout->addWidget(m_grid, 1);
    connect(m_grid, &PreviewGrid::mapped, this, [this](std::size_t column, const io::Mapping &mapping) {
        change([&](io::ImportOptions &options) {
            // The newest choice wins over an earlier one of the same field, and the choices are for this kind of table.
            for (auto &[other, earlier] : options.mapping) {
                if (earlier.target == mapping.target)
                    earlier = {};
            }
            options.mapping[column] = mapping;
            options.kind = m_reading.result->table.kind;
        });
    });
    display();
}

bool ImportPage::isReady() const
{
    return !m_worker->isBusy() && m_failure.isEmpty() && m_reading.result->questions.empty()
           && m_reading.result->table.rowCount() > 0;
}

void ImportPage::change(const FormatBar::Change &change)
{
    change(m_reading.options);
    m_reading.adjusted = true;
    m_worker->abandon();
    m_worker->run(
        [source = m_reading.source, options = m_reading.options](const std::stop_token &stop) {
            return std::make_shared<const io::Import>(io::importTable(*source, options, {.cancel = stop}));
        },
        [this](std::shared_ptr<const io::Import> result) {
            m_reading.result = std::move(result);
            m_failure.clear();
            display();
        },
        [this](const QString &message) {
            m_failure = message;
            display();
        });
    setCursor(Qt::BusyCursor);
    emit changed();
}

void ImportPage::display()
{
    unsetCursor();
    const io::Import &result = *m_reading.result;
    auto *list = new QWidget;
    auto *layout = new QVBoxLayout(list);
    layout->setContentsMargins(0, 4, 0, 4);
    if (m_failure.isEmpty()) {
        m_format->display(result);
        m_grid->display(m_reading.result);
        for (const io::Remark &question : firstOf(result.questions))
            addRemark(list, Tone::Bad, question);
        for (const io::BadCell &bad : firstOf(result.badCells, 3)) {
            const QString text =
                tr("%1: %2").arg(columnTitle(bad.fault.column), QString::fromStdString(bad.fault.cause));
            addRemark(list, Tone::Bad,
                      {.line = bad.line, .text = bad.fault.column.empty() ? bad.fault.cause : text.toStdString()});
        }
        for (const io::Remark &warning : firstOf(result.warnings))
            addRemark(list, Tone::Caution, warning);
        if (m_reading.remembered)
            addRemark(list, Tone::Neutral,
                      {.text = tr("The columns are read as in the last file with this header.").toStdString()});
        for (const io::Remark &note : firstOf(result.notes))
            addRemark(list, Tone::Neutral, note);
    } else {
        addRemark(list, Tone::Bad, {.text = m_failure.toStdString()});
    }
    m_grid->setEnabled(m_failure.isEmpty());
    m_remarks->setVisible(layout->count() > 0);
    m_remarks->setWidget(list);
    list->setAutoFillBackground(false);
    const int unit = fontMetrics().height();
    m_remarks->setFixedHeight(
        std::min(layout->totalHeightForWidth(std::max(width(), 56 * unit) - 2 * unit) + 2, 12 * unit));
    emit changed();
}

void ImportPage::addRemark(QWidget *list, Tone tone, const io::Remark &remark)
{
    const int unit = fontMetrics().height();
    auto *sign = new QLabel(list);
    sign->setPixmap(iconOf(tone).pixmap(QSize(unit + 1, unit + 1), devicePixelRatioF()));
    QLabel *label = plainLabel(textOf(remark), list);
    label->setWordWrap(true);
    auto *line = new QHBoxLayout;
    line->addWidget(sign, 0, Qt::AlignTop);
    line->addWidget(label, 1);
    auto *layout = static_cast<QVBoxLayout *>(list->layout());
    layout->addLayout(line);
    if (remark.answers.empty())
        return;
    auto *answers = new QHBoxLayout;
    answers->addSpacing(unit + 7);
    if (tone == Tone::Neutral)
        answers->addWidget(new QLabel(tr("If that is wrong:"), list));
    for (const io::Answer &answer : remark.answers) {
        auto *button = new QPushButton(plainMenuText(QString::fromStdString(answer.label)), list);
        button->setObjectName(QStringLiteral("answer"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this,
                [this, answered = answer.options] { change([&](io::ImportOptions &options) { options = answered; }); });
        answers->addWidget(button);
    }
    answers->addStretch();
    layout->addLayout(answers);
}

} // namespace loadwright::ui
