#include "core/formats/netcdf/cdip_heave.h"

#include "core/formats/input/record_splitter.h"
#include "core/support/words.h"

#include <utility>

namespace spindrift {
namespace {

// Each sample has its own time, or they follow evenly from a start that the buoy's filter has delayed.
std::vector<double> cdipSampleTimes(const NetcdfFile &file, std::size_t sampleCount, double rateHz)
{
    if (const NetcdfVariable *times = file.find({"XYZ/t"}))
        return file.utcSeconds(*times);
    const NetcdfVariable *start = file.find({"xyzStartTime", "XYZ/StartTime"});
    const std::vector<double> startSeconds = start != nullptr ? file.utcSeconds(*start) : std::vector<double>();
    if (!anyValue(startSeconds))
        file.fail(Words::tr("the displacements have no start time."));
    const double delaySeconds = std::fmax(file.scalar({"xyzFilterDelay", "XYZ/FilterDelay"}), 0.0);
    std::vector<double> times(sampleCount);
    for (std::size_t i = 0; i < sampleCount; ++i)
        times[i] = startSeconds.front() - delaySeconds + static_cast<double>(i) / rateHz;
    return times;
}

} // namespace

void readCdipHeave(const NetcdfFile &file, const ImportOptions &options, StationData &station)
{
    const NetcdfVariable *vertical = file.find({"xyzZDisplacement", "XYZ/z"});
    if (vertical == nullptr)
        return;
    const double rateHz = file.scalar({"xyzSampleRate", "XYZ/SampleRate"});
    if (!isWaveRecordRate(rateHz))
        file.fail(Words::tr("the displacements have no sampling rate between 0.2 and 1000 Hz."));
    const std::vector<double> heave = file.values(*vertical);
    const auto alongside = [&](std::initializer_list<std::string_view> paths) {
        const NetcdfVariable *variable = file.find(paths);
        std::vector<double> values = variable != nullptr ? file.values(*variable) : std::vector<double>();
        values.resize(heave.size(), noValue);
        return values;
    };
    const std::vector<double> north = alongside({"xyzXDisplacement", "XYZ/x"});
    const std::vector<double> west = alongside({"xyzYDisplacement", "XYZ/y"});
    const std::vector<double> flags = alongside({"xyzFlagPrimary", "XYZ/FlagPrimary"});
    const std::vector<double> times = cdipSampleTimes(file, heave.size(), rateHz);
    if (times.size() != heave.size())
        file.fail(Words::tr("the displacements and their times differ in number."));

    // A deployment has tens of millions of samples, so each record is split off as soon as it is whole.
    const double recordMinutes = options.recordMinutes.value_or(usualRecordMinutes);
    std::vector<TimedSample> samples;
    for (std::size_t i = 0; i < heave.size(); ++i) {
        if (!hasValue(times[i]))
            continue;
        if (!samples.empty() &&
            recordSlot(times[i], recordMinutes) != recordSlot(samples.back().utcSeconds, recordMinutes))
            splitIntoRecords(std::exchange(samples, {}), rateHz, recordMinutes, station);
        // Flags: 3 questionable, 4 bad, 9 missing. Some files hold -999.99 without declaring it.
        const auto metres = [&](double value) {
            return flags[i] == 4.0 || flags[i] == 9.0 || value < -999.0 ? noValue : value;
        };
        samples.push_back({times[i], metres(heave[i]), metres(north[i]), 0.0 - metres(west[i]), flags[i] == 3.0});
    }
    splitIntoRecords(std::move(samples), rateHz, recordMinutes, station);
}

AccountsByVariable accountOfCdipHeave(const NetcdfFile &file)
{
    AccountsByVariable accounts;
    const auto note = [&](std::initializer_list<std::string_view> paths, const char *role, std::string_view unit = {}) {
        for (const std::string_view path : paths)
            if (const NetcdfVariable *variable = file.find({path}))
                accounts[file.indexOf(*variable)] = {.role = role,
                                                     .unit = std::string(unit),
                                                     .basis = unit.empty() ? UnitBasis::None : UnitBasis::OfFormat};
    };
    note({"xyzZDisplacement", "XYZ/z"}, "heave", "m");
    note({"xyzXDisplacement", "XYZ/x"}, "north", "m");
    note({"xyzYDisplacement", "XYZ/y"}, "west", "m");
    note({"xyzFlagPrimary", "XYZ/FlagPrimary"}, "sample_flag");
    note({"XYZ/t", "xyzStartTime", "XYZ/StartTime", "xyzSampleRate", "XYZ/SampleRate", "xyzFilterDelay",
          "XYZ/FilterDelay"},
         "time");
    return accounts;
}

} // namespace spindrift
