#include "widgets/render/pages/report_folder.h"

#include "widgets/render/figures/figure_export.h"
#include "widgets/render/files/output_folder.h"
#include "widgets/render/files/table_workbook.h"
#include "widgets/results/report/paper_table.h"

namespace spindrift {
namespace {

// A sheet is for people, so it has the report's headings and words. Numbers keep all their digits.
Table sheetOfTable(const Table &table, const QString &name)
{
    const Table ordered = table.isSummary ? table : tableInOrder(table);
    const std::vector<std::size_t> shown = ordered.shownColumns();
    Table sheet{.id = name, .rowCount = ordered.rowCount};
    for (const std::size_t column : shown)
        sheet.columns.push_back({ordered.columns[column].heading});
    sheet.rowAt = [ordered, shown](std::size_t row) {
        const TableRow all = ordered.rowAt(row);
        TableRow cells;
        for (const std::size_t column : shown) {
            const bool isWords = all[column].isText() || all[column].mark == TableCell::Mark::Unbounded;
            cells.push_back(all[column]);
            if (isWords)
                cells.back().value.emplace<QString>(displayText(all[column], ordered.columns[column]));
        }
        return cells;
    };
    return sheet;
}

QString numberedName(const char *kind, int number)
{
    return QStringLiteral("%1-%2").arg(kind).arg(number, 2, 10, QChar('0'));
}

} // namespace

void writeReportFolder(const ReportContent &content, bool monochrome, const QString &folder, const JobControl &control)
{
    std::vector<OutputFile> files;
    std::vector<Table> sheets{
        {.id = "contents", .columns = {{Text::tr("Name")}, {Text::tr("Title")}, {Text::tr("Note")}}}};
    std::vector<TableRow> contents;
    for (std::size_t i = 0; i < content.blocks.size(); ++i) {
        control.checkpoint(i, content.blocks.size());
        if (const auto *block = std::get_if<FigureBlock>(&content.blocks[i].content)) {
            const QString name = numberedName("figure", block->number);
            const FigureFormat format{.monochrome = monochrome, .captioning = Captioning::Omit};
            files.push_back({name + ".svg", figureSvg({&block->figure}, format).toStdString()});
            files.push_back({name + ".png", pngBytes(figureImage({&block->figure}, format)).toStdString()});
            contents.push_back({name, block->text(), block->figure.caption});
        }
        if (const auto *block = std::get_if<TableBlock>(&content.blocks[i].content)) {
            const QString name = numberedName("table", block->number);
            files.push_back({name + ".csv", block->table});
            sheets.push_back(sheetOfTable(block->table, name));
            contents.push_back({name, block->text(), block->table.note});
        }
    }
    sheets.front().setRows(std::move(contents));
    files.push_back({"tables.xlsx", workbookBytes(sheets, folder + "/tables.xlsx")});
    writeOutputFolder(folder, files, {.stop = control.stop});
}

} // namespace spindrift
