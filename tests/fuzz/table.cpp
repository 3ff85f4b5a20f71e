#include "tests/fuzz/fuzz.h"

using namespace loadwright;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    fuzz::importAndCheck(fuzz::sourceOf(data, size));
    return 0;
}
