#include "core/formats/input/sofar_reply.h"

#include "core/formats/input/time_stamps.h"

#include <nlohmann/json.hpp>

#include <map>

namespace spindrift {
namespace {

using SofarJson = nlohmann::ordered_json;

bool hasSofarList(const SofarJson &node, const char *key)
{
    return node.contains(key) && node.at(key).is_array();
}

double sofarNumber(const SofarJson &node)
{
    return node.is_number() ? node.get<double>() : noValue;
}

std::optional<UtcSeconds> sofarItemTime(const SofarJson &item)
{
    if (!item.contains("timestamp") || !item.at("timestamp").is_string())
        return std::nullopt;
    const auto stamp = parseTimeStamp(item.at("timestamp").get<std::string>());
    if (!stamp || !isPlausibleTime(stamp->dayFirstSeconds))
        return std::nullopt;
    return std::llround(stamp->dayFirstSeconds) - stamp->zoneSeconds.value_or(0);
}

bool isSummaryOfSofarSpectrum(const SofarJson &summary, const SofarJson &spectrum)
{
    constexpr double roundingMetres = 0.01;
    if (!summary.contains("significantWaveHeight") || !hasSofarList(spectrum, "df") ||
        !hasSofarList(spectrum, "varianceDensity"))
        return false;
    const SofarJson &widthsHz = spectrum.at("df");
    const SofarJson &densities = spectrum.at("varianceDensity");
    double varianceM2 = 0.0;
    for (std::size_t band = 0; band < std::min(widthsHz.size(), densities.size()); ++band)
        varianceM2 += sofarNumber(widthsHz[band]) * sofarNumber(densities[band]);
    return std::abs(4.0 * std::sqrt(varianceM2) - sofarNumber(summary.at("significantWaveHeight"))) <= roundingMetres;
}

void moveLateSofarSummaries(SofarJson &summaries, SofarJson &spectra)
{
    std::map<UtcSeconds, SofarJson *> spectrumByTime;
    for (SofarJson &spectrum : spectra)
        if (const auto time = sofarItemTime(spectrum))
            spectrumByTime.emplace(*time, &spectrum);
    // A spectrum with a summary of its own leaves the next hour's alone, however alike the two seas are.
    std::map<UtcSeconds, SofarJson *> unsummarised = spectrumByTime;
    for (const SofarJson &summary : summaries)
        if (const auto time = sofarItemTime(summary);
            time && spectrumByTime.contains(*time) && isSummaryOfSofarSpectrum(summary, *spectrumByTime[*time]))
            unsummarised.erase(*time);
    for (SofarJson &summary : summaries) {
        const auto time = sofarItemTime(summary);
        const auto earlier = time ? unsummarised.find(*time - secondsPerHour) : unsummarised.end();
        if (earlier == unsummarised.end() || !isSummaryOfSofarSpectrum(summary, *earlier->second))
            continue;
        summary["timestamp"] = earlier->second->at("timestamp");
        (*earlier->second)[sofarSummaryMovedKey] = true;
    }
}

void joinSofarLists(SofarJson &spectrum)
{
    for (SofarJson &member : spectrum) {
        if (!member.is_array())
            continue;
        std::string text;
        for (const SofarJson &value : member)
            text.append(value.dump()).push_back(' ');
        member = std::move(text);
    }
}

} // namespace

void prepareSofarSpectra(nlohmann::ordered_json &node)
{
    if (hasSofarList(node, "waves") && hasSofarList(node, "frequencyData"))
        moveLateSofarSummaries(node.at("waves"), node.at("frequencyData"));
    if (hasSofarList(node, "frequency") && hasSofarList(node, "varianceDensity"))
        joinSofarLists(node);
    else if (node.is_structured())
        for (SofarJson &member : node)
            prepareSofarSpectra(member);
}

} // namespace spindrift
