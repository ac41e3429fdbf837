#include "core/formats/input/source_flags.h"

#include "core/support/strings.h"

#include <algorithm>
#include <map>

namespace spindrift {

const std::vector<FlagSchemeInfo> &allFlagSchemes()
{
    static const std::vector<FlagSchemeInfo> schemes{
        {FlagScheme::Ioc, "ioc", LateWords::tr("IOC and QARTOD: 3 is suspect, 4 and 9 fail")},
        {FlagScheme::Cco, "cco", LateWords::tr("Channel Coastal Observatory: 1, 7 and 9 fail")},
        {FlagScheme::Meds, "meds", LateWords::tr("MEDS: 3 is suspect, 4 and 7 fail")},
        {FlagScheme::Nonzero, "nonzero", LateWords::tr("All but 0 fail")},
        {FlagScheme::None, "none", LateWords::tr("Not used")}};
    return schemes;
}

namespace {

std::span<const std::string_view> spoiltByCcoFlag(double flag)
{
    // The direction and the spread are those of the peak, so they fail with its period.
    static const std::map<double, std::vector<std::string_view>> byFlag{
        {2.0, {"tp", "direction", "peak_direction", "spread"}},
        {3.0, {"direction", "peak_direction", "spread"}},
        {4.0, {"spread"}},
        {8.0, {"sea_temperature"}}};
    const auto found = hasValue(flag) ? byFlag.find(flag) : byFlag.end();
    return found == byFlag.end() ? std::span<const std::string_view>() : found->second;
}

} // namespace

FlagVerdict verdictOfFlag(double flag, FlagScheme scheme)
{
    const auto failedIf = [](bool fails, Status otherwise = Status::Good) {
        return fails ? Status::Failed : otherwise;
    };
    const Status suspectIfThree = flag == 3.0 ? Status::Suspect : Status::Good;
    switch (scheme) {
    case FlagScheme::Ioc:
        return {failedIf(flag == 4.0 || flag == 9.0, suspectIfThree)};
    case FlagScheme::Cco:
        // Flag 6 marks a sea reprocessed for breaking waves, and most of the true storm peaks carry it.
        return {failedIf(flag == 1.0 || flag == 7.0 || flag == 9.0), spoiltByCcoFlag(flag)};
    case FlagScheme::Meds:
        return {failedIf(flag == 4.0 || flag == 7.0, suspectIfThree)};
    case FlagScheme::Nonzero:
        return {failedIf(hasValue(flag) && flag != 0.0)};
    default:
        return {};
    }
}

std::optional<Status> statusOfWord(std::string_view word)
{
    const std::string lowered = lowerCase(word);
    if (const auto status = statusFromId(lowered))
        return status;
    const auto holds = [&lowered](std::initializer_list<std::string_view> parts) {
        return std::ranges::any_of(parts,
                                   [&](std::string_view part) { return lowered.find(part) != std::string::npos; });
    };
    if (holds({"bad", "fail", "missing", "reject", "erro", "invalid"}))
        return Status::Failed;
    if (holds({"suspect", "question", "doubt"}))
        return Status::Suspect;
    if (holds({"good", "pass", "valid"}) || lowered == "ok")
        return Status::Good;
    return std::nullopt;
}

Status worseStatus(Status a, Status b)
{
    return !counts(a) || b == Status::Good ? a : b;
}

std::optional<FlagScheme> evidentFlagScheme(std::span<const double> flags)
{
    const auto count = [flags](double flag) { return std::ranges::count(flags, flag); };
    if (count(0.0) == std::ranges::count_if(flags, hasValue))
        return FlagScheme::None;
    const bool withinIoc = std::ranges::none_of(flags, [](double flag) { return flag < 0.0 || flag > 9.0; });
    if (withinIoc && count(1.0) + count(2.0) > 9 * count(0.0))
        return FlagScheme::Ioc;
    return std::nullopt;
}

} // namespace spindrift
