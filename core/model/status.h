#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

/// The numbers are stored in projects.
enum class Status : std::uint8_t { Good = 0, Calm = 1, Suspect = 2, Failed = 3, Edited = 4, Rejected = 5 };

inline constexpr std::array allStatuses{Status::Good,   Status::Calm,   Status::Suspect,
                                        Status::Failed, Status::Edited, Status::Rejected};

/// Whether a record with this status enters statistics.
[[nodiscard]] constexpr bool counts(Status status)
{
    return status != Status::Failed && status != Status::Rejected;
}

/// The word that scripts see. It is never translated.
[[nodiscard]] std::string_view statusId(Status status);
[[nodiscard]] std::optional<Status> statusFromId(std::string_view id);
[[nodiscard]] std::string statusName(Status status);

/// The numbers are bit positions that are stored in projects: add at the end only.
enum class QualityTest : std::uint8_t {
    MissingSamples,
    MakerFlags,
    ShortRecord,
    FlatRun,
    Spike,
    Excursion,
    RateOfChange,
    Acceleration,
    MeanShift,
    LongPeriod,
    Skewness,
    Kurtosis,
    Steepness,
    // Checks of imported sea states.
    SourceFlag,
    ZeroHeight,
    OutOfRange,
    FlatLine,
    LoneJump,
    UnreliableCorrection,
    FalseHeight,
    MooringSnatch,
    AboveHmax,
    LonePeriod,
    // Of records of pressure.
    InAir,
};

inline constexpr std::size_t qualityTestCount = static_cast<std::size_t>(QualityTest::InAir) + 1;

/// A set of tests, one bit each.
using TestSet = std::uint32_t;

[[nodiscard]] constexpr TestSet testBit(QualityTest test)
{
    return TestSet{1} << static_cast<unsigned>(test);
}
[[nodiscard]] std::vector<QualityTest> testsIn(TestSet tests);
[[nodiscard]] std::string_view testId(QualityTest test);
[[nodiscard]] std::string testName(QualityTest test);

} // namespace spindrift
