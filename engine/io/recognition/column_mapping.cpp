#include "engine/io/parsing/text.h"
#include "engine/io/recognition/column_guess.h"

#include <algorithm>
#include <array>

namespace loadwright::io {
namespace {

/// Targets with the same field say the same thing, so only one of them can be read.
std::string fieldOf(const std::string &target)
{
    if (target.starts_with("sizes"))
        return "sizes";
    if (target == "this_side_up")
        return "rotation";
    if (target.starts_with("total_") || target == "not_stackable" || target == "not_fragile")
        return target.substr(target.find('_') + 1);
    return target.find(':') == std::string::npos ? target : "measure " + keyOf(target);
}

class Mapper {
public:
    explicit Mapper(Job &job)
        : m_job(job)
        , m_guesses(guessColumns(job))
        , m_line(job.result.headerLine)
    {}

    void map()
    {
        for (std::size_t column = 0; column < m_guesses.size(); ++column) {
            if (!m_guesses[column].target.empty())
                m_fields[fieldOf(m_guesses[column].target)].push_back(column);
        }
        for (auto &[field, rivals] : m_fields) {
            setAsideLineTotal(rivals);
            if (rivals.size() > 1)
                settleRivals(field, rivals);
        }
        settleSizes();
        for (std::size_t column = 0; column < m_guesses.size(); ++column)
            use(column);
        if (!m_ignored.empty() && !m_job.columns.empty())
            m_job.result.notes.push_back({Topic::Column, m_line, "ignored: " + listed(m_ignored)});
        if (m_job.columns.empty()) {
            m_job.result.questions.push_back({Topic::Header, m_line,
                                              m_job.header.exists() ? "no header is known; say what the columns hold"
                                                                    : "there is no header; say what the columns hold"});
        }
    }

private:
    [[nodiscard]] bool isText(const std::string &target) const
    {
        return importTargetNamed(m_job.kind(), target).value().kind == CellKind::Text;
    }

    /// An amount for the line is no rival of the same amount for one piece, but a check on it.
    void setAsideLineTotal(std::vector<std::size_t> &rivals)
    {
        if (rivals.size() != 2)
            return;
        const auto isPerLine = [&](std::size_t column) { return m_guesses[column].target.starts_with("total_"); };
        const auto [each, total] = std::ranges::minmax({rivals[0], rivals[1]}, {}, isPerLine);
        const ColumnGuess &ofLine = m_guesses[total];
        if (isPerLine(each) || !isPerLine(total) || ofLine.chosen || ofLine.net != m_guesses[each].net
            || m_guesses[each].certainty < Certainty::Strong)
            return;
        m_job.lineTotals.push_back({total, importTargetNamed(m_job.kind(), ofLine.target).value(), ofLine.headerUnit});
        m_guesses[total] = {.understood = true};
        rivals = {each};
    }

    /// Keeps the strongest and says so; asks where two amounts are equally strong.
    void settleRivals(const std::string &field, const std::vector<std::size_t> &rivals)
    {
        const bool ofText = isText(m_guesses[rivals.front()].target) && !field.ends_with("_unit");
        const auto strength = [&](std::size_t column) {
            const ColumnGuess &guess = m_guesses[column];
            return std::tuple(guess.chosen, ofText ? guess.certainty : std::min(guess.certainty, Certainty::Strong),
                              !guess.net, !guess.target.starts_with("total_"));
        };
        const std::size_t best = *std::ranges::max_element(rivals, {}, strength);
        const bool isOpen = !ofText && std::ranges::count(rivals, strength(best), strength) > 1;

        Remark remark{Topic::Column, m_line};
        std::vector<std::string> titles;
        for (std::size_t i = 0; i < std::min<std::size_t>(rivals.size(), 10); ++i) {
            const ColumnGuess &guess = m_guesses[rivals[i]];
            titles.push_back(m_job.titleOf(rivals[i]));
            Answer answer = m_job.remap("use " + titles.back(), rivals[i], {guess.target, guess.chosenUnit});
            for (const std::size_t other : rivals) {
                if (other != rivals[i] && m_guesses[other].chosen)
                    answer.options.mapping[other] = {};
            }
            if (isOpen || rivals[i] != best)
                remark.answers.push_back(std::move(answer));
        }
        remark.text = listed(titles) + " could each be the " + field + "; "
                      + (isOpen ? "say which" : m_job.titleOf(best) + " is used");
        if (isOpen)
            m_job.result.questions.push_back(std::move(remark));
        else if (!m_guesses[best].chosen)
            m_job.result.warnings.push_back(std::move(remark));
        for (const std::size_t column : rivals) {
            if (column != best)
                m_guesses[column] = {.understood = true};
        }
    }

    /// Sizes in one cell give way to columns of their own, but for the height.
    void settleSizes()
    {
        if (!m_fields.contains("sizes") || (!m_fields.contains("length") && !m_fields.contains("width")))
            return;
        const auto sizes =
            std::ranges::find_if(m_guesses, [](const auto &each) { return each.target.starts_with("sizes"); });
        const auto column = static_cast<std::size_t>(sizes - m_guesses.begin());
        Answer answer = m_job.remap("use " + m_job.titleOf(column), column, {sizes->target, sizes->chosenUnit});
        for (const char *side : {"length", "width", "height"}) {
            for (const std::size_t other : m_fields.contains(side) ? m_fields[side] : std::vector<std::size_t>())
                answer.options.mapping[other] = {};
        }
        m_job.result.warnings.push_back({Topic::Column,
                                         m_line,
                                         m_job.titleOf(column) + " is not used, as the sizes have columns of their own",
                                         {answer}});
        *sizes = {.understood = true};
    }

    void use(std::size_t column)
    {
        const ColumnGuess &guess = m_guesses[column];
        FileColumn &shown = m_job.result.columns.emplace_back();
        shown.header = column < m_job.header.texts.size() ? m_job.header.texts[column] : "";
        shown.mapping.target = guess.target;
        if (guess.target.empty()) {
            if (!guess.understood && askAboutResemblance(column, shown.header))
                return;
            const bool isCheck = std::ranges::count(m_job.lineTotals, column, &UsedColumn::index) > 0;
            if (!guess.chosen && !isCheck && (!shown.header.empty() || hasCells(column)))
                m_ignored.push_back(m_ignored.size() < 50 ? m_job.titleOf(column) : "");
            return;
        }
        UsedColumn &used =
            m_job.columns.emplace_back(UsedColumn{column, importTargetNamed(m_job.kind(), guess.target).value()});
        used.headerHasUnit = guess.headerUnit && kindOf(*guess.headerUnit) == used.target.kind;
        used.unitIsChosen = guess.chosenUnit && kindOf(*guess.chosenUnit) == used.target.kind;
        used.unit = used.unitIsChosen ? guess.chosenUnit : used.headerHasUnit ? guess.headerUnit : std::nullopt;

        const bool isDoubtful = guess.certainty < Certainty::Strong && used.target.kind != CellKind::Text;
        if (isDoubtful || (guess.net && used.target.kind == CellKind::Mass && m_job.kind() == TableKind::Packages)) {
            m_job.result.warnings.push_back({Topic::Column,
                                             m_line,
                                             m_job.titleOf(column) + " is read as " + guess.target
                                                 + (isDoubtful ? "" : ", though a net weight leaves out the packaging"),
                                             {m_job.remap("ignore it", column, {})}});
        }
    }

    [[nodiscard]] bool hasCells(std::size_t column) const { return cellsSuit(m_job, column, ColumnInfo{}); }

    /// To ignore `Weight (stone)` or `wieght` would load the truck as if the goods weighed nothing.
    bool askAboutResemblance(std::size_t column, const std::string &header)
    {
        constexpr std::array<std::string_view, 7> harmless{"id",    "name",        "value", "cost",
                                                           "group", "destination", "stop"};
        const std::vector<std::string> names = resembledTargets(m_job.kind(), header);
        if (std::ranges::count(names, "ignore") > 0)
            return false;
        for (const std::string &name : names) {
            const std::optional<ColumnInfo> target = importTargetNamed(m_job.kind(), name);
            if (!target || std::ranges::count(harmless, name) > 0 || isSupplied(fieldOf(name))
                || !cellsSuit(m_job, column, *target))
                continue;
            Remark question{Topic::Column, m_line,
                            m_job.titleOf(column) + " is not understood, but may be the " + name
                                + "; say whether it is"};
            const std::optional<Unit> usual = Units{}.of(target->kind);
            question.answers.push_back(m_job.remap("it is", column, {name}));
            for (const Unit unit : {Unit::Centimetre, Unit::Inch, Unit::Tonne, Unit::Pound}) {
                if (usual && kindOf(unit) == target->kind)
                    question.answers.push_back(
                        m_job.remap("it is, in " + std::string(symbolOf(unit)), column, {name, unit}));
            }
            question.answers.push_back(m_job.remap("ignore it", column, {}));
            m_job.result.questions.push_back(std::move(question));
            return true;
        }
        return false;
    }

    [[nodiscard]] bool isSupplied(const std::string &field) const
    {
        const bool hasSizes = m_fields.contains("sizes") || m_fields.contains("length");
        if (field == "sizes" || field == "volume" || field == "max_volume")
            return hasSizes || m_fields.contains(field);
        const bool isSide = field == "length" || field == "width" || field == "height";
        return m_fields.contains(field) || (isSide && m_fields.contains("sizes"));
    }

    Job &m_job;
    std::vector<ColumnGuess> m_guesses;
    std::size_t m_line;
    std::map<std::string, std::vector<std::size_t>> m_fields; ///< the columns that claim each
    std::vector<std::string> m_ignored;
};

} // namespace

void mapColumns(Job &job) { Mapper(job).map(); }

} // namespace loadwright::io
