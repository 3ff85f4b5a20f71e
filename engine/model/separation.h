#pragma once

#include "engine/model/problem.h"

namespace loadwright {

/// The `apart_from` rules. Packages that the rules treat alike share a class, and a class never conflicts with itself.
class Separation {
public:
    using Class = std::uint32_t;
    /// A group or package id that some `apart_from` names.
    using Label = std::uint32_t;
    /// The class of packages that may travel with anything.
    static constexpr Class free = 0;

    Separation() = default;
    explicit Separation(const std::vector<Package> &packages);

    /// Whether any package is kept apart from another.
    [[nodiscard]] bool isActive() const { return m_classes.size() > 1; }
    [[nodiscard]] std::size_t classCount() const { return m_classes.size(); }
    [[nodiscard]] Class classOf(PackageIndex p) const { return isActive() ? m_classOf[p] : free; }
    [[nodiscard]] bool classesConflict(Class a, Class b) const;
    [[nodiscard]] bool conflict(PackageIndex a, PackageIndex b) const
    {
        return classesConflict(classOf(a), classOf(b));
    }

    /// Two classes conflict when one avoids a label that the other bears. Both lists are sorted.
    [[nodiscard]] const std::vector<Label> &bears(Class c) const { return m_classes[c].bears; }
    [[nodiscard]] const std::vector<Label> &avoids(Class c) const { return m_classes[c].avoids; }

private:
    struct Labels {
        std::vector<Label> bears;
        std::vector<Label> avoids;
        auto operator<=>(const Labels &) const = default;
    };

    std::vector<Labels> m_classes{Labels{}};
    std::vector<Class> m_classOf;
};

} // namespace loadwright
