#include "widgets/results/analysis/kept_tables.h"
#include "widgets/results/analysis/site_subset.h"
#include "widgets/results/presenters/subset/subset_options.h"
#include "widgets/results/presenters/subset/subset_report.h"
#include "widgets/results/presenters/subset/subset_topics.h"

namespace spindrift {
namespace {

Outcome storeSubset(const Request &request)
{
    Outcome outcome{.settings = {{subsetSetting, subsetToStore(request)}}};
    if (const auto table = windTableFor(request))
        outcome.settings.push_back({windTableSetting, table->toText()});
    return outcome;
}

Outcome storeDevice(const Request &request)
{
    const auto table = deviceTableFor(request);
    if (!table)
        throw UsageError(Text::tr("--store needs --matrix or --outputs.").toStdString());
    checkDeviceTable(*table);
    return {.settings = {{deviceSetting, table->toText()}}};
}

std::vector<CommandAction> subsetActions()
{
    const Option files{
        .name = "files",
        .label = Text::tr("Files"),
        .kind = Option::Kind::File,
        .help = Text::tr(
            "Write the index, and the spectra as Foula files, CSV and NetCDF, into this new or empty folder.")};
    const auto store = [](const QString &help) {
        return Option{.name = "store", .label = Text::tr("Store"), .kind = Option::Kind::Switch, .help = help};
    };
    return {
        {"subset", store(Text::tr("Draw the subset and keep it in the project, with its wind table.")), storeSubset},
        {"subset", files, filesOfSubset},
        {"testset", files, filesOfTestSet},
        {"yield", store(Text::tr("Keep the power matrix or the outputs in the project.")), storeDevice}};
}

} // namespace

Analysis subsetAnalysis()
{
    const QString drawMethod =
        Text::tr("The long-term distribution of wind, in classes of speed and 30° sectors, is turned into whole quotas "
                 "and split among the seasons by largest remainder. Each quota is drawn at random from the sea states "
                 "whose wind in the hour before was in that class, or failing that within 2 hours.");
    const QString setMethod = Text::tr(
        "Sea states are sorted into cells by energy period Te and, where there are spectra, by the widths FW and DW of "
        "their power in frequency and direction. One sea state near each cell's mean power stands for the cell, "
        "weighted by its count. Set 2 splits the cells by power and leaves out seas that bring little energy.");
    const QString yieldMethod =
        Text::tr("Efficiency is the weighted mean output over the weighted mean power of the set. Yearly energy is the "
                 "efficiency times the share of energy that the set covers, the site's mean power and 8760 hours; a "
                 "second estimate takes the same efficiency for the seas left out.");
    return {.id = "subset",
            .title = Text::tr("Subsets"),
            .summary = Text::tr("A few hundred sea states matched to the long-term wind"),
            .order = 90,
            .group = ViewGroup::Energy,
            .manualPage = "methods/representative-sets.md",
            .need = Need::Periods,
            .topicNeeds = {{"match", Need::Wind}, {"quotas", Need::Wind}, {"index", Need::Wind}},
            .options = subsetOptions(),
            .topics = {{"match", Text::tr("Subset"), {"summary", "members"}, presentSubsetMatch, drawMethod},
                       {"quotas",
                        Text::tr("Wind quotas"),
                        {"wind_table", "quotas", "shortfall"},
                        presentSubsetQuotas,
                        {},
                        {},
                        false},
                       {"index", Text::tr("Index and spectra"), {"index"}, presentSubsetIndex, {}, {}, false},
                       {"cells",
                        Text::tr("Test sets"),
                        {"members", "summary", "left_out", "left_out_classes"},
                        presentTestSet,
                        setMethod,
                        "testset"},
                       {"swap", Text::tr("Cell members"), {"cell_members"}, presentCellMembers, {}, "testset", false},
                       {"spectra", Text::tr("Test spectra"), {"index"}, presentTestSetSpectra, {}, "testset", false},
                       {"yield",
                        Text::tr("Productivity"),
                        {"yield", "summary", "outputs"},
                        presentProductivity,
                        yieldMethod,
                        "yield",
                        false}},
            .tools = subsetTools(),
            .actions = subsetActions(),
            .report = subsetReport()};
}

} // namespace spindrift
