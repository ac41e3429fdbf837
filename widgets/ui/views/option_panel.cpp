#include "widgets/ui/views/option_panel.h"

#include "core/support/errors.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/results/values/text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QSlider>
#include <QStyle>

namespace spindrift {
namespace {

QString emptyTextOf(const Option &option)
{
    if (!option.emptyText.isEmpty())
        return option.emptyText;
    return option.kind == Option::Kind::File || option.kind == Option::Kind::Text ? Text::tr("none")
                                                                                  : Text::tr("automatic");
}

/// Shows no needless zeros, takes a point or a comma, and can be left empty for "automatic".
class NumberBox : public QDoubleSpinBox
{
public:
    explicit NumberBox(const Option &option) : m_mayBeEmpty(option.defaultValue.isEmpty()), m_lowest(option.lowest)
    {
        setDecimals(option.kind == Option::Kind::WholeNumber ? 0 : 6);
        setRange(m_mayBeEmpty ? option.lowest - option.step : option.lowest, option.highest);
        setSingleStep(option.step);
        setKeyboardTracking(false);
        setMinimumWidth(80);
        lineEdit()->setPlaceholderText(emptyTextOf(option));
    }

    [[nodiscard]] QString textFromValue(double number) const override
    {
        return number < m_lowest ? QString() : toQString(formatNumber(number, 10));
    }
    [[nodiscard]] double valueFromText(const QString &text) const override
    {
        return parseNumber(text.trimmed().replace(',', '.').toStdString()).value_or(m_mayBeEmpty ? minimum() : value());
    }
    QValidator::State validate(QString &text, int & /*position*/) const override
    {
        const bool readable = parseNumber(text.trimmed().replace(',', '.').toStdString()).has_value();
        return (readable && valueFromText(text) >= m_lowest && valueFromText(text) <= maximum()) ||
                       (text.isEmpty() && m_mayBeEmpty)
                   ? QValidator::Acceptable
                   : QValidator::Intermediate;
    }

private:
    bool m_mayBeEmpty;
    double m_lowest;
};

} // namespace

OptionPanel::OptionPanel(OptionValues values, QWidget *parent)
    : QWidget(parent), m_values(std::move(values)), m_problem(plainLabel())
{
    using Kind = Option::Kind;
    for (const Option &option : m_values.options()) {
        const Field field = option.kind == Kind::Switch                                       ? switchField(option)
                            : option.kind == Kind::Choice || option.kind == Kind::Site        ? choiceField(option)
                            : option.kind == Kind::Number || option.kind == Kind::WholeNumber ? numberField(option)
                                                                                              : textField(option);
        auto *row = new QWidget;
        auto *rowLayout = new QVBoxLayout(row);
        rowLayout->setContentsMargins(0, 0, 0, 0);
        rowLayout->setSpacing(1);
        if (option.kind != Kind::Switch) {
            QLabel *label = plainLabel(
                option.unit.isEmpty() ? option.label : QStringLiteral("%1 (%2)").arg(option.label, option.unit));
            rowLayout->addWidget(label);
        }
        rowLayout->addWidget(field.editor);
        if (!option.help.isEmpty())
            row->setToolTip(asRichText(option.help));
        field.editor->setObjectName(option.name);
        field.editor->setAccessibleName(option.label);
        m_fields.push_back(field);
        m_rows.push_back(row);
    }
    m_problem->setWordWrap(true);
    arrangeInColumns(1);
    showValues();
}

void OptionPanel::arrangeInColumns(int columnCount)
{
    delete layout();
    auto *grid = new QGridLayout(this);
    grid->setVerticalSpacing(5);
    const int rowCount = std::max(1, (static_cast<int>(m_rows.size()) + columnCount - 1) / columnCount);
    for (int i = 0; i < std::ssize(m_rows); ++i) {
        grid->addWidget(m_rows[i], i % rowCount, i / rowCount, columnCount > 1 ? Qt::AlignBottom : Qt::Alignment());
        if (auto *label = m_rows[i]->findChild<QLabel *>())
            label->setWordWrap(columnCount == 1);
        grid->setColumnStretch(i / rowCount, 1);
    }
    grid->addWidget(m_problem, rowCount, 0, 1, columnCount);
    grid->setRowStretch(rowCount + 1, 1);
}

void OptionPanel::throwIfInvalid() const
{
    if (!m_problem->isHidden())
        throw UsageError(m_problem->text().toStdString());
}

OptionPanel::Field OptionPanel::switchField(const Option &option)
{
    auto *box = new QCheckBox(option.label);
    connect(box, &QCheckBox::toggled, this, [this, name = option.name](bool on) { change(name, on ? "yes" : "no"); });
    return {box, [box](const QString &value) { box->setChecked(value == "yes"); }};
}

OptionPanel::Field OptionPanel::choiceField(const Option &option)
{
    auto *box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    connect(box, &QComboBox::currentTextChanged, this,
            [this, box, name = option.name] { change(name, box->currentData().toString()); });
    return {box, [this, box, option](const QString &value) {
                std::vector<OptionChoice> choices = option.choices;
                if (option.defaultValue.isEmpty() && std::ranges::count(choices, QString(), &OptionChoice::id) == 0)
                    choices.insert(choices.begin(), {QString(), emptyTextOf(option)});
                for (const Site &site : option.kind == Option::Kind::Site ? std::span(m_sites) : std::span<Site>())
                    choices.push_back({toQString(site.name), siteLabel(site)});
                if (std::ranges::count(choices, value, &OptionChoice::id) == 0)
                    choices.push_back({value, value});
                box->clear();
                for (const OptionChoice &choice : choices)
                    box->addItem(choice.label, choice.id);
                box->setCurrentIndex(
                    static_cast<int>(std::ranges::find(choices, value, &OptionChoice::id) - choices.begin()));
            }};
}

OptionPanel::Field OptionPanel::numberField(const Option &option)
{
    auto *box = new NumberBox(option);
    connect(box, qOverload<double>(&QDoubleSpinBox::valueChanged), this,
            [this, box, name = option.name](double number) { change(name, box->textFromValue(number)); });
    const auto showInBox = [box](const QString &value) {
        box->setValue(value.isEmpty() ? box->minimum() : value.toDouble());
    };
    if (!option.hasSlider)
        return {box, showInBox};

    auto *slider = new QSlider(Qt::Horizontal);
    slider->setRange(static_cast<int>(std::ceil(option.lowest / option.step)),
                     static_cast<int>(option.highest / option.step));
    const auto follow = [this, slider, option] {
        change(option.name, brief(slider->value() * option.step), !slider->isSliderDown());
    };
    connect(slider, &QSlider::valueChanged, this, follow);
    connect(slider, &QSlider::sliderReleased, this, follow);
    auto *both = new QWidget;
    auto *layout = new QVBoxLayout(both);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(box);
    layout->addWidget(slider);
    return {both, [=, step = option.step](const QString &value) {
                showInBox(value);
                slider->setValue(static_cast<int>(std::lround(value.toDouble() / step)));
            }};
}

OptionPanel::Field OptionPanel::textField(const Option &option)
{
    auto *edit = new QLineEdit;
    edit->setMaxLength(1 << 24);
    edit->setPlaceholderText(emptyTextOf(option));
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, name = option.name] {
        if (edit->text() != m_values.text(name))
            change(name, edit->text());
    });
    if (option.kind == Option::Kind::File) {
        QAction *browse = edit->addAction(style()->standardIcon(QStyle::SP_DirOpenIcon), QLineEdit::TrailingPosition);
        browse->setToolTip(Text::tr("Choose a file"));
        connect(browse, &QAction::triggered, this, [this, option] {
            if (const QString path = QFileDialog::getOpenFileName(this, option.label); !path.isEmpty())
                change(option.name, path);
        });
    }
    return {edit, [edit](const QString &value) {
                edit->setText(value);
                edit->setCursorPosition(0);
            }};
}

void OptionPanel::setValues(const OptionValues &values)
{
    m_values = values;
    showValues();
}

void OptionPanel::change(const QString &name, const QString &value, bool finished)
{
    if (m_showing)
        return;
    try {
        m_values.set(name, value);
    } catch (const UsageError &error) {
        m_problem->setText(toQString(error.what()));
        m_problem->show();
        return;
    }
    showValues();
    emit changed(finished);
}

void OptionPanel::resetToDefaults()
{
    OptionValues values = m_values;
    for (std::size_t i = 0; i < m_rows.size(); ++i)
        if (const Option &option = m_values.options()[i]; m_rows[i]->isVisibleTo(this))
            values.set(option.name, option.defaultValue);
    setValues(values);
    emit changed(true);
}

void OptionPanel::showTopic(const QString &topicId)
{
    for (std::size_t i = 0; i < m_rows.size(); ++i)
        m_rows[i]->setVisible(m_values.options()[i].affects(topicId));
}

void OptionPanel::setSites(const std::vector<Site> &sites)
{
    if (std::exchange(m_sites, sites) != sites)
        showValues();
}

void OptionPanel::showValues()
{
    const QScopedValueRollback showing(m_showing, true);
    m_problem->hide();
    for (std::size_t i = 0; i < m_fields.size(); ++i)
        m_fields[i].show(m_values.text(m_values.options()[i].name));
}

} // namespace spindrift
