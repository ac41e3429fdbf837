#include "widgets/results/options/processing_options.h"

#include "core/support/errors.h"
#include "widgets/results/values/text.h"

#include <QRegularExpression>

namespace spindrift {
namespace {

QString exactText(std::optional<double> number)
{
    return toQString(formatNumber(number.value_or(noValue), 12));
}

std::vector<Option> limitOptions()
{
    const auto limit = [](const char *name, const QString &label, const char *unit, double highest, double step) {
        const auto *named =
            std::ranges::find(qualityLimitNames, std::string_view(name), [](const auto &entry) { return entry.first; });
        return Option{.name = name,
                      .label = label,
                      .defaultValue = exactText(QualityLimits{}.*named->second),
                      .unit = unit,
                      .highest = highest,
                      .step = step};
    };
    std::vector<Option> options{limit("maker-flags", Text::tr("Maker's flags fail over"), "%", 100, 0.5),
                                limit("shortest", Text::tr("Short record fails under"), "%", 100, 5),
                                limit("flat-suspect", Text::tr("Flat run is suspect from"), "s", 3600, 1),
                                limit("flat-fail", Text::tr("Flat run fails from"), "s", 3600, 1),
                                limit("spike-residual", Text::tr("Spike has a residual over"), "σ", 1000, 0.5),
                                limit("spike-smallest", Text::tr("Spike is at least"), "σ", 4, 0.1),
                                limit("spike-fail", Text::tr("Spikes fail if Hs or Tz moves"), "%", 1000, 0.5),
                                limit("excursion", Text::tr("Excursion fails beyond"), "σ", 1000, 0.5),
                                limit("rate-factor", Text::tr("Rate of change, factor"), "", 100, 0.1),
                                limit("acceleration", Text::tr("Acceleration is suspect over"), "g", 100, 0.1),
                                limit("shift-suspect", Text::tr("Shift in mean is suspect over"), "σ", 100, 0.1),
                                limit("shift-fail", Text::tr("Shift in mean fails over"), "σ", 100, 0.1),
                                limit("longest-period", Text::tr("Longest period is suspect over"), "s", 3600, 1),
                                limit("skewness", Text::tr("Skewness is suspect beyond"), "", 100, 0.1),
                                limit("lowest-kurtosis", Text::tr("Kurtosis is suspect under"), "", 3, 0.1),
                                limit("highest-kurtosis", Text::tr("Kurtosis is suspect over"), "", 1000, 0.5),
                                limit("steepness", Text::tr("Steepness fails over 1 in"), "", 100, 0.5),
                                limit("calm", Text::tr("Calm if crest to trough is under"), "m", 5, 0.1),
                                limit("flat-line", Text::tr("Sea states: flat line from"), "h", 10000, 1),
                                limit("jump-factor", Text::tr("Sea states: lone jump, factor"), "", 100, 0.1),
                                limit("jump-height", Text::tr("Sea states: lone jump over"), "m", 100, 0.1)};
    std::ranges::find(options, "spike-residual", &Option::name)->lowest = 3.0;
    return options;
}

std::vector<Option> deploymentOptions()
{
    using Kind = Option::Kind;
    const Deployment usual;
    const QString sites = Text::tr("as the site");
    return {{.name = "from", .label = Text::tr("From (UTC)"), .kind = Kind::Time, .defaultValue = "1970-01-01"},
            {.name = "to", .label = Text::tr("To (UTC)"), .kind = Kind::Time, .emptyText = Text::tr("still out")},
            {.name = "instrument", .label = Text::tr("Instrument"), .kind = Kind::Text},
            {.name = "notes", .label = Text::tr("Notes"), .kind = Kind::Text},
            {.name = "depth",
             .label = Text::tr("Water depth"),
             .unit = "m",
             .lowest = 0.1,
             .highest = 12000.0,
             .emptyText = sites},
            {.name = "latitude",
             .label = Text::tr("Latitude"),
             .unit = "°N",
             .lowest = -90.0,
             .highest = 90.0,
             .emptyText = sites},
            {.name = "longitude",
             .label = Text::tr("Longitude"),
             .unit = "°E",
             .lowest = -180.0,
             .highest = 360.0,
             .emptyText = sites},
            {.name = "calm",
             .label = Text::tr("Calm if A + C is under"),
             .unit = "m",
             .highest = 5.0,
             .step = 0.1,
             .help = Text::tr("A calm then counts as 0.25 m and has no period."),
             .emptyText = sites},
            {.name = "sensitivity",
             .label = Text::tr("Reading is off by"),
             .defaultValue = "0",
             .unit = "%",
             .lowest = -90.0,
             .highest = 900.0,
             .step = 0.1,
             .help = Text::tr("Negative if the instrument reads low.")},
            {.name = "sensitivity-from",
             .label = Text::tr("Off from (UTC)"),
             .kind = Kind::Time,
             .emptyText = Text::tr("the start")},
            {.name = "drift",
             .label = Text::tr("Steady drift, not a step"),
             .kind = Kind::Switch,
             .help = Text::tr("The error grows from nothing to its full size at the end.")},
            {.name = "gains",
             .label = Text::tr("Waverider gains"),
             .kind = Kind::Text,
             .help = Text::tr("Pairs of frequency in Hz and amplitude gain, as 0.05:0.93 0.1:0.99 0.5:1.05. Two pasted "
                              "columns will do.")},
            {.name = "counter",
             .label = Text::tr("Half-second counter"),
             .kind = Kind::Switch,
             .help = Text::tr("Undo the averaging of a counter that runs for half a second.")},
            {.name = "counts",
             .label = Text::tr("Samples are counts"),
             .kind = Kind::Switch,
             .help = Text::tr("Metres are (1984 − count)/(1.86 × 64).")},
            {.name = "shipborne",
             .label = Text::tr("Shipborne correction"),
             .kind = Kind::Choice,
             .defaultValue = "none",
             .choices = {{"none", Text::tr("none")}, {"tucker", "Tucker"}, {"pitt", "Pitt"}}},
            {.name = "mark",
             .label = Text::tr("Electronics"),
             .kind = Kind::Choice,
             .defaultValue = "1",
             .choices = {{"1", "Mk I"}, {"2", "Mk II"}}},
            {.name = "sensor-depth",
             .label = Text::tr("Depth of the sensors"),
             .defaultValue = exactText(usual.sensorDepthMetres),
             .unit = "m",
             .lowest = 0.05,
             .highest = 10.0,
             .step = 0.01},
            {.name = "ship-length",
             .label = Text::tr("Length of the ship"),
             .defaultValue = exactText(usual.shipLengthMetres),
             .unit = "m",
             .lowest = 5.0,
             .highest = 400.0},
            {.name = "pitt-variance",
             .label = Text::tr("Pitt's variance factor"),
             .defaultValue = exactText(usual.pittVarianceFactor),
             .lowest = 0.2,
             .highest = 5.0,
             .step = 0.01},
            {.name = "pitt-period",
             .label = Text::tr("Pitt's period factor"),
             .defaultValue = exactText(usual.pittPeriodFactor),
             .lowest = 0.2,
             .highest = 5.0,
             .step = 0.01}};
}

std::vector<GainPoint> gainsFromText(const QString &text)
{
    static const QRegularExpression separators("[\\s:;,]+");
    const QStringList numbers = text.split(separators, Qt::SkipEmptyParts);
    std::vector<GainPoint> gains;
    for (int i = 0; i < numbers.size(); i += 2) {
        const GainPoint point{parseNumber(numbers[i].toStdString()).value_or(noValue),
                              parseNumber(numbers.value(i + 1).toStdString()).value_or(noValue)};
        if (!(point.frequencyHz > (gains.empty() ? -1e-9 : gains.back().frequencyHz) && point.gain >= 0.01 &&
              point.gain <= 100.0))
            throw UsageError(Text::tr("Gains are pairs of a rising frequency and a gain of 0.01 to 100, with decimal "
                                      "points. Pair %1 is not.")
                                 .arg(i / 2 + 1)
                                 .toStdString());
        gains.push_back(point);
    }
    return gains;
}

} // namespace

std::vector<Option> spectrumOptions()
{
    using Kind = Option::Kind;
    return {{.name = "spectrum",
             .label = Text::tr("Spectrum"),
             .kind = Kind::Choice,
             .choices = {{"scilly", "Scilly"}, {"foula", "Foula"}, {"welch", "Welch"}},
             .help = Text::tr("How a record becomes a spectrum; by default as set for the site."),
             .inCaption = false},
            {.name = "lowest",
             .label = Text::tr("Lowest frequency"),
             .unit = "Hz",
             .highest = 10.0,
             .step = 0.005,
             .help = Text::tr("Of the moments, in place of the preset's.")},
            {.name = "highest",
             .label = Text::tr("Highest frequency"),
             .unit = "Hz",
             .lowest = 0.05,
             .highest = 500.0,
             .step = 0.05,
             .help = Text::tr("Of the moments, in place of the preset's.")},
            {.name = "taper",
             .label = Text::tr("Taper at each end"),
             .unit = "%",
             .highest = 50.0,
             .help = Text::tr("Share of the record under the cosine taper.")},
            {.name = "block",
             .label = Text::tr("Harmonics in a band"),
             .kind = Kind::WholeNumber,
             .lowest = 1,
             .highest = 200,
             .help = Text::tr("How many harmonics are averaged.")},
            {.name = "segment",
             .label = Text::tr("Welch segment"),
             .kind = Kind::WholeNumber,
             .lowest = 16,
             .highest = 65536,
             .help = Text::tr("Samples in each segment of the Welch preset.")}};
}

SpectrumSettings withSpectrumOptions(SpectrumSettings settings, const OptionValues &values)
{
    if (const auto preset = presetFromId(values.text("spectrum").toStdString()); preset && *preset != settings.preset)
        settings = {*preset};
    for (const auto &[name, member] : spectrumSettingNames)
        if (const double value = values.number(toQString(name)); hasValue(value))
            settings.*member = value;
    if (settings.lowestHz >= settings.highestHz)
        throw UsageError(Text::tr("The lowest frequency must be below the highest.").toStdString());
    return settings;
}

OptionValues limitValues(const Processing &processing)
{
    std::vector<Option> options = spectrumOptions();
    options.front().defaultValue = toQString(presetId(SpectrumSettings{}.preset));
    std::ranges::move(limitOptions(), std::back_inserter(options));
    OptionValues values(options);
    values.set("spectrum", toQString(presetId(processing.spectrum.preset)));
    for (const auto &[name, member] : spectrumSettingNames)
        values.set(toQString(name), exactText(processing.spectrum.*member));
    for (const auto &[name, member] : qualityLimitNames)
        values.set(toQString(name), exactText(processing.limits.*member));
    return values;
}

Processing processingFromLimits(const OptionValues &values)
{
    Processing processing{withSpectrumOptions({}, values)};
    for (const auto &[name, member] : qualityLimitNames)
        processing.limits.*member = values.number(toQString(name));
    return processing;
}

OptionValues deploymentValues(const Deployment &deployment)
{
    const auto timeOrNone = [](std::optional<UtcSeconds> time) { return time ? timeText(*time) : QString(); };
    const auto onOff = [](bool on) { return on ? "yes" : "no"; };
    QStringList gains;
    for (const GainPoint &point : deployment.gains)
        gains.append(exactText(point.frequencyHz) + ':' + exactText(point.gain));
    OptionValues values(deploymentOptions());
    const std::map<QString, QString> texts{
        {"from", timeText(deployment.from)},
        {"to", timeOrNone(deployment.to)},
        {"instrument", toQString(deployment.instrument)},
        {"notes", toQString(deployment.notes)},
        {"depth", exactText(deployment.depthMetres)},
        {"latitude", exactText(deployment.latitudeDegrees)},
        {"longitude", exactText(deployment.longitudeDegrees)},
        {"calm", exactText(deployment.calmLimitMetres)},
        {"sensitivity", exactText(deployment.sensitivityPercent)},
        {"sensitivity-from", timeOrNone(deployment.sensitivityFrom)},
        {"drift", onOff(deployment.sensitivityIsLinear)},
        {"gains", gains.join(' ')},
        {"counter", onOff(deployment.counterAveraging)},
        {"counts", onOff(deployment.samplesAreCounts)},
        {"shipborne", QStringList{"none", "tucker", "pitt"}.at(static_cast<int>(deployment.shipborne))},
        {"mark", QString::number(static_cast<int>(deployment.electronics))},
        {"sensor-depth", exactText(deployment.sensorDepthMetres)},
        {"ship-length", exactText(deployment.shipLengthMetres)},
        {"pitt-variance", exactText(deployment.pittVarianceFactor)},
        {"pitt-period", exactText(deployment.pittPeriodFactor)}};
    for (const auto &[name, text] : texts)
        values.set(name, text);
    return values;
}

Deployment deploymentFrom(const OptionValues &values)
{
    const auto number = [&values](const char *name) { return parseNumber(values.text(name).toStdString()); };
    const auto time = [&values](const char *name, UtcSeconds TimeRange::*end) {
        const auto span = parseIsoSpan(values.text(name).toStdString());
        return span ? std::optional((*span).*end) : std::nullopt;
    };
    const QString &method = values.text("shipborne");
    return {time("from", &TimeRange::from).value(),
            time("to", &TimeRange::to),
            values.text("instrument").toStdString(),
            values.text("notes").toStdString(),
            number("depth"),
            number("latitude"),
            number("longitude"),
            values.number("sensitivity"),
            values.isOn("drift"),
            time("sensitivity-from", &TimeRange::from),
            gainsFromText(values.text("gains")),
            values.isOn("counter"),
            values.isOn("counts"),
            method == "tucker" ? ShipborneMethod::Tucker
            : method == "pitt" ? ShipborneMethod::Pitt
                               : ShipborneMethod::None,
            static_cast<ShipborneElectronics>(values.wholeNumber("mark")),
            values.number("sensor-depth"),
            values.number("ship-length"),
            values.number("pitt-variance"),
            values.number("pitt-period"),
            number("calm")};
}

} // namespace spindrift
