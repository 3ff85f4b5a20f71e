#pragma once

#include <QString>

#include <vector>

namespace loadwright::ui {

struct Example {
    QString folder; ///< under `:/examples`
    QString title;
    QString description;
};

[[nodiscard]] std::vector<Example> examples();

} // namespace loadwright::ui
