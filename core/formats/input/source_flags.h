#pragma once

#include "core/model/status.h"
#include "core/support/words.h"

#include <set>
#include <span>
#include <string>

namespace spindrift {

/// What the numbers of a column of quality flags mean.
enum class FlagScheme { Ioc, Cco, Meds, Nonzero, None };

struct FlagSchemeInfo
{
    FlagScheme scheme = FlagScheme::None;
    std::string_view id;
    LateWords name;
};

/// In the order of the schemes.
[[nodiscard]] const std::vector<FlagSchemeInfo> &allFlagSchemes();

struct FlagVerdict
{
    Status status = Status::Good;
    bool isKnown = true;                      ///< A flag that its scheme does not have is suspect.
    std::span<const std::string_view> spoilt; ///< Ids of quantities that are wrong although the row stands.
};

[[nodiscard]] FlagVerdict verdictOfFlag(double flag, FlagScheme scheme);

/// What a word such as "suspect", "bad_data" or "pass" says, if anything.
[[nodiscard]] std::optional<Status> statusOfWord(std::string_view word);

/// The warning about flags whose meaning is not known.
[[nodiscard]] std::string unknownFlagsWarning(std::string_view heading, const std::set<std::string> &flags,
                                              bool areSuspect);

/// The graver of two.
[[nodiscard]] Status worseStatus(Status a, Status b);

/// The scheme of flags whose source is unknown, if they leave no doubt: mostly 1 or 2, as the IOC's are, or all 0.
[[nodiscard]] std::optional<FlagScheme> evidentFlagScheme(std::span<const double> flags);

} // namespace spindrift
