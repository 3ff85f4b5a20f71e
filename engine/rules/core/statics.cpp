#include "engine/rules/core/inspection.h"

#include <algorithm>

namespace loadwright {
namespace {

/// On the floor's plane, in µm.
struct Point {
    double x = 0;
    double y = 0;
};

/// Where a piece rests on one below it.
struct Contact {
    ItemIndex below;
    Length x0, x1, y0, y1;

    [[nodiscard]] Area area() const { return (x1 - x0) * (y1 - y0); }
    [[nodiscard]] Point centre() const
    {
        return {static_cast<double>((x0 + x1).raw()) / 2, static_cast<double>((y0 + y1).raw()) / 2};
    }
};

double ratio(Area part, Area whole) { return static_cast<double>(part.raw()) / static_cast<double>(whole.raw()); }

/// A point is outside the convex hull when all corners lie to one side of the ray to the most clockwise of them.
bool insideHull(const Point &point, const std::vector<Contact> &contacts)
{
    std::vector<Point> rays;
    for (const Contact &contact : contacts) {
        for (const Length x : {contact.x0, contact.x1}) {
            for (const Length y : {contact.y0, contact.y1})
                rays.push_back({static_cast<double>(x.raw()) - point.x, static_cast<double>(y.raw()) - point.y});
        }
    }
    const auto cross = [](const Point &a, const Point &b) { return a.x * b.y - a.y * b.x; };
    Point edge = rays.front();
    for (const Point &ray : rays)
        edge = cross(edge, ray) < 0 ? ray : edge;
    return std::any_of(rays.begin(), rays.end(), [&](const Point &ray) {
        return cross(edge, ray) < 0 || (cross(edge, ray) == 0 && edge.x * ray.x + edge.y * ray.y <= 0);
    });
}

class ContactForces {
public:
    explicit ContactForces(Inspection &inspection)
        : m_inspection(inspection)
        , m_figures(inspection.placement())
        , m_moments(inspection.load.items.size())
    {}

    /// All that stands on the item has been settled before.
    void settle(ItemIndex item, const std::vector<Contact> &contacts)
    {
        const Box &box = m_inspection.box(item);
        Area supported;
        for (const Contact &contact : contacts)
            supported += contact.area();
        const Point point = actingPoint(item);
        if (const Area base = box.size.x * box.size.y; supported < base) {
            const double share = m_figures.pieces[item].supportShare = ratio(supported, base);
            m_figures.leastSupportShare = std::min(m_figures.leastSupportShare, share);
            m_inspection.overhangs.push_back({item, supported, !contacts.empty() && !insideHull(point, contacts)});
        }

        // The load acts off the contacts' centre; passing that offset down keeps its moment.
        Point offset = point;
        for (const Contact &contact : contacts) {
            offset.x -= ratio(contact.area(), supported) * contact.centre().x;
            offset.y -= ratio(contact.area(), supported) * contact.centre().y;
        }
        for (const Contact &contact : contacts) {
            const double passed = totalKg(item) * ratio(contact.area(), supported);
            m_figures.pieces[contact.below].carriedKg += passed;
            m_moments[contact.below].x += passed * (contact.centre().x + offset.x);
            m_moments[contact.below].y += passed * (contact.centre().y + offset.y);
        }
    }

private:
    [[nodiscard]] double totalKg(ItemIndex item) const
    {
        return m_inspection.package(item).weight.toDouble() + m_figures.pieces[item].carriedKg;
    }

    [[nodiscard]] Point actingPoint(ItemIndex item) const
    {
        const Box &box = m_inspection.box(item);
        const Point centre = Contact{item, box.low.x, box.high(Axis::X), box.low.y, box.high(Axis::Y)}.centre();
        if (m_figures.pieces[item].carriedKg == 0)
            return centre;
        const double own = m_inspection.package(item).weight.toDouble();
        return {(own * centre.x + m_moments[item].x) / totalKg(item),
                (own * centre.y + m_moments[item].y) / totalKg(item)};
    }

    Inspection &m_inspection;
    PlacementFigures &m_figures;
    std::vector<Point> m_moments; ///< of what each item carries, in kg·µm
};

} // namespace

void settle(Inspection &inspection)
{
    inspection.placement().pieces.resize(inspection.itemCount());
    ContactForces statics(inspection);
    std::vector<bool> settled(inspection.load.items.size());
    std::vector<Contact> contacts;
    for (auto pair = inspection.vertical.rbegin(); pair != inspection.vertical.rend();) {
        const ItemIndex item = pair->far;
        const Box &box = inspection.box(item);
        contacts.clear();
        for (; pair != inspection.vertical.rend() && pair->far == item; ++pair) {
            const Box &below = inspection.box(pair->near);
            if (inspection.carries(*pair)) {
                contacts.push_back({pair->near, std::max(box.low.x, below.low.x),
                                    std::min(box.high(Axis::X), below.high(Axis::X)), std::max(box.low.y, below.low.y),
                                    std::min(box.high(Axis::Y), below.high(Axis::Y))});
            }
        }
        if (box.low.z > Length())
            statics.settle(item, contacts);
        settled[item] = true;
    }
    for (const ItemIndex item : inspection.solid) {
        if (!settled[item] && inspection.box(item).low.z > Length())
            statics.settle(item, {});
    }
}

} // namespace loadwright
