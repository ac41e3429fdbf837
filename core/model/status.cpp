#include "core/model/status.h"

#include "core/support/words.h"

namespace spindrift {

std::string_view statusId(Status status)
{
    static constexpr std::array<std::string_view, allStatuses.size()> ids{"good",   "calm",   "suspect",
                                                                          "failed", "edited", "rejected"};
    return ids.at(static_cast<std::size_t>(status));
}

std::optional<Status> statusFromId(std::string_view id)
{
    for (const Status status : allStatuses)
        if (statusId(status) == id)
            return status;
    return std::nullopt;
}

std::string statusName(Status status)
{
    switch (status) {
    case Status::Good:
        return Words::tr("good");
    case Status::Calm:
        return Words::tr("calm");
    case Status::Suspect:
        return Words::tr("suspect");
    case Status::Failed:
        return Words::tr("failed");
    case Status::Edited:
        return Words::tr("edited");
    case Status::Rejected:
        return Words::tr("rejected");
    }
    return {};
}

std::vector<QualityTest> testsIn(TestSet tests)
{
    std::vector<QualityTest> members;
    for (std::size_t bit = 0; bit < qualityTestCount; ++bit)
        if ((tests >> bit & 1U) != 0)
            members.push_back(static_cast<QualityTest>(bit));
    return members;
}

std::string_view testId(QualityTest test)
{
    static constexpr std::array<std::string_view, qualityTestCount> ids{
        "missing",    "maker-flags",  "short",       "flat",        "spike",       "excursion",
        "rate",       "acceleration", "mean-shift",  "long-period", "skewness",    "kurtosis",
        "steepness",  "source-flag",  "zero-height", "range",       "flat-line",   "jump",
        "correction", "false-height", "snatch",      "above-hmax",  "lone-period", "in-air"};
    return ids.at(static_cast<std::size_t>(test));
}

std::string testName(QualityTest test)
{
    switch (test) {
    case QualityTest::MissingSamples:
        return Words::tr("Missing samples");
    case QualityTest::MakerFlags:
        return Words::tr("Maker's flags");
    case QualityTest::ShortRecord:
        return Words::tr("Short record");
    case QualityTest::FlatRun:
        return Words::tr("Flat run");
    case QualityTest::Spike:
        return Words::tr("Spike");
    case QualityTest::Excursion:
        return Words::tr("Excursion");
    case QualityTest::RateOfChange:
        return Words::tr("Rate of change");
    case QualityTest::Acceleration:
        return Words::tr("Acceleration");
    case QualityTest::MeanShift:
        return Words::tr("Shift in mean");
    case QualityTest::LongPeriod:
        return Words::tr("Longest period");
    case QualityTest::Skewness:
        return Words::tr("Skewness");
    case QualityTest::Kurtosis:
        return Words::tr("Kurtosis");
    case QualityTest::Steepness:
        return Words::tr("Steepness");
    case QualityTest::SourceFlag:
        return Words::tr("Source's flag");
    case QualityTest::ZeroHeight:
        return Words::tr("Zero height");
    case QualityTest::OutOfRange:
        return Words::tr("Impossible value");
    case QualityTest::FlatLine:
        return Words::tr("Flat line");
    case QualityTest::LoneJump:
        return Words::tr("Lone jump");
    case QualityTest::UnreliableCorrection:
        return Words::tr("Unreliable correction");
    case QualityTest::FalseHeight:
        return Words::tr("False height");
    case QualityTest::MooringSnatch:
        return Words::tr("Snatch on the mooring");
    case QualityTest::AboveHmax:
        return Words::tr("Hs above Hmax");
    case QualityTest::LonePeriod:
        return Words::tr("Lone period");
    case QualityTest::InAir:
        return Words::tr("Sensor in air");
    }
    return {};
}

} // namespace spindrift
