#include "engine/model/separation.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace loadwright {
namespace {

bool shareAny(const std::vector<Separation::Label> &few, const std::vector<Separation::Label> &sorted)
{
    return std::any_of(few.begin(), few.end(), [&](Separation::Label label) {
        return std::binary_search(sorted.begin(), sorted.end(), label);
    });
}

void makeSet(std::vector<Separation::Label> &labels)
{
    std::sort(labels.begin(), labels.end());
    labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
}

} // namespace

Separation::Separation(const std::vector<Package> &packages)
{
    std::unordered_map<std::string_view, Label> labels;
    for (const Package &package : packages) {
        for (const std::string &name : package.apartFrom) {
            if (!name.empty())
                labels.try_emplace(name, static_cast<Label>(labels.size()));
        }
    }
    if (labels.empty())
        return;

    std::vector<Labels> rows(packages.size());
    std::vector<bool> borne(labels.size());
    for (std::size_t p = 0; p < packages.size(); ++p) {
        for (const std::string *name : {&packages[p].id, &packages[p].group}) {
            if (const auto found = labels.find(*name); found != labels.end()) {
                rows[p].bears.push_back(found->second);
                borne[found->second] = true;
            }
        }
    }

    std::map<Labels, Class> known{{Labels{}, free}};
    m_classOf.reserve(packages.size());
    for (std::size_t p = 0; p < packages.size(); ++p) {
        Labels &row = rows[p];
        for (const std::string &name : packages[p].apartFrom) {
            if (!name.empty() && borne[labels.at(name)])
                row.avoids.push_back(labels.at(name));
        }
        makeSet(row.bears);
        makeSet(row.avoids);
        // A row that avoids its own group conflicts with the group's other rows, so it cannot share their class.
        const auto next = static_cast<Class>(m_classes.size());
        const Class chosen = shareAny(row.bears, row.avoids) ? next : known.try_emplace(row, next).first->second;
        if (chosen == next)
            m_classes.push_back(std::move(row));
        m_classOf.push_back(chosen);
    }
}

bool Separation::classesConflict(Class a, Class b) const
{
    return a != b && a != free && b != free && (shareAny(bears(a), avoids(b)) || shareAny(bears(b), avoids(a)));
}

} // namespace loadwright
