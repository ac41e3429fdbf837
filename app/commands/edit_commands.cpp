#include "app/commands/sources.h"
#include "app/commands/table_output.h"
#include "core/project/deployment_store.h"
#include "core/project/processing_store.h"
#include "widgets/results/options/processing_options.h"
#include "widgets/results/presenters/records/record_tables.h"

namespace spindrift {
namespace {

using Kind = Option::Kind;

std::vector<Option> siteFlag()
{
    return {{.name = "site", .label = "Site", .kind = Kind::Text, .help = "Needed if there are several."}};
}

std::vector<Option> editFlags()
{
    const auto operation = [](const char *name, const char *label, const char *help) {
        return Option{.name = name, .label = label, .kind = Kind::Switch, .help = help};
    };
    return {{.name = "record",
             .label = "Record",
             .kind = Kind::Time,
             .help = "The start of the record or sea state to edit."},
            operation("all", "All records", "Every record and sea state, or those between --from and --to."),
            {.name = "from", .label = "First time", .kind = Kind::Time, .help = "With --all."},
            {.name = "to", .label = "Last time", .kind = Kind::Time, .help = "With --all."},
            {.name = "cut",
             .label = "Cut A:B",
             .kind = Kind::Text,
             .help = "Remove samples A to B inclusive, numbered from 0 as imported.",
             .repeats = true},
            operation("widen", "Widen", "With --cut: go out to the nearest points where level and slope match."),
            {.name = "interpolate",
             .label = "Interpolate A:B",
             .kind = Kind::Text,
             .help = "Fill samples A to B.",
             .repeats = true},
            operation("repair", "Repair", "Fill all that the tests flag."),
            operation("accept", "Accept", "Let the record count as it is."),
            operation("reject", "Reject", "Leave the record out of all statistics."),
            operation("revert", "Revert", "Go back to the record as it was imported."),
            {.name = "withdraw",
             .label = "Withdraw",
             .kind = Kind::WholeNumber,
             .lowest = 1,
             .help = "Take back one edit, by its number in 'records --table log'."},
            {.name = "note", .label = "Note", .kind = Kind::Text, .help = "Kept in the log."},
            operation("dry-run", "Dry run", "Show what would be done, and store nothing.")};
}

Edit operationAskedFor(const OptionValues &flags)
{
    std::vector<Edit> asked;
    for (const EditKind kind : {EditKind::Cut, EditKind::Interpolate, EditKind::Repair, EditKind::Accept,
                                EditKind::Reject, EditKind::Revert}) {
        const QString name = toQString(editKindId(kind));
        if (flags.text(name).isEmpty())
            continue;
        const bool takesSamples = kind == EditKind::Cut || kind == EditKind::Interpolate;
        const auto samples =
            rangesFromText(takesSamples ? QString(flags.text(name)).replace(',', ' ').toStdString() : "");
        if (!samples || (takesSamples && samples->empty()))
            throw UsageError(QStringLiteral("--%1 takes sample numbers A:B, with A no more than B, not \"%2\".")
                                 .arg(name, flags.text(name))
                                 .toStdString());
        asked.push_back({kind, *samples});
    }
    if (asked.size() != 1)
        throw UsageError(
            "Give exactly one of --cut, --interpolate, --repair, --accept, --reject, --revert and --withdraw.");
    if (flags.isOn("all") == !flags.text("record").isEmpty())
        throw UsageError("Give either --record TIME or --all.");
    return asked.front();
}

std::vector<UtcSeconds> timesAskedFor(const OptionValues &flags, const SiteData &data)
{
    const std::vector<UtcSeconds> &times = data.states.time;
    const auto spanOf = [&flags](const char *name) { return parseIsoSpan(flags.text(name).toStdString()); };
    if (const auto record = spanOf("record")) {
        if (!rowAtTime(times, record->from))
            throw DataError("The site has no record at " + formatIsoTime(record->from) + '.');
        return {record->from};
    }
    const auto first = spanOf("from") ? std::ranges::lower_bound(times, spanOf("from")->from) : times.begin();
    return {first, spanOf("to") ? std::upper_bound(first, times.end(), spanOf("to")->to) : times.end()};
}

void checkJoins(const Invocation &invocation, Project &project, const RecordSummary &summary,
                std::vector<SampleRange> &cuts)
{
    const StoredRecord stored = loadStoredRecord(project, summary.id);
    const EditedRecord edited = applyEdits(stored.record, stored.edits);
    for (SampleRange &cut : cuts) {
        if (invocation.flags.isOn("widen"))
            cut = checkJoin(edited, cut).wider.value_or(cut);
        if (const QString remark = describeJoin(checkJoin(edited, cut)); !remark.isEmpty())
            invocation.console.warn(remark);
    }
}

void runEdit(const Invocation &invocation)
{
    const OptionValues &flags = invocation.flags;
    checkTableFlag(invocation, {"edits"});
    const bool withdraws = flags.wholeNumber("withdraw") > 0;
    Edit wanted = withdraws ? Edit{} : operationAskedFor(flags);
    const auto project = Project::open(toPath(invocation.operands.front()));
    DataChange change(*project); // Held from here, so that no other process edits between the plan and its storing.
    const auto data = project->siteData(chosenSite(*project, invocation).id);
    EditPlan plan;
    if (withdraws) {
        setEditsInForce(*project, data->site.id, std::array<EditId, 1>{flags.wholeNumber("withdraw")}, false,
                        flags.text("note").toStdString());
    } else {
        const std::vector<UtcSeconds> times = timesAskedFor(flags, *data);
        const bool isSingle = !flags.isOn("all");
        if (isSingle && wanted.kind == EditKind::Cut && data->recordAt(times.front()) != nullptr)
            checkJoins(invocation, *project, *data->recordAt(times.front()), wanted.samples);
        plan = planEdits(*project, *data, times, wanted.kind, wanted.samples, invocation.console.progress());
        if (isSingle && plan.edits.empty() && !plan.previews.front().isNeedless)
            throw DataError(formatIsoTime(times.front()), plan.previews.front().refusal);
        if (plan.edits.empty())
            invocation.console.warn("Nothing was changed. " + toQString(isSingle ? plan.previews.front().refusal : ""));
        addEdits(*project, data->site.id, plan.edits, flags.text("note").toStdString(), invocation.console.progress());
    }
    if (!flags.isOn("dry-run") && (withdraws || !plan.edits.empty()))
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
    OptionValues values = invocation.flags.isOn("defaults") ? limitValues({}) : before;
    if (applyGivenFlags(values, invocation.flags); values.save() != before.save()) {
        const Processing wanted = processingFromLimits(values);
        changeLimits(*project, site, wanted.limits, wanted.spectrum, invocation.console.progress());
    }
    Table table{"limits", "Limits", {{"name", "Flag"}, {"value", "Value"}, {"unit", "Unit"}, {"meaning", "Meaning"}}};
    std::vector<TableRow> rows;
    for (const Option &option : values.options())
        rows.push_back({option.name, values.text(option.name), option.unit, option.label});
    table.setRows(std::move(rows));
    printTables(invocation, {table});
}

void runDeployment(const Invocation &invocation)
{
    checkTableFlag(invocation, {"deployments"});
    const auto project = Project::open(toPath(invocation.operands.front()));
    const SiteId site = chosenSite(*project, invocation).id;
    std::vector<Deployment> deployments = loadDeployments(*project, site);
    if (const auto start = parseIsoSpan(invocation.flags.text("from").toStdString())) {
        const auto stored = std::ranges::find(deployments, start->from, &Deployment::from);
        const bool existed = stored != deployments.end();
        OptionValues values = deploymentValues(existed ? *stored : Deployment{});
        if (existed)
            deployments.erase(stored);
        applyGivenFlags(values, invocation.flags);
        if (!invocation.flags.isOn("remove"))
            deployments.push_back(deploymentFrom(values));
        else if (!existed)
            throw DataError("No deployment starts at " + formatIsoTime(start->from) + '.');
        changeDeployments(*project, site, deployments, invocation.console.progress());
    } else if (OptionValues values = deploymentValues({});
               applyGivenFlags(values, invocation.flags) || invocation.flags.isOn("remove")) {
        throw UsageError("Name the deployment by its start, with --from.");
    }
    printTables(invocation, {deploymentsTable(loadDeployments(*project, site))});
}

} // namespace

std::vector<Command> editCommands()
{
    const std::vector<Option> defaults{
        {.name = "defaults", .label = "Defaults", .kind = Kind::Switch, .help = "Start again from the usual limits."}};
    const std::vector<Option> remove{{.name = "remove",
                                      .label = "Remove",
                                      .kind = Kind::Switch,
                                      .help = "Take the deployment, and its corrections, away."}};
    return {{"edit", "PROJECT", "Cut, interpolate, repair, accept, reject or revert records", 1,
             siteFlag() + editFlags() + tableFlags(), runEdit},
            {"limits", "PROJECT", "Show or change a site's quality limits and spectrum, and test again", 1,
             siteFlag() + withoutDefaults(limitValues({}).options()) + defaults + tableFlags(), runLimits},
            {"deployment", "PROJECT", "List deployments, or add or change the one that starts at --from", 1,
             siteFlag() + withoutDefaults(deploymentValues({}).options()) + remove + tableFlags(), runDeployment}};
}

} // namespace spindrift
