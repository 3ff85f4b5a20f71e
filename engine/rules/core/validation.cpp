#include "engine/rules/core/validation.h"

#include "engine/model/id_index.h"

#include <algorithm>

namespace loadwright {
namespace {

// With this and `longestLength`, no amount times a count of compartments, and no area times a share, passes 128 bits.
constexpr std::int64_t largestAmount = 10'000'000'000'000;

constexpr PerAxis<const char *> sizeColumns{"length", "width", "height"};
constexpr PerAxis<const char *> envelopeColumns{"cog_x", "cog_y", "cog_z"};

/// Collects the faults of one row.
struct Row {
    std::vector<Fault> &faults;
    TableKind table;
    std::size_t index;

    void add(std::string column, std::string cause) const
    {
        faults.push_back({table, index, std::move(column), std::move(cause)});
    }

    template <class Tag>
    void amount(std::string_view column, Fixed<Tag> number) const
    {
        if (number < Fixed<Tag>())
            add(std::string(column), number.toString() + " is negative");
        else if (number > Fixed<Tag>::whole(largestAmount))
            add(std::string(column), number.toString() + " is more than the limit of 10^13");
    }

    template <class Tag>
    void amount(std::string_view column, const std::optional<Fixed<Tag>> &number) const
    {
        if (number)
            amount(column, *number);
    }

    void count(const char *column, Count number) const
    {
        if (number < 0)
            add(column, std::to_string(number) + " is negative");
        else if (number > maxQuantity && number != unlimited)
            add(column, std::to_string(number) + " is more than the limit of 1,000,000,000 a row");
    }

    void position(const char *column, const std::optional<Length> &length) const
    {
        if (length && (*length > longestLength || *length < -longestLength))
            add(column, length->toString() + " mm is more than the limit of 1 km");
    }

    void size(const char *column, const std::optional<Length> &length) const
    {
        if (length && *length <= Length())
            add(column, length->toString() + (length->isZero() ? " is no size" : " is negative"));
        else
            position(column, length);
    }

    void sizes(const PerAxis<std::optional<Length>> &lengths, Layout layout) const
    {
        for (const Axis axis : allAxes) {
            size(sizeColumns[axis], lengths[axis]);
            if (!lengths[axis] && needsSize(layout, axis))
                add(sizeColumns[axis], "is missing, and the layout " + std::string(nameOf(layout)) + " needs it");
        }
    }
};

template <class Record>
void fillTableIds(std::vector<Record> &records)
{
    if (std::none_of(records.begin(), records.end(), [](const Record &record) { return record.id.empty(); }))
        return;
    IdIndex taken = indexOf(records);
    for (std::size_t row = 0; row < records.size(); ++row) {
        Record &record = records[row];
        if (!record.id.empty())
            continue;
        record.id = record.name.empty() ? std::to_string(row + 1) : record.name;
        while (!taken.add(row))
            record.id += " (row " + std::to_string(row + 1) + ")";
    }
}

template <class Record>
void findRepeatedIds(const std::vector<Record> &records, TableKind table, std::vector<Fault> &faults)
{
    const IdIndex index = indexOf(records);
    for (const std::size_t row : index.repeats())
        faults.push_back({table, row, "id", "'" + records[row].id + "' is the id of an earlier row"});
}

void checkPackage(const Row &row, const Package &package, const ProblemData &data, Goal goal)
{
    row.count("quantity", package.quantity.value_or(1));
    row.amount("weight", package.weight);
    row.amount("volume", package.volume);
    row.amount("value", package.value);
    row.amount("max_load", package.maxLoad);
    row.amount("max_pressure", package.maxPressure);
    row.amount("demand", package.demand);
    for (std::size_t m = 0; m < std::min(package.uses.size(), data.extraMeasures.size()); ++m)
        row.amount("uses:" + data.extraMeasures[m], package.uses[m]);
    if (package.stop && *package.stop < 1)
        row.add("stop", std::to_string(*package.stop) + " is before the first stop, 1");

    const Rotation &rotation = package.rotation;
    if (!rotation.fixed && !rotation.upright && !rotation.onSide && !rotation.onEnd)
        row.add("rotation", "allows no way to stand");

    if (package.quantity.value_or(goal == Goal::Replenishment ? unlimited : 1) != unlimited)
        return;
    if (minimises(goal))
        row.add("quantity", "is unlimited, but the goal " + std::string(nameOf(goal)) + " loads everything");
    else if (package.required)
        row.add("quantity", "is unlimited, so it cannot all be required");
}

void checkEnvelope(const Row &row, const Envelope &envelope, const std::string &column)
{
    for (const auto &[end, percent] : {std::pair("_min", envelope.min), std::pair("_max", envelope.max)}) {
        if (percent < Percent() || percent > Percent::whole(100))
            row.add(column + end, percent.toString() + " is not a percentage from 0 to 100");
    }
    if (envelope.min > envelope.max)
        row.add(column + "_min", envelope.min.toString() + " is above " + column + "_max, " + envelope.max.toString());
}

void checkAxles(const Row &row, const Compartment &compartment)
{
    row.position("front_axle", compartment.frontAxle);
    row.position("rear_axle", compartment.rearAxle);
    row.amount("max_front", compartment.maxFront);
    row.amount("max_rear", compartment.maxRear);
    if (compartment.frontAxle && compartment.rearAxle) {
        if (*compartment.rearAxle <= *compartment.frontAxle)
            row.add("rear_axle", compartment.rearAxle->toString() + " mm is not behind front_axle");
    } else if (compartment.frontAxle || compartment.rearAxle) {
        row.add(compartment.frontAxle ? "rear_axle" : "front_axle", "is missing, though the other axle is given");
    } else if (compartment.maxFront || compartment.maxRear) {
        row.add(compartment.maxFront ? "max_front" : "max_rear", "an axle limit needs front_axle and rear_axle");
    }
}

void checkCompartment(const Row &row, const Compartment &compartment, const ProblemData &data)
{
    row.count("count", compartment.count);
    row.amount("cost", compartment.cost);
    row.amount("max_weight", compartment.maxWeight);
    row.amount("max_volume", compartment.maxVolume);
    for (std::size_t m = 0; m < std::min(compartment.maxUses.size(), data.extraMeasures.size()); ++m)
        row.amount("max:" + data.extraMeasures[m], compartment.maxUses[m]);
    row.size("door_width", compartment.doorWidth);
    row.size("door_height", compartment.doorHeight);
    for (const Axis axis : allAxes)
        checkEnvelope(row, compartment.envelope[axis], envelopeColumns[axis]);
    checkAxles(row, compartment);
}

void checkSettings(const ProblemData &data, Goal goal, std::vector<Fault> &faults)
{
    const Settings &settings = data.settings;
    if (settings.support < Share() || settings.support > Share::whole(1))
        faults.push_back({{}, {}, "support", settings.support.toString() + " is not a share from 0 to 1"});
    for (const std::string &name : settings.limitsOff) {
        const auto &extra = data.extraMeasures;
        if (name != "weight" && name != "volume" && std::find(extra.begin(), extra.end(), name) == extra.end())
            faults.push_back({{}, {}, "limit-off", "there is no measure '" + name + "'"});
    }
    const auto isUsed = [](const Package &package) { return package.demand > Rate(); };
    if (goal == Goal::Replenishment && std::none_of(data.packages.begin(), data.packages.end(), isUsed))
        faults.push_back({TableKind::Packages, {}, "demand", "the goal replenishment needs a row with a demand"});
}

} // namespace

void fillIds(ProblemData &data)
{
    fillTableIds(data.packages);
    fillTableIds(data.compartments);
}

Goal chooseGoal(const ProblemData &data)
{
    const auto any = [&](auto holds) { return std::any_of(data.packages.begin(), data.packages.end(), holds); };
    if (data.settings.goal)
        return *data.settings.goal;
    if (any([](const Package &package) { return package.demand.has_value(); }))
        return Goal::Replenishment;
    return any([](const Package &package) { return package.quantity == unlimited; }) ? Goal::MostValue
                                                                                     : Goal::LeastCost;
}

Layout chooseLayout(const ProblemData &data)
{
    if (data.settings.layout)
        return *data.settings.layout;
    const auto bothGive = [&](Axis axis) {
        const auto gives = [&](const auto &record) { return record.size[axis].has_value(); };
        return std::any_of(data.compartments.begin(), data.compartments.end(), gives)
               && std::any_of(data.packages.begin(), data.packages.end(), gives);
    };
    if (!bothGive(Axis::X))
        return Layout::None;
    if (bothGive(Axis::Y))
        return bothGive(Axis::Z) ? Layout::Space : Layout::Floor;
    return bothGive(Axis::Z) ? Layout::Side : Layout::None;
}

bool needsSize(Layout layout, Axis axis)
{
    return layout != Layout::None && !(layout == Layout::Floor && axis == Axis::Z)
           && !(layout == Layout::Side && axis == Axis::Y);
}

std::vector<Fault> findFaults(const ProblemData &data, Goal goal, Layout layout)
{
    std::vector<Fault> faults;
    const IdIndex compartments = indexOf(data.compartments);

    if (data.packages.empty())
        faults.push_back({TableKind::Packages, {}, {}, "there are no packages"});
    for (std::size_t p = 0; p < data.packages.size(); ++p) {
        const Package &package = data.packages[p];
        const Row row{faults, TableKind::Packages, p};
        checkPackage(row, package, data, goal);
        row.sizes(package.size, layout);
        for (const auto &[column, ids] : {std::pair("only_in", &package.onlyIn), std::pair("not_in", &package.notIn)}) {
            for (const std::string &id : *ids) {
                if (!compartments.find(id))
                    row.add(column, "there is no compartment '" + id + "'");
            }
        }
    }
    findRepeatedIds(data.packages, TableKind::Packages, faults);

    if (data.compartments.empty())
        faults.push_back({TableKind::Compartments, {}, {}, "there are no compartments"});
    for (std::size_t c = 0; c < data.compartments.size(); ++c) {
        const Row row{faults, TableKind::Compartments, c};
        checkCompartment(row, data.compartments[c], data);
        row.sizes(data.compartments[c].size, layout);
    }
    findRepeatedIds(data.compartments, TableKind::Compartments, faults);

    checkSettings(data, goal, faults);
    return faults;
}

} // namespace loadwright
