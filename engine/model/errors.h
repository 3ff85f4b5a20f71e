#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace loadwright {

enum class TableKind : std::uint8_t { Packages, Compartments };

/// Something wrong with the input, and where it is.
struct ValidationError {
    std::optional<TableKind> table{}; ///< empty for a setting
    std::optional<std::size_t> row{}; ///< from 0; empty for the table as a whole
    std::string column{};             ///< its name in the files, such as `max_weight`; or the setting's name
    std::string cause{};              ///< such as "-5 is negative"

    bool operator==(const ValidationError &) const = default;
};
/// Its name in release 1.0.
using Fault = ValidationError;

/// The tables or settings make no problem. Holds every fault.
class InvalidProblem : public std::runtime_error {
public:
    explicit InvalidProblem(std::vector<ValidationError> faults);
    [[nodiscard]] const std::vector<ValidationError> &faults() const { return m_faults; }

private:
    std::vector<ValidationError> m_faults;
};

/// A request cannot be met as asked: an unknown algorithm or parameter, a rule that the algorithm cannot honour,
/// or a size that it cannot take.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A solver broke down, as on an internal error of GLPK or a failed allocation.
class SolverFailure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace loadwright
