#include "widgets/ui/views/number_box.h"

#include "core/support/numbers.h"
#include "widgets/results/values/text.h"

#include <QLineEdit>

namespace spindrift {

QString emptyTextOf(const Option &option)
{
    if (!option.emptyText.isEmpty())
        return option.emptyText;
    return option.kind == Option::Kind::File || option.kind == Option::Kind::Text ||
                   option.kind == Option::Kind::Quantities
               ? Text::tr("none")
               : Text::tr("automatic");
}

NumberBox::NumberBox(const Option &option) : m_mayBeEmpty(option.defaultValue.isEmpty()), m_lowest(option.lowest)
{
    setDecimals(option.kind == Option::Kind::WholeNumber ? 0 : 6);
    setRange(m_mayBeEmpty ? option.lowest - option.step : option.lowest, option.highest);
    setSingleStep(option.step);
    setKeyboardTracking(false);
    setMinimumWidth(80);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); // Its limits may have many more digits than any value.
    lineEdit()->setPlaceholderText(emptyTextOf(option));
}

QString NumberBox::textFromValue(double number) const
{
    return number < m_lowest ? QString() : toQString(formatNumber(number, 10));
}

double NumberBox::valueFromText(const QString &text) const
{
    return typedNumber(text).value_or(m_mayBeEmpty ? minimum() : value());
}

QValidator::State NumberBox::validate(QString &text, int & /*position*/) const
{
    const bool readable = typedNumber(text).has_value();
    const bool allowed = readable && valueFromText(text) >= m_lowest && valueFromText(text) <= maximum();
    return allowed || (text.isEmpty() && m_mayBeEmpty) ? QValidator::Acceptable : QValidator::Intermediate;
}

// The first step from an empty field gives one step above zero, since the lowest value may be far from any in use.
void NumberBox::stepBy(int steps)
{
    if (value() < m_lowest && steps > 0)
        setValue(std::max(m_lowest, singleStep()));
    else
        QDoubleSpinBox::stepBy(steps);
}

} // namespace spindrift
