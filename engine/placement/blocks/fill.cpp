#include "engine/placement/blocks/fill.h"

namespace loadwright {

Load fillCompartment(const Problem & /*problem*/, const FillRequest & /*request*/, const Budget & /*budget*/)
{
    throw Refusal("this layout has no method yet");
}

} // namespace loadwright
