#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void validateAxles(const ProblemData &data, std::vector<ValidationError> &errors)
{
    for (CompartmentIndex c = 0; c < data.compartments.size(); ++c) {
        const Compartment &row = data.compartments[c];
        const auto add = [&](const char *column, const std::string &cause) {
            errors.push_back({TableKind::Compartments, c, column, cause});
        };
        if (row.frontAxle.has_value() != row.rearAxle.has_value())
            add(row.frontAxle ? "rear_axle" : "front_axle", "is missing, though the other axle is given");
        else if (row.frontAxle && *row.rearAxle <= *row.frontAxle)
            add("rear_axle", row.rearAxle->toString() + " mm is not behind front_axle");
        else if (!row.frontAxle && (row.maxFront || row.maxRear))
            add(row.maxFront ? "max_front" : "max_rear", "an axle limit needs front_axle and rear_axle");
    }
}

void checkAxle(const Inspection &load, const char *name, const Axle &axle, double kilograms)
{
    constexpr double nearLimit = 0.98;
    if (axle.limit && kilograms > axle.limit->toDouble() * (1 + roundingSlack))
        load.violate(
            Rule::Axles, {},
            {"%1 carries %2, over its limit of %3", name, Message(Message::Kind::Mass, kilograms, 1), *axle.limit});
    else if (axle.limit && kilograms > nearLimit * axle.limit->toDouble())
        load.warn({}, {"%1 is within 2% of its limit, so keep closely to the planned places", name});
    else if (kilograms < -1)
        load.warn({}, {"the load lifts %1 by %2", name, Message(Message::Kind::Mass, -kilograms, 0)});
}

double shareOfLimit(const Axle &axle, double kilograms)
{
    return axle.limit.value_or(Mass()).isZero() ? 0 : kilograms / axle.limit->toDouble();
}

/// The least axle loads are not known, so this goes by how unevenly the two limits are used.
void warnIfTailHeavy(const Inspection &load, const std::vector<Axle> &axles, const AxleLoads &loads)
{
    const double front = shareOfLimit(axles[0], loads.frontKg);
    const double rear = shareOfLimit(axles[1], loads.rearKg);
    if (axles[0].limit > Mass() && rear > 0.8 && front >= 0 && front < 0.4 * rear) {
        load.warn({}, {"the load is tail-heavy, with the rear axle at %1 of its limit and the front at %2; check that "
                       "enough weight is left for steering and traction",
                       Message(Message::Kind::Share, rear, 0), Message(Message::Kind::Share, front, 0)});
    }
}

/// By its own lever rule, and not by the coefficients that the searches use.
void checkAxles(const Inspection &load)
{
    const std::vector<Axle> &axles = load.vehicle().axles;
    if (axles.empty())
        return;
    AxleLoads &loads = load.placement().axles.emplace();
    const std::optional<PerAxis<double>> &centre = load.placement().centreOfGravityMm;
    if (!centre)
        return;
    const double total = load.weightKg;
    loads.rearKg = total * (centre->x - axles[0].x.toDouble()) / (axles[1].x - axles[0].x).toDouble();
    loads.frontKg = total - loads.rearKg;
    checkAxle(load, "the front axle", axles[0], loads.frontKg);
    checkAxle(load, "the rear axle", axles[1], loads.rearKg);
    warnIfTailHeavy(load, axles, loads);
}

std::vector<RuleLine> axleLoadLines(const LoadView &load, const RuleLine &usual)
{
    const auto lineOf = [&](const char *title, const Axle &axle, double kilograms) -> RuleLine {
        const Message figure(Message::Kind::Mass, kilograms);
        if (!axle.limit)
            return {title, usual.meaning, figure, {}, {}, false, false};
        return {title,
                usual.meaning,
                figure,
                *axle.limit,
                shareOfLimit(axle, kilograms),
                true,
                kilograms > axle.limit->toDouble()};
    };
    const std::optional<AxleLoads> &loads = load.figures.placement->axles;
    if (!loads)
        return {};
    const std::vector<Axle> &axles = load.vehicle().axles;
    return {lineOf("Front axle", axles[0], loads->frontKg), lineOf("Rear axle", axles[1], loads->rearKg)};
}

} // namespace

RuleInfo axlesRule()
{
    return {
        .rule = Rule::Axles,
        .name = "axles",
        .title = "Axle loads",
        .meaning = "The cargo's weight on this support, without the vehicle's own. A semi-trailer's front support is "
                   "its kingpin.",
        .needs = Needs::Positions,
        .columns = {{"front_axle", "Front axle", CellKind::Length,
                     "From the front wall to the front axle or the kingpin; negative when that is ahead of the wall.",
                     &Compartment::frontAxle, Sign::Any},
                    {"rear_axle", "Rear axle", CellKind::Length, "From the front wall to the middle of the rear axles.",
                     &Compartment::rearAxle, Sign::Any},
                    {"max_front", "Max on front", CellKind::Mass,
                     "The weight of cargo that the front support may carry. Empty: no limit.", &Compartment::maxFront},
                    {"max_rear", "Max on rear", CellKind::Mass,
                     "The weight of cargo that the rear axles may carry. Empty: no limit.", &Compartment::maxRear}},
        .columnRank = 30,
        .validate = validateAxles,
        .check = checkAxles,
        .concernsStability = true,
        .line = {20, axleLoadLines},
        .reason = {"it would go over the axle limit", 80}};
}

} // namespace loadwright
