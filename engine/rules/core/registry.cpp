#include "engine/rules/core/rule_info.h"

#include <cassert>

namespace loadwright {

/// Written by engine/CMakeLists.txt.
std::vector<RuleInfo (*)()> ruleEntries();

const std::vector<RuleInfo> &allRules()
{
    static const std::vector<RuleInfo> rules = [] {
        std::vector<RuleInfo> all;
        for (const auto entry : ruleEntries()) {
            for (ColumnInfo &column : all.emplace_back(entry()).columns)
                column.isOptional = true;
        }
        std::ranges::sort(all, {}, &RuleInfo::rule);
        assert(static_cast<std::size_t>(all.back().rule) + 1 == all.size());
        return all;
    }();
    return rules;
}

std::string_view nameOf(Rule rule) { return infoOf(rule).name; }

} // namespace loadwright
