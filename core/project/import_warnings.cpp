#include "core/project/import_warnings.h"

#include "core/support/strings.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace spindrift {

void FileWarnings::add(const std::string &fileName, const std::vector<std::string> &warnings)
{
    for (const std::string &warning : warnings) {
        const std::size_t name = warning.find(fileName);
        const std::string words = name == std::string::npos ? warning : warning.substr(name + fileName.size());
        const auto [entry, isNew] = m_indexByWords.try_emplace(words, m_warnings.size());
        if (isNew)
            m_warnings.push_back({.first = warning, .lastFileName = fileName});
        else if (Shared &shared = m_warnings[entry->second]; std::exchange(shared.lastFileName, fileName) != fileName)
            ++shared.otherFileCount;
    }
}

std::vector<std::string> FileWarnings::lines() const
{
    std::vector<std::string> lines;
    lines.reserve(m_warnings.size());
    for (const Shared &shared : m_warnings)
        lines.push_back(
            shared.otherFileCount == 0
                ? shared.first
                : Words::tr("%1 Other files of which this holds: %2.").with(shared.first, shared.otherFileCount));
    return lines;
}

void StationsOfSite::add(const StationData &station)
{
    if (!station.label.empty())
        m_placeByLabel.try_emplace(station.label, GridPoint{station.latitudeDegrees.value_or(noValue),
                                                            station.longitudeDegrees.value_or(noValue)});
}

void StationsOfSite::check(const std::string &siteName, std::vector<std::string> &warnings) const
{
    constexpr double samePlaceDegrees = 0.02;
    if (m_placeByLabel.size() < 2)
        return;
    const GridPoint &first = m_placeByLabel.begin()->second;
    std::vector<std::string> labels;
    bool areAtOnePlace = true;
    for (const auto &[label, place] : m_placeByLabel) {
        labels.push_back(label);
        areAtOnePlace = areAtOnePlace && std::hypot(place.latitudeDegrees - first.latitudeDegrees,
                                                    place.longitudeDegrees - first.longitudeDegrees) < samePlaceDegrees;
    }
    if (!areAtOnePlace)
        throw DataError(
            Words::tr("The files are of different stations (%1), which must not be mixed in one site. Choose one "
                      "with --station NAME, or import them one at a time.")
                .with(joined(labels, ", ")));
    warnings.push_back(
        Words::tr("The files are of different stations (%1) at one place, and went into the one site %2.")
            .with(joined(labels, ", "), siteName));
}

} // namespace spindrift
