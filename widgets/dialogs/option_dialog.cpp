#include "widgets/dialogs/option_dialog.h"

#include "widgets/views/option_panel.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>

namespace spindrift {

bool editOptions(QWidget *parent, const QString &title, OptionValues &values)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(360);
    auto *panel = new OptionPanel(values);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(panel);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    values = panel->values();
    return true;
}

} // namespace spindrift
