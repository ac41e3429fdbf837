#include "widgets/results/presenters/extremes/study.h"

#include "core/formats/grids/report_tables.h"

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
    return QStringLiteral("extremes %1 %2 %3 %4")
        .arg(QString::number(request.data->site.id), request.options.textOf(extremes_option::quantity()),
             toQString(filterToText(request.filter)), tableFilesOf(request).join('\n'));
}

ExtremeSample sampleFor(const Request &request)
{
    if (tableFilesOf(request).isEmpty())
        return extremeSample(*request.data, request.filter, request.chosenQuantity(extremes_option::quantity()).id);
    if (request.options.isGiven(extremes_option::quantity()) &&
        request.chosenQuantity(extremes_option::quantity()).id != quantity::hs)
        throw UsageError(Text::tr("A histogram or a table of maxima is fitted only as Hs.").toStdString());
    if (request.filter.hasConditions())
        throw UsageError(
            Text::tr("A histogram or a table of maxima has no records to pick: clear the filter's sectors and ranges.")
                .toStdString());
    ExtremeSample sample{.wantedMonths = request.filter.months};
    if (const QString &path = request.options[extremes_option::histogram()]; !path.isEmpty())
        readHeightHistogram(toPath(path), sample);
    if (const QString &path = request.options[extremes_option::maxima()]; !path.isEmpty())
        sample.months = readMonthlyMaxima(toPath(path), request.filter);
    return sample;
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
      sample(request.shared->get(sampleKey(request), [&request] { return sampleFor(request); })),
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

QString Study::mainValueText(const Fit &fit) const
{
    const ReturnValue value = returnValue(fit, mainYears);
    const QString level = quantity.text(value.level);
    return hasValue(value.lower)
               ? Text::tr("%1 (%2 to %3)")
                     .arg(level, fixed(value.lower, quantity.decimals()), fixed(value.upper, quantity.decimals()))
               : level;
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

} // namespace spindrift
