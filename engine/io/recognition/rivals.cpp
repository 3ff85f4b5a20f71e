// Several columns that give one field. The one that travels is read: gross before net, the carton before its
// articles, a package's outside and a vehicle's inside. The others check it, and fill its gaps.
#include "engine/io/packing/line_amounts.h"
#include "engine/io/parsing/text.h"

#include <algorithm>
#include <cmath>

namespace loadwright::io {
namespace {

struct ColumnRank {
    bool isChosen = false;
    Certainty certainty = Certainty::Strong;
    bool isOfWhatIsLoaded = true;
    int packaging = 0;
    bool isOfOnePiece = true;
    int level = 0;
    bool isMetric = true;

    auto operator<=>(const ColumnRank &) const = default;
    [[nodiscard]] bool measuresTheSameAs(const ColumnRank &other) const
    {
        return isOfWhatIsLoaded == other.isOfWhatIsLoaded && packaging == other.packaging
               && (level == other.level || isOfOnePiece != other.isOfOnePiece);
    }
};

bool holdsText(const UsedColumn &column)
{
    return column.target.kind == CellKind::Text && !column.target.name.ends_with("_unit");
}

ColumnRank rankOf(const Job &job, const UsedColumn &column)
{
    using enum Unit;
    const HeaderReading &reading = column.reading;
    if (holdsText(column))
        return {column.isChosen, reading.certainty};
    const int packaging = static_cast<int>(reading.packaging);
    const bool isOfPallet = reading.level == PackagingLevel::Pallet && tierOf(job.loaded) == Tier::Carton;
    const bool isCount = column.target.kind == CellKind::Count;
    return {column.isChosen || column.isDerived,
            std::min(reading.certainty, Certainty::Strong),
            isCount || !(isInsidePiece(job, column) || isOfPallet || column.basis() == Basis::Article),
            job.kind() == TableKind::Packages ? packaging : -packaging,
            !column.isPerLine(),
            isCount || reading.level == PackagingLevel::Unstated ? 0
            : reading.level == PackagingLevel::Article           ? -1
                                                                 : 1,
            !column.unit
                || std::ranges::count(std::array{Inch, Foot, Ounce, Pound, CubicInch, CubicFoot}, *column.unit) == 0};
}

class Rivals {
public:
    Rivals(Job &job, Pace pace)
        : m_job(job)
        , m_lines(job)
        , m_pace(pace)
    {}

    /// False where `other` is only a check on `best`, and so is not listed as ignored.
    bool settle(UsedColumn &best, const UsedColumn &other)
    {
        const ColumnRank first = rankOf(m_job, best);
        const ColumnRank second = rankOf(m_job, other);
        const std::string used = m_job.titleOf(best.index);
        const std::string unused = m_job.titleOf(other.index);
        const std::string both = used + " and " + unused + " could each be the " + best.field() + "; ";
        const std::vector<Answer> instead{choose(other, best)};
        const auto ask = [&](const std::string &text) {
            m_job.result.questions.push_back(m_job.onColumns(text, {choose(best, other), choose(other, best)}));
        };
        if (first.isChosen && !second.isChosen && best.isPerLine() == other.isPerLine())
            return true;
        if (holdsText(best) || first.certainty != second.certainty) {
            m_job.result.warnings.push_back(m_job.onColumns(both + used + " is used", instead));
            return true;
        }
        const std::vector<std::size_t> apart = compare(best, other, first.measuresTheSameAs(second));
        if (!first.measuresTheSameAs(second)) {
            if (!first.isChosen && 2 * apart.size() > m_job.rows.size())
                ask(used + " is less than " + unused + "; say which is the " + best.field());
            else
                m_job.result.notes.push_back(m_job.onColumns(used + " is used, not " + unused, instead));
        } else if (apart.empty()) {
            m_job.result.notes.push_back(m_job.onColumns(used + " is used, and " + unused + " agrees with it"));
        } else if (best.isPerLine() != other.isPerLine()) {
            const auto [each, line] = best.isPerLine() ? std::pair(unused, used) : std::pair(used, unused);
            remarkOn(m_job.result.warnings, apart,
                     line + " is not the quantity times " + each + "; " + used + " is used", Topic::Column, instead);
        } else {
            ask(both + "they differ in line " + std::to_string(apart.front()) + ", so say which");
        }
        return false;
    }

private:
    [[nodiscard]] Answer choose(const UsedColumn &column, const UsedColumn &over) const
    {
        Answer answer = m_job.remap("use " + m_job.titleOf(column.index), column.index,
                                    {column.target.name, column.unitIsChosen ? column.unit : std::nullopt});
        if (over.isChosen)
            answer.options.mapping[over.index] = {};
        return answer;
    }

    /// What the two columns give for a row, on one scale.
    [[nodiscard]] std::optional<double> figure(std::size_t row, const UsedColumn &column) const
    {
        if (column.isAdditive())
            return m_lines.amount(row, column);
        if (!column.holdsSizes())
            return m_job.numberAt(row, &column);
        const std::vector<std::string_view> parts = splitSizes(m_job.cell(row, column));
        const auto last = parts.empty() ? std::nullopt : Amount::parse(m_job.read(row, column, parts.back()).text);
        return last ? std::optional(last->toDouble()) : std::nullopt;
    }

    /// The lines in which they differ; for columns that measure different things, in which the best is much less.
    std::vector<std::size_t> compare(UsedColumn &best, const UsedColumn &other, bool areAlike)
    {
        constexpr double tolerance = 0.02; // either figure may have been rounded
        std::vector<std::size_t> apart;
        std::vector<std::size_t> filled;
        for (const std::uint32_t row : m_job.rows) {
            m_pace.step(row, m_job.grid.rowCount());
            if (!isNumeric(best.target.kind)) {
                if (m_job.read(row, best, m_job.cell(row, best)).text
                        != m_job.read(row, other, m_job.cell(row, other)).text
                    || best.target.name != other.target.name)
                    apart.push_back(m_job.grid.line(row));
                continue;
            }
            const std::optional<double> theirs = figure(row, other);
            const std::optional<double> ours = figure(row, best);
            if (theirs && m_job.cell(row, best).empty() && !best.holdsSizes() && (areAlike || best.isAdditive())) {
                const bool isDivided = best.isAdditive() && !best.isPerLine();
                m_job.derive(best, row, *theirs / (isDivided ? std::max(1.0, m_lines.pieces(row)) : 1));
                filled.push_back(m_job.grid.line(row));
            } else if (theirs && ours) {
                const double rounding = best.target.kind == CellKind::Length ? 13 : 0; // half an inch
                const double slack = best.target.kind == CellKind::Count ? 0 : tolerance * *theirs;
                const bool isApart =
                    std::abs(*ours - *theirs) > std::max(slack, best.unit == other.unit ? 0 : rounding);
                if (areAlike ? isApart : best.field() == "weight" && *ours < 0.9 * *theirs)
                    apart.push_back(m_job.grid.line(row));
            }
        }
        remarkOn(areAlike ? m_job.result.notes : m_job.result.warnings, filled,
                 m_job.titleOf(best.index) + " is empty, and is taken from " + m_job.titleOf(other.index));
        return apart;
    }

    Job &m_job;
    LineAmounts m_lines;
    Pace m_pace;
};

/// Sizes in one cell give way to columns of their own, but for the height, unless they are the outer ones.
void settleSizes(Job &job)
{
    const auto isSide = [](const UsedColumn &column) {
        return column.target.name == "length" || column.target.name == "width" || column.target.name == "height";
    };
    const auto sizes = std::ranges::find_if(job.columns, &UsedColumn::holdsSizes);
    const UsedColumn *side = job.find("length") ? job.find("length") : job.find("width");
    if (sizes == job.columns.end() || !side)
        return;
    if (rankOf(job, *sizes) > rankOf(job, *side)) {
        job.result.notes.push_back(
            job.onColumns(job.titleOf(sizes->index) + " is used, not " + job.titleOf(side->index),
                          {job.remap("use " + job.titleOf(side->index), sizes->index, {})}));
        job.ignore(isSide);
        return;
    }
    Answer answer = job.remap("use " + job.titleOf(sizes->index), sizes->index, {sizes->target.name, sizes->unit});
    for (const UsedColumn &column : job.columns) {
        if (isSide(column))
            answer.options.mapping[column.index] = {};
    }
    job.result.warnings.push_back(
        job.onColumns(job.titleOf(sizes->index) + " is not used, as the sizes have columns of their own", {answer}));
    job.ignore(&UsedColumn::holdsSizes);
}

/// A gross weight has its tare in it already.
void addTare(Job &job)
{
    const auto tare = std::ranges::find(job.columns, "tare", &UsedColumn::field);
    const auto weight = std::ranges::find(job.columns, "weight", &UsedColumn::field);
    if (tare == job.columns.end())
        return;
    if (weight == job.columns.end() || (weight->reading.packaging == Packaging::With && !tare->isChosen)) {
        job.ignore([](const UsedColumn &column) { return column.field() == "tare"; });
        return;
    }
    const LineAmounts lines(job);
    for (const std::uint32_t row : job.rows) {
        const std::optional<double> net = lines.amount(row, *weight);
        const double pieces = weight->isPerLine() ? 1 : lines.pieces(row);
        if (const std::optional<double> packaging = lines.amount(row, *tare); net && packaging && pieces > 0)
            job.derive(*weight, row, (*net + *packaging) / pieces);
        else if (net && !job.cell(row, *tare).empty() && pieces > 0)
            job.derive(*weight, row, std::string(job.cell(row, *weight)).append(" + ").append(job.cell(row, *tare)));
    }
    (weight->reading.packaging == Packaging::Without ? job.result.notes : job.result.warnings)
        .push_back(job.onColumns(job.titleOf(tare->index) + " is added to " + job.titleOf(weight->index),
                                 {job.remap("leave it out", tare->index, {})}));
}

} // namespace

void rankColumns(Job &job)
{
    // A rank depends on the other columns, which are out of place while they are sorted.
    std::map<std::pair<std::size_t, bool>, ColumnRank> ranks;
    for (const UsedColumn &column : job.columns)
        ranks[{column.index, column.isDerived}] = rankOf(job, column);
    std::ranges::stable_sort(job.columns, std::greater(),
                             [&](const UsedColumn &each) { return ranks.at({each.index, each.isDerived}); });
}

void settleRivals(Job &job, const Pace &pace)
{
    rankColumns(job);
    settleSizes(job);
    Rivals rivals(job, pace);
    std::map<std::string, UsedColumn *> best;
    std::vector<bool> isLoser(job.grid.columnCount());
    for (UsedColumn &column : job.columns) {
        const auto [first, isNew] = best.emplace(column.field(), &column);
        if (isNew || column.target.name == "handling")
            continue;
        isLoser[column.index] = true;
        if (column.target.name.starts_with("article_count") || column.target.name == "articles_per_carton"
            || rivals.settle(*first->second, column))
            job.ignored.push_back(column.index);
    }
    std::erase_if(job.columns, [&](const UsedColumn &column) { return !column.isDerived && isLoser[column.index]; });
    addTare(job);
}

} // namespace loadwright::io
