#include "widgets/results/design/study.h"

#include "core/extremes/fit_doubts.h"
#include "core/formats/grids/report_tables.h"
#include "core/project/project.h"
#include "core/series/observations.h"

#include <QFileInfo>

namespace spindrift {
namespace {

QStringList tableFilesOf(const Request &request)
{
    QStringList paths{request.options[extremes_option::histogram()], request.options[extremes_option::maxima()]};
    paths.removeAll(QString());
    return paths;
}

QString sampleKey(const Request &request)
{
    return QStringLiteral("extremes %1 %2 %3 %4 %5")
        .arg(QString::number(request.data->site.id), request.options.textOf(extremes_option::quantity()),
             toQString(filterToText(request.filter)), tableFilesOf(request).join('\n'),
             request.options.textOf(extremes_option::meanHours()));
}

ExtremeSample sampleFor(const Request &request)
{
    if (tableFilesOf(request).isEmpty())
        return extremeSample(*request.data, request.filter, request.chosenQuantity(extremes_option::quantity()).id,
                             request.options[extremes_option::meanHours()]);
    if (request.options.isGiven(extremes_option::quantity()) &&
        request.chosenQuantity(extremes_option::quantity()).id != quantity::hs)
        throw UsageError(Text::tr("A histogram or a table of maxima is fitted only as Hs.").toStdString());
    if (request.filter.hasConditions())
        throw UsageError(
            Text::tr(
                "A histogram or a table of maxima has no observations to pick: clear the filter's sectors and ranges.")
                .toStdString());
    ExtremeSample sample{.wantedMonths = request.filter.months};
    if (const QString &path = request.options[extremes_option::histogram()]; !path.isEmpty())
        readHeightHistogram(toPath(path), sample);
    if (const QString &path = request.options[extremes_option::maxima()]; !path.isEmpty())
        sample.months = readMonthlyMaxima(toPath(path), request.filter);
    return sample;
}

// A table's file may change, so only a site's own sample is shared beyond the request.
std::shared_ptr<const ExtremeSample> sharedSampleFor(const Request &request)
{
    const auto make = [&request] { return sampleFor(request); };
    return tableFilesOf(request).isEmpty() ? request.shared->getOfSite(*request.data, sampleKey(request), make)
                                           : request.shared->get(sampleKey(request), make);
}

FitOptions fitOptionsFrom(const Request &request, const Quantity &fitted)
{
    const OptionValues &values = request.options;
    return {.durationHours = values[extremes_option::duration()],
            .classWidth = fitted.classes(values[extremes_option::classWidth()]).width,
            .cutoff = values[extremes_option::cutoff()],
            .location = values[extremes_option::location()],
            .bound = values[extremes_option::bound()],
            .threshold = values[extremes_option::threshold()],
            .separationHours = values[extremes_option::separation()],
            .firstMonth = values[extremes_option::firstMonth()],
            .leastReturn = values[extremes_option::leastReturn()] / 100.0,
            .confidence = values[extremes_option::confidence()] / 100.0,
            .resampleCount = request.draft ? 0U : static_cast<std::size_t>(values[extremes_option::resamples()]),
            .seed = static_cast<std::uint32_t>(values.optionalNumber(extremes_option::seed()).value())};
}

std::vector<double> returnPeriodsFrom(const Request &request)
{
    std::vector<double> years = request.options[extremes_option::years()];
    std::ranges::sort(years);
    years.erase(std::unique(years.begin(), years.end()), years.end());
    return years;
}

} // namespace

Study::Study(const Request &request)
    : request(request),
      sample(sharedSampleFor(request)),
      quantity(shownQuantity(sample->quantity)),
      options(fitOptionsFrom(request, sample->quantity)),
      years(returnPeriodsFrom(request)),
      mainYears(std::ranges::count(years, 50.0) > 0 ? 50.0 : years.back()),
      m_key(sampleKey(request) + request.options.save())
{}

const Fit &Study::fit(FitMethod method) const
{
    return *request.shared->get(m_key + toQString(fitMethodId(method)),
                                [&] { return fitReturnValues(*sample, method, options, request.control); });
}

const DesignValues &Study::design() const
{
    const QString adopted = request.options[extremes_option::adopt()];
    std::optional<Fit> adoptedFit;
    for (const FitMethod method : allFitMethods)
        if (fitMethodTerm(method).id == adopted)
            adoptedFit = fit(method);
    return *request.shared->get(m_key + " design", [&] { return DesignValues(*sample, options, adoptedFit); });
}

const Fit &Study::fitWithoutTop(FitMethod method) const
{
    return *request.shared->get(m_key + " without top " + toQString(fitMethodId(method)), [&] {
        const auto rest =
            request.shared->get(sampleKey(request) + " without top", [this] { return withoutTopPoint(*sample); });
        FitOptions same = quickOptions();
        same.cutoff = same.threshold = fit(method).floorLevel;
        return fitReturnValues(*rest, method, same);
    });
}

FitOptions Study::quickOptions() const
{
    FitOptions quick = options;
    quick.resampleCount = 0;
    return quick;
}

std::size_t Study::mainIndex() const
{
    return static_cast<std::size_t>(std::ranges::find(years, mainYears) - years.begin());
}

std::vector<double> Study::yearsMainFirst() const
{
    std::vector<double> periods = years;
    std::ranges::stable_partition(periods, [this](double period) { return period == mainYears; });
    return periods;
}

bool Study::isFromFiles() const
{
    return !tableFilesOf(request).isEmpty();
}

QString Study::whyEmpty() const
{
    if (!sample->empty())
        return {};
    return isFromFiles() ? Text::tr("No month of the table passes the filter.") : whyNoValues(request, quantity.id);
}

QString Study::subject(bool weighted) const
{
    if (!isFromFiles())
        return weighted ? describeSelection(request, *request.selection(quantity.id), quantity.id)
                        : describeRows(request, request.selection(quantity.id)->rows, quantity.id);
    QStringList names;
    for (const QString &path : tableFilesOf(request))
        names.append(QFileInfo(path).fileName());
    const QString months = describeFilter(request.filter, *request.data);
    return Text::tr("From %1.").arg(names.join(", ") + (months.isEmpty() ? QString() : "; " + months));
}

QString Study::mainValueTitle() const
{
    return quantity.withItsUnit(valueName(mainYears));
}

QString Study::valueName(double periodYears) const
{
    return Text::tr("%1-year %2").arg(brief(periodYears), quantity.symbol);
}

QString Study::intervalName() const
{
    return Text::tr("%1 % interval").arg(brief(100.0 * options.confidence));
}

QString Study::valueText(const ReturnValue &value) const
{
    if (!isBoundedByData(*sample, value.level))
        return Text::tr("not bounded by these data");
    const QString level = quantity.text(value.level);
    const QString lower = fixed(value.lower, quantity.decimals());
    if (!isBoundedByData(*sample, value.upper))
        return Text::tr("%1 (from %2; the upper limit is not bounded by these data)").arg(level, lower);
    return hasValue(value.lower) ? Text::tr("%1 (%2 to %3)").arg(level, lower, fixed(value.upper, quantity.decimals()))
                                 : level;
}

TableCell Study::levelCell(double level) const
{
    TableCell cell(level);
    cell.mark = isBoundedByData(*sample, level) ? TableCell::Mark::None : TableCell::Mark::Unbounded;
    return cell;
}

QString Study::unboundedNote(const Table &table)
{
    for (std::size_t row = 0; row < table.rowCount; ++row)
        if (std::ranges::count(table.rowAt(row), TableCell::Mark::Unbounded, &TableCell::mark) > 0)
            return Text::tr("A value is not bounded by these data if it cannot occur, or is over three times the "
                            "highest observed.");
    return {};
}

QString Study::samplingNote() const
{
    if (!sample->hasRecords())
        return {};
    const auto seconds = static_cast<double>(
        commonestSpacing(std::span(sample->times).last(std::min<std::size_t>(sample->times.size(), 20000))).seconds);
    const QString interval = durationText(seconds);
    const QString note =
        request.options[extremes_option::meanHours()] > 0
            ? Text::tr("The values are for 3-hour means.")
            : Text::tr("The values are for observations as sampled, mostly every %1, and not for 3-hour means.")
                  .arg(interval);
    return seconds >= 3.0 * secondsPerHour
               ? Text::tr("The values are for observations as sampled, mostly every %1.").arg(interval)
               : note;
}

TableColumn Study::returnPeriodColumn() const
{
    const bool whole = std::ranges::all_of(years, [](double period) { return period == std::floor(period); });
    return {"years", Text::tr("Years"), whole ? 0 : 2};
}

Term fitMethodTerm(FitMethod method)
{
    return {toQString(fitMethodId(method)), toQString(fitMethodName(method))};
}

Style fitMethodStyle(FitMethod method)
{
    Style style = seriesStyle(static_cast<std::size_t>(method));
    style.width = fitsEveryRecord(method) ? 1.3 : 2.3; // There are too few dashes to tell seven curves apart in grey.
    return style;
}

Link stormLink(const ExtremeSample &sample, std::optional<UtcSeconds> time)
{
    return time ? Link{.span = stormAround(sample, *time)} : Link{};
}

std::vector<double> geometricSteps(Range range, int count)
{
    std::vector<double> steps(count);
    for (int i = 0; i < count; ++i)
        steps[i] = range.from * std::pow(range.to / range.from, i / (count - 1.0));
    return steps;
}

Request returnValuesRequest(const Request &request, const QuantityId &id, const std::vector<double> &years)
{
    using namespace extremes_option;
    OptionValues given(all());
    if (request.project && !request.reading) {
        given.restore(toQString(request.project->setting(request.data->site.id, returnValuesSetting).value_or("")));
    } else {
        for (const Option &option : designChoices())
            given.set(option, request.options.textOf(option));
        if (request.options.declares(extremes_option::quantity()))
            given.set(extremes_option::quantity(), request.options.textOf(extremes_option::quantity()));
    }
    // A threshold or an adopted method is of the quantity that it was chosen for.
    const QString givenId = given.textOf(extremes_option::quantity());
    Request basis = request;
    basis.options = (givenId.isEmpty() ? request.data->leadingQuantity() : givenId.toStdString()) == id
                        ? given
                        : OptionValues(all());
    for (const Option &option : std::vector<Option>{meanHours(), separation(), confidence()})
        basis.options.set(option, given.textOf(option));
    QStringList periods;
    for (const double period : years)
        periods.append(exactText(period));
    basis.options.set(extremes_option::years(), periods.join(','));
    basis.options.set(extremes_option::quantity(), toQString(id));
    basis.options.set(histogram(), {});
    basis.options.set(maxima(), {});
    return basis;
}

} // namespace spindrift
