#pragma once

#include "engine/study/comparison.h"
#include "ui/compare/methods.h"
#include "ui/compare/wording.h"

namespace loadwright::ui::charts {

/// The charts of a ranked comparison, finished or not. It refers to its arguments, and is made for a moment's use.
class ComparisonFigures {
    Q_DECLARE_TR_FUNCTIONS(ComparisonFigures)

public:
    enum class Kind : std::uint8_t {
        Objective,
        Gap,
        Weight,
        Volume,
        Time,
        Progress,
        Toppling,
        Reach,
        Adrift,
        Stacked,
        Fetches
    };
    /// By kind. The last five need positions.
    [[nodiscard]] static QStringList names(bool hasPositions = false);

    /// The methods go with the comparison's variants. The run under way, if any, has lasted `running`.
    ComparisonFigures(const Comparison &comparison, const std::vector<Method> &methods, DisplayUnits units,
                      Seconds running);

    [[nodiscard]] Figure figure(Kind kind) const;

private:
    [[nodiscard]] Figure objective() const;
    [[nodiscard]] Figure gap() const;
    [[nodiscard]] Figure loaded(MeasureIndex measure) const;
    [[nodiscard]] Figure time() const;
    [[nodiscard]] Figure progress() const;
    [[nodiscard]] Figure handling(Kind kind) const;

    [[nodiscard]] Owner ownerOf(std::size_t variant) const;
    [[nodiscard]] std::vector<Row> rowsOf(Spread Standing::*spread, const Wording::Format &format, double factor) const;
    [[nodiscard]] Line traceOf(std::size_t variant) const;
    [[nodiscard]] bool isComparable(const Score &score) const;
    [[nodiscard]] std::optional<double> referenceValue() const;
    [[nodiscard]] QString referenceNote() const;

    const Comparison &m_comparison;
    const std::vector<Method> &m_methods;
    ObjectiveUnit m_unit;
    Seconds m_running;
};

} // namespace loadwright::ui::charts
