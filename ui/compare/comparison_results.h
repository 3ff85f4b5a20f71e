#pragma once

#include "engine/study/comparison.h"
#include "ui/compare/methods.h"
#include "ui/compare/result.h"
#include "ui/compare/wording.h"

namespace loadwright::ui::charts {

/// The table and the summary of a ranked comparison.
class ComparisonResults {
    Q_DECLARE_TR_FUNCTIONS(ComparisonResults)

public:
    [[nodiscard]] static std::vector<Column> columns(const QString &objective, bool hasPositions = false);
    /// By variant. The run under way, if any, has used this share of its time.
    /// Once the input has changed, the runs are `stale`, and none is called safe.
    [[nodiscard]] static std::vector<Result> rows(const Comparison &comparison, const ObjectiveUnit &unit,
                                                  double timeUsed, bool stale);
    /// Which method is best, and what the gaps are measured to.
    [[nodiscard]] static QString summary(const Comparison &comparison, const std::vector<Method> &methods);

private:
    [[nodiscard]] static Cell statusCell(std::span<const Trial> repeats, const Trial &lead, double timeUsed);
    [[nodiscard]] static std::vector<Cell> handlingCells(const Handling &handling);
    [[nodiscard]] static Cell verdictCell(const Standing &standing, const PlanFigures &lead, bool stale);
};

} // namespace loadwright::ui::charts
