#include "ui/window/settings_dialogs.h"

#include "engine/io/columns.h"
#include "engine/solve/catalogue.h"
#include "ui/document/document.h"
#include "ui/widgets/combo_values.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace loadwright::ui {
namespace {

constexpr int automaticLayout = -1;

class FormDialog : public QDialog {
public:
    FormDialog(const QString &title, QWidget *parent)
        : QDialog(parent)
        , m_form(new QFormLayout)
        , m_buttons(dialogButtons(this))
    {
        setWindowTitle(title);
        setMinimumWidth(30 * fontMetrics().height());
        auto *layout = new QVBoxLayout(this);
        layout->addLayout(m_form);
        layout->addStretch();
        layout->addWidget(m_buttons);
    }

protected:
    void addExplanation(const QString &text)
    {
        QLabel *label = plainLabel(text, this);
        label->setWordWrap(true);
        m_form->addRow(label);
    }

    QFormLayout *m_form;
    QDialogButtonBox *m_buttons;
};

class RulesDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(RulesDialog)

public:
    RulesDialog(const Document &document, QWidget *parent)
        : FormDialog(tr("Rules"), parent)
        , m_settings(document.settings())
        , m_layout(new QComboBox(this))
        , m_support(new QDoubleSpinBox(this))
    {
        m_layout->setObjectName(QStringLiteral("layout"));
        m_layout->addItem(tr("From the sizes in the tables"), automaticLayout);
        m_layout->addItem(tr("No positions: capacities only"), int(Layout::None));
        m_layout->addItem(tr("Floor: nothing is stacked"), int(Layout::Floor));
        m_layout->addItem(tr("Side: one package across"), int(Layout::Side));
        m_layout->addItem(tr("3D: boxes in space"), int(Layout::Space));
        choose(m_layout, m_settings.layout ? int(*m_settings.layout) : automaticLayout);
        m_form->addRow(tr("&Layout:"), m_layout);

        m_support->setObjectName(QStringLiteral("support"));
        m_support->setRange(0, 100);
        m_support->setDecimals(1);
        m_support->setSingleStep(5);
        m_support->setSuffix(tr("% of the base"));
        m_support->setValue(m_settings.support.toDouble() * 100);
        connect(m_support, &QDoubleSpinBox::valueChanged, this,
                [this](double percent) { m_settings.support = Share::whole(qRound(percent * 10)) / 1000; });
        m_form->addRow(tr("&Support:"), m_support);
        addExplanation(tr("A stacked package rests on others with at least this share of its base. "
                          "0 turns the checks for support and tipping off."));
        addLimits(document.table(TableKind::Compartments));
        addExplanation(tr("A limit that is switched off is still shown, but plans may pass it."));
        addSecuring();
    }

    [[nodiscard]] Settings settings() const
    {
        Settings result = m_settings;
        result.layout =
            chosenIn<int>(m_layout) == automaticLayout ? std::nullopt : std::optional(chosenIn<Layout>(m_layout));
        return result;
    }

private:
    void addSecuring()
    {
        auto *transport = new QComboBox(this);
        transport->setObjectName(QStringLiteral("transport"));
        transport->addItems({tr("Road"), tr("Rail, combined transport"), tr("Sea area A: Baltic, Mediterranean"),
                             tr("Sea area B: North Sea"), tr("Sea area C: unrestricted")});
        transport->setCurrentIndex(int(m_settings.transport));
        connect(transport, &QComboBox::currentIndexChanged, this,
                [this](int index) { m_settings.transport = allTransports.at(index); });
        m_form->addRow(tr("&Transport:"), transport);

        auto *tension = new QSpinBox(this);
        tension->setObjectName(QStringLiteral("strapTension"));
        tension->setRange(1, 10'000);
        tension->setSingleStep(50);
        tension->setSuffix(tr(" daN"));
        tension->setValue(qRound(m_settings.strapTension.toDouble()));
        connect(tension, &QSpinBox::valueChanged, this,
                [this](int daN) { m_settings.strapTension = Force::whole(daN); });
        m_form->addRow(tr("Strap te&nsion:"), tension);
        addExplanation(tr("These decide how many straps a load needs. The tension is the STF on the strap's label."));
    }

    void addLimits(const io::Table &compartments)
    {
        std::vector<std::pair<std::string, QString>> limits{{"weight", tr("&Weight")}, {"volume", tr("&Volume")}};
        std::vector<std::string> others = m_settings.limitsOff;
        const std::string_view prefix = io::measurePrefix(TableKind::Compartments);
        for (const io::TableColumn &column : compartments.columns) {
            if (column.name.starts_with(prefix))
                others.push_back(column.name.substr(prefix.size()));
        }
        for (const std::string &name : others) {
            if (std::ranges::none_of(limits, [&](const auto &limit) { return limit.first == name; }))
                limits.emplace_back(name, plainMenuText(QString::fromStdString(name)));
        }
        for (const auto &[name, title] : limits) {
            auto *box = new QCheckBox(title, this);
            box->setObjectName(QString::fromStdString(name));
            box->setChecked(std::ranges::count(m_settings.limitsOff, name) == 0);
            m_form->addRow(name == limits.front().first ? tr("Limits that apply:") : QStringLiteral(" "), box);
            connect(box, &QCheckBox::toggled, this, [this, measure = name](bool applies) {
                std::erase(m_settings.limitsOff, measure);
                if (!applies)
                    m_settings.limitsOff.push_back(measure);
            });
        }
    }

    Settings m_settings;
    QComboBox *m_layout;
    QDoubleSpinBox *m_support;
};

class MethodDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(MethodDialog)

public:
    MethodDialog(const Algorithm &algorithm, const SolveOptions &options, QWidget *parent)
        : FormDialog(QString::fromStdString(algorithm.title), parent)
        , m_options(options)
        , m_parameters(new ParameterForm(this))
    {
        std::vector<Parameter> fields = algorithm.parameters;
        fields.push_back({seedName, tr("Seed").toStdString(), tr("Another seed may give another plan.").toStdString(),
                          std::int64_t{1}, 0, 1e15});
        ParameterTexts texts = options.parameters;
        texts[seedName] = std::to_string(options.seed);
        m_parameters->setParameters(fields, texts);
        addExplanation(QString::fromStdString(algorithm.description));
        m_form->addRow(m_parameters);
        connect(m_buttons->addButton(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
                [this, fields] { m_parameters->setParameters(fields); });
    }

    [[nodiscard]] SolveOptions options() const
    {
        SolveOptions result = m_options;
        result.parameters = m_parameters->texts();
        const auto seed = result.parameters.extract(seedName);
        result.seed = seed ? std::stoull(seed.mapped()) : 1;
        return result;
    }

private:
    static constexpr auto seedName = "seed";

    SolveOptions m_options;
    ParameterForm *m_parameters;
};

} // namespace

void openRulesDialog(Document *document, QWidget *parent)
{
    auto *dialog = new RulesDialog(*document, parent);
    openDialog(dialog,
               [document, dialog] { document->setSettings(dialog->settings(), RulesDialog::tr("Change Rules")); });
}

void openMethodDialog(Document *document, QWidget *parent)
{
    const Algorithm *algorithm = findAlgorithm(document->solveOptions().algorithm);
    if (!algorithm)
        return;
    auto *dialog = new MethodDialog(*algorithm, document->solveOptions(), parent);
    openDialog(dialog, [document, dialog] {
        const SolveOptions options = dialog->options();
        if (options.parameters != document->solveOptions().parameters || options.seed != document->solveOptions().seed)
            document->setSolveOptions(options);
    });
}

} // namespace loadwright::ui
