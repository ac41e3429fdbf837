#include "widgets/ui/views/numbers_dialog.h"

#include "widgets/results/values/text.h"
#include "widgets/ui/support/dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QVBoxLayout>

namespace spindrift {
namespace {

QTableWidget *numbersGrid(const Table &table)
{
    auto *grid = new QTableWidget(static_cast<int>(table.rowCount), static_cast<int>(table.columns.size()));
    const int typedColumn = grid->columnCount() - 1;
    for (int column = 0; column <= typedColumn; ++column)
        grid->setHorizontalHeaderItem(column, new QTableWidgetItem(table.columns[column].heading));
    for (int row = 0; row < grid->rowCount(); ++row) {
        const TableRow cells = table.rowAt(row);
        for (int column = 0; column <= typedColumn; ++column) {
            auto *item =
                new QTableWidgetItem(column == typedColumn ? toQString(formatNumber(cells[column].number(), 10))
                                                           : displayText(cells[column], table.columns[column]));
            item->setForeground(grid->palette().brush(QPalette::Active, QPalette::Text));
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            if (column != typedColumn)
                item->setFlags(Qt::NoItemFlags); // So that Tab runs down the numbers.
            grid->setItem(row, column, item);
        }
    }
    grid->verticalHeader()->hide();
    grid->resizeColumnsToContents();
    grid->horizontalHeader()->setStretchLastSection(true);
    grid->setCurrentCell(0, typedColumn);
    return grid;
}

} // namespace

std::optional<std::vector<double>> askForLastColumn(QWidget *parent, const QString &title, const QString &advice,
                                                    const Table &table)
{
    std::vector<double> numbers(table.rowCount);
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.resize(640, 520);
    QTableWidget *grid = numbersGrid(table);
    QLabel *remark = plainLabel(advice);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(remark);
    layout->addWidget(grid);
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        for (int row = 0; row < grid->rowCount(); ++row) {
            QTableWidgetItem *item = grid->item(row, grid->columnCount() - 1);
            const auto number = typedNumber(item->text());
            if (!number && !item->text().trimmed().isEmpty()) {
                remark->setText(Text::tr("Cell %1: \"%2\" is not a number.").arg(row + 1).arg(item->text()));
                grid->setCurrentItem(item);
                return;
            }
            numbers[row] = number.value_or(noValue);
        }
        dialog.accept();
    });
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return numbers;
}

} // namespace spindrift
