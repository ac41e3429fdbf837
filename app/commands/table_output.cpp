#include "app/commands/table_output.h"

#include "widgets/render/files/table_export.h"
#include "widgets/render/files/table_text.h"

namespace spindrift {

namespace table_flag {

TextOption table()
{
    return Option{.name = "table", .label = "Table", .help = "Print only this table, as CSV.", .inCaption = false};
}

SwitchOption json()
{
    return Option{.name = "json",
                  .label = "JSON",
                  .help = "Print an object that holds each table as an array of rows.",
                  .inCaption = false};
}

FileOption output()
{
    return Option{.name = "output",
                  .label = "File (-o)",
                  .help = "Write the table named by --table here, in the format of the suffix.",
                  .inCaption = false,
                  .isOutput = true};
}

} // namespace table_flag

std::vector<Option> tableFlags()
{
    return {table_flag::table(), table_flag::json(), table_flag::output()};
}

void checkTableFlag(const Invocation &invocation, const QStringList &ids)
{
    const QString id = invocation.flags[table_flag::table()];
    if (!id.isEmpty() && !ids.contains(id))
        throw UsageError(
            QStringLiteral("There is no table \"%1\". The tables are: %2.").arg(id, ids.join(", ")).toStdString());
    if (id.isEmpty() && !invocation.flags[table_flag::output()].isEmpty())
        throw UsageError(QStringLiteral("--output needs --table, with one of: %1.").arg(ids.join(", ")).toStdString());
}

void printTables(const Invocation &invocation, const std::vector<Table> &tables)
{
    std::ostream &out = invocation.console.out;
    const QString id = invocation.flags[table_flag::table()];
    const QString path = invocation.flags[table_flag::output()];
    const bool json = invocation.flags[table_flag::json()] && path.isEmpty();
    bool first = true;
    out << (json ? "{" : "");
    for (const Table &table : tables) {
        if (id.isEmpty() ? !json && table.rowCount == 0 : table.id != id)
            continue;
        if (!path.isEmpty())
            exportTable(table, path);
        else if (json)
            writeJson(out << (first ? "" : ",\n") << jsonString(table.id) << ": ", table);
        else if (id.isEmpty() && table.isBulk)
            out << "\n"
                << table.title.toStdString() << ": " << table.rowCount << " rows, with --table "
                << table.id.toStdString() << ".\n";
        else if (id.isEmpty())
            writeReadable(out << (first ? "" : "\n"), table);
        else
            writeDelimited(out, table);
        first = false;
    }
    out << (json ? "}\n" : "");
}

} // namespace spindrift
