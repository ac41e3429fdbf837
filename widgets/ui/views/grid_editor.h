#pragma once

#include "widgets/results/options/option.h"

#include <QWidget>

class QTableWidget;

namespace spindrift {

/// The field of a grid option: a small table that always ends in an empty row, in which the next is typed.
class GridEditor : public QWidget
{
    Q_OBJECT

public:
    explicit GridEditor(const Option &option);

    void setText(const QString &text);

signals:
    void edited(const QString &text);

protected:
    bool event(QEvent *event) override;

private:
    [[nodiscard]] QWidget *makeButton(const char *name, const QString &label, const QKeySequence &key,
                                      void (GridEditor::*act)());
    [[nodiscard]] bool isSwitch(int column) const;
    /// Without the empty rows at the end.
    [[nodiscard]] GridRows typedRows() const;
    void showRows(const GridRows &rows);
    void showCell(int row, int column, const QString &text);
    void announce(GridRows rows);
    void moveRow(int step);
    void moveRowUp() { moveRow(-1); }
    void moveRowDown() { moveRow(1); }
    void removeRow();
    void paste();

    std::vector<OptionChoice> m_columns;
    QTableWidget *m_table;
};

} // namespace spindrift
