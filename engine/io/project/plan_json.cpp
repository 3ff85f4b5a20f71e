#include "engine/io/project/plan_json.h"

#include "engine/io/parsing/text.h"

namespace loadwright::io {
namespace {

QString boxText(const Box &box)
{
    std::vector<std::string> figures;
    for (const PerAxis<Length> &triple : {box.low, box.size}) {
        for (const Axis axis : allAxes)
            figures.push_back(triple[axis].toString());
    }
    return toJson(joined(figures, " "));
}

Box boxFrom(const JsonNode &node)
{
    const std::vector<std::string> figures = split(node.text(), ' ');
    Box box;
    std::size_t next = 0;
    for (PerAxis<Length> *triple : {&box.low, &box.size}) {
        for (const Axis axis : allAxes) {
            const std::optional<Length> length = figures.size() == 6 ? Length::parse(figures[next++]) : std::nullopt;
            if (!length || *length > longestLength || *length <= (triple == &box.low ? -longestLength : Length()))
                node.refuse("is not a position and a size in mm");
            (*triple)[axis] = *length;
        }
    }
    return box;
}

Item itemFrom(const JsonNode &node, const Problem &problem)
{
    Item item{.package = static_cast<PackageIndex>(node["package"].whole(0, std::ssize(problem.packages()) - 1))};
    if (problem.hasPositions()) {
        item.box = boxFrom(node["box"]);
        item.step = static_cast<int>(node["step"].whole(0, std::numeric_limits<int>::max() - 1));
    } else {
        item.quantity = node["quantity"].whole(1, 1'000'000 * maxQuantity);
    }
    item.pinned = node.flag("pinned");
    return item;
}

} // namespace

QJsonArray planToJson(const Plan &plan, bool hasPositions)
{
    QJsonArray loads;
    for (const Load &load : plan.loads) {
        QJsonArray items;
        for (const Item &item : load.items) {
            QJsonObject object{{"package", static_cast<qint64>(item.package)}};
            if (hasPositions) {
                object[u"box"] = boxText(item.box);
                object[u"step"] = item.step;
            } else {
                object[u"quantity"] = static_cast<qint64>(item.quantity);
            }
            if (item.pinned)
                object[u"pinned"] = true;
            items.append(object);
        }
        loads.append(QJsonObject{{"compartment", static_cast<qint64>(load.compartment)},
                                 {"unit", static_cast<qint64>(load.unit)},
                                 {"pinned", load.pinned},
                                 {"items", items}});
    }
    return loads;
}

Plan planFromJson(const JsonNode &loads, const Problem &problem)
{
    Plan plan;
    Count pieces = 0;
    for (const JsonNode &node : loads.elements()) {
        Load &load = plan.loads.emplace_back();
        load.compartment =
            static_cast<CompartmentIndex>(node["compartment"].whole(0, std::ssize(problem.compartments()) - 1));
        load.unit = node["unit"].whole(0, maxQuantity);
        load.pinned = node.flag("pinned");
        for (const JsonNode &item : node["items"].elements()) {
            pieces += load.items.emplace_back(itemFrom(item, problem)).quantity;
            if (pieces > (problem.hasPositions() ? maxPlacedPieces : unlimited / 2))
                loads.refuse("holds more pieces than a plan may");
        }
    }
    return plan;
}

} // namespace loadwright::io
