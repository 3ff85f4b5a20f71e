#pragma once

#include "engine/study/study.h"
#include "ui/compare/methods.h"
#include "ui/compare/wording.h"

namespace loadwright::ui::charts {

/// The charts of a study, finished or not. It refers to its arguments, and is made for a moment's use.
class StudyFigures {
    Q_DECLARE_TR_FUNCTIONS(StudyFigures)

public:
    enum class Kind : std::uint8_t { Histograms, MeanGap, TimesBest, TimeBySize };
    /// By kind.
    [[nodiscard]] static QStringList names();

    /// The methods go with the study's variants.
    StudyFigures(const Study &study, const std::vector<Method> &methods);

    [[nodiscard]] Figure figure(Kind kind) const;

private:
    [[nodiscard]] Figure histograms() const;
    [[nodiscard]] HistogramChart histogram(std::size_t variant) const;
    [[nodiscard]] Figure meanGap() const;
    [[nodiscard]] Figure timesBest() const;
    [[nodiscard]] Figure timeAtOneSize() const;
    [[nodiscard]] Figure timeBySize() const;
    [[nodiscard]] Owner ownerOf(std::size_t variant) const;

    const Study &m_study;
    const std::vector<Method> &m_methods;
};

} // namespace loadwright::ui::charts
