#include "ui/load/issue_model.h"

#include "ui/drawing/plan_messages.h"
#include "ui/drawing/words.h"
#include "ui/tables/column_titles.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain.h"

namespace loadwright::ui {

IssueModel::IssueModel(Document *document, QObject *parent)
    : GridModel(parent)
    , m_document(document)
{
    connect(document, &Document::solutionChanged, this, &IssueModel::refresh);
    connect(document, &Document::problemChanged, this, &IssueModel::refresh);
    connect(document, &Document::unitsChanged, this, &IssueModel::refresh);
    refresh();
}

void IssueModel::refresh()
{
    const SolutionPtr solution = m_document->solution();
    std::vector<const Violation *> broken;
    std::vector<std::string> notes;
    if (m_document->problem())
        notes = m_document->problem()->warnings();
    std::size_t rows = m_document->faults().size();
    if (solution) {
        for (const Violation &violation : solution->report.violations) {
            if (violation.rule != Rule::Required) // those are among the packages left behind, with their reason
                broken.push_back(&violation);
        }
        for (const std::string &warning : solution->warnings) {
            if (std::ranges::find(notes, warning) == notes.end())
                notes.push_back(warning);
        }
        rows += broken.size() + solution->left.rows.size() + solution->report.warnings.size();
    }
    replace(rows + notes.size(), {tr("What"), tr("Why")}, [&] {
        m_solution = solution;
        m_faults = m_document->faults();
        m_broken = std::move(broken);
        m_notes = std::move(notes);
    });
}

IssueModel::Issue IssueModel::issueAt(std::size_t row) const
{
    const auto take = [&row](const auto &list) -> decltype(&list.front()) {
        if (row < list.size())
            return &list[row];
        row -= list.size();
        return nullptr;
    };
    const auto textOf = [this](const Message &message) { return messageText(message, m_document->units()); };
    if (const ValidationError *fault = take(m_faults))
        return faultIssue(*fault);
    if (const auto *broken = take(m_broken))
        return planIssue(Tone::Bad, textOf((*broken)->wording), (*broken)->load, (*broken)->items);
    if (const LeftBehind *left = m_solution ? take(m_solution->left.rows) : nullptr) {
        const Problem &problem = m_solution->problem;
        return {.tone = problem.mustLoad(left->package) ? Tone::Caution : Tone::Neutral,
                .subject =
                    tr("%1 × %2").arg(Words::number(left->quantity), Words::name(problem.package(left->package))),
                .reason = tr("Left behind: %1").arg(textOf(m_solution->left.wordingFor(*left))),
                .cause = {.package = left->package},
                .piecesLeft = left->quantity};
    }
    if (const Warning *warning = m_solution ? take(m_solution->report.warnings) : nullptr)
        return planIssue(Tone::Caution, textOf(warning->wording), warning->load, warning->items);
    return {Tone::Caution, tr("Warning"), QString::fromStdString(m_notes[row])};
}

IssueModel::Issue IssueModel::faultIssue(const ValidationError &fault) const
{
    QString subject = !fault.table ? tr("Rules") : tableTitle(*fault.table);
    if (fault.row)
        subject = tr("%1, row %2").arg(subject, Words::number(static_cast<Count>(*fault.row) + 1));
    const QString cause = QString::fromStdString(fault.cause);
    return {Tone::Bad, subject, fault.column.empty() ? cause : tr("%1: %2").arg(columnTitle(fault.column), cause),
            fault};
}

IssueModel::Issue IssueModel::planIssue(Tone tone, const QString &message, std::optional<std::size_t> load,
                                        const std::vector<std::size_t> &items) const
{
    Issue issue{tone, tone == Tone::Bad ? tr("Broken rule") : tr("Warning"), message};
    issue.cause.load = load;
    if (load && !items.empty()) {
        issue.cause.item = items.front();
        issue.cause.package = m_solution->plan.loads[*load].items[items.front()].package;
    }
    return issue;
}

QVariant IssueModel::cell(std::size_t row, int column, int role) const
{
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::DecorationRole)
        return {};
    const Issue issue = issueAt(row);
    if (role == Qt::DecorationRole)
        return column == 0 ? iconOf(issue.tone) : QVariant();
    const QString text = column == 0 ? issue.subject : issue.reason;
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

QString IssueModel::summary() const
{
    QStringList parts;
    const auto add = [&parts](Count count, const QString &singular, const QString &plural) {
        if (count > 0)
            parts << countText(count, singular, plural);
    };
    add(std::ssize(m_faults), tr("%1 fault in the tables"), tr("%1 faults in the tables"));
    add(std::ssize(m_broken), tr("%1 fault in the plan"), tr("%1 faults in the plan"));
    add(m_solution ? m_solution->report.piecesLeft : 0, tr("%1 piece left behind"), tr("%1 pieces left behind"));
    add(std::ssize(m_notes) + (m_solution ? std::ssize(m_solution->report.warnings) : 0), tr("%1 warning"),
        tr("%1 warnings"));
    return parts.join(QStringLiteral(" · "));
}

} // namespace loadwright::ui
