#include "core/formats/heave/barometer.h"
#include "core/formats/heave/pressure_table.h"
#include "core/formats/input/record_splitter.h"
#include "core/formats/input/record_start.h"
#include "core/model/edit.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr double pascalsPerMetreOfHead = seaWaterKgPerMetre3 * gravityMetresPerSecond2;
constexpr double metresOfHeadPerHectopascal = 100.0 / pascalsPerMetreOfHead;
constexpr double standardAirHectopascals = 1013.25;

// A heading alone is not enough, since in most tables a pressure is that of the air.
bool isPressureRecord(const InputFile &file, const ImportOptions &options)
{
    if (std::ranges::count(options.columns, ColumnRole(ColumnRole::Pressure), &ColumnChoice::role) > 0)
        return true;
    constexpr std::size_t headingBytes = 1000;
    if (std::string_view(file.bytes).substr(0, headingBytes).find("frac.seconds,Pressure.mbar") != std::string::npos)
        return true;
    if (!options.pressure.sensorHeightMetres ||
        (options.pressure.barometer && options.pressure.barometer->fileName == file.name()))
        return false;
    const auto table = findPressureTable(file, options.columns);
    return table && table->column(ColumnRole::Pressure);
}

PressureTable checkedPressureTable(const InputFile &file, const ImportOptions &options)
{
    const auto table = findPressureTable(file, options.columns);
    if (!table || !table->column(ColumnRole::Pressure))
        throw UnreadFormat(file.path,
                           Words::tr("it has no rows of numbers with the column of pressure that --column names."));
    if (std::ranges::count(table->roles, ColumnRole(ColumnRole::Pressure)) > 1)
        throw DataError(file.path, Words::tr("--column names several columns of pressure. Choose one."));
    if (!table->unit)
        throw DataError(file.path,
                        Words::tr("the unit of its pressure is not known. Give Pa, hPa, mbar, kPa, dbar, bar or psi, "
                                  "as in --column %1=pressure:dbar.")
                            .with(*table->column(ColumnRole::Pressure) + 1));
    if (!options.pressure.sensorHeightMetres)
        throw DataError(file.path, Words::tr("it holds bottom pressure, which gives waves only if the sensor's height "
                                             "above the bed is known. Give that in metres with --sensor-height."));
    return *table;
}

void splitTimedPressure(std::vector<TimedSample> samples, const InputFile &file, const ImportOptions &options,
                        StationData &station)
{
    std::ranges::stable_sort(samples, {}, &TimedSample::utcSeconds);
    const double rateHz = samples.size() > 1 ? usualRateHz(samples) : noValue;
    if (!isWaveRecordRate(rateHz))
        throw DataError(file.path, Words::tr("its times do not step like those of a wave record (0.2 to 1000 Hz)."));
    if (options.rateHz && std::abs(*options.rateHz / rateHz - 1.0) > 0.01)
        throw DataError(
            file.path,
            Words::tr("its times step at %1 Hz, not at the %2 Hz given with --rate.").with(rateHz, *options.rateHz));
    splitBurstsOrOnTheClock(std::move(samples), options.rateHz.value_or(rateHz), options, station);
}

void splitUntimedPressure(std::vector<TimedSample> samples, const InputFile &file, const ImportOptions &options,
                          FileContent &content)
{
    if (!options.rateHz)
        throw DataError(file.path, 1, Words::tr("the file has no time column. Give its sampling rate with --rate."));
    const double rateHz = *options.rateHz;
    const auto startSeconds = static_cast<double>(startOfUndatedFile(file, options, content));
    const std::size_t perBurst = std::max<std::size_t>(options.pressure.burstSamples.value_or(samples.size()), 1);
    const double burstMinutes = static_cast<double>(perBurst) / rateHz / 60.0;
    const double intervalMinutes = options.pressure.burstIntervalMinutes.value_or(burstMinutes);
    if (intervalMinutes < burstMinutes)
        throw DataError(
            file.path,
            Words::tr("a burst lasts %1 minutes, which is longer than --burst-interval.").with(burstMinutes));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const std::size_t burst = i / perBurst;
        samples[i].utcSeconds = startSeconds + static_cast<double>(burst) * intervalMinutes * 60.0 +
                                static_cast<double>(i % perBurst) / rateHz;
    }
    StationData &station = content.stations.front();
    if (!options.pressure.burstSamples) {
        content.warnings.push_back(Words::tr("%1 has no times, and was read as one unbroken run of samples. If it "
                                             "holds bursts, give their length with --burst-samples.")
                                       .with(file.path));
        splitBurstsOrOnTheClock(std::move(samples), rateHz, options, station);
        return;
    }
    content.flagsThatApply.insert(ReadingFlag::Bursts);
    if (!options.pressure.burstIntervalMinutes && samples.size() > perBurst)
        content.warnings.push_back(Words::tr("%1: each burst was taken to begin as the one before it ends. Give the "
                                             "time from one start to the next with --burst-interval.")
                                       .with(file.path));
    for (std::size_t first = 0; first < samples.size(); first += perBurst) {
        const std::span burst = std::span(samples).subspan(first, std::min(perBurst, samples.size() - first));
        splitIntoRecords({burst.begin(), burst.end()}, rateHz, std::nullopt, station);
    }
    for (Record &record : station.records)
        record.usualSampleCount = perBurst;
}

// Loggers drop a second while they write to their card. The fills are flagged, so that many of them fail the record.
bool fillDroppedSeconds(Record &record)
{
    std::vector<double> &head = record.heaveMetres;
    SampleMask missing(head.size());
    std::ranges::transform(head, missing.begin(), std::not_fn(hasValue));
    for (const SampleRange &gap : rangesIn(missing)) {
        if (gap.first == 0 || gap.last + 1 == head.size() || static_cast<double>(gap.size()) > 1.01 * record.rateHz)
            continue;
        for (std::size_t i = gap.first; i <= gap.last; ++i) {
            head[i] = std::lerp(head[gap.first - 1], head[gap.last + 1],
                                static_cast<double>(i - gap.first + 1) / static_cast<double>(gap.size() + 1));
            record.flaggedByMaker.push_back(static_cast<std::uint32_t>(i));
        }
    }
    return !record.flaggedByMaker.empty();
}

// The air pressure to subtract if there is no barometer.
double constantAirHectopascals(const PressureTable &table, const InputFile &file, const PressureOptions &options,
                               FileContent &content)
{
    if (options.airHectopascals || options.barometer)
        return options.airHectopascals.value_or(noValue);
    const std::string key = plainKey(table.headings[*table.column(ColumnRole::Pressure)]);
    if (table.isOpenWaveHeightLogger || key.find("abs") != std::string::npos) {
        content.warnings.push_back(
            Words::tr("%1: its pressure is absolute, and 1013.25 hPa of air was subtracted. Each 10 hPa of error is "
                      "0.1 m of depth; give the true value, or a barometer's file, with --air-pressure.")
                .with(file.path));
        return standardAirHectopascals;
    }
    content.warnings.push_back(
        Words::tr("%1: its pressure was taken as gauge pressure, with the air already removed. If it is absolute, the "
                  "depths are 10 m too great and the waves too high: give the air's with --air-pressure.")
            .with(file.path));
    return 0.0;
}

// One value serves a whole record, since a steady change goes out with the tide.
double barometerReadingFor(const Record &record, const Barometer &barometer, const InputFile &file)
{
    const double middleSeconds =
        static_cast<double>(record.start) + static_cast<double>(record.size()) / record.rateHz / 2.0;
    const double hectopascals = airPressureAt(barometer, middleSeconds);
    if (!hasValue(hectopascals))
        throw DataError(file.path, Words::tr("the barometer's file %1 has no reading near its record of %2.")
                                       .with(barometer.fileName, formatIsoTime(record.start)));
    return hectopascals;
}

FileContent readPressureRecord(const InputFile &file, const ImportOptions &options)
{
    const PressureTable table = checkedPressureTable(file, options);
    FileContent content{.stations = std::vector<StationData>(1),
                        .columns = table.account(),
                        .flagsThatApply = {ReadingFlag::Rate, ReadingFlag::Missing, ReadingFlag::Pressure},
                        .variant = table.isOpenWaveHeightLogger ? "Open Wave Height Logger" : "",
                        .chosenColumns = table.chosenColumns};
    const PressureRows rows = readPressureRows(table, file, options, content);
    std::vector<TimedSample> samples(rows.readings.size());
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] = {.utcSeconds = table.hasTimes() ? rows.utcSeconds[i] : 0.0,
                      .heaveMetres = table.unit->toStandard(rows.readings[i]) / pascalsPerMetreOfHead};
    if (table.hasTimes())
        splitTimedPressure(std::move(samples), file, options, content.stations.front());
    else
        splitUntimedPressure(std::move(samples), file, options, content);

    const PressureOptions &pressure = options.pressure;
    const double constantHectopascals = constantAirHectopascals(table, file, pressure, content);
    bool hasFills = false;
    for (Record &record : content.stations.front().records) {
        const double airHectopascals =
            pressure.barometer ? barometerReadingFor(record, *pressure.barometer, file) : constantHectopascals;
        for (double &metres : record.heaveMetres)
            metres -= (airHectopascals + pressure.offsetHectopascals.value_or(0.0)) * metresOfHeadPerHectopascal;
        record.sensorHeightMetres = pressure.sensorHeightMetres;
        hasFills = fillDroppedSeconds(record) || hasFills;
    }
    if (hasFills)
        content.warnings.push_back(
            Words::tr("%1: gaps of up to a second were filled with straight lines, and their samples flagged.")
                .with(file.path));
    return content;
}

} // namespace

/// Samples of pressure from a sensor under water. They are kept as the head of water over it.
extern const Reader pressureReader{.id = "pressure",
                                   .title = LateWords::tr("Bottom pressure"),
                                   .recognises = isPressureRecord,
                                   .read = readPressureRecord,
                                   .family = FormatFamily::Pressure};

} // namespace spindrift
