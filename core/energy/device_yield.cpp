#include "core/energy/device_yield.h"

namespace spindrift {
namespace {

DeviceYield withProductivity(DeviceYield yield, const TestedSeas &tested)
{
    yield.ofSet = productivityOfSet(tested.seas, tested.set, yield.outputsKw, tested.siteKwPerMetre, yield.device);
    yield.ofSetAllYear = productivityOf(yield.ofSet.captureWidthMetres, 1.0, tested.siteKwPerMetre, yield.device);
    return yield;
}

} // namespace

DeviceYield yieldFromMatrix(const TestedSeas &tested, std::span<const double> periodsSeconds, const PowerMatrix &matrix,
                            bool interpolate, const Device &device)
{
    DeviceYield yield{.device = device};
    if (!hasValue(device.ratedKw))
        yield.device.ratedKw = matrix.highestKw();
    for (const TestCell &cell : tested.set.cells) {
        const double seconds = periodsSeconds[cell.pick];
        const double outputKw = matrix.outputKw(tested.seas[cell.pick].hsMetres, seconds, interpolate);
        const bool isOutside = hasValue(seconds) && !hasValue(outputKw);
        yield.outsideCount += isOutside ? 1 : 0;
        yield.outputsKw.push_back(isOutside ? 0.0 : outputKw);
    }
    return withProductivity(std::move(yield), tested);
}

DeviceYield yieldFromOutputs(const TestedSeas &tested, const std::map<UtcSeconds, double> &outputsKw,
                             const Device &device)
{
    DeviceYield yield{.device = device};
    double highestKw = noValue;
    for (const TestCell &cell : tested.set.cells) {
        const auto given = outputsKw.find(tested.seas[cell.pick].time);
        yield.outputsKw.push_back(given == outputsKw.end() ? noValue : given->second);
        highestKw = std::fmax(highestKw, yield.outputsKw.back());
    }
    if (!hasValue(device.ratedKw) && highestKw > 0.0)
        yield.device.ratedKw = highestKw;
    return withProductivity(std::move(yield), tested);
}

} // namespace spindrift
