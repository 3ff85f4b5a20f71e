#pragma once

#include "engine/search/parameters.h"

#include <QWidget>

#include <functional>

class QFormLayout;

namespace loadwright::ui {

/// A field for each of a list of parameters, of its type and range.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForm(QWidget *parent = nullptr);

    /// A parameter without a valid text shows its default.
    void setParameters(const std::vector<Parameter> &parameters, const ParameterTexts &texts = {});
    /// Those that differ from their default.
    [[nodiscard]] ParameterTexts texts() const;

private:
    struct Field {
        Parameter parameter;
        QWidget *widget = nullptr;
        std::function<ParameterValue()> value;
    };

    [[nodiscard]] Field fieldFor(const Parameter &parameter, const Parameters &values);

    QFormLayout *m_form;
    std::vector<Field> m_fields;
};

} // namespace loadwright::ui
