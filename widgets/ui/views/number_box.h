#pragma once

#include "widgets/results/options/option.h"

#include <QDoubleSpinBox>

namespace spindrift {

/// What an empty field says that it means.
[[nodiscard]] QString emptyTextOf(const Option &option);

/// The field of a number option. It shows no needless zeros, takes a point or a comma, and can be left empty for
/// "automatic".
class NumberBox : public QDoubleSpinBox
{
public:
    explicit NumberBox(const Option &option);

    [[nodiscard]] QString textFromValue(double number) const override;
    [[nodiscard]] double valueFromText(const QString &text) const override;
    QValidator::State validate(QString &text, int &position) const override;
    void stepBy(int steps) override;

private:
    bool m_mayBeEmpty;
    double m_lowest; ///< The value below it stands for an empty field.
};

} // namespace spindrift
