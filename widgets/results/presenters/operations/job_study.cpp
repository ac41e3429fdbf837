#include "widgets/results/presenters/operations/job_study.h"

#include "core/formats/grids/job_grid.h"
#include "core/support/errors.h"
#include "widgets/results/options/wind_options.h"

namespace spindrift {
namespace {

std::optional<double> highestWindHeightOf(const Job &job)
{
    std::optional<double> highest;
    for (const Task &task : job)
        if (task.windMetresPerSecond)
            highest = std::max(highest, task.windHeightMetres);
    return highest;
}

bool limitsWindAsMeasured(const Task &task)
{
    return (task.windMetresPerSecond && !task.windHeightMetres) ||
           std::ranges::count(task.otherLimits, QuantityId(quantity::windSpeed), &QuantityRange::quantity) > 0;
}

QString whyJobCannotRun(const Job &job, const SiteData &data)
{
    if (job.empty())
        return Text::tr("The job has no tasks yet. Type them in the table, or open a job's file.");
    for (const Task &task : job) {
        for (const QuantityId &id : quantitiesNeededBy({task}))
            if (!data.has(id))
                return Text::tr("The task \"%1\" has a limit on %2, which this site lacks.")
                    .arg(toQString(task.name), toQString(data.quantity(id).symbol()));
        if (highestWindHeightOf({task}) && std::ranges::none_of(data.windHeightsMetres, hasValue))
            return Text::tr(
                       "The task \"%1\" has a limit on the wind at a stated height, but the height of this site's wind "
                       "is not known. Give it with a deployment or on import, or leave the limit's height empty.")
                .arg(toQString(task.name));
    }
    return {};
}

// Says at which height each limit on the wind was taken.
void stateWindHeights(JobStudy &study, const Job &job, const WindProfile &profile)
{
    const SiteData &data = *study.data;
    const Link toDeployments{.command = Link::Command::Deployments};
    const bool isEveryHeightKnown = std::ranges::all_of(data.windHeightsMetres, hasValue);
    if (std::ranges::any_of(job, limitsWindAsMeasured)) {
        const QString sentence =
            windHeightNote(data) + ' ' + Text::tr("A limit without a height applies to the wind as it was measured.");
        if (isWindOfOneKnownHeight(data))
            study.subject += ' ' + sentence;
        else
            study.warnings.append(Warning{sentence, toDeployments});
    }
    if (!highestWindHeightOf(job))
        return;
    QStringList heights;
    for (const double metres : data.windHeightsMetres)
        if (hasValue(metres))
            heights.append(brief(metres) + " m");
    study.subject += ' ' +
                     Text::tr("The wind is brought from %1 to the height of each limit.").arg(heights.join(", ")) +
                     ' ' + windProfileSentence(profile);
    if (!isEveryHeightKnown)
        study.warnings.append(Warning{Text::tr("Wind whose height is not known counts as a gap."), toDeployments});
}

Warnings warningsOfDurations(const JobStudy &study, MonthSet startMonths)
{
    constexpr double fewYears = 5.0;
    constexpr double muchCensoring = 0.25;
    const Durations &all = study.durations.all;
    const bool southern = study.data->site.isSouthern();
    MonthSet unobserved = 0;
    MonthSet unfinished = 0;
    for (int month = 1; month <= 12; ++month) {
        const Durations &each = study.durations.byMonth[month - 1];
        if (hasMonth(startMonths, month) && !hasValue(each.p90Hours))
            (each.startCount == 0 ? unobserved : unfinished) |= monthBit(month);
    }
    Warnings warnings;
    if (unobserved != 0)
        warnings.append(grave(Text::tr("No data for %1: the result stands only for the other months.")
                                  .arg(monthsText(unobserved, southern))));
    if (unfinished != 0)
        warnings.append(grave(
            Text::tr("P90 is not known for some starts (%1): too many runs meet a gap or the end of the data first.")
                .arg(monthsText(unfinished, southern))));
    if (all.years < fewYears)
        warnings.append((all.years < 1.5
                             ? Text::tr("The data cover each month no more than once.")
                             : Text::tr("The data cover each month only about %1 times.").arg(fixed(all.years, 0))) +
                        ' ' + Text::tr("Other years can differ much, above all in P90."));
    if (const double share = static_cast<double>(all.censoredCount) / static_cast<double>(all.startCount);
        share > muchCensoring && unfinished == 0)
        warnings.append(Warning{Text::tr("%1 % of the runs meet a gap. They are allowed for, but the durations are too "
                                         "short if the gaps come with storms.")
                                    .arg(fixed(100.0 * share, 0)),
                                linkToField(operations_option::maxGap())});
    return warnings;
}

QString jobSubject(const Request &request, const JobRuns &runs, MonthSet startMonths)
{
    const HourlyWeather &weather = runs.weather();
    QString subject = Text::tr("%1, %2 to %3. The job has %4 h of work, and is started at each observed hour.")
                          .arg(siteLabel(request.data->site), dateText(weather.timeOf(0)),
                               dateText(weather.timeOf(weather.size() - 1)), QString::number(netHoursOf(runs.job())));
    if (startMonths != allMonths)
        subject += ' ' + Text::tr("Starts are in %1.").arg(monthsText(startMonths, request.data->site.isSouthern()));
    return subject;
}

JobStudy makeJobStudy(const Request &request, MonthSet startMonths)
{
    const SiteData &data = *request.data;
    const Job job = jobFor(request);
    JobStudy study{.data = request.data, .whyEmpty = whyJobCannotRun(job, data)};
    if (const QString path = request.options[operations_option::jobFile()];
        !path.isEmpty() && !study.whyEmpty.isEmpty())
        throw DataError(path.toStdString(), study.whyEmpty.toStdString());
    if (!study.whyEmpty.isEmpty())
        return study;
    WeatherOptions options{.longestBridgeHours = request.options[operations_option::maxGap()]};
    if (const auto heightMetres = highestWindHeightOf(job))
        options.windProfile = windProfileFrom(request.options, data, *heightMetres);
    const std::vector<QuantityId> needed = quantitiesNeededBy(job);
    const HourlyWeather weather(data, needed.empty() ? data.leadingQuantity() : needed.front(), request.filter,
                                options);
    const auto runs = std::make_shared<const JobRuns>(job, weather, startMonths);
    study.durations = durationsOf(*runs);
    if (study.durations.all.startCount == 0) {
        study.whyEmpty = Text::tr("No hour of these dates and months has all that the job's limits need.");
        return study;
    }
    study.runs = runs;
    study.subject = jobSubject(request, *runs, startMonths);
    const GridOption tasks = operations_option::tasks();
    if (!request.options.isGiven(operations_option::jobFile()) && request.options.textOf(tasks) == tasks.defaultValue)
        study.warnings.append(withAdvice(grave({Text::tr("This job is only an example."), {}}),
                                         request.reading ? Text::tr("Give your own with --job.")
                                                         : Text::tr("Type your own tasks in the table above.")));
    for (std::size_t task = 0; task < job.size(); ++task)
        if (runs->limitsOfTask(task).empty())
            study.warnings.append(
                Text::tr("The task \"%1\" has no limits, and is done in any weather.").arg(toQString(job[task].name)));
    if (data.site.estimated)
        study.warnings.append(
            Text::tr("This site is an estimate: its calms and storms come and go as another site's do."));
    stateWindHeights(study, job, options.windProfile);
    study.warnings += warningsOfDurations(study, startMonths) + ignoredConditionWarnings(request.filter);
    return study;
}

} // namespace

Presentation JobStudy::presentationOf(std::vector<Table> tables) const
{
    return {.tables = std::move(tables), .warnings = warnings, .whyEmpty = whyEmpty};
}

QString JobStudy::nameOf(const TaskLimit &limit) const
{
    if (limit.byPeriod)
        return Text::tr("Hs by %1").arg(shownQuantity(limit.byPeriod->period).symbol);
    const QString range = toQString(describeRange(limit.range, data->quantity(limit.range.quantity)));
    return limit.windHeightMetres ? Text::tr("%1 at %2 m").arg(range, brief(*limit.windHeightMetres)) : range;
}

Job jobFor(const Request &request)
{
    const QString path = request.options[operations_option::jobFile()];
    return jobOf(path.isEmpty() ? NamedGrid{.rows = request.options[operations_option::tasks()]}
                                : readJobGrid(toPath(path)),
                 request.data->quantities);
}

std::shared_ptr<const JobStudy> jobStudyFor(const Request &request, MonthSet months)
{
    const MonthSet startMonths = request.filter.months & months;
    return request.shared->get(QStringLiteral("job %1 %2 %3 %4")
                                   .arg(QString::number(request.data->site.id), QString::number(startMonths),
                                        toQString(filterToText(request.filter)), request.options.save()),
                               [&] { return makeJobStudy(request, startMonths); });
}

MonthSet chosenStartMonths(const Request &request)
{
    const int month = request.options[operations_option::startMonth()];
    return month == 0 ? allMonths : monthBit(month);
}

Warnings ignoredConditionWarnings(const Filter &filter)
{
    if (filter == filter.withoutConditions())
        return {};
    return {Warning{Text::tr("The filter's sectors and ranges are not applied, since a job meets all weathers."),
                    {.command = Link::Command::ClearFilter}}};
}

Link linkToRun(UtcSeconds start)
{
    return {.optionChanges = {{operations_option::start().name, toQString(formatIsoTime(start))}}, .topic = "run"};
}

} // namespace spindrift
