// To ignore `Weight (stone)` or `wieght` would load the truck as if the goods weighed nothing.
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/column_guess.h"

#include <algorithm>
#include <set>

namespace loadwright::io {
namespace {

constexpr std::size_t mostQuestions = 6;

class UnreadColumns {
public:
    UnreadColumns(Job &job, const std::vector<ColumnGuess> &guesses)
        : m_job(job)
        , m_guesses(guesses)
    {
        for (const ColumnGuess &guess : guesses)
            m_fields.insert(fieldOf(guess.target));
    }

    void review()
    {
        std::size_t asked = 0;
        for (std::size_t column = 0; column < m_guesses.size(); ++column) {
            const ColumnGuess &guess = m_guesses[column];
            if (!guess.target.empty() || guess.chosen)
                continue;
            const std::vector<std::string> names =
                guess.understood || asked == mostQuestions ? std::vector<std::string>() : candidates(column);
            if (!names.empty()) {
                ask(column, names);
                ++asked;
            } else if (!headerOf(column).empty() || !firstCells(m_job, column).empty()) {
                m_job.ignored.push_back(column);
            }
        }
    }

private:
    [[nodiscard]] const std::string &headerOf(std::size_t column) const { return m_job.result.columns[column].header; }

    [[nodiscard]] bool isSupplied(const std::string &field) const
    {
        const bool hasSizes = m_fields.contains("sizes") || m_fields.contains("length");
        if (field == "sizes" || field == "volume" || field == "max_volume")
            return hasSizes || m_fields.contains(field);
        const bool isSide = field == "length" || field == "width" || field == "height";
        return m_fields.contains(field) || (isSide && m_fields.contains("sizes"));
    }

    /// Numbers, but not those of the rows, nor codes.
    [[nodiscard]] bool holdsAmounts(std::size_t column) const
    {
        if (column >= m_guesses.size() || m_guesses[column].understood)
            return false;
        const std::vector<std::string_view> cells = firstCells(m_job, column);
        std::size_t amounts = 0;
        std::size_t serials = 0;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const std::string_view cell = cells[i];
            const bool isCode = std::ranges::all_of(cell, isDigit) && (cell.size() > 5 || cell.starts_with('0'));
            const bool isAmount =
                readCell(cell, {CellKind::Mass}).fault.empty() || readCell(cell, {CellKind::Length}).fault.empty();
            amounts += isAmount && !isCode ? 1 : 0;
            serials += cell == std::to_string(i + 1) ? 1 : 0;
        }
        const std::vector<std::string> words = resembledTargets(m_job.kind(), headerOf(column));
        const std::string text = ' ' + wordsOf(headerOf(column)) + ' ';
        const bool isNumbered = text.ends_with(" no ") || text.ends_with(" nr ") || text.ends_with(" number ")
                                || text.ends_with(" id ") || std::ranges::count(words, "id") > 0;
        return 2 * amounts > cells.size() && (serials < cells.size() || serials == 1) && !isNumbered;
    }

    /// What the table lacks and the column may hold: by its header, else by its cells alone.
    [[nodiscard]] std::vector<std::string> candidates(std::size_t column) const
    {
        constexpr std::array<std::string_view, 10> harmless{
            "id", "name", "value", "cost", "group", "destination", "stop", "handling", "carton_numbers", "tare"};
        std::vector<std::string> names = resembledTargets(m_job.kind(), headerOf(column));
        if (std::ranges::count(names, "ignore") > 0)
            return {};
        std::erase_if(names, [&, seen = std::set<std::string>()](const std::string &name) mutable {
            const std::optional<ColumnInfo> target = importTargetNamed(m_job.kind(), name);
            return !target || std::ranges::count(harmless, name) > 0 || isSupplied(fieldOf(name))
                   || !cellsSuit(m_job, column, *target) || !seen.insert(name).second;
        });
        if (!names.empty() || m_job.columns.empty())
            return names;
        if (!isSupplied("sizes") && cellsSuit(m_job, column, {.name = "sizes"}))
            return {"sizes"};
        if (!holdsAmounts(column))
            return {};
        if (const char *weight = m_job.kind() == TableKind::Packages ? "weight" : "max_weight"; !isSupplied(weight))
            names.emplace_back(weight);
        const bool hasSide = isSupplied("length") || isSupplied("width") || isSupplied("height");
        if (hasSide || !isSupplied(m_job.kind() == TableKind::Packages ? "volume" : "max_volume")) {
            const std::vector<std::string> words = split(wordsOf(headerOf(column)), ' ');
            const std::optional<Unit> unit = words.empty() ? std::nullopt : unitNamed(words.back());
            const bool isLikeSide = hasSide || (unit && kindOf(*unit) == CellKind::Length)
                                    || (holdsAmounts(column + 1) && holdsAmounts(column + 2));
            for (const char *side : {"length", "width", "height"}) {
                if (isLikeSide && !isSupplied(side))
                    names.emplace_back(side);
            }
        }
        return names;
    }

    void ask(std::size_t column, const std::vector<std::string> &names)
    {
        Remark question = m_job.onColumns(m_job.titleOf(column) + " is not understood, but may be the "
                                          + joined(names, " or the ") + "; say what it holds");
        for (const std::string &name : names) {
            const std::string label = names.size() == 1 ? "it is" : "it is the " + name;
            question.answers.push_back(m_job.remap(label, column, {name}));
            for (const Unit unit : {Unit::Centimetre, Unit::Inch, Unit::Tonne, Unit::Pound}) {
                if (names.size() < 3 && kindOf(unit) == importTargetNamed(m_job.kind(), name).value().kind)
                    question.answers.push_back(
                        m_job.remap(label + ", in " + std::string(symbolOf(unit)), column, {name, unit}));
            }
        }
        question.answers.push_back(m_job.remap("ignore it", column, {}));
        m_job.result.questions.push_back(std::move(question));
    }

    Job &m_job;
    const std::vector<ColumnGuess> &m_guesses;
    std::set<std::string> m_fields;
};

} // namespace

void askAboutUnread(Job &job, const std::vector<ColumnGuess> &guesses) { UnreadColumns(job, guesses).review(); }

} // namespace loadwright::io
