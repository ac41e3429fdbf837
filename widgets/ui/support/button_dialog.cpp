#include "widgets/ui/support/button_dialog.h"

#include "widgets/ui/support/dialogs.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace spindrift {

ButtonDialog::ButtonDialog(QWidget *parent, const QString &title, QSize size, QDialogButtonBox::StandardButtons buttons)
    : QDialog(parent), m_column(new QVBoxLayout(this)), m_buttons(new QDialogButtonBox(buttons))
{
    setWindowTitle(title);
    if (size.isValid())
        resize(size);
    m_column->addWidget(m_buttons);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void ButtonDialog::add(QWidget *widget, int stretch)
{
    m_column->insertWidget(m_column->count() - 1, widget, stretch);
    if (m_column->count() == 2)
        widget->setFocus();
}

void ButtonDialog::addButton(const char *name, const QString &text, const std::function<void()> &run)
{
    QPushButton *button = m_buttons->addButton(text, QDialogButtonBox::ResetRole);
    button->setObjectName(name);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, run] { attempt(this, run); });
}

QPushButton &ButtonDialog::okButton() const
{
    return *m_buttons->button(QDialogButtonBox::Ok);
}

void ButtonDialog::accept()
{
    m_buttons->setFocus(); // Ends the editing of a field, so that its last change counts.
    if (!m_check || attempt(this, m_check))
        QDialog::accept();
}

} // namespace spindrift
