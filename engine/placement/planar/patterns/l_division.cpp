#include "engine/placement/planar/patterns/l_division.h"

namespace loadwright::planar {

std::vector<PartPair> splitsOf(const Scale &scale, Arms arms, SplitRule rule)
{
    const Span outer = scale[arms.outer];
    const Span inner = scale[arms.inner];
    // A part by the places of its outer corner, its notch and its far end.
    const auto part = [&](Span corner, Span notch, Span end) {
        return Part{{scale.below(std::abs(end - corner)), scale.below(std::abs(notch - corner))}, end < corner, corner};
    };
    const bool beyondNotch = rule == SplitRule::B2Across || rule == SplitRule::B8Across;
    const std::vector<PointIndex> cuts = scale.cutsOf(arms.outer);
    std::vector<PartPair> splits;
    for (const PointIndex index : cuts) {
        const Span cut = scale[index];
        if (beyondNotch ? cut < inner : cut > inner)
            continue;
        switch (rule) {
        case SplitRule::B1Along:
            splits.push_back({part(0, cut, inner), part(outer, cut, 0)});
            break;
        case SplitRule::B1Across:
            splits.push_back({part(outer, inner, cut), part(0, cut, inner)});
            break;
        case SplitRule::B2Along:
            splits.push_back({part(inner, cut, 0), part(0, cut, outer)});
            break;
        case SplitRule::B2Across:
            splits.push_back({part(outer, cut, inner), part(0, inner, cut)});
            break;
        case SplitRule::B3:
            splits.push_back({part(0, cut, outer), part(cut, inner, outer)});
            break;
        case SplitRule::B8Along:
            splits.push_back({part(0, cut, inner), part(cut, inner, outer)});
            break;
        case SplitRule::B8Across:
            splits.push_back({part(outer, cut, 0), part(0, inner, cut)});
            break;
        case SplitRule::B6Along:
            // A half turn swaps the parts, so the second cut stops at the mirror image of the first.
            for (const PointIndex second : cuts) {
                if (second >= index && cut + scale[second] <= outer)
                    splits.push_back({part(0, cut, scale[second]), part(outer, scale[second], cut)});
            }
            break;
        case SplitRule::B6Across:
            splits.push_back({part(outer, cut, 0), part(0, cut, outer)});
            break;
        }
    }
    return splits;
}

} // namespace loadwright::planar
