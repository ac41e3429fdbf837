#include "widgets/ui/dialogs/remembered_layouts.h"

#include "widgets/results/options/import_options.h"

#include <QSettings>

namespace spindrift {
namespace {

// The rest, such as the depth or the station, are of one site.
std::vector<Option> layoutOptions()
{
    using namespace import_option;
    return {column(), dateOrder(), zone(), missing(), flags(), rate(), recordMinutes()};
}

QString settingOfLayout(const TableDescription &table)
{
    std::string headings;
    for (const ColumnDescription &column : table.columns)
        headings += column.heading + '\n';
    return "layouts/" + toQString(sha256Hex(headings));
}

} // namespace

void rememberChoices(const TableDescription &table, const OptionValues &values)
{
    OptionValues chosen(layoutOptions());
    for (const Option &option : chosen.options())
        chosen.set(option, values.textOf(option));
    if (!table.columns.empty() && !describeLayoutChoices(chosen).isEmpty())
        QSettings().setValue(settingOfLayout(table), chosen.save());
}

std::optional<OptionValues> withRememberedChoices(const TableDescription &table, OptionValues values)
{
    OptionValues remembered(layoutOptions());
    remembered.restore(QSettings().value(settingOfLayout(table)).toString());
    bool changes = false;
    for (const Option &option : remembered.options()) {
        if (remembered.isGiven(option) && !values.isGiven(option)) {
            values.set(option, remembered.textOf(option));
            changes = true;
        }
    }
    return changes ? std::optional(values) : std::nullopt;
}

QString describeLayoutChoices(const OptionValues &values)
{
    QStringList parts;
    for (const Option &option : layoutOptions())
        if (values.isGiven(option))
            parts.append(option.describe(values.textOf(option)));
    return parts.join("; ");
}

} // namespace spindrift
