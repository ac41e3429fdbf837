#include "core/formats/grids/device_grids.h"
#include "core/formats/grids/wind_grid.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/kept_tables.h"
#include "widgets/results/analysis/site_subset.h"
#include "widgets/results/options/device_options.h"
#include "widgets/results/options/draw_options.h"
#include "widgets/results/presenters/subset/subset_topics.h"

namespace spindrift {
namespace {

void storeSubsetOnShow(ToolHost &host)
{
    std::string text;
    if (host.work(Text::tr("Drawing the subset…"), [&text](const Request &request) { text = subsetToStore(request); }))
        host.keep(Text::tr("Store the subset"), {subsetSetting, text});
}

void drawWithNextSeed(ToolHost &host)
{
    const SubsetSettings settings = subsetSettingsFor(host.request());
    OptionValues values = host.request().options;
    values.set(draw_option::size(), QString::number(settings.size));
    values.set(draw_option::windSite(), toQString(settings.windSite));
    values.setSwitch(draw_option::spectraOnly(), settings.spectraOnly);
    values.set(draw_option::seed(), QString::number(settings.seed + 1LL));
    host.showWith(values, settings.filter);
}

std::optional<KeptTable> askForTable(ToolHost &host, const QString &title)
{
    const QString path = host.askForFile(title);
    return path.isEmpty() ? std::nullopt : std::optional(KeptTable{gridOfFile(path)});
}

void importWindTable(ToolHost &host)
{
    if (const auto table = askForTable(host, Text::tr("Import a Wind Table"))) {
        checkWindGrid(table->grid); // A faulty table is refused before it is kept.
        host.keep(Text::tr("Import a wind table"), {windTableSetting, table->toText()});
    }
}

void importOutputs(ToolHost &host)
{
    if (const auto table = askForTable(host, Text::tr("Import Outputs"))) {
        checkDeviceTable(*table);
        host.keep(Text::tr("Import outputs"), {deviceSetting, table->toText()});
    }
}

void importMatrix(ToolHost &host)
{
    const QString title = Text::tr("Import a Power Matrix");
    auto table = askForTable(host, title);
    if (!table)
        return;
    std::ignore = powerMatrixOf(table->grid);
    table->matrixPeriod = host.askForChoice(title, Text::tr("Which period runs across the top of the matrix?"),
                                            periodOption().choices, 1);
    if (table->matrixPeriod.isEmpty())
        return;
    Request request = host.request();
    request.options.set(device_option::matrixPeriod(), {});
    host.showWith(request.options, request.filter);
    host.keep(Text::tr("Import a power matrix"), {deviceSetting, table->toText()});
}

void typeOutputs(ToolHost &host)
{
    const std::vector<Table> &tables = host.presentation().tables;
    const auto shown = std::ranges::find(tables, QString("outputs"), &Table::id);
    if (shown == tables.end() || shown->rowCount == 0) {
        host.tell(Text::tr("The set has no seas to give outputs for."));
        return;
    }
    // The view may show another result while the dialog is open.
    const Table seas = *shown; // NOLINT(performance-unnecessary-copy-initialization)
    const auto kept = deviceTableFor(host.request());
    const auto typed =
        host.askForNumbers(Text::tr("Device Outputs"),
                           Text::tr("Type the device's mean output in each sea. A blank is unknown, not zero."), seas);
    if (!typed)
        return;

    // Outputs that were given for other seas stay.
    auto outputsKw = kept && kept->matrixPeriod.isEmpty() ? outputsOf(kept->grid) : std::map<UtcSeconds, double>();
    const auto timeColumn = std::ranges::find(seas.columns, QString("time"), &TableColumn::id) - seas.columns.begin();
    for (std::size_t row = 0; row < seas.rowCount; ++row)
        outputsKw[static_cast<UtcSeconds>(seas.rowAt(row)[timeColumn].number())] = (*typed)[row];
    NamedGrid grid{Text::tr("typed outputs").toStdString(), {{"time", "output"}}};
    for (const auto &[time, outputKw] : outputsKw)
        grid.rows.push_back({formatIsoTime(time), formatNumber(outputKw, 10)});
    host.keep(Text::tr("Type outputs"), {deviceSetting, KeptTable{grid}.toText()});
}

Tool forgettingTool(const char *name, const QString &label, const char *command, const char *setting)
{
    return {.name = name,
            .label = label,
            .command = command,
            .run = [label, setting](ToolHost &host) { host.keep(label, {.name = setting}); },
            .neededSetting = setting};
}

} // namespace

std::vector<Tool> subsetTools()
{
    return {
        {"drawAgain", Text::tr("Draw Again"), "subset", drawWithNextSeed},
        {"storeSubset", Text::tr("Store Subset"), "subset", storeSubsetOnShow},
        forgettingTool("forgetSubset", Text::tr("Forget Stored Subset"), "subset", subsetSetting),
        {"importWindTable", Text::tr("Import Wind Table…"), "subset", importWindTable},
        forgettingTool("forgetWindTable", Text::tr("Forget Wind Table"), "subset", windTableSetting),
        {"writeFiles", Text::tr("Write Files…"), "subset", [](ToolHost &host) { host.writeFiles(filesOfSubset); }},
        {"writeSetFiles", Text::tr("Write Files…"), "testset", [](ToolHost &host) { host.writeFiles(filesOfTestSet); }},
        {"typeOutputs", Text::tr("Type Outputs…"), "yield", typeOutputs},
        {"importOutputs", Text::tr("Import Outputs…"), "yield", importOutputs},
        {"importMatrix", Text::tr("Import Power Matrix…"), "yield", importMatrix},
        forgettingTool("forgetDevice", Text::tr("Forget Device"), "yield", deviceSetting)};
}

} // namespace spindrift
