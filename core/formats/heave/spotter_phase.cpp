#include "core/formats/heave/spotter_phase.h"

#include "core/support/strings.h"

#include <algorithm>
#include <array>

namespace spindrift {
namespace {

/// y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2]
struct Biquad
{
    double b0 = 0.0;
    double b1 = 0.0;
    double b2 = 0.0;
    double a1 = 0.0;
    double a2 = 0.0;
    double first = 0.0; ///< The two states of the transposed direct form.
    double second = 0.0;

    double next(double x)
    {
        const double y = b0 * x + first;
        first = b1 * x - a1 * y + second;
        second = b2 * x - a2 * y;
        return y;
    }
};

std::array<Biquad, 2> sectionsOf(SpotterFilter filter)
{
    switch (filter) {
    case SpotterFilter::B:
        return {{{0.9430391609, -1.8860783217, 0.9430391609, 1.9999999964, 0.9999999964},
                 {1.0, 2.0, 1.0, -1.8828311523, 0.8893254984}}};
    case SpotterFilter::C:
        return {{{0.6012434213, -1.2024868427, 0.6012434213, 1.1375322034, 0.4141775928},
                 {1.0, 2.0, 1.0, -1.8827396569, 0.8894088696}}};
    default:
        return {{{0.8972684452, -1.7945369122, 0.8972684291, -1.8514229621, 0.8578089736},
                 {1.0, -1.9999999768, 1.0000000180, -1.9318795385, 0.9385430645}}};
    }
}

} // namespace

std::optional<SpotterFilter> spotterFilterIn(std::string_view systemLog)
{
    const std::string log = lowerCase(systemLog);
    constexpr std::string_view lead = "iir weight type";
    if (const std::size_t found = log.find(lead); found != std::string::npos) {
        const std::size_t digit = log.find_first_not_of(": ", found + lead.size());
        if (digit != std::string::npos && log[digit] >= '0' && log[digit] <= '2')
            return std::array{SpotterFilter::A, SpotterFilter::B, SpotterFilter::C}.at(
                static_cast<std::size_t>(log[digit] - '0'));
        return std::nullopt;
    }
    const std::size_t sha = log.find("sha:");
    if (sha == std::string::npos)
        return std::nullopt;
    const std::string_view firmware = std::string_view(log).substr(sha, 20);
    const bool isEarly =
        std::ranges::any_of(std::array{"1446abc", "9beadbe", "928d2ae", "2fdc90", "340b03f", "82755ae"},
                            [firmware](const char *early) { return firmware.find(early) != std::string_view::npos; });
    return isEarly ? SpotterFilter::None : SpotterFilter::A;
}

void correctSpotterPhase(std::span<TimedSample> samples, SpotterFilter filter)
{
    constexpr double longestStepSeconds = 1.0;
    if (filter == SpotterFilter::None)
        return;
    for (const auto axis : {&TimedSample::heaveMetres, &TimedSample::northMetres, &TimedSample::eastMetres}) {
        std::array<Biquad, 2> sections = sectionsOf(filter);
        for (std::size_t i = samples.size(); i-- > 0;) {
            double &metres = samples[i].*axis;
            if (!hasValue(metres) ||
                (i + 1 < samples.size() && samples[i + 1].utcSeconds - samples[i].utcSeconds > longestStepSeconds))
                sections = sectionsOf(filter);
            if (hasValue(metres))
                metres = sections[1].next(sections[0].next(metres));
        }
    }
}

} // namespace spindrift
