#include "engine/rules/core/rule_info.h"

#include <cmath>

namespace loadwright {
namespace {

constexpr PerAxis<const char *> envelopeColumns{"cog_x", "cog_y", "cog_z"};

std::vector<ColumnInfo> balanceColumns()
{
    constexpr PerAxis<const char *> titles{"Centre along", "Centre across", "Centre up"};
    constexpr PerAxis<const char *> sizes{"length from the front wall", "width", "height"};
    std::vector<ColumnInfo> columns;
    for (const Axis axis : allAxes) {
        const std::string name = envelopeColumns[axis];
        const std::string title = titles[axis];
        const std::string help =
            std::string(" for the load's centre of gravity, in percent of the inside ") + sizes[axis];
        columns.push_back({name + "_min", title + ", min", CellKind::Percent, "The least" + help + ". Empty: 0.",
                           EnvelopeEnd{axis, &Envelope::min}});
        columns.push_back({name + "_max", title + ", max", CellKind::Percent, "The most" + help + ". Empty: 100.",
                           EnvelopeEnd{axis, &Envelope::max}});
    }
    return columns;
}

void validateEnvelopes(const ProblemData &data, std::vector<ValidationError> &errors)
{
    for (CompartmentIndex c = 0; c < data.compartments.size(); ++c) {
        for (const Axis axis : allAxes) {
            const std::string name = envelopeColumns[axis];
            if (const auto &[min, max] = data.compartments[c].envelope[axis]; min > max)
                errors.push_back({TableKind::Compartments, c, name + "_min",
                                  min.toString() + " is above " + name + "_max, " + max.toString()});
        }
    }
}

/// Of the inside size. The load has a weight.
double centreInPercent(const LoadView &load, Axis axis)
{
    return 100 * (*load.figures.placement->centreOfGravityMm)[axis] / load.space().size[axis].toDouble();
}

/// Where no envelope says how far to one side the centre may be, the CTU Code's 5% at a full payload is the measure.
void warnIfLopsided(const Inspection &load)
{
    const std::optional<Amount> payload = load.problem.statedLimit(load.load.compartment, weightMeasure);
    if (load.space().envelope.y.isLimited() || !load.space().isMeasured.y || !payload)
        return;
    const double kilograms = load.weightKg;
    const double difference =
        kilograms * std::abs(2 * load.placement().centreOfGravityMm->y / load.space().size.y.toDouble() - 1);
    if (difference > 0.1 * payload->toDouble()) {
        load.warn({}, {"the load is lopsided: one side carries %1 and the other %2",
                       Message(Message::Kind::Mass, (kilograms + difference) / 2, 0),
                       Message(Message::Kind::Mass, (kilograms - difference) / 2, 0)});
    }
}

void checkBalance(const Inspection &load)
{
    constexpr PerAxis<const char *> texts{"the centre of gravity is at %1% of the length, outside %2 to %3%",
                                          "the centre of gravity is at %1% of the width, outside %2 to %3%",
                                          "the centre of gravity is at %1% of the height, outside %2 to %3%"};
    if (!load.placement().centreOfGravityMm)
        return;
    for (const Axis axis : allAxes) {
        const Envelope &envelope = load.space().envelope[axis];
        const double percent = centreInPercent(load, axis);
        if (envelope.isLimited()
            && (percent < envelope.min.toDouble() - roundingSlack || percent > envelope.max.toDouble() + roundingSlack))
            load.violate(Rule::Balance, {},
                         {texts[axis], Message(Message::Kind::Number, percent, 2), envelope.min, envelope.max});
    }
    warnIfLopsided(load);
}

std::vector<RuleLine> balanceLines(const LoadView &load, const RuleLine & /*usual*/)
{
    constexpr PerAxis<const char *> titles{"Centre along", "Centre across", "Centre height"};
    constexpr PerAxis<const char *> meanings{"The centre of gravity is %1 from the front wall.",
                                             "The centre of gravity is %1 from the left wall, seen from the door.",
                                             "The centre of gravity is %1 above the floor."};
    const std::optional<PerAxis<double>> &centre = load.figures.placement->centreOfGravityMm;
    std::vector<RuleLine> lines;
    for (const Axis axis : allAxes) {
        const Envelope &envelope = load.space().envelope[axis];
        const bool isAlwaysShown = axis == Axis::X || (axis == Axis::Y && load.problem.layout() != Layout::Side);
        if (!centre || !load.space().isMeasured[axis] || !(envelope.isLimited() || isAlwaysShown))
            continue;
        const double percent = centreInPercent(load, axis);
        lines.push_back(
            {.title = titles[axis],
             .meaning = {meanings[axis], Message(Message::Kind::Length, (*centre)[axis])},
             .figure = {envelope.isLimited() ? "%1% (%2–%3)" : "%1%",
                        Message(Message::Kind::Number, std::round(10 * percent) / 10), envelope.min, envelope.max},
             .isChecked = envelope.isLimited(),
             .takesBlame = percent < envelope.min.toDouble() || percent > envelope.max.toDouble()});
    }
    return lines;
}

} // namespace

RuleInfo balanceRule()
{
    return {.rule = Rule::Balance,
            .name = "balance",
            .title = "Centre of gravity",
            .needs = Needs::Positions,
            .columns = balanceColumns(),
            .columnRank = 20,
            .validate = validateEnvelopes,
            .check = checkBalance,
            .concernsStability = true,
            .line = {30, balanceLines},
            .reason = {"the centre of gravity would be outside its envelope", 70}};
}

} // namespace loadwright
