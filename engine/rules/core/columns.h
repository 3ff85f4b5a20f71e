// The columns that the two tables may have. Files, validation and the table editor are built from these.
#pragma once

#include "engine/model/plan.h"

#include <variant>

namespace loadwright {

/// What the cells of a column hold.
enum class CellKind : std::uint8_t {
    Text,
    List,  ///< texts between `|`
    Count, ///< a whole number or `unlimited`
    Whole,
    YesNo,
    Rotation, ///< `fixed`, `any`, or a list of `upright`, `on-side` and `on-end`
    Length,   ///< mm
    Mass,     ///< kg
    Volume,   ///< m³
    Pressure, ///< kg/m²
    Money,
    Percent,
    Number,
};

[[nodiscard]] constexpr bool isNumeric(CellKind kind)
{
    return kind != CellKind::Text && kind != CellKind::List && kind != CellKind::YesNo && kind != CellKind::Rotation;
}

enum class Sign : std::uint8_t { NotNegative, Positive, Any };

// The members that no pointer to a member reaches.
struct SizeAlong {
    Axis axis;
    auto &operator()(auto &row) const { return row.size[axis]; }
};
struct EnvelopeEnd {
    Axis axis;
    Percent Envelope::*end;
    auto &operator()(std::derived_from<Compartment> auto &row) const { return row.envelope[axis].*end; }
};

template <class... T>
using MemberOfAnyType = std::variant<std::monostate, SizeAlong, EnvelopeEnd, T Package::*..., T Compartment::*...>;
/// Where a Package or a Compartment keeps a cell.
using RowMember =
    MemberOfAnyType<std::string, std::vector<std::string>, bool, Count, Rotation, Mass, Money, std::optional<Count>,
                    std::optional<int>, std::optional<Length>, std::optional<Mass>, std::optional<Volume>,
                    std::optional<Pressure>, std::optional<Money>, std::optional<Rate>, std::optional<Share>>;

struct ColumnInfo {
    std::string name{};  ///< in files and in a Table
    std::string title{}; ///< for a planner, without a unit
    CellKind kind = CellKind::Text;
    std::string help{}; ///< a sentence or two, with what an empty cell means
    RowMember member{}; ///< none for a further measure
    Sign sign = Sign::NotNegative;
    /// Whether a dash or "n/a" may stand for an empty cell, as in every rule's column. A missing weight or size must
    /// not pass so lightly.
    bool isOptional = false;

    /// Calls `use` with the member, for std::invoke on a Row. False, and no call, for a column of the other table.
    template <class Row, class Use>
    bool withMember(const Use &use) const
    {
        const auto useIfOfRow = [&]<class Member>(Member reach) {
            if constexpr (std::is_invocable_v<Member, Row &>)
                use(reach);
            return std::is_invocable_v<Member, Row &>;
        };
        return std::visit(useIfOfRow, member);
    }
    [[nodiscard]] bool isOf(TableKind table) const;
    /// Whether some piece of the load, or its compartment, has other than an empty cell here.
    [[nodiscard]] bool isGivenIn(const Problem &problem, const Load &load) const;
};

/// The fixed columns, in their usual order.
[[nodiscard]] const std::vector<ColumnInfo> &columnsOf(TableKind table);
/// A fixed column, or that of a further measure.
[[nodiscard]] std::optional<ColumnInfo> columnNamed(TableKind table, std::string_view name);
/// What the names of further measures' columns start with: `uses:` or `max:`.
[[nodiscard]] std::string_view measurePrefix(TableKind table);

} // namespace loadwright
