#include "widgets/results/analysis/site_parts.h"

#include "core/climate/wind_profile.h"
#include "widgets/results/analysis/all_spectra.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/options/split_options.h"

namespace spindrift {
namespace {

struct PartColumn
{
    const char *id;
    PartOfSea SeaAndSwell::*part;
    double PartOfSea::*value;
    double factor = 1.0;
};

constexpr std::array<PartColumn, 10> partColumns{
    {{"swell_hs", &SeaAndSwell::swell, &PartOfSea::hsMetres},
     {"swell_tp", &SeaAndSwell::swell, &PartOfSea::tpSeconds},
     {"swell_te", &SeaAndSwell::swell, &PartOfSea::teSeconds},
     {"swell_direction", &SeaAndSwell::swell, &PartOfSea::directionDegrees},
     {"swell_power_share", &SeaAndSwell::swell, &PartOfSea::powerShare, 100.0},
     {"sea_hs", &SeaAndSwell::sea, &PartOfSea::hsMetres},
     {"sea_tp", &SeaAndSwell::sea, &PartOfSea::tpSeconds},
     {"sea_te", &SeaAndSwell::sea, &PartOfSea::teSeconds},
     {"sea_direction", &SeaAndSwell::sea, &PartOfSea::directionDegrees},
     {"sea_power_share", &SeaAndSwell::sea, &PartOfSea::powerShare, 100.0}}};

std::string keyOfSplit(const SplitOptions &options)
{
    return std::to_string(static_cast<int>(options.method)) + ' ' + formatNumber(options.fixedHz);
}

// A part of a millimetre would put its arbitrary period and direction into the statistics.
void forgetShapeOfTrace(PartOfSea &part, const PartOfSea &other)
{
    constexpr double traceShareOfHs = 0.03;
    if (part.hsMetres < traceShareOfHs * other.hsMetres)
        part.tpSeconds = part.teSeconds = part.directionDegrees = noValue;
}

SiteParts splitAllSpectra(const Request &request, const SplitOptions &options)
{
    const SiteData &data = *request.data;
    SiteParts parts{.methods = std::vector(data.states.size(), SplitMethod::Automatic)};
    parts.columns.time = data.states.time;
    std::vector<std::vector<double>> values(partColumns.size() + 1, std::vector(data.states.size(), noValue));
    const std::vector<Row> rows = rowsWithSpectra(data);
    visitSpectra(request, rows, [&](std::size_t position, const Spectrum &spectrum) {
        const Row row = rows[position];
        SeaAndSwell split = splitSpectrum(spectrum, windOfRow(data, row), options);
        forgetShapeOfTrace(split.swell, split.sea);
        forgetShapeOfTrace(split.sea, split.swell);
        for (std::size_t i = 0; i < partColumns.size(); ++i)
            values[i][row] = partColumns[i].factor * (split.*partColumns[i].part).*partColumns[i].value;
        values.back()[row] = split.splitHz;
        parts.methods[row] = split.method;
    });
    for (std::size_t i = 0; i < partColumns.size(); ++i)
        parts.columns.setColumn(partColumns[i].id, std::move(values[i]));
    parts.columns.setColumn("split_frequency", std::move(values.back()));
    return parts;
}

QString wordsOfSplit(SplitMethod method, double fixedHz)
{
    switch (method) {
    case SplitMethod::Fixed:
        return Text::tr("at %1 Hz").arg(brief(fixedHz));
    case SplitMethod::WaveAge:
        return Text::tr("by wave age");
    case SplitMethod::Watershed:
        return Text::tr("by the watershed method");
    case SplitMethod::OfTheFile:
        return Text::tr("at the frequency that the file gives");
    default:
        return Text::tr("by steepness");
    }
}

} // namespace

SplitOptions splitOptionsOf(const Request &request)
{
    OptionValues values({split_option::method(), split_option::frequency()});
    if (request.options.declares(split_option::method()))
        values = request.options;
    else if (!request.reading)
        values.restore(toQString(request.project->setting(request.data->site.id, splitSetting).value_or("")));
    const bool isFixed = values.isInUse(split_option::frequency());
    if (isFixed && values.isGiven(split_option::method()) && values[split_option::method()] != SplitMethod::Fixed)
        throw UsageError(
            Text::tr("The fixed frequency is only for the split at that frequency: --split fixed.").toStdString());
    return {.method = isFixed ? SplitMethod::Fixed : values[split_option::method()],
            .fixedHz = values[split_option::frequency()],
            .depthMetres = request.data->site.depthMetres};
}

WindAtTenMetres windOfRow(const SiteData &data, Row row)
{
    const double factor = isWindOfOneKnownHeight(data)
                              ? WindProfile{}.factor(data.windHeightsMetres.front(), standardWindHeightMetres)
                              : 1.0;
    return {factor * data.states[quantity::windSpeed][row], data.states[quantity::windDirection][row]};
}

std::shared_ptr<const SiteParts> sitePartsOf(const Request &request)
{
    const SplitOptions options = splitOptionsOf(request);
    return sharedValueIn(request.data->slowResults, "parts " + keyOfSplit(options),
                         [&] { return splitAllSpectra(request, options); });
}

std::shared_ptr<const SiteData> dataWithParts(const Request &request)
{
    return sharedValueIn(
        request.data->slowResults, "data with parts " + keyOfSplit(splitOptionsOf(request)), [&request] {
            const auto parts = sitePartsOf(request);
            SiteData data = *request.data;
            data.joinedColumns = {};
            data.slowResults = {}; // Or the copy would keep itself alive.
            for (const PartColumn &column : partColumns) {
                const std::span<const double> values = parts->columns[column.id];
                data.states.setColumn(column.id, {values.begin(), values.end()});
                std::erase_if(data.quantities, [&column](const Quantity &each) { return each.id == column.id; });
                if (anyValue(values))
                    data.quantities.push_back(fittedTo(builtIn(column.id), values));
            }
            return data;
        });
}

std::vector<Quantity> derivableParts(const SiteData &data)
{
    std::vector<Quantity> quantities;
    for (const PartColumn &column : data.hasSpectra() ? std::span(partColumns) : std::span<const PartColumn>())
        if (!data.has(column.id))
            quantities.push_back(builtIn(column.id));
    return quantities;
}

bool asksForDerivedParts(const Request &request)
{
    QStringList named;
    for (const Option &option : request.options.options())
        if (option.kind == Option::Kind::Quantity || option.kind == Option::Kind::Quantities)
            named += request.options.textOf(option).split(',');
    for (const QuantityRange &range : request.filter.ranges)
        named.append(toQString(range.quantity));
    const auto isLacking = [&](const PartColumn &column) {
        return named.contains(column.id) && !request.data->has(column.id);
    };
    return std::ranges::any_of(partColumns, isLacking) && request.data->hasSpectra();
}

Term splitMethodTerm(SplitMethod method)
{
    for (const OptionChoice &choice : split_option::method().choices)
        if (choice.meaning == static_cast<int>(method))
            return {choice.id, choice.label};
    return {"file", Text::tr("The file's own")};
}

QString splitSentence(const Request &request, std::span<const SplitMethod> methods)
{
    std::map<SplitMethod, std::size_t> counts;
    for (const SplitMethod method : methods)
        ++counts[method];
    QStringList ways;
    for (const auto &[method, count] : counts) {
        const QString words = wordsOfSplit(method, splitOptionsOf(request).fixedHz);
        ways.append(counts.size() == 1 ? words : Text::tr("%1 (spectra: %2)").arg(words, countText(count)));
    }
    return ways.isEmpty() ? QString()
                          : Text::tr("Sea and swell are split %1.")
                                .arg(ways.join(Text::tr("%1 and %2").arg(QString(), QString())));
}

Warnings splitWarnings(const Request &request, std::span<const Row> rows, std::span<const SplitMethod> methods)
{
    const SiteData &data = *request.data;
    const SplitMethod wanted = splitOptionsOf(request).method;
    const std::span<const double> winds = data.states[quantity::windSpeed];
    std::size_t windlessCount = 0;
    std::size_t otherwiseCount = 0;
    bool usesWind = false;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool wantsWind = methods[i] != SplitMethod::OfTheFile;
        windlessCount += wantsWind && !hasValue(winds[rows[i]]) ? 1 : 0;
        otherwiseCount += wanted != SplitMethod::Automatic && methods[i] != wanted ? 1 : 0;
        usesWind = usesWind || (wantsWind && methods[i] != SplitMethod::Fixed && hasValue(winds[rows[i]]));
    }
    Warnings warnings;
    if (windlessCount > 0) {
        const QString lack = windlessCount == rows.size()
                                 ? Text::tr("There is no wind to guide the split.")
                                 : Text::tr("There is no wind to guide the split of %1 of the %2 spectra.")
                                       .arg(countText(windlessCount), countText(rows.size()));
        warnings.append(lack + ' ' +
                        Text::tr("Without wind, swell is easily taken for sea and can come out much too low."));
        warnings.back().isGrave = 2 * windlessCount > rows.size();
    }
    if (otherwiseCount > 0)
        warnings.append(Text::tr("The method that was asked for lacks its wind or its directions in %1 of the %2 "
                                 "spectra, which are split another way.")
                            .arg(countText(otherwiseCount), countText(rows.size())));
    if (usesWind && !isWindOfOneKnownHeight(data))
        warnings.append(Warning{Text::tr("The wind is not of one known height, and is taken for that at 10 m."),
                                {.command = Link::Command::Deployments}});
    return warnings;
}

void stateSplit(Presentation &result, const Request &request)
{
    Request whole = request; // The filter's ranges may be of the parts themselves.
    whole.filter.ranges.clear();
    const auto parts = sitePartsOf(request);
    std::vector<Row> rows = whole.selection()->rows;
    std::erase_if(rows, [&parts](Row row) { return parts->methods[row] == SplitMethod::Automatic; });
    const std::vector<SplitMethod> methods = gathered(parts->methods, rows);
    const QString sentence = splitSentence(request, methods);
    for (Figure &figure : result.figures)
        figure.caption += ' ' + sentence;
    if (!result.answer.isEmpty())
        result.answer += ' ' + sentence;
    result.warnings += splitWarnings(request, rows, methods);
}

} // namespace spindrift
