#pragma once

#include <QDialog>
#include <QDialogButtonBox>

#include <functional>

class QVBoxLayout;

namespace spindrift {

/// A column of widgets over a row of buttons.
class ButtonDialog : public QDialog
{
public:
    ButtonDialog(QWidget *parent, const QString &title, QSize size = {},
                 QDialogButtonBox::StandardButtons buttons = QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    void add(QWidget *widget, int stretch = 0);
    /// An error that `run` throws is shown.
    void addButton(const char *name, const QString &text, const std::function<void()> &run);
    [[nodiscard]] QPushButton &okButton() const;
    /// OK first runs this. If it throws, the error is shown and the dialog stays, with all that was typed.
    void setCheck(std::function<void()> check) { m_check = std::move(check); }
    void accept() override;

private:
    QVBoxLayout *m_column;
    QDialogButtonBox *m_buttons;
    std::function<void()> m_check;
};

} // namespace spindrift
