#include "widgets/results/presenters/extremes/study.h"

#include "core/formats/grids/report_tables.h"

#include <QFileInfo>

namespace spindrift {
namespace {

QStringList tableFilesOf(const Request &request)
{
    QStringList paths{request.options.text("histogram"), request.options.text("maxima")};
    paths.removeAll(QString());
    return paths;
}

QString sampleKey(const Request &request)
{
    return QStringLiteral("extremes %1 %2 %3")
        .arg(QString::number(request.data->site.id), toQString(filterToText(request.filter)),
             tableFilesOf(request).join('\n'));
}

ExtremeSample sampleFor(const Request &request)
{
    if (tableFilesOf(request).isEmpty())
        return extremeSample(*request.data, request.filter);
    if (request.filter.hasSector())
        throw UsageError(
            Text::tr("A histogram or a table of maxima has no directions: clear the sector.").toStdString());
    ExtremeSample sample{.wantedMonths = request.filter.months};
    if (const QString &path = request.options.text("histogram"); !path.isEmpty())
        readHeightHistogram(toPath(path), sample);
    if (const QString &path = request.options.text("maxima"); !path.isEmpty())
        sample.months = readMonthlyMaxima(toPath(path), request.filter);
    return sample;
}

FitOptions fitOptionsFrom(const Request &request)
{
    const OptionValues &values = request.options;
    return {.durationHours = values.number("duration"),
            .classMetres = values.number("hs-class"),
            .cutoffMetres = values.number("cutoff"),
            .locationMetres = values.number("location"),
            .boundMetres = values.number("bound"),
            .thresholdMetres = values.number("threshold"),
            .separationHours = values.number("separation"),
            .firstMonth = values.wholeNumber("first-month"),
            .leastReturn = values.number("least-return") / 100.0,
            .confidence = values.number("confidence") / 100.0,
            .resampleCount = request.draft ? 0U : static_cast<std::size_t>(values.wholeNumber("resamples")),
            .seed = static_cast<std::uint32_t>(values.number("seed"))};
}

std::vector<double> returnPeriodsFrom(const Request &request)
{
    std::vector<double> years = request.options.numbers("years");
    std::ranges::sort(years);
    years.erase(std::unique(years.begin(), years.end()), years.end());
    return years;
}

} // namespace

Study::Study(const Request &request)
    : request(request),
      sample(request.shared->get(sampleKey(request), [&request] { return sampleFor(request); })),
      options(fitOptionsFrom(request)),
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
        same.cutoffMetres = same.thresholdMetres = fit(method).floorMetres;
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
    return isFromFiles() ? Text::tr("No month of the table passes the filter.") : whyNoRecords(request);
}

QString Study::subject(bool weighted) const
{
    if (!isFromFiles())
        return weighted ? describeSelection(request, *request.selection())
                        : describeRecords(request.data->site, request.filter, request.data->states.time,
                                          request.selection()->rows);
    QStringList names;
    for (const QString &path : tableFilesOf(request))
        names.append(QFileInfo(path).fileName());
    const QString months = describeFilter(request.filter, request.data->site);
    return Text::tr("From %1.").arg(names.join(", ") + (months.isEmpty() ? QString() : "; " + months));
}

QString Study::mainValueTitle() const
{
    return Text::tr("%1-year Hs (m)").arg(brief(mainYears));
}

QString Study::intervalName() const
{
    return Text::tr("%1 % interval").arg(brief(100.0 * options.confidence));
}

QString Study::mainValueText(const Fit &fit) const
{
    const ReturnValue value = returnValue(fit, mainYears);
    const QString metres = withUnit(value.metres, 2, "m");
    return hasValue(value.lowerMetres)
               ? Text::tr("%1 (%2 to %3)").arg(metres, fixed(value.lowerMetres, 2), fixed(value.upperMetres, 2))
               : metres;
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
