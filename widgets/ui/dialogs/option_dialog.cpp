#include "widgets/ui/dialogs/option_dialog.h"

#include "widgets/results/values/text.h"
#include "widgets/ui/support/button_dialog.h"
#include "widgets/ui/views/option_panel.h"

#include <QBoxLayout>

namespace spindrift {

bool editOptions(QWidget *parent, const QString &title, OptionValues &values, const QString &firstField)
{
    constexpr std::size_t mostRows = 9;
    const std::size_t columnCount = (values.options().size() + mostRows - 1) / mostRows;
    ButtonDialog dialog(parent, title);
    dialog.setMinimumWidth(360);
    auto *panel = new OptionPanel(values);
    panel->arrangeInColumns(static_cast<int>(columnCount));
    dialog.add(panel);
    if (columnCount > 1)
        dialog.addButton("defaults", Text::tr("Defaults"), [panel] { panel->resetToDefaults(); });
    dialog.setCheck([panel] { panel->throwIfInvalid(); });
    if (!firstField.isEmpty())
        panel->findChild<QWidget *>(firstField)->setFocus();
    if (dialog.exec() != QDialog::Accepted)
        return false;
    values = panel->values();
    return true;
}

} // namespace spindrift
