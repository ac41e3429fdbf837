#include "widgets/ui/views/range_dialog.h"

#include "core/support/errors.h"
#include "widgets/results/analysis/conditions.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/support/button_dialog.h"
#include "widgets/ui/support/dialogs.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace spindrift {
namespace {

/// One range: a quantity, a test, and one or two limits.
class RangeRow : public QWidget
{
public:
    RangeRow(std::vector<Quantity> quantities, const QuantityRange &range) : m_quantities(std::move(quantities))
    {
        for (const Quantity &each : m_quantities)
            m_quantity->addItem(toQString(each.symbol()), toQString(each.id));
        m_quantity->setCurrentIndex(m_quantity->findData(toQString(range.quantity)));
        m_quantity->setMaxVisibleItems(30);
        // In the order of `QuantityRange::Test`.
        m_test->addItems(
            {Text::tr("over"), Text::tr("at least"), Text::tr("under"), Text::tr("at most"), Text::tr("between")});
        m_test->setCurrentIndex(static_cast<int>(range.test));
        m_limit->setText(hasValue(range.limit) ? exactText(range.limit) : QString());
        m_upperLimit->setText(range.test == QuantityRange::Test::Between ? exactText(range.upperLimit) : QString());
        m_quantity->setObjectName("quantity");
        m_test->setObjectName("test");
        m_limit->setObjectName("limit");
        m_quantity->setAccessibleName(Text::tr("Quantity"));
        m_limit->setAccessibleName(Text::tr("Limit"));
        m_upperLimit->setAccessibleName(Text::tr("Upper limit"));
        m_unit->setMinimumWidth(6 * fontMetrics().averageCharWidth());
        setFocusProxy(m_limit);

        auto *remove = new QToolButton;
        remove->setText(Text::tr("Remove"));
        auto *layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        for (QWidget *widget :
             std::initializer_list<QWidget *>{m_quantity, m_test, m_limit, m_upperLimit, m_unit, remove})
            layout->addWidget(widget);
        connect(remove, &QToolButton::clicked, this, &QWidget::hide);
        for (QComboBox *box : {m_quantity, m_test})
            connect(box, &QComboBox::currentTextChanged, this, &RangeRow::followChoices);
        followChoices();
    }

    /// No value if the row was removed or left blank. Throws `UsageError`.
    [[nodiscard]] std::optional<QuantityRange> range() const
    {
        if (isHidden() || (m_limit->text() + m_upperLimit->text()).trimmed().isEmpty())
            return std::nullopt;
        QuantityRange range{chosenQuantity().id, test(), numberIn(*m_limit),
                            test() == QuantityRange::Test::Between ? numberIn(*m_upperLimit) : 0.0};
        checkRange(range, chosenQuantity());
        return range;
    }

private:
    [[nodiscard]] const Quantity &chosenQuantity() const { return m_quantities.at(m_quantity->currentIndex()); }
    [[nodiscard]] QuantityRange::Test test() const { return static_cast<QuantityRange::Test>(m_test->currentIndex()); }

    [[nodiscard]] static double numberIn(const QLineEdit &edit)
    {
        if (const auto number = typedNumber(edit.text()))
            return *number;
        throw UsageError(Text::tr("\"%1\" is not %2.").arg(edit.text(), Text::tr("a number")).toStdString());
    }

    void followChoices()
    {
        if (chosenQuantity().isDirection())
            m_test->setCurrentIndex(static_cast<int>(QuantityRange::Test::Between));
        m_test->setEnabled(!chosenQuantity().isDirection());
        m_upperLimit->setVisible(test() == QuantityRange::Test::Between);
        m_unit->setText(toQString(chosenQuantity().unit));
    }

    std::vector<Quantity> m_quantities;
    QComboBox *m_quantity = new QComboBox;
    QComboBox *m_test = new QComboBox;
    QLineEdit *m_limit = new QLineEdit;
    QLineEdit *m_upperLimit = new QLineEdit;
    QLabel *m_unit = plainLabel();
};

} // namespace

std::optional<std::vector<QuantityRange>> editRanges(QWidget *parent, const SiteData &data,
                                                     const std::vector<QuantityRange> &ranges)
{
    std::vector<Quantity> quantities = data.quantities.empty() ? std::vector{builtIn(quantity::hs)} : data.quantities;
    for (const QuantityRange &range : ranges)
        if (std::ranges::count(quantities, range.quantity, &Quantity::id) == 0)
            quantities.push_back(quantityOfRange(data, range));

    ButtonDialog dialog(parent, Text::tr("Ranges"));
    dialog.add(plainLabel(
        Text::tr("An observation is used only if it lies in every range. One without the quantity lies in none.")));
    std::vector<RangeRow *> rows;
    const auto addRow = [&](const QuantityRange &range) {
        dialog.add(rows.emplace_back(new RangeRow(quantities, range)));
        rows.back()->setFocus();
    };
    const auto addBlankRow = [&] { addRow({.quantity = quantities.front().id, .limit = noValue}); };
    std::ranges::for_each(ranges, addRow);
    if (ranges.empty())
        addBlankRow();
    dialog.addButton("addRange", Text::tr("&Add Range"), addBlankRow);

    std::vector<QuantityRange> edited;
    dialog.setCheck([&] {
        edited.clear();
        for (const RangeRow *row : rows)
            if (const auto range = row->range())
                edited.push_back(*range);
    });
    return dialog.exec() == QDialog::Accepted ? std::optional(edited) : std::nullopt;
}

} // namespace spindrift
