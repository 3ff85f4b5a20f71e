// Whether a weight, a volume or a value is that of one piece, of the line or of one article. The header may say so;
// else the file's own arithmetic does; else the density. A commercial list that none of these settles is a question.
#include "engine/io/packing/stated_totals.h"

#include <algorithm>
#include <cmath>

namespace loadwright::io {
namespace {

struct BasisClaim {
    UsedColumn *column = nullptr;
    std::vector<Basis> open{}; ///< those that are still possible, the likeliest first
    std::string reason{};      ///< why only one is left; empty where the header says so

    [[nodiscard]] bool isSettled() const { return open.size() == 1; }
};

/// One piece; 0 for what is not known.
struct WeighedPiece {
    double kg = 0;
    double m3 = 0;
    bool isCarton = false;

    [[nodiscard]] double density() const { return kg > 0 && m3 > 0 ? kg / m3 : 0; }
    [[nodiscard]] bool isImpossible() const
    {
        const bool isTooHeavy = isCarton && (m3 > 0 ? kg > 100 && density() > 2500 : kg > 200);
        return density() > 12'000 || (density() > 0 && density() < 2) || isTooHeavy || m3 > (isCarton ? 3 : 130);
    }
    [[nodiscard]] bool isUsual() const
    {
        const bool suitsCarton = kg <= 70 && (kg == 0 || kg >= 0.3) && m3 <= 1 && (m3 == 0 || m3 >= 0.003);
        return (density() == 0 || (density() >= 20 && density() <= 1500)) && (!isCarton || suitsCarton);
    }
};

std::string_view phraseOf(Basis basis)
{
    return basis == Basis::Piece ? "per piece" : basis == Basis::Line ? "per line" : "per article";
}

class BasisFinder {
public:
    explicit BasisFinder(Job &job)
        : m_job(job)
        , m_lines(job)
        , m_isOwnFormat(job.isOwnFormat())
    {
        for (const std::uint32_t row : job.find("quantity") ? std::span(job.rows) : std::span<std::uint32_t>()) {
            const double pieces = m_lines.pieces(row);
            if (pieces > 1 || (pieces == 1 && m_lines.articles(row) > 1))
                m_rows.push_back(row);
            m_hasSeveralPieces = m_hasSeveralPieces || pieces > 1;
            if (m_rows.size() == 200)
                break;
        }
        for (UsedColumn &column : job.columns) {
            if (column.isAdditive())
                m_claims.push_back({&column, basesOf(column)});
        }
    }

    void settle()
    {
        for (int round = 0; round < 2; ++round) {
            for (BasisClaim &claim : m_claims) {
                bySiblings(claim);
                byTotal(claim);
                bySizes(claim);
            }
        }
        for (const char *field : {"weight", "volume"}) {
            if (BasisClaim *claim = firstOf(field); claim && !claim->isSettled())
                byDensity(*claim);
        }
        for (BasisClaim &claim : m_claims)
            conclude(claim);
    }

private:
    [[nodiscard]] std::vector<Basis> basesOf(const UsedColumn &column) const
    {
        const HeaderReading &reading = column.reading;
        if (column.isPerLine())
            return {Basis::Line};
        std::vector<Basis> bases{Basis::Piece};
        if (m_isOwnFormat || column.isChosen || m_rows.empty()
            || m_job.result.columns[column.index].header.starts_with("uses:"))
            return bases;
        if (!reading.isOfOne && m_hasSeveralPieces
            && importTargetNamed(m_job.kind(), targetOf(column.field(), Basis::Line)))
            bases.push_back(Basis::Line);
        if (m_lines.hasArticles() && reading.level == PackagingLevel::Unstated
            && (reading.isOfOne || reading.packaging == Packaging::Unstated)
            && importTargetNamed(m_job.kind(), targetOf(column.field(), Basis::Article)))
            bases.insert(column.field() == "value" && reading.isOfOne ? bases.begin() : bases.end(), Basis::Article);
        return bases;
    }

    BasisClaim *firstOf(std::string_view field)
    {
        const auto found =
            std::ranges::find(m_claims, field, [](const BasisClaim &each) { return each.column->field(); });
        return found == m_claims.end() ? nullptr : &*found;
    }

    /// The share of the rows that pass, among those to which the test applies; 0 for none.
    template <class Test>
    [[nodiscard]] double shareThat(const Test &test) const
    {
        std::array<int, 2> tally{};
        for (const std::uint32_t row : m_rows) {
            if (const std::optional<bool> passes = test(row))
                ++tally[*passes ? 1 : 0];
        }
        return tally[1] == 0 ? 0 : static_cast<double>(tally[1]) / (tally[0] + tally[1]);
    }

    /// Keeps the bases that the evidence bears out, if there are any.
    template <class Test>
    static void narrow(BasisClaim &claim, std::string reason, const Test &isBorneOut)
    {
        std::vector<Basis> left;
        if (!claim.isSettled())
            std::ranges::copy_if(claim.open, std::back_inserter(left), isBorneOut);
        if (left.empty())
            return;
        claim.open = std::move(left);
        if (claim.isSettled())
            claim.reason = std::move(reason);
    }

    void bySiblings(BasisClaim &claim) const
    {
        for (const BasisClaim &other : m_claims) {
            if (&other == &claim || other.column->field() != claim.column->field())
                continue;
            const auto packagingOf = [](const UsedColumn &column) {
                return column.basis() == Basis::Article ? Packaging::Without : column.reading.packaging;
            };
            const Packaging ours = packagingOf(*claim.column);
            const Packaging theirs = packagingOf(*other.column);
            const auto agree = [&](Basis basis, Basis otherBasis) {
                return 0.7 < shareThat([&](std::uint32_t row) -> std::optional<bool> {
                           const std::optional<double> a = m_lines.amount(row, *claim.column, basis);
                           const std::optional<double> b = m_lines.amount(row, *other.column, otherBasis);
                           if (a <= 0 || b <= 0)
                               return std::nullopt;
                           return *a <= *b * (ours > theirs ? 1.6 : 1.03) && *b <= *a * (theirs > ours ? 1.6 : 1.03);
                       });
            };
            narrow(claim, "it then agrees with " + m_job.titleOf(other.column->index), [&](Basis basis) {
                return std::ranges::any_of(other.open, [&](Basis otherBasis) { return agree(basis, otherBasis); });
            });
        }
    }

    void byTotal(BasisClaim &claim) const
    {
        const std::optional<StatedTotal> &total = claim.column->total;
        // A column of amounts per piece may have been summed without thought.
        if (!total
            || (total->basis == Basis::Line && claim.column->field() == "weight"
                && usualShare(claim, Basis::Piece) > 0.8
                && share(claim, Basis::Line, &WeighedPiece::isImpossible) > 0.5))
            return;
        narrow(claim, "it then adds up to the total in line " + std::to_string(total->line),
               [&](Basis basis) { return basis == total->basis; });
    }

    [[nodiscard]] double boxVolume(std::size_t row) const
    {
        const std::array<double, 3> sides = m_job.sidesAt(row);
        return sides[0] * sides[1] * sides[2] / 1e9;
    }

    /// A volume is that of the sizes. Loading metres and pallet places are those of the floor, or half if stacked.
    void bySizes(BasisClaim &claim) const
    {
        const std::string field = claim.column->field();
        const bool isFloor = field.starts_with("uses:");
        if (field != "volume" && !isFloor)
            return;
        narrow(claim, "it then agrees with the sizes", [&](Basis basis) {
            return 0.7 < shareThat([&](std::uint32_t row) -> std::optional<bool> {
                       constexpr double palletM2 = 0.96;
                       constexpr double trailerWidthM = 2.4;
                       const std::array<double, 3> sides = m_job.sidesAt(row);
                       const double floor = sides[1] > 0                             ? sides[0] * sides[1] / 1e6
                                            : m_job.loaded == PackagingLevel::Pallet ? palletM2
                                                                                     : 0;
                       const double one =
                           isFloor ? floor / (field == "uses:ldm" ? trailerWidthM : palletM2) : boxVolume(row);
                       const std::optional<double> stated = m_lines.amount(row, *claim.column, basis);
                       if (one <= 0 || stated <= 0)
                           return std::nullopt;
                       const double ratio = *stated / (one * m_lines.pieces(row));
                       return ratio > (isFloor ? 0.6 : 0.8) && ratio < (isFloor ? 1.5 : 1.25);
                   });
        });
    }

    /// Of the rows whose piece passes the test, were the claim on this basis.
    [[nodiscard]] double share(const BasisClaim &claim, Basis basis, bool (WeighedPiece::*test)() const) const
    {
        return shareThat([&](std::uint32_t row) -> std::optional<bool> {
            WeighedPiece piece{.m3 = boxVolume(row), .isCarton = m_job.loaded == PackagingLevel::Carton};
            const auto ofOne = [&](const BasisClaim &each, Basis its) {
                return m_lines.amount(row, *each.column, its).value_or(0) / m_lines.pieces(row);
            };
            for (const BasisClaim &other : m_claims) {
                double &figure = other.column->field() == "weight" ? piece.kg : piece.m3;
                if (other.isSettled() && figure == 0 && other.column->target.kind != CellKind::Money
                    && other.column->unit && other.column->field() != "tare")
                    figure = ofOne(other, other.open.front());
            }
            const double own = ofOne(claim, basis);
            (claim.column->field() == "volume" ? piece.m3 : piece.kg) = own;
            return own > 0 ? std::optional((piece.*test)()) : std::nullopt;
        });
    }

    [[nodiscard]] double usualShare(const BasisClaim &claim, Basis basis) const
    {
        return share(claim, basis, &WeighedPiece::isUsual);
    }

    /// To read a weight as the line's makes the load lighter, so it takes a piece that cannot exist.
    void byDensity(BasisClaim &claim)
    {
        const bool mayHaveWrongUnit =
            std::ranges::max(m_job.sidesAt(m_rows.front())) < 200 && boxVolume(m_rows.front()) > 0;
        if (mayHaveWrongUnit)
            return;
        if (!claim.column->reading.isOfOne
            && std::max(usualShare(claim, Basis::Piece), usualShare(claim, claim.open[claim.open.size() - 2])) >= 0.5)
            std::erase(claim.open, Basis::Article);
        const bool isPieceImpossible = share(claim, Basis::Piece, &WeighedPiece::isImpossible) >= 0.25;
        const auto isUsual = [&](Basis basis) { return usualShare(claim, basis) >= 0.8; };
        if (isPieceImpossible)
            narrow(claim, "no piece could have such figures", isUsual);
        else if (isUsual(Basis::Piece) && std::ranges::count_if(claim.open, isUsual) == 1)
            narrow(claim, isCommercial(claim) ? "the pieces then have a usual weight for their size" : "", isUsual);
        if (const BasisClaim *weight = firstOf("weight"); weight && !weight->reason.empty() && !isPieceImpossible)
            narrow(claim, "the weight is",
                   [&](Basis basis) { return basis == weight->open.front() && isUsual(basis); });
    }

    /// Whether the wording is that of a packing list or an invoice, whose amounts are as often those of the line.
    [[nodiscard]] bool isCommercial(const BasisClaim &claim) const
    {
        const UsedColumn &column = *claim.column;
        if (column.field() == "value" || column.field() == "tare")
            return false;
        if (column.field().starts_with("uses:") || m_lines.hasArticles())
            return true;
        const auto namesPackaging = [](const BasisClaim &each) {
            return each.column->reading.packaging != Packaging::Unstated;
        };
        const auto named = std::ranges::count_if(m_claims, namesPackaging);
        const bool isInvoice = named > 1 || (named > 0 && m_job.find("total_value"));
        double kg = 0;
        for (const std::uint32_t row : m_rows)
            kg += column.field() == "weight" ? m_lines.amount(row, column, Basis::Piece).value_or(0) : 0;
        return (named > 0 && m_job.loaded == PackagingLevel::Carton)
               || (boxVolume(m_rows.front()) == 0
                   && (isInvoice || (kg > 200'000 && (named > 0 || m_job.find("total_value")))));
    }

    /// Sets the column, and all that are as open as it is.
    [[nodiscard]] Answer answerFor(const BasisClaim &claim, Basis basis) const
    {
        Answer answer{"it is " + std::string(phraseOf(basis)), m_job.options};
        for (const BasisClaim &each : m_claims) {
            const UsedColumn &column = *each.column;
            const bool follows = !claim.isSettled() && column.field() == "volume"
                                 && std::ranges::count(each.open, basis) > 0 && !each.isSettled();
            if (&each == &claim || follows)
                answer.options.mapping[column.index] = {targetOf(column.field(), basis),
                                                        column.unitIsChosen ? column.unit : std::nullopt};
        }
        return answer;
    }

    /// Warns where the basis that the header or the planner gave, or the default, goes against the evidence.
    void warnOfContradiction(const BasisClaim &claim) const
    {
        const UsedColumn &column = *claim.column;
        const Basis basis = claim.open.front();
        const Basis other = basis == Basis::Piece ? Basis::Line : Basis::Piece;
        if (!claim.reason.empty() || m_rows.empty() || (column.field() != "weight" && column.field() != "volume")
            || column.basis() == Basis::Article)
            return;
        const bool isSummed =
            column.total && column.total->basis == other && (!column.reading.isOfOne || column.isChosen);
        const bool isDense = !claim.isSettled() && usualShare(claim, other) >= 0.8 && usualShare(claim, basis) < 0.5
                             && boxVolume(m_rows.front()) > 0 && std::ranges::max(m_job.sidesAt(m_rows.front())) >= 200;
        const bool isImpossible = claim.isSettled() && !m_isOwnFormat && usualShare(claim, other) >= 0.8
                                  && share(claim, basis, &WeighedPiece::isImpossible) > 0.5
                                  && m_job.loaded == PackagingLevel::Carton;
        if (isSummed || isDense || isImpossible) {
            m_job.result.warnings.push_back(
                {Topic::Column,
                 isSummed ? column.total->line : m_job.result.headerLine,
                 m_job.titleOf(column.index) + " is read " + std::string(phraseOf(basis)) + ", but "
                     + (isSummed ? "it adds up to this total " : "the pieces would have usual figures ")
                     + std::string(phraseOf(other)),
                 {answerFor(claim, other)}});
        }
    }

    void conclude(BasisClaim &claim)
    {
        UsedColumn &column = *claim.column;
        const std::string field = column.field();
        const std::string title = m_job.titleOf(column.index);
        const BasisClaim *lead = firstOf(field == "tare" && firstOf("weight") ? "weight" : field);
        if (lead != &claim) {
            narrow(claim, {}, [&](Basis basis) { return basis == lead->open.front(); });
        } else if (!claim.isSettled() && isCommercial(claim) && (field != "volume" || boxVolume(m_rows.front()) == 0)) {
            Remark question =
                m_job.onColumns(title + " may be " + std::string(phraseOf(claim.open[0])) + " or "
                                + std::string(phraseOf(claim.open[1])) + ", and the file does not settle it");
            for (const Basis basis : claim.open)
                question.answers.push_back(answerFor(claim, basis));
            if (field != "volume" || !m_hasAsked)
                m_job.result.questions.push_back(std::move(question));
            m_hasAsked = true;
        } else {
            warnOfContradiction(claim);
            const Basis basis = column.basis() == Basis::Article ? Basis::Article : claim.open.front();
            const bool isNamed = column.reading.packaging != Packaging::Unstated && !claim.isSettled();
            if (basis != Basis::Piece || !claim.reason.empty() || isNamed) {
                m_job.result.notes.push_back(
                    m_job.onColumns(title + " is read " + std::string(phraseOf(basis))
                                        + (claim.reason.empty() ? "" : ", because " + claim.reason),
                                    {answerFor(claim, basis == Basis::Piece ? Basis::Line : Basis::Piece)}));
            }
        }
        if (claim.open.front() == Basis::Article)
            multiplyByArticles(m_job, column);
        else if (claim.open.front() == Basis::Line && !column.isPerLine())
            column.retarget(targetOf(field, Basis::Line));
    }

    Job &m_job;
    LineAmounts m_lines;
    bool m_isOwnFormat;
    std::vector<std::uint32_t> m_rows; ///< the first in which the bases differ
    bool m_hasSeveralPieces = false;
    bool m_hasAsked = false;
    std::vector<BasisClaim> m_claims;
};

/// An amount for the line that is merged over several lines is shared among their pieces.
void shareMergedAmounts(Job &job, UsedColumn &column)
{
    const LineAmounts lines(job);
    std::map<std::uint32_t, double> pieces;
    for (const std::uint32_t row : job.rows)
        pieces[column.mergedInto[row]] += lines.pieces(row);
    for (const std::uint32_t row : job.rows) {
        const double all = pieces[column.mergedInto[row]];
        if (const std::optional<double> amount = job.numberAt(row, &column); amount && all > lines.pieces(row))
            job.derive(column, row, *amount * lines.pieces(row) / all);
    }
}

} // namespace

void settleBasis(Job &job)
{
    findTotalsInText(job);
    BasisFinder(job).settle();
    for (UsedColumn &column : job.columns) {
        if (column.basis() == Basis::Line && !column.mergedInto.empty())
            shareMergedAmounts(job, column);
    }
}

} // namespace loadwright::io
