#pragma once

#include "engine/study/study.h"
#include "ui/compare/result.h"

#include <QCoreApplication>

namespace loadwright::ui::charts {

/// The table of a study, finished or not.
class StudyResults {
    Q_DECLARE_TR_FUNCTIONS(StudyResults)

public:
    [[nodiscard]] static std::vector<Column> columns();
    /// By variant.
    [[nodiscard]] static std::vector<Result> rows(const Study &study);
    /// What the gaps are measured to, such as "the proven optimum".
    [[nodiscard]] static QString reference(const Study &study);

private:
    [[nodiscard]] static Cell verdictCell(const Standing &standing);
};

} // namespace loadwright::ui::charts
