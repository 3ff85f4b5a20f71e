#include "engine/rules/core/validation.h"

#include "engine/model/id_index.h"
#include "engine/rules/core/rule_info.h"

#include <set>

namespace loadwright {
namespace {

// With this and `longestLength`, no amount times a count of compartments, and no area times a share, passes 128 bits.
constexpr std::int64_t largestAmount = 10'000'000'000'000;

// Each of these says what is wrong with a cell's number, to follow that number in a message; or gives null.
template <class Tag>
const char *outOfRange(Fixed<Tag> number, Sign sign)
{
    if (number.raw() < 0 && sign != Sign::Any)
        return " is negative";
    if (number.isZero() && sign == Sign::Positive)
        return " is not more than 0";
    return std::max(number, -number) > Fixed<Tag>::whole(largestAmount) ? " is more than the limit of 10^13" : nullptr;
}

const char *outOfRange(Percent percent, Sign /*sign*/)
{
    return percent < Percent() || percent > Percent::whole(100) ? " is not a percentage from 0 to 100" : nullptr;
}

const char *outOfRange(Share share, Sign /*sign*/)
{
    return share < Share() || share > Share::whole(1) ? " is not from 0 to 1" : nullptr;
}

const char *outOfRange(Length length, Sign sign)
{
    if (length.raw() < 0 && sign != Sign::Any)
        return " is negative";
    if (length.isZero() && sign == Sign::Positive)
        return " is no size";
    return length > longestLength || length < -longestLength ? " mm is more than the limit of 1 km" : nullptr;
}

const char *outOfRange(Count number, Sign sign)
{
    if (number < 1 && sign == Sign::Positive)
        return " is less than 1";
    if (number < 0)
        return " is negative";
    return number > maxQuantity && number != unlimited ? " is more than the limit of 1,000,000,000 a row" : nullptr;
}

/// Collects the faults of one table.
template <class Row>
struct TableValidator {
    const std::vector<Row> &rows;
    TableKind table;
    std::vector<ValidationError> &errors;
    std::set<std::string_view> &givenColumns;

    template <class T>
    void checkCell(std::size_t row, const ColumnInfo &column, const T &cell) const
    {
        if constexpr (requires { cell.has_value(); }) {
            if (cell)
                checkCell(row, column, *cell);
        } else if constexpr (requires { outOfRange(cell, column.sign); }) {
            if (const char *cause = outOfRange(cell, column.sign))
                errors.push_back({table, row, column.name, digitsOf(cell) + cause});
        }
    }
    static std::string digitsOf(Count number) { return std::to_string(number); }
    static std::string digitsOf(const auto &amount)
        requires requires { amount.toString(); }
    {
        return amount.toString();
    }

    void checkColumn(const ColumnInfo &column, std::size_t first, std::size_t end, Layout layout) const
    {
        static const Row blank;
        column.withMember<Row>([&]<class Member>(Member member) {
            bool isNeeded = false;
            if constexpr (std::is_same_v<Member, SizeAlong>) {
                isNeeded = layout != Layout::None && !(layout == Layout::Floor && member.axis == Axis::Z)
                           && !(layout == Layout::Side && member.axis == Axis::Y);
            }
            bool isGiven = false;
            for (std::size_t row = first; row < end; ++row) {
                if (const auto &cell = std::invoke(member, rows[row]); cell != std::invoke(member, blank)) {
                    isGiven = true;
                    checkCell(row, column, cell);
                } else if (isNeeded) {
                    errors.push_back({table, row, column.name,
                                      "is missing, and the layout " + std::string(nameOf(layout)) + " needs it"});
                }
            }
            if (isGiven && column.isOptional)
                givenColumns.insert(column.name);
        });
    }

    /// `amounts` are those of the further measures. `checkRow` is for what only this table has.
    void check(const ProblemData &data, Layout layout, auto Row::*amounts, const auto &checkRow) const
    {
        if (rows.empty())
            errors.push_back(
                {table, {}, {}, table == TableKind::Packages ? "there are no packages" : "there are no vehicles"});
        std::vector<ColumnInfo> measures(data.extraMeasures.size());
        for (std::size_t m = 0; m < measures.size(); ++m)
            measures[m].name = std::string(measurePrefix(table)) + data.extraMeasures[m];
        // So many rows stay in the cache while each column has its turn.
        constexpr std::size_t batch = 64;
        for (std::size_t first = 0; first < rows.size(); first += batch) {
            const std::size_t end = std::min(first + batch, rows.size());
            for (const ColumnInfo &column : columnsOf(table))
                checkColumn(column, first, end, layout);
            for (std::size_t row = first; row < end; ++row) {
                for (std::size_t m = 0; m < std::min((rows[row].*amounts).size(), measures.size()); ++m)
                    checkCell(row, measures[m], (rows[row].*amounts)[m]);
                checkRow(row);
            }
        }
        const IdIndex index = indexOf(rows);
        for (const std::size_t row : index.repeats())
            errors.push_back({table, row, "id", "'" + rows[row].id + "' is the id of an earlier row"});
    }
};

void checkUnlimited(const Package &package, PackageIndex p, Goal goal, std::vector<ValidationError> &errors)
{
    if (package.quantity.value_or(goal == Goal::Replenishment ? unlimited : 1) != unlimited)
        return;
    if (minimises(goal))
        errors.push_back({TableKind::Packages, p, "quantity",
                          "is unlimited, but the goal " + std::string(nameOf(goal)) + " loads everything"});
    else if (package.required)
        errors.push_back({TableKind::Packages, p, "quantity", "is unlimited, so it cannot all be required"});
}

void checkSettings(const ProblemData &data, Goal goal, std::vector<ValidationError> &errors)
{
    const Settings &settings = data.settings;
    if (settings.support < Share() || settings.support > Share::whole(1))
        errors.push_back({{}, {}, "support", settings.support.toString() + " is not a share from 0 to 1"});
    if (settings.strapTension < Force::whole(1) || settings.strapTension > Force::whole(10'000))
        errors.push_back({{}, {}, "strap-tension", settings.strapTension.toString() + " is not from 1 to 10,000 daN"});
    for (const std::string &name : settings.limitsOff) {
        const auto &extra = data.extraMeasures;
        if (name != "weight" && name != "volume" && std::find(extra.begin(), extra.end(), name) == extra.end())
            errors.push_back({{}, {}, "limit-off", "there is no measure '" + name + "'"});
    }
    const auto isUsed = [](const Package &package) { return package.demand > Rate(); };
    if (goal == Goal::Replenishment && std::none_of(data.packages.begin(), data.packages.end(), isUsed))
        errors.push_back({TableKind::Packages, {}, "demand", "the goal replenishment needs a row with a demand"});
}

} // namespace

RuleSet validate(const ProblemData &data, Goal goal, Layout layout)
{
    std::vector<ValidationError> errors;
    std::set<std::string_view> columns;
    TableValidator<Package>{data.packages, TableKind::Packages, errors, columns}.check(
        data, layout, &Package::uses, [&](PackageIndex p) { checkUnlimited(data.packages[p], p, goal, errors); });
    TableValidator<Compartment>{data.compartments, TableKind::Compartments, errors, columns}.check(
        data, layout, &Compartment::maxUses, [](CompartmentIndex) {});
    RuleSet given;
    for (const RuleInfo &rule : allRules()) {
        if (std::ranges::none_of(rule.columns, [&](const ColumnInfo &column) { return columns.contains(column.name); }))
            continue;
        given = given | RuleSet{rule.rule};
        if (rule.validate)
            rule.validate(data, errors);
    }
    std::ranges::stable_sort(errors, {},
                             [](const ValidationError &error) { return std::pair(error.table, error.row); });
    checkSettings(data, goal, errors);
    if (!errors.empty())
        throw InvalidProblem(std::move(errors));
    return given;
}

} // namespace loadwright
