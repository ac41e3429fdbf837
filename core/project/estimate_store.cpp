#include "core/project/estimate_store.h"

#include "core/climate/wind_profile.h"
#include "core/project/importer.h"
#include "core/project/source_store.h"
#include "core/support/errors.h"

#include <nlohmann/json.hpp>
#include <zlib.h>

namespace spindrift {
namespace {

std::optional<ImportId> importOfEstimate(const Project &project, SiteId site)
{
    for (const Source &source : sourcesOf(project, site))
        if (source.format == estimateFormat)
            return source.importId;
    return std::nullopt;
}

// It goes by the import, so that it follows an estimate that is replaced and brought back.
std::string derivationSetting(ImportId import)
{
    return "estimate/" + std::to_string(import);
}

// A suspect sea state that is accepted was used before, so only whether each row counts is taken in.
std::string digestOfSeaStates(const SiteData &data)
{
    return std::any_cast<std::string>(data.slowResults.get("digest", [&states = data.states] {
        uLong crc = 0;
        const auto add = [&crc](const auto &column) {
            const auto bytes = std::as_bytes(std::span(column));
            crc = bytes.empty() ? crc : crc32_z(crc, reinterpret_cast<const Bytef *>(bytes.data()), bytes.size());
        };
        add(states.time);
        std::vector<double> used(states.size());
        for (const char *id : {quantity::hs, quantity::tz, quantity::te, quantity::tp, quantity::direction,
                               quantity::windSpeed, quantity::windDirection}) {
            const std::span<const double> values = states[id];
            for (std::size_t row = 0; row < used.size(); ++row)
                used[row] = counts(states.status[row]) && hasValue(values[row]) ? values[row] : -1.0;
            add(used);
        }
        return std::to_string(crc);
    }));
}

EstimateParent parentOf(const SiteData &data)
{
    return {.site = std::max<SiteId>(data.site.id, 0), .name = data.site.name, .digest = digestOfSeaStates(data)};
}

std::string textOfDerivation(const Derivation &derivation)
{
    const auto jsonOf = [](const EstimateParent &parent) {
        return nlohmann::json{{"site", parent.site}, {"name", parent.name}, {"digest", parent.digest}};
    };
    const LongTermOptions &options = derivation.options;
    return nlohmann::json{{"measured", jsonOf(derivation.measured)},
                          {"reference", jsonOf(derivation.reference)},
                          {"method", options.method},
                          {"sectors", options.sectors},
                          {"lag_seconds", options.lagSeconds.value_or(0)},
                          {"keeps_measurements", options.keepsMeasurements},
                          {"filter", filterToText(options.filter)}}
        .dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Derivation derivationOfText(const std::string &text)
{
    const auto parentIn = [](const nlohmann::json &parent) {
        return EstimateParent{.site = parent.at("site"), .name = parent.at("name"), .digest = parent.at("digest")};
    };
    const nlohmann::json json = nlohmann::json::parse(text);
    return {.measured = parentIn(json.at("measured")),
            .reference = parentIn(json.at("reference")),
            .options = {.method = json.at("method"),
                        .sectors = json.at("sectors"),
                        .lagSeconds = json.at("lag_seconds").get<std::int64_t>(),
                        .keepsMeasurements = json.at("keeps_measurements"),
                        .filter = filterFromText(json.at("filter").get<std::string>())}};
}

void addWindOf(StationData &station, const SiteData &source, std::int64_t lagSeconds)
{
    station.wind = source.wind;
    for (UtcSeconds &time : station.wind.time)
        time -= lagSeconds;
    if (source.windHeightsMetres.empty() || !std::ranges::all_of(source.windHeightsMetres, hasValue))
        return;
    // A source has one height, so wind from several is brought to the highest of them.
    station.windHeightMetres = source.windHeightsMetres.back();
    station.wind.setColumn(quantity::windSpeed, windSpeedsAt(source, *station.windHeightMetres, {}));
}

} // namespace

SiteEstimate estimateToStore(const LongTermCorrection &correction)
{
    const Site &site = correction.site().site;
    SiteEstimate estimate{
        .derivation = {parentOf(correction.site()), parentOf(correction.reference()), correction.options()},
        .station = {.depthMetres = site.depthMetres,
                    .latitudeDegrees = site.latitudeDegrees,
                    .longitudeDegrees = site.longitudeDegrees,
                    .synthetic = site.synthetic || correction.reference().site.synthetic,
                    .states = correction.estimatedStates()}};
    StationData &station = estimate.station;
    station.states.takeColumn(quantity::power); // It is worked out on loading, and so follows the depth.
    station.rowsRead = station.states.size();
    if (correction.reference().wind.empty())
        addWindOf(station, correction.site(), 0);
    else
        addWindOf(station, correction.reference(), correction.lagSeconds());
    return estimate;
}

std::optional<Derivation> loadDerivation(const Project &project, SiteId site)
{
    const auto import = importOfEstimate(project, site);
    const auto text = import ? project.setting(site, derivationSetting(*import)) : std::nullopt;
    if (!text)
        return std::nullopt;
    try {
        return derivationOfText(*text);
    } catch (const nlohmann::json::exception &) {
        project.database().failAsDamaged();
    }
}

ParentState stateOfParent(const Project &project, const EstimateParent &parent)
{
    if (parent.site == 0)
        return ParentState::NotInProject;
    if (std::ranges::count(project.sites(), parent.site, &Site::id) == 0)
        return ParentState::Removed;
    return digestOfSeaStates(*project.siteData(parent.site)) == parent.digest ? ParentState::Unchanged
                                                                              : ParentState::Changed;
}

StoredEstimate::StoredEstimate(Project &project, const std::string &name, const SiteEstimate &estimate)
{
    const Derivation &derivation = estimate.derivation;
    DataChange change(project);
    if (const auto earlier = project.findSite(name)) {
        if (!earlier->estimated || earlier->id == derivation.measured.site || earlier->id == derivation.reference.site)
            throw UsageError(Words::tr("The project already has a site named \"%1\".").with(name));
        m_isNewSite = false;
        m_away = removeImport(project, importOfEstimate(project, earlier->id).value(), earlier->id);
    }
    const std::string label = derivation.measured.name + " + " + derivation.reference.name;
    m_site = importStation(project, estimate.station, label, {.siteName = name}).sites.front().id;
    const auto import = importOfEstimate(project, m_site);
    if (!import)
        throw UsageError(Words::tr("There is nothing to estimate: the reference has no time that was not measured."));
    project.setSetting(m_site, derivationSetting(*import), textOfDerivation(derivation));
    change.commit();
}

void StoredEstimate::swapWithEarlier(Project &project)
{
    DataChange change(project);
    std::optional<Removal> taken;
    if (!m_isNewSite)
        taken = removeImport(project, importOfEstimate(project, m_site).value(), m_site);
    else if (!m_away)
        taken = removeSite(project, m_site);
    if (m_away)
        restoreRemoval(project, *m_away);
    change.commit();
    m_away = std::move(taken);
}

} // namespace spindrift
