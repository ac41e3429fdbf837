#include "app/commands/sources.h"
#include "app/commands/table_output.h"
#include "core/project/deployment_store.h"
#include "core/project/processing_store.h"
#include "widgets/results/options/deployment_options.h"
#include "widgets/results/options/import_options.h"
#include "widgets/results/options/processing_options.h"
#include "widgets/results/presenters/records/record_tables.h"

namespace spindrift {
namespace {

namespace edit_flag {

TimeOption record()
{
    return Option{.name = "record", .label = "Record", .help = "The start of the record or sea state to edit."};
}

SwitchOption all()
{
    return Option{
        .name = "all", .label = "All records", .help = "Every record and sea state, or those between --from and --to."};
}

TimeOption from()
{
    return Option{.name = "from", .label = "First time", .help = "With --all."};
}

TimeOption to()
{
    return Option{.name = "to", .label = "Last time", .help = "With --all."};
}

TextOption cut()
{
    return Option{.name = "cut",
                  .label = "Cut A:B",
                  .help = "Remove samples A to B inclusive, numbered from 0 as imported.",
                  .repeats = true};
}

SwitchOption widen()
{
    return Option{.name = "widen",
                  .label = "Widen",
                  .help = "With --cut: go out to the nearest points where level and slope match."};
}

TextOption interpolate()
{
    return Option{.name = "interpolate", .label = "Interpolate A:B", .help = "Fill samples A to B.", .repeats = true};
}

SwitchOption repair()
{
    return Option{.name = "repair", .label = "Repair", .help = "Fill all that the tests flag."};
}

SwitchOption accept()
{
    return Option{.name = "accept", .label = "Accept", .help = "Let the record count as it is."};
}

SwitchOption reject()
{
    return Option{.name = "reject", .label = "Reject", .help = "Leave the record out of all statistics."};
}

SwitchOption revert()
{
    return Option{.name = "revert", .label = "Revert", .help = "Go back to the record as it was imported."};
}

WholeNumberOption withdraw()
{
    return Option{.name = "withdraw",
                  .label = "Withdraw",
                  .lowest = 1,
                  .help = "Take back one edit, by its number in 'records --table log'."};
}

TextOption note()
{
    return Option{.name = "note", .label = "Note", .help = "Kept in the log."};
}

SwitchOption dryRun()
{
    return Option{.name = "dry-run", .label = "Dry run", .help = "Show what would be done, and store nothing."};
}

SwitchOption defaults()
{
    return Option{.name = "defaults", .label = "Defaults", .help = "Start again from the usual limits."};
}

SwitchOption remove()
{
    return Option{.name = "remove", .label = "Remove", .help = "Take the deployment, and its corrections, away."};
}

} // namespace edit_flag

std::vector<Option> siteFlag()
{
    Option flag = import_option::site();
    flag.help = "Needed if there are several.";
    return {flag};
}

std::vector<Option> editFlags()
{

    return {edit_flag::record(), edit_flag::all(),    edit_flag::from(),        edit_flag::to(),
            edit_flag::cut(),    edit_flag::widen(),  edit_flag::interpolate(), edit_flag::repair(),
            edit_flag::accept(), edit_flag::reject(), edit_flag::revert(),      edit_flag::withdraw(),
            edit_flag::note(),   edit_flag::dryRun()};
}

Edit operationAskedFor(const OptionValues &flags)
{
    std::vector<Edit> asked;
    using namespace edit_flag;
    for (const auto &[kind, flag] : {std::pair{EditKind::Cut, cut()}, {EditKind::Interpolate, interpolate()}}) {
        if (!flags.isGiven(flag))
            continue;
        const auto samples = rangesFromText(flags[flag].replace(',', ' ').toStdString());
        if (!samples || samples->empty())
            throw UsageError(QStringLiteral("--%1 takes sample numbers A:B, with A no more than B, not \"%2\".")
                                 .arg(flag.name, flags[flag])
                                 .toStdString());
        asked.push_back({kind, *samples});
    }
    for (const auto &[kind, flag] : {std::pair{EditKind::Repair, repair()},
                                     {EditKind::Accept, accept()},
                                     {EditKind::Reject, reject()},
                                     {EditKind::Revert, revert()}})
        if (flags[flag])
            asked.push_back({kind});
    if (asked.size() != 1)
        throw UsageError(
            "Give exactly one of --cut, --interpolate, --repair, --accept, --reject, --revert and --withdraw.");
    if (flags[edit_flag::all()] == flags.isGiven(record()))
        throw UsageError("Give either --record TIME or --all.");
    return asked.front();
}

std::vector<UtcSeconds> timesAskedFor(const OptionValues &flags, const SiteData &data)
{
    const std::vector<UtcSeconds> &times = data.states.time;
    if (const auto record = flags[edit_flag::record()]) {
        if (!rowAtTime(times, record->from))
            throw DataError("The site has no record at " + formatIsoTime(record->from) + '.');
        return {record->from};
    }
    const auto from = flags[edit_flag::from()];
    const auto to = flags[edit_flag::to()];
    const auto first = from ? std::ranges::lower_bound(times, from->from) : times.begin();
    return {first, to ? std::upper_bound(first, times.end(), to->to) : times.end()};
}

void checkJoins(const Invocation &invocation, Project &project, const RecordSummary &summary,
                std::vector<SampleRange> &cuts)
{
    const StoredRecord stored = loadStoredRecord(project, summary.id);
    const EditedRecord edited = applyEdits(stored.record, stored.edits);
    for (SampleRange &cut : cuts) {
        if (invocation.flags[edit_flag::widen()])
            cut = checkJoin(edited, cut).wider.value_or(cut);
        if (const QString remark = describeJoin(checkJoin(edited, cut)); !remark.isEmpty())
            invocation.console.warn(remark);
    }
}

void runEdit(const Invocation &invocation)
{
    const OptionValues &flags = invocation.flags;
    checkTableFlag(invocation, {"edits"});
    const bool withdraws = flags[edit_flag::withdraw()] > 0;
    Edit wanted = withdraws ? Edit{} : operationAskedFor(flags);
    const auto project = Project::open(toPath(invocation.operands.front()));
    DataChange change(*project); // Held from here, so that no other process edits between the plan and its storing.
    const auto data = project->siteData(chosenSite(*project, invocation).id);
    EditPlan plan;
    if (withdraws) {
        setEditsInForce(*project, data->site.id, std::array<EditId, 1>{flags[edit_flag::withdraw()]}, false,
                        flags[edit_flag::note()].toStdString());
    } else {
        const std::vector<UtcSeconds> times = timesAskedFor(flags, *data);
        const bool isSingle = !flags[edit_flag::all()];
        if (isSingle && wanted.kind == EditKind::Cut && data->recordAt(times.front()) != nullptr)
            checkJoins(invocation, *project, *data->recordAt(times.front()), wanted.samples);
        plan = planEdits(*project, *data, times, wanted.kind, wanted.samples, invocation.console.progress());
        if (isSingle && plan.edits.empty() && !plan.previews.front().isNeedless)
            throw DataError(formatIsoTime(times.front()), plan.previews.front().refusal);
        if (plan.edits.empty())
            invocation.console.warn("Nothing was changed. " + toQString(isSingle ? plan.previews.front().refusal : ""));
        addEdits(*project, data->site.id, plan.edits, flags[edit_flag::note()].toStdString(),
                 invocation.console.progress());
    }
    if (!flags[edit_flag::dryRun()] && (withdraws || !plan.edits.empty()))
        change.commit();
    std::erase_if(plan.previews, [](const EditPreview &each) {
        return !each.refusal.empty() && each.before.origin != Origin::Record;
    });
    printTables(invocation, {editPlanTable(plan)});
}

void runLimits(const Invocation &invocation)
{
    checkTableFlag(invocation, {"limits"});
    const auto project = Project::open(toPath(invocation.operands.front()));
    const SiteId site = chosenSite(*project, invocation).id;
    const OptionValues before = limitValues(loadProcessing(*project, site));
    OptionValues values = invocation.flags[edit_flag::defaults()] ? limitValues({}) : before;
    if (applyGivenFlags(values, invocation.flags); values.save() != before.save()) {
        const Processing wanted = processingFromLimits(values);
        changeLimits(*project, site, wanted.limits, wanted.spectrum, invocation.console.progress());
    }
    Table table{"limits", "Limits", {{"name", "Flag"}, {"value", "Value"}, {"unit", "Unit"}, {"meaning", "Meaning"}}};
    std::vector<TableRow> rows;
    for (const Option &option : values.options())
        rows.push_back({option.name, values.textOf(option), option.unit, option.label});
    table.setRows(std::move(rows));
    printTables(invocation, {table});
}

void runDeployment(const Invocation &invocation)
{
    checkTableFlag(invocation, {"deployments"});
    const auto project = Project::open(toPath(invocation.operands.front()));
    const SiteId site = chosenSite(*project, invocation).id;
    std::vector<Deployment> deployments = loadDeployments(*project, site);
    if (const auto start = invocation.flags[deployment_option::from()]) {
        const auto stored = std::ranges::find(deployments, start->from, &Deployment::from);
        const bool existed = stored != deployments.end();
        OptionValues values = deploymentValues(existed ? *stored : Deployment{});
        if (existed)
            deployments.erase(stored);
        applyGivenFlags(values, invocation.flags);
        if (!invocation.flags[edit_flag::remove()])
            deployments.push_back(deploymentFrom(values));
        else if (!existed)
            throw DataError("No deployment starts at " + formatIsoTime(start->from) + '.');
        changeDeployments(*project, site, deployments, invocation.console.progress());
    } else if (OptionValues values = deploymentValues({});
               applyGivenFlags(values, invocation.flags) || invocation.flags[edit_flag::remove()]) {
        throw UsageError("Name the deployment by its start, with --from.");
    }
    printTables(invocation, {deploymentsTable(loadDeployments(*project, site))});
}

} // namespace

std::vector<Command> editCommands()
{
    const std::vector<Option> defaults{edit_flag::defaults()};
    const std::vector<Option> remove{edit_flag::remove()};
    return {{"edit", "PROJECT", "Cut, interpolate, repair, accept, reject or revert records", 1,
             siteFlag() + editFlags() + tableFlags(), runEdit},
            {"limits", "PROJECT", "Show or change a site's quality limits and spectrum, and test again", 1,
             siteFlag() + withoutDefaults(limitValues({}).options()) + defaults + tableFlags(), runLimits},
            {"deployment", "PROJECT", "List deployments, or add or change the one that starts at --from", 1,
             siteFlag() + withoutDefaults(deploymentValues({}).options()) + remove + tableFlags(), runDeployment}};
}

} // namespace spindrift
