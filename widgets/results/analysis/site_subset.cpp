#include "widgets/results/analysis/site_subset.h"

#include "core/formats/grids/wind_grid.h"
#include "core/formats/input/input_file.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/kept_tables.h"
#include "widgets/results/presenters/subset/subset_options.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace spindrift {
namespace {

QString shortDigest(const std::string &text)
{
    return toQString(sha256Hex(text)).left(12);
}

QString fingerprintOf(const SeaStateSeries &states, Row row)
{
    const SeaState state = states.at(row);
    std::string text = counts(state.status) ? "counts" : "out";
    for (const double value : {state.hsMetres, state.tzSeconds, state.teSeconds, state.powerKwPerMetre})
        text += ' ' + formatNumber(value, 7);
    return shortDigest(text);
}

template <typename Value>
QJsonArray cellsToJson(const BySeasonAndCell<Value> &values)
{
    QJsonArray array;
    for (const auto &season : values)
        for (const Value value : season)
            array.append(value);
    return array;
}

template <typename Value>
void cellsFromJson(const QJsonArray &array, BySeasonAndCell<Value> &values)
{
    int next = 0;
    for (auto &season : values)
        for (Value &value : season)
            value = array.at(next++).toVariant().value<Value>();
}

std::string subsetText(const SiteSubset &subset)
{
    QJsonArray members;
    for (const SubsetMember &member : subset.drawn.members)
        members.append(QJsonArray{static_cast<double>(member.time), static_cast<int>(member.windCell),
                                  member.windMetresPerSecond, member.windDirectionDegrees, member.looselyMatched,
                                  subset.fingerprints[members.size()]});
    const SubsetSettings &settings = subset.settings;
    return QJsonDocument(QJsonObject{{"size", settings.size},
                                     {"seed", settings.seed},
                                     {"spectraOnly", settings.spectraOnly},
                                     {"windSite", settings.windSite},
                                     {"windTable", settings.windTableDigest},
                                     {"filter", toQString(filterToText(settings.filter))},
                                     {"windSource", subset.windSource},
                                     {"byDirection", subset.drawn.longTerm.byDirection},
                                     {"shares", cellsToJson(subset.drawn.longTerm.shares)},
                                     {"quotas", cellsToJson(subset.drawn.quotas)},
                                     {"members", members}})
        .toJson(QJsonDocument::Compact)
        .toStdString();
}

std::optional<SiteSubset> loadSubset(const Request &request)
{
    const std::string text = request.project->setting(request.data->site.id, subsetSetting).value_or("");
    if (text.empty())
        return std::nullopt;
    const QJsonObject json = QJsonDocument::fromJson(QByteArray::fromStdString(text)).object();
    SiteSubset subset{.settings = {json["size"].toInt(), json["seed"].toInt(), json["spectraOnly"].toBool(),
                                   json["windSite"].toString(), json["windTable"].toString(),
                                   filterFromText(json["filter"].toString().toStdString())},
                      .windSource = json["windSource"].toString(),
                      .isStored = true};
    subset.drawn.longTerm.byDirection = json["byDirection"].toBool();
    cellsFromJson(json["shares"].toArray(), subset.drawn.longTerm.shares);
    cellsFromJson(json["quotas"].toArray(), subset.drawn.quotas);
    bool isSound = !json["members"].toArray().isEmpty();
    for (const auto &entry : json["members"].toArray()) {
        const QJsonArray member = entry.toArray();
        const double time = member.at(0).toDouble(noValue);
        const auto cell = static_cast<std::size_t>(member.at(1).toInt(-1));
        isSound = isSound && std::abs(time) < 1e12 && cell < windCellCount;
        subset.drawn.members.push_back({isSound ? static_cast<UtcSeconds>(time) : 0, cell,
                                        member.at(2).toDouble(noValue), member.at(3).toDouble(noValue),
                                        member.at(4).toBool()});
        subset.fingerprints.append(member.at(5).toString());
    }
    if (!isSound)
        throw DataError(request.project->path(),
                        Text::tr("the stored subset is damaged. Forget it in the Subsets view.").toStdString());
    return subset;
}

void findMembersRows(SiteSubset &subset, const SeaStateSeries &states)
{
    for (std::size_t i = 0; i < subset.drawn.members.size(); ++i) {
        const auto row = rowAtTime(states.time, subset.drawn.members[i].time);
        if (!subset.isStored)
            subset.fingerprints.append(fingerprintOf(states, row.value()));
        else if (!row || fingerprintOf(states, *row) != subset.fingerprints[static_cast<int>(i)])
            ++subset.changedCount;
        if (row && counts(states.status[*row]) && hasValue(states.powerKwPerMetre[*row])) {
            subset.rows.push_back(*row);
            subset.serials.push_back(i + 1);
        }
    }
    if (subset.changedCount > 0)
        subset.warnings.append(
            Text::tr("The stored subset is out of date: of its records %1 have changed since the draw, "
                     "and %2 of those no longer count. Store it again to draw afresh with the same seed.")
                .arg(countText(subset.changedCount), countText(subset.drawn.members.size() - subset.rows.size())));
    if (const auto lacking = subset.settings.size - std::ssize(subset.drawn.members); lacking > 0)
        subset.warnings.append(
            Text::tr("The subset falls %1 short of %2, because too few records have the winds it needs.")
                .arg(lacking)
                .arg(subset.settings.size));
    if (const double ratio = subset.drawn.windEnergyRatio(); ratio < 0.92)
        subset.warnings.append(
            Text::tr("%1 records are too few to hold the rare strong winds: their quotas have %2 % of "
                     "the wind's energy, so mean power tends to come out low. Draw more.")
                .arg(QString::number(subset.settings.size), fixed(100.0 * ratio, 0)));
    if (!subset.drawn.longTerm.byDirection)
        subset.warnings.append(Text::tr("The wind has no directions, so the subset is matched by speed alone."));
    if (subset.rows.empty())
        subset.whyEmpty = subset.isStored
                              ? subset.warnings.front()
                              : Text::tr("No selected record has a wind that the quotas need within 2 hours of it.");
}

std::shared_ptr<const SiteData> windSiteOf(Request request, const SubsetSettings &settings)
{
    request.options.set("wind-site", settings.windSite);
    return settings.windSite.isEmpty() ? request.data : request.otherSite("wind-site");
}

SiteSubset drawFor(Request request, const SubsetSettings &settings)
{
    request.filter = settings.filter;
    const SiteData &data = *request.data;
    SiteSubset subset{settings};
    std::vector<Row> pool = request.selection(&SeaStateSeries::powerKwPerMetre)->rows;
    if (settings.spectraOnly)
        std::erase_if(pool, [&data](Row row) { return data.states.origin[row] < Origin::Spectrum; });
    const auto windSite = windSiteOf(request, settings);
    if (pool.empty())
        subset.whyEmpty =
            whyNoRecords(request, settings.spectraOnly ? Text::tr("a spectrum") : Text::tr("a wave period"));
    else if (windSite->wind.empty())
        subset.whyEmpty =
            Text::tr("A subset is matched to wind, and %1 has none. Import wind, or take it from another site.")
                .arg(siteLabel(windSite->site));
    if (!subset.whyEmpty.isEmpty())
        return subset;

    // The long term is all the wind there is, whatever the dates of the waves.
    WindTable longTerm = windTableOf(*windSite, {.months = settings.filter.months,
                                                 .windSector = settings.filter.windSector,
                                                 .weighting = settings.filter.weighting});
    subset.windSource = Text::tr("%1, %2 to %3")
                            .arg(siteLabel(windSite->site), dateText(windSite->wind.time.front()),
                                 dateText(windSite->wind.time.back()));
    if (const auto table = windTableFor(request)) {
        longTerm = windTableOf(windAmountsOf(table->grid), longTerm);
        subset.windSource = Text::tr("the table %1").arg(toQString(table->grid.name));
    }
    const bool overlaps = std::ranges::any_of(
        pool, [&](Row row) { return precedingWind(windSite->wind, data.states.time[row]).has_value(); });
    const bool usesOwnWind = !overlaps && windSite != request.data && !data.wind.empty();
    if (usesOwnWind)
        subset.warnings.append(
            Text::tr("%1 has no wind at the times of the waves, so records are classed by this site's own wind.")
                .arg(siteLabel(windSite->site)));
    if (settings.filter.waveSector)
        subset.warnings.append(
            Text::tr("The quotas follow the wind at all times, not only when waves came from the filter's sector."));
    subset.drawn = drawSubset(data, pool, usesOwnWind ? data.wind : windSite->wind, longTerm, settings.size,
                              static_cast<std::uint64_t>(settings.seed));
    findMembersRows(subset, data.states);
    return subset;
}

// What the request leaves open is taken from `fallback`.
SubsetSettings settingsOver(const SubsetSettings &fallback, const Request &request)
{
    const OptionValues &options = request.options;
    const auto table = windTableFor(request);
    const auto isGiven = [&options](const char *name) { return !options.text(name).isEmpty(); };
    return {isGiven("size") ? options.wholeNumber("size") : fallback.size,
            isGiven("seed") ? options.wholeNumber("seed") : fallback.seed,
            options.isOn("spectra-only") || fallback.spectraOnly,
            isGiven("wind-site") ? options.text("wind-site") : fallback.windSite,
            table ? shortDigest(table->toText()) : QString(),
            request.filter == Filter{} ? fallback.filter : request.filter};
}

std::optional<SiteSubset> storedIfAskedFor(const Request &request)
{
    auto stored = loadSubset(request);
    return stored && settingsOver(stored->settings, request) == stored->settings ? stored : std::nullopt;
}

} // namespace

std::shared_ptr<const SiteSubset> subsetFor(const Request &request)
{
    return request.shared->get(
        "subset " + request.options.save() + toQString(filterToText(request.filter)), [&request] {
            auto stored = storedIfAskedFor(request);
            if (!stored) {
                SiteSubset fresh = drawFor(request, settingsOver({}, request));
                if (loadSubset(request))
                    fresh.warnings.append(Text::tr("This is not the stored subset: the options, the filter or the wind "
                                                   "table ask for another draw."));
                return fresh;
            }
            findMembersRows(*stored, request.data->states);
            return *stored;
        });
}

SubsetSettings subsetSettingsFor(const Request &request)
{
    const auto stored = storedIfAskedFor(request);
    return stored ? stored->settings : settingsOver({}, request);
}

std::string subsetToStore(const Request &request)
{
    const SiteSubset subset = drawFor(request, subsetSettingsFor(request));
    if (!subset.whyEmpty.isEmpty())
        throw DataError(subset.whyEmpty.toStdString());
    return subsetText(subset);
}

std::vector<UtcSeconds> windMatchedSubsetTimes(const Request &request)
{
    Request plain = request;
    plain.options = OptionValues(subsetOptions());
    auto subset = loadSubset(plain);
    if (subset)
        findMembersRows(*subset, request.data->states);
    else
        subset = drawFor(plain, settingsOver({}, plain));
    std::vector<UtcSeconds> times;
    for (const Row row : subset->rows)
        times.push_back(request.data->states.time[row]);
    std::ranges::sort(times);
    return times;
}

} // namespace spindrift
