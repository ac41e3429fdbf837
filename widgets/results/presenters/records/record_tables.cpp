#include "widgets/results/presenters/records/record_tables.h"

#include "widgets/results/values/text.h"

namespace spindrift {
namespace {

QString unitOfTest(QualityTest test)
{
    switch (test) {
    case QualityTest::MakerFlags:
    case QualityTest::ShortRecord:
    case QualityTest::UnreliableCorrection:
        return "%";
    case QualityTest::FlatRun:
    case QualityTest::LongPeriod:
    case QualityTest::InAir:
        return "s";
    case QualityTest::Spike:
    case QualityTest::Excursion:
    case QualityTest::MeanShift:
        return "σ";
    case QualityTest::RateOfChange:
        return "m/s";
    case QualityTest::Acceleration:
        return "g";
    default:
        return {};
    }
}

Term verdictTerm(const TestResult &result)
{
    if (result.verdict == Verdict::Pass)
        return hasValue(result.statistic) ? Term{"pass", Text::tr("pass")} : Term{"not-run", Text::tr("not run")};
    return result.verdict == Verdict::Suspect ? Term{"suspect", Text::tr("SUSPECT")} : Term{"fail", Text::tr("FAIL")};
}

Term logEventTerm(const std::string &event)
{
    const std::map<std::string, QString> names{{"edit", Text::tr("made")},
                                               {"withdraw", Text::tr("withdrawn")},
                                               {"restore", Text::tr("restored")},
                                               {"limits", Text::tr("limits changed")},
                                               {"deployments", Text::tr("deployments changed")},
                                               {"charts", Text::tr("charts changed")},
                                               {"checks", Text::tr("checks added")},
                                               {"rescue", Text::tr("lost to damage")}};
    return {toQString(event), names.contains(event) ? names.at(event) : toQString(event)};
}

QString correctionsText(const Deployment &deployment)
{
    QStringList parts;
    if (deployment.sensitivityPercent != 0.0)
        parts.append((deployment.sensitivityIsLinear ? Text::tr("reading drifts to %1 % from %2")
                                                     : Text::tr("reading off by %1 % from %2"))
                         .arg(brief(deployment.sensitivityPercent),
                              dateText(deployment.sensitivityFrom.value_or(deployment.from))));
    if (!deployment.gains.empty())
        parts.append(Text::tr("gain table"));
    if (deployment.counterAveraging)
        parts.append(Text::tr("counter"));
    if (deployment.samplesAreCounts)
        parts.append(Text::tr("counts to metres"));
    const QString mark = deployment.electronics == ShipborneElectronics::MarkOne ? "Mk I" : "Mk II";
    if (deployment.shipborne == ShipborneMethod::Tucker)
        parts.append(Text::tr("Tucker, %1, sensors at %2 m").arg(mark, brief(deployment.sensorDepthMetres)));
    if (deployment.shipborne == ShipborneMethod::Pitt)
        parts.append(Text::tr("Pitt, %1, sensors at %2 m, ship %3 m")
                         .arg(mark, brief(deployment.sensorDepthMetres), brief(deployment.shipLengthMetres)));
    if (deployment.calmLimitMetres)
        parts.append(Text::tr("calm under %1 m").arg(brief(*deployment.calmLimitMetres)));
    return parts.isEmpty() ? Text::tr("none") : parts.join("; ");
}

} // namespace

Table testResultsTable(const QualityReport &report, const EditedRecord &edited)
{
    std::vector<TestResult> results = report.results;
    std::ranges::stable_sort(results, std::greater{}, &TestResult::verdict);
    std::vector<TableRow> rows;
    for (const TestResult &result : results) {
        const QString unit = unitOfTest(result.test);
        const Term name = testsTerm(testBit(result.test));
        rows.push_back({Term{name.id, unit.isEmpty() ? name.name : QStringLiteral("%1 (%2)").arg(name.name, unit)},
                        verdictTerm(result), result.statistic, result.limit,
                        toQString(rangesToText(edited.imported(result.samples)))});
    }
    Table table{"tests",
                Text::tr("Quality tests"),
                {{"test", Text::tr("Test")},
                 {"verdict", Text::tr("Result")},
                 {"value", Text::tr("Value")},
                 {"limit", Text::tr("Limit")},
                 {"samples"}}};
    table.setRows(std::move(rows));
    return table;
}

Table editLogTable(std::vector<LogEntry> entries)
{
    const auto log = std::make_shared<const std::vector<LogEntry>>(std::move(entries));
    return {"log",
            Text::tr("Edit log"),
            {{"logged", Text::tr("When (UTC)")},
             {"user", Text::tr("User")},
             {"edit", Text::tr("Edit")},
             {"operation", Text::tr("Operation")},
             {"event", Text::tr("Event")},
             {"from", Text::tr("Record")},
             {"to", Text::tr("Up to")},
             {"samples", Text::tr("Samples")},
             {"in_force", Text::tr("In force")},
             {"note", Text::tr("Note")}},
            log->size(),
            [log](std::size_t row) -> TableRow {
                const LogEntry &entry = (*log)[row];
                if (!entry.edit)
                    return {
                        Stamp{entry.time},    toQString(entry.user), {}, {}, logEventTerm(entry.event), {}, {}, {}, {},
                        toQString(entry.note)};
                const Edit &edit = *entry.edit;
                return {Stamp{entry.time},
                        toQString(entry.user),
                        edit.id,
                        Term{toQString(editKindId(edit.kind)), toQString(editKindName(edit.kind))},
                        logEventTerm(entry.event),
                        Stamp{edit.span.from},
                        edit.span.to != edit.span.from ? Stamp{edit.span.to} : TableCell(),
                        toQString(rangesToText(edit.samples)),
                        entry.inForce ? Term{"yes", Text::tr("yes")} : Term{"no", Text::tr("no")},
                        toQString(entry.note)};
            },
            [log](std::size_t row, std::size_t) {
                return (*log)[row].edit ? Link{.times = {(*log)[row].edit->span.from}} : Link{};
            }};
}

Table editPlanTable(const EditPlan &plan)
{
    std::vector<TableRow> rows;
    for (const EditPreview &each : plan.previews)
        if (each.refusal.empty() || each.before.status == Status::Failed)
            rows.push_back({Stamp{each.before.time}, each.samplesTouched, statusTerm(each.before.status),
                            statusTerm(each.after.status), each.before.hsMetres, each.after.hsMetres,
                            each.before.tzSeconds, each.after.tzSeconds, toQString(each.refusal)});
    Table table{"edits",
                Text::tr("Edits"),
                {{"time", Text::tr("Time (UTC)")},
                 {"samples", Text::tr("Samples")},
                 {"status_before", Text::tr("Was")},
                 {"status", Text::tr("Becomes")},
                 {"hs_before", Text::tr("Hs before (m)")},
                 {"hs", Text::tr("Hs after (m)")},
                 {"tz_before", Text::tr("Tz before (s)")},
                 {"tz", Text::tr("Tz after (s)")},
                 {"left_alone", Text::tr("Left alone because")}}};
    table.setRows(std::move(rows));
    return table;
}

Table deploymentsTable(std::span<const Deployment> deployments)
{
    std::vector<TableRow> rows;
    for (const Deployment &each : deployments)
        rows.push_back({Stamp{each.from}, each.to ? Stamp{*each.to} : TableCell(), toQString(each.instrument),
                        each.depthMetres.value_or(noValue), correctionsText(each), toQString(each.notes),
                        each.latitudeDegrees.value_or(noValue), each.longitudeDegrees.value_or(noValue)});
    Table table{"deployments",
                Text::tr("Deployments"),
                {{"from", Text::tr("From (UTC)")},
                 {"to", Text::tr("To (UTC)")},
                 {"instrument", Text::tr("Instrument")},
                 {"depth", Text::tr("Depth (m)"), 1},
                 {"corrections", Text::tr("Corrections")},
                 {"notes", Text::tr("Notes")},
                 {"latitude"},
                 {"longitude"}}};
    table.setRows(std::move(rows));
    return table;
}

QString describeReturns(const SiteData &data, const Filter &filter, const Selection &selection)
{
    return Text::tr("Data return is %1 before editing and %2 after.")
        .arg(withUnit(100.0 * returnBeforeEdits(data, filter), 1, "%"),
             withUnit(100.0 * selection.returnFraction, 1, "%"));
}

QString describeJoin(const Join &join)
{
    QStringList sentences;
    if (hasValue(join.levelStepMetres))
        sentences.append(
            (join.isSmooth ? Text::tr("The join is smooth: %1 in level, %2 in slope.")
                           : Text::tr("The join is rough: %1 in level, %2 in slope."))
                .arg(withUnit(join.levelStepMetres, 2, "m"), withUnit(join.slopeStepMetresPerSecond, 2, "m/s")));
    if (join.wider)
        sentences.append(
            Text::tr("Cutting %1 would join smoothly.").arg(toQString(rangesToText(std::array{*join.wider}))));
    return sentences.join(' ');
}

} // namespace spindrift
