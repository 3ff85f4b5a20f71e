#include "engine/secure/advice.h"

#include "engine/model/text.h"

namespace loadwright {

Message describeLashings(std::optional<Count> lashings)
{
    if (!lashings)
        return "blocking or friction mats";
    return *lashings == 0 ? Message("no straps") : Message(*lashings == 1 ? "%1 strap" : "%1 straps", *lashings);
}

Message describeSecuring(const Securing &securing)
{
    if (securing.blocks.empty())
        return "held by walls and friction";
    if (securing.lashingsWithVoidsFilled == securing.lashings)
        return describeLashings(securing.lashings);
    return {securing.voids.size() == 1 ? "%1, or %2 with %3 void filled" : "%1, or %2 with %3 voids filled",
            describeLashings(securing.lashings), describeLashings(securing.lashingsWithVoidsFilled),
            std::ssize(securing.voids)};
}

Message describeRestraints(const LashedBlock &block)
{
    std::vector<Message> parts;
    for (const auto &[pattern, straps] : {std::pair("slides %1", &Restraint::strapsAgainstSliding),
                                          std::pair("tips %1", &Restraint::strapsAgainstTipping)}) {
        std::vector<Message> directions;
        for (const Restraint &restraint : block.restraints) {
            if (restraint.*straps > 0)
                directions.emplace_back(std::string(nameOf(restraint.direction)).c_str());
        }
        if (!directions.empty())
            parts.emplace_back(pattern, chained(directions, "%1, %2"));
    }
    if (block.crossesFragileGoods)
        parts.emplace_back("straps must not press on its fragile goods, so use a frame, or block it instead");
    return chained(parts, "%1; %2");
}

Message describeSecuringBasis(const Settings &settings)
{
    constexpr std::array journeys{"road", "combined rail transport", "sea area A", "sea area B", "sea area C"};
    return {
        "Securing is worked out by EN 12195-1 and the CTU Code for %1, with top-over straps of %2 daN, for the load "
        "at departure. A wall with no stated strength is taken to hold. "
        "It is a calculation from the given figures, not a certificate.",
        journeys.at(static_cast<std::size_t>(settings.transport)), settings.strapTension};
}

} // namespace loadwright
