#include "widgets/results/options/deployment_options.h"

#include "core/support/errors.h"
#include "widgets/results/options/import_options.h"

#include <QRegularExpression>

namespace spindrift {

namespace deployment_option {

TimeOption from()
{
    return Option{.name = "from", .label = Text::tr("From (UTC)"), .defaultValue = "1970-01-01"};
}

TimeOption to()
{
    return Option{.name = "to", .label = Text::tr("To (UTC)"), .emptyText = Text::tr("still out")};
}

TextOption instrument()
{
    return Option{.name = "instrument", .label = Text::tr("Instrument")};
}

TextOption notes()
{
    return Option{.name = "notes", .label = Text::tr("Notes")};
}

NumberOption depth()
{
    return Option{.name = "depth",
                  .label = Text::tr("Water depth"),
                  .unit = "m",
                  .lowest = 0.1,
                  .highest = 12000.0,
                  .emptyText = Text::tr("as the site")};
}

NumberOption latitude()
{
    return Option{.name = "latitude",
                  .label = Text::tr("Latitude"),
                  .unit = "°N",
                  .lowest = -90.0,
                  .highest = 90.0,
                  .emptyText = Text::tr("as the site")};
}

NumberOption longitude()
{
    return Option{.name = "longitude",
                  .label = Text::tr("Longitude"),
                  .unit = "°E",
                  .lowest = -180.0,
                  .highest = 360.0,
                  .emptyText = Text::tr("as the site")};
}

NumberOption calm()
{
    return Option{.name = "calm",
                  .label = Text::tr("Calm if A + C is under"),
                  .unit = "m",
                  .highest = 5.0,
                  .step = 0.1,
                  .help = Text::tr("A calm then counts as 0.25 m and has no period."),
                  .emptyText = Text::tr("as the site")};
}

NumberOption sensitivity()
{
    return Option{.name = "sensitivity",
                  .label = Text::tr("Reading is off by"),
                  .defaultValue = "0",
                  .unit = "%",
                  .lowest = -90.0,
                  .highest = 900.0,
                  .step = 0.1,
                  .help = Text::tr("Negative if the instrument reads low.")};
}

TimeOption sensitivityFrom()
{
    return Option{.name = "sensitivity-from", .label = Text::tr("Off from (UTC)"), .emptyText = Text::tr("the start")};
}

SwitchOption drift()
{
    return Option{.name = "drift",
                  .label = Text::tr("Steady drift, not a step"),
                  .help = Text::tr("The error grows from nothing to its full size at the end.")};
}

TextOption gains()
{
    return Option{
        .name = "gains",
        .label = Text::tr("Waverider gains"),
        .help = Text::tr("Pairs of frequency in Hz and amplitude gain, as 0.05:0.93 0.1:0.99 0.5:1.05. Two pasted "
                         "columns will do.")};
}

SwitchOption counter()
{
    return Option{.name = "counter",
                  .label = Text::tr("Half-second counter"),
                  .help = Text::tr("Undo the averaging of a counter that runs for half a second.")};
}

SwitchOption areCounts()
{
    return Option{.name = "counts",
                  .label = Text::tr("Samples are counts"),
                  .help = Text::tr("Metres are (1984 − count)/(1.86 × 64).")};
}

ChoiceOption<ShipborneMethod> shipborne()
{
    return Option{.name = "shipborne",
                  .label = Text::tr("Shipborne correction"),
                  .defaultValue = "none",
                  .choices = {{"none", Text::tr("none"), ShipborneMethod::None},
                              {"tucker", "Tucker", ShipborneMethod::Tucker},
                              {"pitt", "Pitt", ShipborneMethod::Pitt}}};
}

ChoiceOption<ShipborneElectronics> mark()
{
    return Option{
        .name = "mark",
        .label = Text::tr("Electronics"),
        .defaultValue = "1",
        .choices = {{"1", "Mk I", ShipborneElectronics::MarkOne}, {"2", "Mk II", ShipborneElectronics::MarkTwo}}};
}

NumberOption sensorDepth()
{
    return Option{.name = "sensor-depth",
                  .label = Text::tr("Depth of the sensors"),
                  .defaultValue = exactText(Deployment{}.sensorDepthMetres),
                  .unit = "m",
                  .lowest = 0.05,
                  .highest = 10.0,
                  .step = 0.01};
}

NumberOption shipLength()
{
    return Option{.name = "ship-length",
                  .label = Text::tr("Length of the ship"),
                  .defaultValue = exactText(Deployment{}.shipLengthMetres),
                  .unit = "m",
                  .lowest = 5.0,
                  .highest = 400.0};
}

NumberOption pittVariance()
{
    return Option{.name = "pitt-variance",
                  .label = Text::tr("Pitt's variance factor"),
                  .defaultValue = exactText(Deployment{}.pittVarianceFactor),
                  .lowest = 0.2,
                  .highest = 5.0,
                  .step = 0.01};
}

NumberOption pittPeriod()
{
    return Option{.name = "pitt-period",
                  .label = Text::tr("Pitt's period factor"),
                  .defaultValue = exactText(Deployment{}.pittPeriodFactor),
                  .lowest = 0.2,
                  .highest = 5.0,
                  .step = 0.01};
}

NumberOption windHeight()
{
    NumberOption height = import_option::windHeight();
    height.topics.clear();
    height.emptyText = Text::tr("as imported");
    return height;
}

} // namespace deployment_option

namespace {

std::vector<Option> deploymentOptions()
{
    using namespace deployment_option;

    return {from(),       to(),        instrument(),  notes(),           depth(),      latitude(),     longitude(),
            windHeight(), calm(),      sensitivity(), sensitivityFrom(), drift(),      gains(),        counter(),
            areCounts(),  shipborne(), mark(),        sensorDepth(),     shipLength(), pittVariance(), pittPeriod()};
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

OptionValues deploymentValues(const Deployment &deployment)
{
    using namespace deployment_option;
    const auto timeOrNone = [](std::optional<UtcSeconds> time) { return time ? timeText(*time) : QString(); };
    QStringList pairs;
    for (const GainPoint &point : deployment.gains)
        pairs.append(exactText(point.frequencyHz) + ':' + exactText(point.gain));

    OptionValues values(deploymentOptions());
    values.set(from(), timeText(deployment.from));
    values.set(to(), timeOrNone(deployment.to));
    values.set(instrument(), toQString(deployment.instrument));
    values.set(notes(), toQString(deployment.notes));
    values.setNumber(depth(), deployment.depthMetres);
    values.setNumber(latitude(), deployment.latitudeDegrees);
    values.setNumber(longitude(), deployment.longitudeDegrees);
    values.setNumber(windHeight(), deployment.windHeightMetres);
    values.setNumber(calm(), deployment.calmLimitMetres);
    values.setNumber(sensitivity(), deployment.sensitivityPercent);
    values.set(sensitivityFrom(), timeOrNone(deployment.sensitivityFrom));
    values.setSwitch(drift(), deployment.sensitivityIsLinear);
    values.set(gains(), pairs.join(' '));
    values.setSwitch(counter(), deployment.counterAveraging);
    values.setSwitch(areCounts(), deployment.samplesAreCounts);
    values.setChoice(shipborne(), deployment.shipborne);
    values.setChoice(mark(), deployment.electronics);
    values.setNumber(sensorDepth(), deployment.sensorDepthMetres);
    values.setNumber(shipLength(), deployment.shipLengthMetres);
    values.setNumber(pittVariance(), deployment.pittVarianceFactor);
    values.setNumber(pittPeriod(), deployment.pittPeriodFactor);
    return values;
}

Deployment deploymentFrom(const OptionValues &values)
{
    using namespace deployment_option;
    const auto end = values[to()];
    const auto offFrom = values[sensitivityFrom()];
    return {.from = values[from()].value().from,
            .to = end ? std::optional(end->to) : std::nullopt,
            .instrument = values[instrument()].toStdString(),
            .notes = values[notes()].toStdString(),
            .depthMetres = values.optionalNumber(depth()),
            .latitudeDegrees = values.optionalNumber(latitude()),
            .longitudeDegrees = values.optionalNumber(longitude()),
            .sensitivityPercent = values[sensitivity()],
            .sensitivityIsLinear = values[drift()],
            .sensitivityFrom = offFrom ? std::optional(offFrom->from) : std::nullopt,
            .gains = gainsFromText(values[gains()]),
            .counterAveraging = values[counter()],
            .samplesAreCounts = values[areCounts()],
            .shipborne = values[shipborne()],
            .electronics = values[mark()],
            .sensorDepthMetres = values[sensorDepth()],
            .shipLengthMetres = values[shipLength()],
            .pittVarianceFactor = values[pittVariance()],
            .pittPeriodFactor = values[pittPeriod()],
            .calmLimitMetres = values.optionalNumber(calm()),
            .windHeightMetres = values.optionalNumber(windHeight())};
}

} // namespace spindrift
