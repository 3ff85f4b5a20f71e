// A project that is read must be written and read again as the same.
#include "engine/io/project/project.h"
#include "tests/fuzz/fuzz.h"

using namespace loadwright;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    io::Project project;
    try {
        project = io::projectFromJson(fuzz::sourceOf(data, size));
    } catch (const io::InputError &) {
        return 0;
    }
    const io::Project again = io::projectFromJson({"again", io::projectToJson(project)});
    fuzz::require(again.packages == project.packages && again.compartments == project.compartments);
    fuzz::require(!project.solution || again.solution->plan == project.solution->plan);
    return 0;
}
