#include "engine/model/errors.h"

namespace loadwright {
namespace {

std::string summary(const std::vector<ValidationError> &faults)
{
    if (faults.empty())
        return "invalid problem";
    const ValidationError &first = faults.front();
    std::string text;
    if (first.table) {
        text = *first.table == TableKind::Packages ? "packages" : "compartments";
        text += first.row ? ", row " + std::to_string(*first.row + 1) + ": " : ": ";
    }
    text += first.column.empty() ? first.cause : first.column + ": " + first.cause;
    return faults.size() == 1 ? text : text + " (and " + std::to_string(faults.size() - 1) + " more)";
}

} // namespace

InvalidProblem::InvalidProblem(std::vector<ValidationError> faults)
    : std::runtime_error(summary(faults))
    , m_faults(std::move(faults))
{}

} // namespace loadwright
