#include "core/formats/input/source_flags.h"

#include "core/formats/input/column_roles.h"
#include "core/formats/input/lines.h"
#include "core/support/strings.h"

#include <algorithm>
#include <cmath>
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
    const bool isOneDigit = flag >= 0.0 && flag <= 9.0 && flag == std::floor(flag);
    if (hasValue(flag) && scheme != FlagScheme::Nonzero && scheme != FlagScheme::None && !isOneDigit)
        return {.status = Status::Suspect, .isKnown = false};
    switch (scheme) {
    case FlagScheme::Ioc:
        return {failedIf(flag == 4.0 || flag == 9.0, suspectIfThree)};
    case FlagScheme::Cco:
        // Flag 6 marks a sea reprocessed for breaking waves, and most of the true storm peaks carry it.
        return {.status = failedIf(flag == 1.0 || flag == 7.0 || flag == 9.0), .spoilt = spoiltByCcoFlag(flag)};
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
    if (const auto status = statusFromId(lowerCase(word)))
        return status;
    const std::string key = plainKey(word);
    const auto holds = [&key](std::string_view parts) {
        return std::ranges::any_of(splitAt(parts, ' '),
                                   [&key](std::string_view part) { return key.find(part) != std::string::npos; });
    };
    // In this order, since "no_error" holds "erro" and "invalid" holds "valid".
    if (holds(
            "noerro nofail nofault noproblem notbad noqc notevaluated notchecked nottested notused unchecked untested "
            "unverified unvalidated notvalidated unknown unspecified"))
        return Status::Good;
    if (holds("bad fail missing reject erro invalid notvalid notgood notok incorrect outof outside nonfunctional "
              "malfunction "
              "faulty corrupt spike nodata unusable wrong offstation mauvais malo schlecht fout"))
        return Status::Failed;
    if (holds("suspect question doubt dubious uncertain douteu dudos"))
        return Status::Suspect;
    if (holds("good pass valid verified checked approved accepted correct nominal interpolated changed estimated "
              "provisional "
              "belowdetection") ||
        key == "ok" || key == "bon" || key == "bueno" || key == "gut" || key == "goed")
        return Status::Good;
    return std::nullopt;
}

std::string unknownFlagsWarning(std::string_view heading, const std::set<std::string> &flags, bool areSuspect)
{
    constexpr std::size_t mostListed = 5;
    std::vector<std::string> listed;
    for (const std::string &flag : flags)
        if (listed.size() <= mostListed)
            listed.push_back(listed.size() < mostListed ? excerpt(flag) : "...");
    const Phrase warning = areSuspect ? Words::tr("\"%1\" has flags whose meaning is not known (%2), so their rows are "
                                                  "suspect, and count. Say what flags mean with --flags.")
                                      : Words::tr("\"%1\" has flags whose meaning is not known (%2), and their values "
                                                  "count. Say what flags mean with --flags.");
    return warning.with(heading, joined(listed, ", "));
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
