// What is loaded, and how many: the cartons or pallets of a packing list, not the articles in them.
#include "engine/io/packing/line_amounts.h"
#include "engine/io/packing/numbering.h"
#include "engine/io/parsing/text.h"

#include <algorithm>
#include <cmath>

namespace loadwright::io {
namespace {

bool countsPieces(const UsedColumn &column)
{
    return column.target.name == "quantity" && column.reading.certainty > Certainty::Weak;
}

/// The outermost level that the headers of one kind of amount name; empty where there is no such column.
std::optional<PackagingLevel> outermostOf(const Job &job, CellKind kind)
{
    std::optional<PackagingLevel> level;
    for (const UsedColumn &column : job.columns) {
        if (column.target.kind != kind || column.field() == "tare")
            continue;
        const bool isUnstated = level == PackagingLevel::Unstated || column.reading.level == PackagingLevel::Unstated;
        level = std::max(level.value_or(PackagingLevel::Unstated), column.reading.level);
        if (isUnstated && level == PackagingLevel::Article)
            level = PackagingLevel::Unstated;
    }
    return level;
}

/// Whether most rows are at least as large as a half pallet.
bool hasPalletSizes(const Job &job)
{
    int balance = 0;
    for (const std::uint32_t row : job.sample()) {
        std::array<double, 3> sides = job.sidesAt(row);
        std::ranges::sort(sides);
        balance += sides[2] == 0 ? 0 : sides[2] >= 780 && sides[1] >= 580 ? 1 : -1;
    }
    return balance > 0;
}

class CountReader {
public:
    CountReader(Job &job, Pace pace)
        : m_job(job)
        , m_pace(pace)
        , m_sized(outermostOf(job, CellKind::Length))
        , m_weighed(outermostOf(job, CellKind::Mass))
    {}

    void read()
    {
        const Tier tier = loadedTier();
        keepCountsOf(tier);
        dividePacks();
        readNumbering(m_job, m_pace);
        askWhetherCartons();
        for (UsedColumn &column : m_job.columns) {
            const bool isOfArticle = column.basis() == Basis::Piece && !column.isChosen && isInsidePiece(m_job, column)
                                     && countsLevel(column.reading.level);
            if ((isOfArticle && column.isAdditive() && importTargetNamed(m_job.kind(), "article_" + column.field()))
                || column.basis() == Basis::Article)
                multiplyByArticles(m_job, column);
        }
        rankColumns(m_job);
    }

private:
    /// What a count, a pack size or a numbering counts.
    [[nodiscard]] static std::optional<PackagingLevel> countedBy(const UsedColumn &column)
    {
        if (column.target.name == "articles_per_carton")
            return std::max(column.reading.container, PackagingLevel::Carton);
        const bool isNumbering = column.target.name == "carton_numbers" && column.reading.isNumbering;
        return countsPieces(column) || isNumbering ? std::optional(column.reading.level) : std::nullopt;
    }

    [[nodiscard]] const UsedColumn *counterOf(Tier tier) const
    {
        const auto found = std::ranges::find_if(m_job.columns, [&](const UsedColumn &column) {
            const std::optional<PackagingLevel> level = countedBy(column);
            return level && tierOf(*level) == tier;
        });
        return found == m_job.columns.end() ? nullptr : &*found;
    }

    /// Whether the articles that are counted are of this level.
    [[nodiscard]] bool countsLevel(PackagingLevel level) const
    {
        const UsedColumn *articles = m_job.find("article_count");
        return tierOf((articles ? articles : m_job.find("articles_per_carton"))->reading.level) == tierOf(level);
    }

    /// The outermost that is counted, unless the sizes are those of something inside it.
    Tier loadedTier()
    {
        if (const UsedColumn *chosen = m_job.find("quantity"); chosen && chosen->isChosen)
            return tierOf(chosen->reading.level);
        const UsedColumn *pallets = counterOf(Tier::Pallet);
        const UsedColumn *cartons = counterOf(Tier::Carton);
        const UsedColumn *articles = counterOf(Tier::Article);
        const UsedColumn *inner = cartons ? cartons : articles;
        Tier tier = pallets ? Tier::Pallet : cartons ? Tier::Carton : Tier::Article;
        if (pallets && inner && !arePalletsDescribed(*pallets, *inner))
            tier = cartons ? Tier::Carton : Tier::Article;
        if (tier == Tier::Carton && articles && m_sized == PackagingLevel::Article)
            tier = Tier::Article;
        const UsedColumn *outer = pallets ? pallets : cartons;
        if (outer && countsPieces(*outer) && tier != tierOf(outer->reading.level) && m_sized) {
            m_job.result.warnings.push_back(
                m_job.onColumns(m_job.titleOf(outer->index) + " is not what is loaded, as the sizes are not theirs",
                                {m_job.remap("load them", outer->index, {"quantity"})}));
        }
        return tier;
    }

    bool arePalletsDescribed(const UsedColumn &pallets, const UsedColumn &inner)
    {
        using enum PackagingLevel;
        if (m_sized)
            return m_sized == Pallet || ((m_sized == Unstated || m_sized == Package) && hasPalletSizes(m_job));
        if (m_weighed == Pallet || m_weighed == Carton || !countsPieces(pallets))
            return m_weighed == Pallet;
        if (countsPieces(inner) && tierOf(inner.reading.level) == Tier::Carton) {
            const auto load = [&](const UsedColumn &column) {
                return m_job.remap("load " + m_job.titleOf(column.index), column.index, {"quantity"});
            };
            m_job.result.questions.push_back(m_job.onColumns(m_job.titleOf(pallets.index) + " and "
                                                                 + m_job.titleOf(inner.index)
                                                                 + " could each be what is loaded; say which",
                                                             {load(pallets), load(inner)}));
        }
        return true;
    }

    /// Counts of what is inside become articles, and those of what is outside are not read.
    void keepCountsOf(Tier tier)
    {
        const UsedColumn *counter = counterOf(tier);
        m_job.loaded = counter ? *countedBy(*counter) : PackagingLevel::Unstated;
        const auto isOfTier = [&](const UsedColumn &column) { return tierOf(*countedBy(column)) == tier; };
        m_job.ignore([&](const UsedColumn &column) {
            const bool isNumbering = column.target.name == "carton_numbers";
            return countedBy(column) && !column.isChosen && !isOfTier(column)
                   && (!countsPieces(column) || tierOf(column.reading.level) > tier)
                   && !(isNumbering && !m_job.find("id") && tier == Tier::Article);
        });
        const auto count = std::ranges::find_if(
            m_job.columns, [&](const UsedColumn &column) { return countsPieces(column) && isOfTier(column); });
        if (count == m_job.columns.end())
            return;
        for (UsedColumn &column : m_job.columns) {
            if (!countsPieces(column) || column.isChosen || isOfTier(column))
                continue;
            column.retarget("article_count");
            m_job.result.notes.push_back(
                m_job.onColumns(m_job.titleOf(count->index) + " is what is loaded; " + m_job.titleOf(column.index)
                                    + " counts what is inside",
                                {m_job.remap("load " + m_job.titleOf(column.index), column.index, {"quantity"})}));
        }
    }

    /// Whether the weight of the line is that of one carton times the count.
    [[nodiscard]] bool weighsAsCartons(const UsedColumn &count) const
    {
        const UsedColumn *each = m_job.find("weight");
        const UsedColumn *total = m_job.find("total_weight");
        return each && total && each->reading.level >= PackagingLevel::Carton
               && std::ranges::count_if(
                      m_job.sample(),
                      [&](std::uint32_t row) {
                          const double weight =
                              m_job.numberAt(row, each).value_or(0) * m_job.numberAt(row, &count).value_or(0);
                          return weight > 0
                                 && std::abs(m_job.numberAt(row, total).value_or(0) - weight) < 0.02 * weight;
                      }) * 2
                      > std::ssize(m_job.sample());
    }

    /// The articles divided by the articles per carton, where no column counts the cartons.
    void dividePacks()
    {
        const UsedColumn *packSize = m_job.find("articles_per_carton");
        UsedColumn *count = m_job.find("article_count") ? m_job.find("article_count") : m_job.find("quantity");
        if (!packSize || !count)
            return;
        if (count->target.name == "quantity") {
            if (count->isChosen || tierOf(count->reading.level) >= tierOf(m_job.loaded)
                || (count->reading.level == PackagingLevel::Unstated && weighsAsCartons(*count)))
                return;
            count->retarget("article_count");
        }
        UsedColumn derived{.index = count->index, .reading = {.level = m_job.loaded}, .isDerived = true};
        derived.retarget("quantity");
        UsedColumn &cartons = m_job.find("quantity") ? *m_job.find("quantity") : derived;
        std::vector<std::size_t> partlyFilled;
        std::size_t divided = 0;
        for (const std::uint32_t row : m_job.rows) {
            m_pace.step(row, m_job.grid.rowCount());
            const std::optional<double> articles = m_job.numberAt(row, count);
            const std::string_view typed = m_job.cell(row, *packSize);
            if (!articles || typed.empty() || (!cartons.isDerived && !m_job.cell(row, cartons).empty()))
                continue;
            const double each = m_job.numberAt(row, packSize).value_or(0);
            if (each <= 0)
                m_job.derive(cartons, row, std::string(m_job.cell(row, *count)).append(" in packs of ").append(typed));
            else if (cartons.isDerived || std::fmod(*articles, each) == 0)
                m_job.derive(cartons, row, std::ceil(*articles / each));
            if (each > 0 && cartons.isDerived && std::fmod(*articles, each) != 0)
                partlyFilled.push_back(m_job.grid.line(row));
            ++divided;
        }
        if (!cartons.isDerived)
            return;
        const std::string title = m_job.titleOf(count->index);
        const Answer asCartons = m_job.remap("it counts cartons", count->index, {"quantity"});
        if (count->reading.level == PackagingLevel::Unstated && !count->isChosen && 2 * partlyFilled.size() > divided) {
            m_job.result.questions.push_back(m_job.onColumns(
                title + " may count cartons or articles, as it is no multiple of " + m_job.titleOf(packSize->index),
                {asCartons, m_job.remap("it counts articles", count->index, {"article_count"})}));
        }
        m_job.result.notes.push_back(m_job.onColumns("cartons are loaded: their number is " + title + " divided by "
                                                         + m_job.titleOf(packSize->index),
                                                     {asCartons}));
        remarkOn(m_job.result.notes, partlyFilled, "the last carton is not full, and is counted as a whole one");
        m_job.columns.push_back(std::move(derived));
    }

    /// Articles are counted and cartons are measured, but nothing says how many cartons there are.
    void askWhetherCartons()
    {
        const UsedColumn *count = m_job.find("quantity");
        const bool measuresCartons =
            m_sized.value_or(m_weighed.value_or(PackagingLevel::Unstated)) == PackagingLevel::Carton;
        if (!count)
            count = m_job.find("article_count");
        else if (count->isChosen || count->reading.level != PackagingLevel::Article || !measuresCartons)
            return;
        if (count) {
            m_job.result.questions.push_back(m_job.onColumns(
                m_job.titleOf(count->index) + " counts articles, and no column says how many cartons hold them",
                {m_job.remap("it counts what is loaded", count->index, {"quantity"}),
                 m_job.remap("each line is one carton", count->index, {})}));
        }
    }

    Job &m_job;
    Pace m_pace;
    std::optional<PackagingLevel> m_sized;
    std::optional<PackagingLevel> m_weighed;
};

} // namespace

void settleCounts(Job &job, Pace pace)
{
    rankColumns(job);
    CountReader(job, pace).read();
}

} // namespace loadwright::io
