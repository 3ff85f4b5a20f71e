#include "engine/io/recognition/used_column.h"

#include "engine/io/import.h"
#include "engine/io/parsing/text.h"

namespace loadwright::io {
namespace {

Basis basisOf(std::string_view target)
{
    if (target.starts_with("total_"))
        return Basis::Line;
    return target.starts_with("article_") && target != "article_count" ? Basis::Article : Basis::Piece;
}

} // namespace

Basis UsedColumn::basis() const { return basisOf(target.name); }

std::string UsedColumn::field() const { return fieldOf(target.name); }

bool UsedColumn::isAdditive() const
{
    const std::string name = field();
    return name == "weight" || name == "volume" || name == "value" || name == "tare" || name.starts_with("uses:");
}

void UsedColumn::retarget(std::string_view name) { target = importTargetNamed(TableKind::Packages, name).value(); }

std::string fieldOf(const std::string &target)
{
    if (target.starts_with("sizes"))
        return "sizes";
    if (target == "this_side_up")
        return "rotation";
    if (basisOf(target) != Basis::Piece || target == "not_stackable" || target == "not_fragile")
        return target.substr(target.find('_') + 1);
    const std::size_t colon = target.find(':');
    return colon == std::string::npos ? target : target.substr(0, colon + 1) + keyOf(target.substr(colon + 1));
}

std::string targetOf(const std::string &field, Basis basis)
{
    return (basis == Basis::Line ? "total_" : basis == Basis::Article ? "article_" : "") + field;
}

} // namespace loadwright::io
