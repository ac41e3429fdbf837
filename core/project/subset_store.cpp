#include "core/project/subset_store.h"

#include "core/formats/input/input_file.h"

#include <nlohmann/json.hpp>

namespace spindrift {
namespace {

template <typename Value>
nlohmann::json cellsToJson(const BySeasonAndCell<Value> &values)
{
    std::vector<Value> cells;
    for (const auto &season : values)
        cells.insert(cells.end(), season.begin(), season.end());
    return cells;
}

template <typename Value>
void cellsFromJson(const nlohmann::json &cells, BySeasonAndCell<Value> &values)
{
    std::size_t next = 0;
    for (auto &season : values)
        for (Value &value : season)
            value = cells.at(next++).get<Value>();
}

// JSON has null for a missing value.
double numberOrNone(const nlohmann::json &value)
{
    return value.is_number() ? value.get<double>() : noValue;
}

// A member is [time, wind cell, wind speed, wind direction, loosely matched, fingerprint].
std::optional<StoredSubset> subsetFromJson(const nlohmann::json &json)
{
    StoredSubset subset{.settings = {.size = json.at("size"),
                                     .seed = json.at("seed"),
                                     .spectraOnly = json.at("spectraOnly"),
                                     .windSite = json.at("windSite"),
                                     .windTableDigest = json.at("windTable"),
                                     .filter = filterFromText(json.at("filter").get<std::string>())},
                        .windSource = json.value("windSource", ""),
                        .windPeriod = json.value("windPeriod", "")};
    subset.drawn.longTerm.byDirection = json.at("byDirection");
    cellsFromJson(json.at("shares"), subset.drawn.longTerm.shares);
    cellsFromJson(json.at("quotas"), subset.drawn.quotas);
    for (const nlohmann::json &member : json.at("members")) {
        const double time = numberOrNone(member.at(0));
        const double cell = numberOrNone(member.at(1));
        if (!(std::abs(time) < 1e12 && cell >= 0.0 && cell < windCellCount))
            return std::nullopt;
        subset.drawn.members.push_back({static_cast<UtcSeconds>(time), static_cast<std::size_t>(cell),
                                        numberOrNone(member.at(2)), numberOrNone(member.at(3)), member.at(4)});
        subset.fingerprints.push_back(member.at(5));
    }
    return subset.fingerprints.empty() ? std::nullopt : std::optional(subset);
}

} // namespace

std::optional<StoredSubset> loadSubset(const Project &project, SiteId site)
{
    const std::string text = project.setting(site, subsetSetting).value_or("");
    if (text.empty())
        return std::nullopt;
    const DataError damaged(project.path(), Words::tr("the stored subset is damaged. Forget it in the Subsets view."));
    try {
        if (auto subset = subsetFromJson(nlohmann::json::parse(text)))
            return subset;
    } catch (const nlohmann::json::exception &) {
        throw DataError(damaged);
    }
    throw DataError(damaged);
}

std::string subsetToText(const StoredSubset &subset)
{
    nlohmann::json members = nlohmann::json::array();
    for (const SubsetMember &member : subset.drawn.members)
        members.push_back({member.time, member.windCell, member.windMetresPerSecond, member.windDirectionDegrees,
                           member.looselyMatched, subset.fingerprints.at(members.size())});
    const SubsetSettings &settings = subset.settings;
    const nlohmann::json json{{"size", settings.size},
                              {"seed", settings.seed},
                              {"spectraOnly", settings.spectraOnly},
                              {"windSite", settings.windSite},
                              {"windTable", settings.windTableDigest},
                              {"filter", filterToText(settings.filter)},
                              {"windSource", subset.windSource},
                              {"windPeriod", subset.windPeriod},
                              {"byDirection", subset.drawn.longTerm.byDirection},
                              {"shares", cellsToJson(subset.drawn.longTerm.shares)},
                              {"quotas", cellsToJson(subset.drawn.quotas)},
                              {"members", members}};
    return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string shortDigest(std::string_view text)
{
    return sha256Hex(text).substr(0, 12);
}

std::string fingerprintOf(const SeaState &state)
{
    std::string text = counts(state.status) ? "counts" : "out";
    for (const double value : {state.hsMetres, state.tzSeconds, state.teSeconds, state.powerKwPerMetre})
        text += ' ' + formatNumber(value, 7);
    return shortDigest(text);
}

} // namespace spindrift
