#include "app/commands/table_output.h"

#include "widgets/render/files/table_export.h"
#include "widgets/render/files/table_text.h"

namespace spindrift {

std::vector<Option> tableFlags()
{
    using Kind = Option::Kind;
    return {{.name = "table",
             .label = "Table",
             .kind = Kind::Text,
             .help = "Print only this table, as CSV.",
             .inCaption = false},
            {.name = "json",
             .label = "JSON",
             .kind = Kind::Switch,
             .help = "Print an object that holds each table as an array of rows.",
             .inCaption = false},
            {.name = "output",
             .label = "File (-o)",
             .kind = Kind::File,
             .help = "Write the table named by --table here, in the format of the suffix.",
             .inCaption = false}};
}

void checkTableFlag(const Invocation &invocation, const QStringList &ids)
{
    const QString &id = invocation.flags.text("table");
    if (!id.isEmpty() && !ids.contains(id))
        throw UsageError(
            QStringLiteral("There is no table \"%1\". The tables are: %2.").arg(id, ids.join(", ")).toStdString());
    if (id.isEmpty() && !invocation.flags.text("output").isEmpty())
        throw UsageError(QStringLiteral("--output needs --table, with one of: %1.").arg(ids.join(", ")).toStdString());
}

void printTables(const Invocation &invocation, const std::vector<Table> &tables)
{
    std::ostream &out = invocation.console.out;
    const QString &id = invocation.flags.text("table");
    const QString &path = invocation.flags.text("output");
    const bool json = invocation.flags.isOn("json") && path.isEmpty();
    bool first = true;
    out << (json ? "{" : "");
    for (const Table &table : tables) {
        if (id.isEmpty() ? !json && table.rowCount == 0 : table.id != id)
            continue;
        if (!path.isEmpty())
            exportTable(table, path);
        else if (json)
            writeJson(out << (first ? "" : ",\n") << jsonString(table.id) << ": ", table);
        else if (id.isEmpty())
            writeReadable(out << (first ? "" : "\n"), table);
        else
            writeDelimited(out, table);
        first = false;
    }
    out << (json ? "}\n" : "");
}

} // namespace spindrift
