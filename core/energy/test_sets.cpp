#include "core/energy/test_sets.h"

#include "core/energy/wind_table.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace spindrift {
namespace {

// As in `classIndex`, a value a rounding error beyond a limit is on it.
bool isBeyond(double value, double limit)
{
    return value * (1.0 - 2e-7) > limit;
}

std::size_t classAmong(const std::vector<double> &limits, double value)
{
    return static_cast<std::size_t>(
        std::ranges::count_if(limits, [value](double limit) { return isBeyond(value, limit); }));
}

std::optional<Exclusion> exclusionOf(const TestSea &sea, const TestSetOptions &options, bool isSecondSet)
{
    if (!hasValue(sea.teSeconds))
        return Exclusion::Calm;
    if (options.basis >= CellBasis::Spectra && !hasValue(sea.fwHz))
        return Exclusion::NoSpectrum;
    if (options.basis == CellBasis::Directions && !hasValue(sea.dwDegrees))
        return Exclusion::NoDirections;
    if (!isSecondSet)
        return std::nullopt;
    if (isBeyond(options.lowestKwPerMetre, sea.powerKwPerMetre))
        return Exclusion::LowPower;
    if (isBeyond(sea.powerKwPerMetre, options.highestKwPerMetre))
        return Exclusion::HighPower;
    if (isBeyond(options.shortestTeSeconds, sea.teSeconds))
        return Exclusion::ShortPeriod;
    if (isBeyond(sea.teSeconds, options.longestTeSeconds))
        return Exclusion::LongPeriod;
    return std::nullopt;
}

CellClasses classesOfSea(const TestSea &sea, const TestSetOptions &options, bool isSecondSet)
{
    return {options.basis == CellBasis::Directions ? classAmong(options.dwLimitsDegrees, sea.dwDegrees) : 0,
            classAmong(options.teLimitsSeconds, sea.teSeconds),
            options.basis >= CellBasis::Spectra ? classAmong(options.fwLimitsHz, sea.fwHz) : 0,
            isSecondSet ? classAmong(options.powerLimitsKwPerMetre, sea.powerKwPerMetre) : 0};
}

std::vector<std::size_t> preferredSectors(std::span<const TestSea> seas, const TestSetOptions &options)
{
    std::vector<std::size_t> sectors;
    if (options.basis != CellBasis::Directions)
        return sectors;
    std::ranges::transform(options.preferredDegrees, std::back_inserter(sectors), sectorOf);
    std::array<std::size_t, windSectorCount> counts{};
    for (const TestSea &sea : seas)
        if (hasValue(sea.dpDegrees))
            ++counts[sectorOf(sea.dpDegrees)];
    for (int rank = 0; rank < 2 && options.preferredDegrees.empty(); ++rank)
        if (auto *commonest = std::ranges::max_element(counts); std::exchange(*commonest, 0) > 0)
            sectors.push_back(static_cast<std::size_t>(commonest - counts.begin()));
    return sectors;
}

class SetChooser
{
public:
    SetChooser(std::span<const TestSea> seas, const TestSetOptions &options)
        : m_seas(seas), m_options(options), m_sectors(preferredSectors(seas, options))
    {
        for (const TestSea &sea : seas)
            m_totalKwPerMetre += sea.powerKwPerMetre;
    }

    [[nodiscard]] TestSets choose() const
    {
        TestSets result{.meanKwPerMetre = m_totalKwPerMetre / static_cast<double>(m_seas.size())};
        result.sets[0] = chooseSet(nullptr);
        result.sets[1] = chooseSet(&result.sets.front());
        for (const std::size_t sector : m_sectors)
            result.preferredDegrees.push_back(30.0 * static_cast<double>(sector));
        return result;
    }

private:
    [[nodiscard]] double powerSum(const std::vector<std::size_t> &members) const
    {
        return std::accumulate(members.begin(), members.end(), 0.0,
                               [this](double sum, std::size_t sea) { return sum + m_seas[sea].powerKwPerMetre; });
    }

    [[nodiscard]] std::size_t bestMember(const TestCell &cell, const RepresentativeSet *firstSet) const
    {
        const auto rank = [&](std::size_t index) {
            const TestSea &sea = m_seas[index];
            const double distance = std::abs(sea.powerKwPerMetre - cell.meanKwPerMetre);
            const bool near = distance <= m_options.nearFraction * cell.meanKwPerMetre;
            const bool preferred =
                hasValue(sea.dpDegrees) && std::ranges::count(m_sectors, sectorOf(sea.dpDegrees)) > 0;
            const bool shared = near && firstSet != nullptr && firstSet->hasPick(index);
            return std::tuple(m_options.strictSectors && !preferred, !shared, !(near && preferred), distance);
        };
        return std::ranges::min(cell.members, {}, rank);
    }

    [[nodiscard]] TestCell cellOf(CellClasses classes, std::vector<std::size_t> members,
                                  const RepresentativeSet *firstSet) const
    {
        TestCell cell{classes, std::move(members)};
        cell.meanKwPerMetre = powerSum(cell.members) / static_cast<double>(cell.members.size());
        cell.pick = bestMember(cell, firstSet);
        for (const UtcSeconds time : m_options.ownPicks[firstSet == nullptr ? 0 : 1]) {
            const auto own =
                std::ranges::find(cell.members, time, [this](std::size_t sea) { return m_seas[sea].time; });
            if (own != cell.members.end()) {
                cell.pick = *own;
                cell.swapped = true;
            }
        }
        return cell;
    }

    // Only Set 2 leaves out seas that could be classed.
    [[nodiscard]] std::vector<LeftOutClass> classesOfLeftOut(const std::vector<LeftOut> &groups) const
    {
        std::map<CellClasses, std::vector<std::size_t>> byClass;
        for (const LeftOut &group : groups) {
            if (group.reason == Exclusion::Calm || group.reason == Exclusion::NoSpectrum ||
                group.reason == Exclusion::NoDirections)
                continue;
            for (const std::size_t sea : group.members)
                byClass[classesOfSea(m_seas[sea], m_options, true)].push_back(sea);
        }
        std::vector<LeftOutClass> listed;
        listed.reserve(byClass.size());
        for (const auto &[classes, members] : byClass)
            listed.push_back({.classes = classes,
                              .members = members,
                              .meanKwPerMetre = powerSum(members) / static_cast<double>(members.size()),
                              .energyShare = powerSum(members) / m_totalKwPerMetre});
        return listed;
    }

    // Set 2 is the one that is given the first.
    [[nodiscard]] RepresentativeSet chooseSet(const RepresentativeSet *firstSet) const
    {
        const bool isSecondSet = firstSet != nullptr;
        std::map<CellClasses, std::vector<std::size_t>> occupied;
        std::map<Exclusion, std::vector<std::size_t>> excluded;
        for (std::size_t sea = 0; sea < m_seas.size(); ++sea) {
            const auto reason = exclusionOf(m_seas[sea], m_options, isSecondSet);
            (reason ? excluded[*reason] : occupied[classesOfSea(m_seas[sea], m_options, isSecondSet)]).push_back(sea);
        }
        RepresentativeSet set;
        double coveredSum = 0.0;
        double pickedSum = 0.0;
        for (auto &[classes, members] : occupied) {
            if (isSecondSet && members.size() < m_options.fewestMembers) {
                std::ranges::copy(members, std::back_inserter(excluded[Exclusion::RareCell]));
                continue;
            }
            const TestCell &cell = set.cells.emplace_back(cellOf(classes, std::move(members), firstSet));
            set.coveredCount += cell.members.size();
            coveredSum += cell.meanKwPerMetre * static_cast<double>(cell.members.size());
            pickedSum += m_seas[cell.pick].powerKwPerMetre * static_cast<double>(cell.members.size());
        }
        for (const auto &[reason, members] : excluded)
            set.leftOut.push_back({reason, members, powerSum(members) / m_totalKwPerMetre});
        set.leftOutByClass = classesOfLeftOut(set.leftOut);
        set.coveredEnergyShare = coveredSum / m_totalKwPerMetre;
        set.coveredMeanKwPerMetre = coveredSum / static_cast<double>(set.coveredCount);
        set.meanKwPerMetre = pickedSum / static_cast<double>(set.coveredCount);
        return set;
    }

    std::span<const TestSea> m_seas;
    const TestSetOptions &m_options;
    std::vector<std::size_t> m_sectors;
    double m_totalKwPerMetre = 0.0;
};

} // namespace

CellBasis basisFor(std::span<const TestSea> seas)
{
    const auto countWith = [seas](double TestSea::*value) { return std::ranges::count_if(seas, hasValue, value); };
    const auto enough = std::max<std::ptrdiff_t>(1, (countWith(&TestSea::teSeconds) + 1) / 2);
    return countWith(&TestSea::dwDegrees) >= enough ? CellBasis::Directions
           : countWith(&TestSea::fwHz) >= enough    ? CellBasis::Spectra
                                                    : CellBasis::Period;
}

bool RepresentativeSet::hasPick(std::size_t sea) const
{
    return std::ranges::find(cells, sea, &TestCell::pick) != cells.end();
}

TestSets chooseTestSets(std::span<const TestSea> seas, const TestSetOptions &options)
{
    return SetChooser(seas, options).choose();
}

} // namespace spindrift
