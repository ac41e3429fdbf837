#include "widgets/presenters/subset/outputs_dialog.h"

#include "widgets/support/dialogs.h"
#include "widgets/support/text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QVBoxLayout>

namespace spindrift {
namespace {

QTableWidget *outputsGrid(const Table &seas)
{
    auto *grid = new QTableWidget(static_cast<int>(seas.rowCount), static_cast<int>(seas.columns.size()));
    const int outputColumn = grid->columnCount() - 1;
    for (int column = 0; column <= outputColumn; ++column)
        grid->setHorizontalHeaderItem(column, new QTableWidgetItem(seas.columns[column].heading));
    for (int row = 0; row < grid->rowCount(); ++row) {
        const TableRow cells = seas.rowAt(row);
        for (int column = 0; column <= outputColumn; ++column) {
            auto *item =
                new QTableWidgetItem(column == outputColumn ? toQString(formatNumber(cells[column].number(), 10))
                                                            : displayText(cells[column], seas.columns[column]));
            item->setForeground(grid->palette().brush(QPalette::Active, QPalette::Text));
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            if (column != outputColumn)
                item->setFlags(Qt::NoItemFlags); // So that Tab runs down the outputs.
            grid->setItem(row, column, item);
        }
    }
    grid->verticalHeader()->hide();
    grid->resizeColumnsToContents();
    grid->horizontalHeader()->setStretchLastSection(true);
    grid->setCurrentCell(0, outputColumn);
    return grid;
}

} // namespace

std::optional<NamedGrid> askOutputs(QWidget *parent, const Table &seas, std::map<UtcSeconds, double> earlier)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Device Outputs"));
    dialog.resize(640, 520);
    QTableWidget *grid = outputsGrid(seas);
    QLabel *advice = plainLabel(Text::tr("Type the device's mean output in each sea. A blank is unknown, not zero."));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(advice);
    layout->addWidget(grid);
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        for (int row = 0; row < grid->rowCount(); ++row) {
            QTableWidgetItem *item = grid->item(row, grid->columnCount() - 1);
            const auto outputKw = parseNumber(item->text().trimmed().replace(',', '.').toStdString());
            if (!outputKw && !item->text().trimmed().isEmpty()) {
                advice->setText(Text::tr("Cell %1: \"%2\" is not a number.").arg(row + 1).arg(item->text()));
                grid->setCurrentItem(item);
                return;
            }
            earlier[static_cast<UtcSeconds>(seas.rowAt(row)[1].number())] = outputKw.value_or(noValue);
        }
        dialog.accept();
    });
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    NamedGrid typed{Text::tr("typed outputs").toStdString(), {{"time", "output"}}};
    for (const auto &[time, outputKw] : earlier)
        typed.rows.push_back({formatIsoTime(time), formatNumber(outputKw, 10)});
    return typed;
}

} // namespace spindrift
