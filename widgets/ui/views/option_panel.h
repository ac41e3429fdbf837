#pragma once

#include "core/model/site.h"
#include "widgets/results/options/option.h"

#include <QWidget>

#include <functional>

class QLabel;
class QToolButton;

namespace spindrift {

/// A field for each declared option. A change is announced at once; a value that is not allowed is explained.
class OptionPanel : public QWidget
{
    Q_OBJECT

public:
    explicit OptionPanel(OptionValues values, QWidget *parent = nullptr);

    [[nodiscard]] const OptionValues &values() const { return m_values; }
    /// Shows other values without announcing them.
    void setValues(const OptionValues &values);
    /// Changes one value as the user would. `finished` is false in the middle of a drag.
    void change(const QString &name, const QString &value, bool finished = true);
    /// Unfolds an option's field, and gives it the keyboard.
    void focusOn(const QString &name);
    /// Of the options on show.
    void resetToDefaults();
    /// Throws `UsageError` if a field holds text that was refused.
    void throwIfInvalid() const;
    /// Lays the fields out down several columns, for a dialog.
    void arrangeInColumns(int columnCount);
    /// Shows only the options that affect a topic. After the first few, those at their defaults are folded away.
    void showTopic(const QString &topicId);
    /// Gives the choices of quantities and of other sites.
    void setSite(const std::shared_ptr<const SiteData> &data, const std::vector<Site> &sites);

    /// For the view to place, since they are too wide for the panel.
    [[nodiscard]] const std::vector<QWidget *> &gridEditors() const { return m_gridEditors; }

signals:
    void changed(bool finished);

private:
    struct Field
    {
        QWidget *editor = nullptr;
        std::function<void(const QString &)> show;
        QLabel *label = nullptr;
    };

    [[nodiscard]] Option atThisSite(const Option &option) const;
    [[nodiscard]] std::vector<OptionChoice> choicesOf(const Option &option) const;
    [[nodiscard]] QString labelOfAbsent(const Option &option, const QString &value) const;
    [[nodiscard]] Field fieldFor(const Option &option);
    [[nodiscard]] Field quantitiesField(const Option &option);
    [[nodiscard]] Field choiceField(const Option &option);
    [[nodiscard]] Field numberField(const Option &option);
    [[nodiscard]] Field textField(const Option &option);
    [[nodiscard]] Field gridField(const Option &option);
    [[nodiscard]] Field switchField(const Option &option);
    void showValues();

    OptionValues m_values;
    std::vector<Field> m_fields; ///< In the order of the options, like the rows.
    std::vector<QWidget *> m_gridEditors;
    std::vector<QWidget *> m_rows;
    std::shared_ptr<const SiteData> m_data = std::make_shared<const SiteData>();
    std::vector<Site> m_sites;
    QLabel *m_problem;
    QToolButton *m_more;
    QString m_topicId;
    bool m_showing = false;
};

} // namespace spindrift
