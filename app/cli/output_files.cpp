#include "app/cli/output_files.h"

#include "engine/io/files.h"
#include "engine/model/errors.h"
#include "engine/platform/file_system.h"

#include <algorithm>

namespace loadwright::cli {

bool isSameFile(const std::string &a, const std::string &b)
{
    std::error_code error;
    if (a.empty() || b.empty() || std::filesystem::is_fifo(a, error))
        return false;
    return destinationOf(a) == destinationOf(b);
}

void requireOutputs(const std::vector<std::string> &outputs, std::vector<std::string> taken)
{
    for (const std::string &output : outputs) {
        if (output.empty())
            continue;
        if (std::ranges::any_of(taken, [&](const std::string &other) { return isSameFile(output, other); }))
            throw Refusal(output + " is named twice; writing it would destroy an input or another output");
        io::requireWritable(output);
        taken.push_back(output);
    }
}

} // namespace loadwright::cli
