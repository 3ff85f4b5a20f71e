#pragma once

#include "engine/study/study.h"
#include "ui/charts/methods.h"
#include "ui/charts/result.h"
#include "ui/charts/wording.h"

namespace loadwright::ui::charts {

/// The charts and the table of a study, finished or not. It refers to its arguments, and is made for a moment's use.
class StudyFigures {
    Q_DECLARE_TR_FUNCTIONS(StudyFigures)

public:
    enum class Kind : std::uint8_t { Histograms, MeanGap, TimesBest, TimeBySize };
    /// By kind.
    [[nodiscard]] static QStringList names();
    [[nodiscard]] static std::vector<Column> columns();

    /// The methods go with the study's contenders.
    StudyFigures(const Study &study, const std::vector<Method> &methods);

    [[nodiscard]] Figure figure(Kind kind) const;
    /// By contender.
    [[nodiscard]] std::vector<Result> rows() const;
    /// What the gaps are measured to, such as "the proven optimum".
    [[nodiscard]] QString reference() const;

private:
    [[nodiscard]] Figure histograms() const;
    [[nodiscard]] HistogramChart histogram(std::size_t contender) const;
    [[nodiscard]] Figure meanGap() const;
    [[nodiscard]] Figure timesBest() const;
    [[nodiscard]] Figure timeBySize() const;
    [[nodiscard]] static Cell verdictCell(const Standing &standing);

    const Study &m_study;
    const std::vector<Method> &m_methods;
};

} // namespace loadwright::ui::charts
