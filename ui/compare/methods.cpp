#include "ui/compare/methods.h"

#include "engine/solve/catalogue.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace loadwright::ui::charts {
namespace {

/// Of middle lightness, to stand out from a light and a dark ground alike.
QColor methodColour(std::size_t index)
{
    static constexpr std::array<QRgb, 12> colours{0x3b82d6, 0xe8862e, 0x2fa36b, 0xd9534f, 0x9367cf, 0x22b0c2,
                                                  0xde6fb0, 0xc2a516, 0x96705b, 0x7f8a99, 0x86c440, 0x5a5fd8};
    const auto round = static_cast<int>(index / colours.size());
    return QColor(colours[index % colours.size()]).darker(100 + 30 * (round % 3));
}

QString titleOf(const AlgorithmVariant &variant)
{
    const Algorithm &algorithm = *findAlgorithm(variant.algorithm);
    QStringList changes;
    for (const auto &[name, value] : variant.parameters)
        changes << QString::fromStdString(name) + u' ' + QString::fromStdString(value);
    for (const std::string &measure : variant.limitsOff)
        changes << QCoreApplication::translate("Charts", "no %1 limit").arg(QString::fromStdString(measure));
    const QString title = QString::fromStdString(algorithm.title);
    return changes.isEmpty() ? title : QStringLiteral("%1 (%2)").arg(title, changes.join(QLatin1String(", ")));
}

bool isLimited(const Problem &problem, MeasureIndex measure)
{
    for (CompartmentIndex compartment = 0; compartment < problem.compartments().size(); ++compartment) {
        if (problem.limit(compartment, measure))
            return true;
    }
    return false;
}

} // namespace

Offer offerFor(const Problem &problem, const std::vector<AlgorithmVariant> &added)
{
    std::vector<AlgorithmVariant> variants = candidatesFor(problem);
    for (const AlgorithmVariant &variant : added) {
        if (std::ranges::count(variants, variant.algorithm, &AlgorithmVariant::algorithm) > 0)
            variants.push_back(variant);
    }
    Offer offer;
    for (const AlgorithmVariant &variant : variants)
        offer.methods.push_back({.variant = variant,
                                 .owner = {titleOf(variant), methodColour(offer.methods.size())},
                                 .objection = QString::fromStdString(whyNot(variant, problem).value_or(""))});
    for (MeasureIndex measure = 0; measure < problem.measureCount(); ++measure) {
        if (isLimited(problem, measure))
            offer.limits.emplace_back(problem.measureName(measure));
    }
    return offer;
}

std::vector<AlgorithmVariant> variantsOf(const std::vector<Method> &methods)
{
    std::vector<AlgorithmVariant> variants(methods.size());
    std::ranges::transform(methods, variants.begin(), &Method::variant);
    return variants;
}

} // namespace loadwright::ui::charts
