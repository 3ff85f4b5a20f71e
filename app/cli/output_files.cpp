#include "app/cli/output_files.h"

#include "engine/io/files.h"
#include "engine/model/errors.h"

#include <QFileInfo>

#include <algorithm>

namespace loadwright::cli {

bool isSameFile(const std::string &a, const std::string &b)
{
    const auto resolved = [](const std::string &path) {
        const QFileInfo info(QString::fromStdString(path));
        return info.exists() ? info.canonicalFilePath() : info.absoluteFilePath();
    };
    return !a.empty() && !b.empty() && !resolved(a).isEmpty() && resolved(a) == resolved(b);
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
