// The parts of the sheet for a vehicle that is loaded: how to secure it, and what comes off at each stop.
#include "engine/secure/advice.h"
#include "ui/drawing/plan_messages.h"
#include "ui/drawing/sheet/sections.h"
#include "ui/drawing/words.h"

#include <map>

namespace loadwright::ui::sheet {
namespace {

/// "12 × A-100, 3 × B-200".
QString goodsText(const Problem &problem, const Load &load, const std::vector<std::size_t> &items, qsizetype most)
{
    std::map<PackageIndex, Count> counts;
    for (const std::size_t item : items)
        counts[load.items[item].package] += load.items[item].quantity;
    QStringList goods;
    for (const auto &[package, count] : counts) {
        if (goods.size() < most)
            goods << Words::tr("%1\u00A0×\u00A0%2").arg(Words::number(count), Words::line(problem.package(package).id));
    }
    const QString text = goods.join(QStringLiteral(", "));
    return std::ssize(counts) > most ? Words::tr("%1 and %2 more").arg(text, Words::number(std::ssize(counts) - most))
                                     : text;
}

QString stretchText(Length from, Length to, DisplayUnits units)
{
    return Words::joined({Words::distance(from, units), Words::distance(to, units)}, Words::tr(" to "));
}

void addVoids(Pages &pages, const Securing &securing, DisplayUnits units)
{
    constexpr std::size_t mostVoids = 20;
    std::vector<LoadVoid> listed(securing.voids.begin(),
                                 securing.voids.begin()
                                     + std::min<std::ptrdiff_t>(mostVoids, std::ssize(securing.voids)));
    std::ranges::stable_sort(listed, {}, [](const LoadVoid &each) { return each.box.low; });
    pages.addTable(
        {{Words::tr("Void to fill"), 120},
         {Words::tr("Gap"), 130},
         {Words::tr("Face, wide × high"), 150},
         {Words::tr("Place")},
         {Words::tr("Done"), 38, Qt::AlignHCenter}},
        listed.size(), [listed, units](std::size_t row) {
            const auto &[box, axis] = listed[row];
            const auto text = [units](Length length) { return lengthText(std::round(length.toDouble()), units); };
            return Row{
                {stretchText(box.low.x, box.high(Axis::X), units),
                 (axis == Axis::X ? Words::tr("%1 lengthwise") : Words::tr("%1 across")).arg(text(box.size[axis])),
                 Words::joined({text(axis == Axis::X ? box.size.y : box.size.x), text(box.size.z)},
                               QStringLiteral(" × ")),
                 Words::place(box.low, units), QStringLiteral("☐")}};
        });
    if (securing.voids.size() > mostVoids)
        pages.addParagraph(Words::tr("Fill the %1 smaller voids as well.").arg(securing.voids.size() - mostVoids),
                           font(10));
}

} // namespace

void addSecuring(Pages &pages, const Solution &solution, std::size_t load, DisplayUnits units)
{
    const Securing &securing = solution.securing.at(load);
    pages.addHeading(Words::tr("Securing: %1").arg(roundedText(describeSecuring(securing), units)), 13);
    pages.addParagraph(messageText(describeSecuringBasis(solution.problem.data().settings), units), font(10));
    if (securing.blocks.empty())
        return;
    pages.addTable({{Words::tr("Block"), 120},
                    {Words::tr("Pieces that are not held")},
                    {Words::tr("Weight"), 70, Qt::AlignRight},
                    {{}, 12},
                    {Words::tr("Top-over"), 90},
                    {Words::tr("Done"), 38, Qt::AlignHCenter}},
                   securing.blocks.size(), [&solution, &securing, load, units](std::size_t row) {
                       const LashedBlock &block = securing.blocks[row];
                       return Row{.cells = {stretchText(block.from, block.to, units),
                                            goodsText(solution.problem, solution.plan.loads[load], block.items, 4),
                                            massText(block.weight.toDouble(), units), QString(),
                                            roundedText(describeLashings(block.lashings), units), QStringLiteral("☐")},
                                  .note = roundedText(describeRestraints(block), units)};
                   });
    if (!securing.voids.empty())
        addVoids(pages, securing, units);
}

void addStops(Pages &pages, const Solution &solution, std::size_t load, DisplayUnits units)
{
    constexpr int staysOn = std::numeric_limits<int>::max();
    const Problem &problem = solution.problem;
    const Load &cargo = solution.plan.loads[load];
    std::map<int, std::vector<std::size_t>> byStop;
    for (std::size_t item = 0; item < cargo.items.size(); ++item)
        byStop[problem.package(cargo.items[item].package).stop.value_or(staysOn)].push_back(item);
    if (byStop.empty() || byStop.begin()->first == staysOn)
        return;
    pages.addHeading(Words::tr("Unloading"), 13);
    if (problem.hasPositions() && byStop.size() > 1)
        pages.addParagraph(Words::tr("After each stop, secure what stays on board again."), font(10));
    const std::vector<std::pair<int, std::vector<std::size_t>>> stops(byStop.begin(), byStop.end());
    pages.addTable(
        {{Words::tr("Stop"), 120},
         {Words::tr("Comes off")},
         {Words::tr("Weight"), 70, Qt::AlignRight},
         {{}, 12},
         {problem.hasPositions() ? Words::tr("Stands at") : QString(), 110},
         {Words::tr("Done"), 38, Qt::AlignHCenter}},
        stops.size(), [&problem, &cargo, stops, units](std::size_t row) {
            const auto &[stop, items] = stops[row];
            const std::string &destination = problem.package(cargo.items[items.front()].package).destination;
            bool hasOneDestination = !destination.empty();
            double kg = 0;
            Length from = cargo.items[items.front()].box.low.x;
            Length to;
            for (const std::size_t index : items) {
                const Item &item = cargo.items[index];
                kg += problem.package(item.package).weight.toDouble() * static_cast<double>(item.quantity);
                hasOneDestination = hasOneDestination && problem.package(item.package).destination == destination;
                from = std::min(from, item.box.low.x);
                to = std::max(to, item.box.high(Axis::X));
            }
            const QString number = stop == staysOn ? Words::tr("None given") : Words::number(stop);
            return Row{{hasOneDestination ? Words::tr("%1 · %2").arg(number, Words::line(destination)) : number,
                        goodsText(problem, cargo, items, 30), massText(kg, units), QString(),
                        problem.hasPositions() ? stretchText(from, to, units) : QString(), QStringLiteral("☐")}};
        });
}

} // namespace loadwright::ui::sheet
