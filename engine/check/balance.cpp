#include "engine/model/text.h"
#include "engine/rules/core/inspection.h"

#include <cmath>

namespace loadwright {
namespace {

constexpr double nearLimit = 0.98;

void checkEnvelope(const Inspection &inspection, const PerAxis<double> &centre)
{
    constexpr PerAxis<const char *> sizeNames{"length", "width", "height"};
    const Extent room = inspection.problem.room(inspection.load.compartment);
    for (const Axis axis : allAxes) {
        const Envelope &envelope = inspection.compartment().envelope[axis];
        const double percent = 100 * centre[axis] / room[axis].toDouble();
        if (envelope.isLimited() && inspection.compartment().size[axis]
            && (percent < envelope.min.toDouble() - roundingSlack
                || percent > envelope.max.toDouble() + roundingSlack)) {
            inspection.violate(Rule::Balance, {},
                               "the centre of gravity is at " + formatNumber(percent, 2) + "% of the " + sizeNames[axis]
                                   + ", outside " + envelope.min.toString() + " to " + envelope.max.toString() + "%");
        }
    }
}

void checkAxle(const Inspection &inspection, const std::string &name, double kilograms,
               const std::optional<Mass> &limit)
{
    if (limit && kilograms > limit->toDouble() * (1 + roundingSlack)) {
        inspection.violate(Rule::Axles, {},
                           "the " + name + " axle carries " + formatNumber(kilograms, 1) + " kg, over its limit of "
                               + limit->toString() + " kg");
    } else if (limit && kilograms > nearLimit * limit->toDouble()) {
        inspection.warn({}, "the " + name + " axle is within 2% of its limit, so keep closely to the planned places");
    } else if (kilograms < -1) {
        inspection.warn({}, "the load lifts the " + name + " axle by " + formatNumber(-kilograms, 0) + " kg");
    }
}

/// The least axle loads are not known, so this goes by how unevenly the two limits are used.
void warnIfTailHeavy(const Inspection &inspection, const AxleLoads &axles)
{
    const Compartment &compartment = inspection.compartment();
    if (compartment.maxFront.value_or(Mass()).isZero() || compartment.maxRear.value_or(Mass()).isZero())
        return;
    const double front = axles.frontKg / compartment.maxFront->toDouble();
    const double rear = axles.rearKg / compartment.maxRear->toDouble();
    if (rear > 0.8 && front >= 0 && front < 0.4 * rear) {
        inspection.warn({}, "the load is tail-heavy, with the rear axle at " + formatNumber(100 * rear, 0)
                                + "% of its limit and the front at " + formatNumber(100 * front, 0)
                                + "%; check that enough weight is left for steering and traction");
    }
}

/// Where no envelope says how far to one side the centre may be, the CTU Code's 5% at a full payload is the measure.
void warnIfLopsided(const Inspection &inspection, double kilograms, double centreAcross)
{
    const Compartment &compartment = inspection.compartment();
    if (compartment.envelope.y.isLimited() || !compartment.size.y || !compartment.maxWeight)
        return;
    const double difference = kilograms * std::abs(2 * centreAcross / compartment.size.y->toDouble() - 1);
    if (difference > 0.1 * compartment.maxWeight->toDouble()) {
        inspection.warn({}, "the load is lopsided: one side carries " + formatNumber((kilograms + difference) / 2, 0)
                                + " kg and the other " + formatNumber((kilograms - difference) / 2, 0) + " kg");
    }
}

} // namespace

void checkBalance(const Inspection &inspection)
{
    double total = 0;
    PerAxis<double> centre;
    for (ItemIndex item = 0; item < inspection.load.items.size(); ++item) {
        const double weight = inspection.package(item).weight.toDouble();
        total += weight;
        for (const Axis axis : allAxes)
            centre[axis] += weight * inspection.box(item).centre(axis);
    }
    PlacementFigures &figures = *inspection.figures.placement;
    const Compartment &compartment = inspection.compartment();
    if (compartment.frontAxle)
        figures.axles = AxleLoads();
    if (total == 0)
        return;
    for (const Axis axis : allAxes)
        centre[axis] /= total;
    figures.centreOfGravityMm = centre;
    checkEnvelope(inspection, centre);
    warnIfLopsided(inspection, total, centre.y);

    if (compartment.frontAxle) {
        const double wheelbase = (*compartment.rearAxle - *compartment.frontAxle).toDouble();
        const double rear = total * (centre.x - compartment.frontAxle->toDouble()) / wheelbase;
        figures.axles = {total - rear, rear};
        checkAxle(inspection, "front", total - rear, compartment.maxFront);
        checkAxle(inspection, "rear", rear, compartment.maxRear);
        warnIfTailHeavy(inspection, *figures.axles);
    }
}

} // namespace loadwright
