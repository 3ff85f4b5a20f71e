// Which member of a Package or a Compartment each column stands for.
#pragma once

#include "engine/model/compartment.h"
#include "engine/model/package.h"

#include <functional>

namespace loadwright::io {

template <class Row>
struct Field {
    /// False, with the row unchanged, for a cell that is not of the column's kind.
    std::function<bool(Row &, std::string_view)> read{};
    std::function<std::string(const Row &)> write{};
};

/// For a fixed column, or the column of one of these further measures. Empty for any other name.
template <class Row>
[[nodiscard]] std::optional<Field<Row>> fieldNamed(std::string_view column, const std::vector<std::string> &measures);

template <>
std::optional<Field<Package>> fieldNamed(std::string_view column, const std::vector<std::string> &measures);
template <>
std::optional<Field<Compartment>> fieldNamed(std::string_view column, const std::vector<std::string> &measures);

/// Which of the measures has this name, in any case and spacing.
[[nodiscard]] std::optional<std::size_t> findMeasure(const std::vector<std::string> &measures, std::string_view name);

} // namespace loadwright::io
