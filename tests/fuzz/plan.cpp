// Any plan that is read can be judged and written, under each layout.
#include "engine/io/export/export.h"
#include "engine/io/plan_reader.h"
#include "tests/fuzz/fuzz.h"

using namespace loadwright;

namespace {

Problem problemWith(Layout layout)
{
    const auto tableOf = [](const char *text) { return io::importTable({"table", text}).table; };
    return io::toProblem(tableOf("id,quantity,length,width,height,weight,max_load,max_pressure,stop\n"
                                 "a,3,1200,800,1000,400,500,900,1\nb,2,600,400,300,12.5,0,,2\n"),
                         tableOf("id,count,length,width,height,max_weight,front_axle,rear_axle,max_rear,cog_z_max\n"
                                 "van,2,4000,1800,1900,1200,-500,3000,900,50\n"),
                         {.layout = layout});
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    static const std::array problems{problemWith(Layout::None), problemWith(Layout::Floor), problemWith(Layout::Side),
                                     problemWith(Layout::Space)};
    const Problem &problem = problems[size % problems.size()];
    try {
        const Solution solution = assess(problem, io::readPlan(fuzz::sourceOf(data, size), problem).plan);
        fuzz::require(!io::planToCsv(solution).empty());
    } catch (const io::InputError &refusal) {
        fuzz::require(!refusal.messages().empty());
    }
    return 0;
}
