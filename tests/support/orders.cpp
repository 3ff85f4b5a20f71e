#include "tests/support/orders.h"

#include <cmath>

namespace loadwright::test {

Compartment curtainsider()
{
    Compartment trailer = hold("trailer", mm(13600, 2450, 2700), unlimited);
    trailer.maxWeight = kg(24000);
    trailer.frontAxle = mm(1600);
    trailer.rearAxle = mm(9300);
    trailer.maxFront = kg(10000);
    trailer.maxRear = kg(18000);
    trailer.envelope.y = {Percent::whole(45), Percent::whole(55)};
    return trailer;
}

Compartment fortyFoot()
{
    Compartment container = hold("40ft", mm(12032, 2352, 2393), unlimited);
    container.maxWeight = kg(26730);
    container.doorHeight = mm(2280);
    return container;
}

ProblemData palletOrder(int rows, int stops, Seed seed)
{
    Random random(seed);
    ProblemData data{{}, {curtainsider()}};
    for (int row = 0; row < rows; ++row) {
        const Extent size = mm(1200, 800, 50 * random.between(16, 26));
        data.packages.emplace_back(carton("", size, random.between(300, 600), 3)).stop = 1 + row % stops;
    }
    return data;
}

ProblemData cartonOrder(int rows, Count cartons, double fill, Seed seed)
{
    Random random(seed);
    ProblemData data{{}, {fortyFoot()}};
    const double meanSide = std::cbrt(fill * 12032 * 2352 * 2393 / static_cast<double>(cartons));
    const auto side = [&](double least) { return 10 * std::llround(meanSide * (least + 0.5 * random.unit()) / 10); };
    for (int row = 0; row < rows; ++row) {
        const Extent size{mm(side(1.05)), mm(side(0.7)), mm(side(0.55))};
        data.packages.push_back(carton("", size, random.between(3, 12), cartons / rows));
    }
    return data;
}

} // namespace loadwright::test
