#include "widgets/results/options/processing_options.h"

#include "core/support/errors.h"
#include "widgets/results/values/text.h"

namespace spindrift {
namespace spectrum_option {

ChoiceOption<SpectrumPreset> preset()
{
    return Option{.name = "spectrum",
                  .label = Text::tr("Spectrum"),
                  .choices = {{"scilly", "Scilly", SpectrumPreset::Scilly},
                              {"foula", "Foula", SpectrumPreset::Foula},
                              {"welch", "Welch", SpectrumPreset::Welch}},
                  .help = Text::tr("How a record becomes a spectrum; by default as set for the site."),
                  .inCaption = false};
}

NumberOption lowest()
{
    return Option{.name = "lowest",
                  .label = Text::tr("Lowest frequency"),
                  .unit = "Hz",
                  .highest = 10.0,
                  .step = 0.005,
                  .help = Text::tr("Of the moments, in place of the preset's.")};
}

NumberOption highest()
{
    return Option{.name = "highest",
                  .label = Text::tr("Highest frequency"),
                  .unit = "Hz",
                  .lowest = 0.05,
                  .highest = 500.0,
                  .step = 0.05,
                  .help = Text::tr("Of the moments, in place of the preset's.")};
}

NumberOption taper()
{
    return Option{.name = "taper",
                  .label = Text::tr("Taper at each end"),
                  .unit = "%",
                  .highest = 50.0,
                  .help = Text::tr("Share of the record under the cosine taper.")};
}

WholeNumberOption block()
{
    return Option{.name = "block",
                  .label = Text::tr("Harmonics in a band"),
                  .lowest = 1,
                  .highest = 200,
                  .help = Text::tr("How many harmonics are averaged.")};
}

WholeNumberOption segment()
{
    return Option{.name = "segment",
                  .label = Text::tr("Welch segment"),
                  .lowest = 16,
                  .highest = 65536,
                  .help = Text::tr("Samples in each segment of the Welch preset.")};
}

} // namespace spectrum_option

namespace {

std::vector<Option> limitOptions()
{
    const auto limit = [](double QualityLimits::*member, const QString &label, const char *unit, double highest,
                          double step) {
        const auto *named =
            std::ranges::find(qualityLimitNames, member, [](const auto &entry) { return entry.second; });
        return Option{.name = toQString(named->first),
                      .label = label,
                      .defaultValue = exactText(QualityLimits{}.*member),
                      .unit = unit,
                      .lowest = member == &QualityLimits::spikeResiduals ? 3.0 : 0.0,
                      .highest = highest,
                      .step = step};
    };
    Option leastResponse = leastResponseOption();
    leastResponse.defaultValue = exactText(QualityLimits{}.leastResponse);
    std::vector<Option> options{
        limit(&QualityLimits::makerFlagsFailPercent, Text::tr("Maker's flags fail over"), "%", 100, 0.5),
        limit(&QualityLimits::shortestPercent, Text::tr("Short record fails under"), "%", 100, 5),
        limit(&QualityLimits::flatSuspectSeconds, Text::tr("Flat run is suspect from"), "s", 3600, 1),
        limit(&QualityLimits::flatFailSeconds, Text::tr("Flat run fails from"), "s", 3600, 1),
        limit(&QualityLimits::spikeResiduals, Text::tr("Spike has a residual over"), "σ", 1000, 0.5),
        limit(&QualityLimits::spikeSmallestSigmas, Text::tr("Spike is at least"), "σ", 4, 0.1),
        limit(&QualityLimits::spikeFailPercent, Text::tr("Spikes fail if Hs or Tz moves"), "%", 1000, 0.5),
        limit(&QualityLimits::excursionSigmas, Text::tr("Excursion fails beyond"), "σ", 1000, 0.5),
        limit(&QualityLimits::rateFactor, Text::tr("Rate of change, factor"), "", 100, 0.1),
        limit(&QualityLimits::accelerationG, Text::tr("Acceleration is suspect over"), "g", 100, 0.1),
        limit(&QualityLimits::shiftSuspectSigmas, Text::tr("Shift in mean is suspect over"), "σ", 100, 0.1),
        limit(&QualityLimits::shiftFailSigmas, Text::tr("Shift in mean fails over"), "σ", 100, 0.1),
        limit(&QualityLimits::longestPeriodSeconds, Text::tr("Longest period is suspect over"), "s", 3600, 1),
        limit(&QualityLimits::skewness, Text::tr("Skewness is suspect beyond"), "", 100, 0.1),
        limit(&QualityLimits::lowestKurtosis, Text::tr("Kurtosis is suspect under"), "", 3, 0.1),
        limit(&QualityLimits::highestKurtosis, Text::tr("Kurtosis is suspect over"), "", 1000, 0.5),
        limit(&QualityLimits::steepnessOneIn, Text::tr("Steepness fails over 1 in"), "", 100, 0.5),
        limit(&QualityLimits::calmMetres, Text::tr("Calm if crest to trough is under"), "m", 5, 0.1),
        limit(&QualityLimits::flatLineHours, Text::tr("Sea states: flat line from"), "h", 10000, 1),
        limit(&QualityLimits::jumpFactor, Text::tr("Sea states: lone jump, factor"), "", 100, 0.1),
        limit(&QualityLimits::jumpMetres, Text::tr("Sea states: lone jump over"), "m", 100, 0.1),
        leastResponse,
        limit(&QualityLimits::inAirMetres, Text::tr("Pressure: in air under a head of"), "m", 100, 0.05)};
    return options;
}

} // namespace

std::vector<Option> spectrumOptions()
{
    return {spectrum_option::preset(), spectrum_option::lowest(), spectrum_option::highest(),
            spectrum_option::taper(),  spectrum_option::block(),  spectrum_option::segment()};
}

SpectrumSettings withSpectrumOptions(SpectrumSettings settings, const OptionValues &values)
{
    if (const SpectrumPreset preset = values[spectrum_option::preset()];
        values.isGiven(spectrum_option::preset()) && preset != settings.preset)
        settings = {preset};
    for (const auto &[name, member] : spectrumSettingNames)
        settings.*member = values.optionalNumber(values.named(toQString(name))).value_or(settings.*member);
    if (settings.lowestHz >= settings.highestHz)
        throw UsageError(Text::tr("The lowest frequency must be below the highest.").toStdString());
    return settings;
}

bool isLimitOfSeaStates(const Option &option)
{
    const auto *named =
        std::ranges::find(qualityLimitNames, option.name.toStdString(), [](const auto &entry) { return entry.first; });
    return named != qualityLimitNames.end() &&
           (named->second == &QualityLimits::flatLineHours || named->second == &QualityLimits::jumpFactor ||
            named->second == &QualityLimits::jumpMetres);
}

bool isLimitOfPressure(const Option &option)
{
    return option.name == leastResponseOption().name || option.name == "in-air";
}

NumberOption leastResponseOption()
{
    return Option{.name = "least-response",
                  .label = Text::tr("Pressure: cut off where K is under"),
                  .lowest = 0.001,
                  .highest = 0.95,
                  .step = 0.05,
                  .help = Text::tr("K is the share of a wave that a pressure sensor feels. A lower limit keeps shorter "
                                   "waves, and more noise.")};
}

OptionValues limitValues(const Processing &processing)
{
    std::vector<Option> options = spectrumOptions();
    options.front().defaultValue = toQString(presetId(SpectrumSettings{}.preset));
    std::ranges::move(limitOptions(), std::back_inserter(options));
    OptionValues values(options);
    values.setChoice(spectrum_option::preset(), processing.spectrum.preset);
    for (const auto &[name, member] : spectrumSettingNames)
        values.setNumber(values.named(toQString(name)), processing.spectrum.*member);
    for (const auto &[name, member] : qualityLimitNames)
        values.setNumber(values.named(toQString(name)), processing.limits.*member);
    return values;
}

Processing processingFromLimits(const OptionValues &values)
{
    Processing processing{withSpectrumOptions({}, values)};
    for (const auto &[name, member] : qualityLimitNames)
        processing.limits.*member = values.optionalNumber(values.named(toQString(name))).value();
    return processing;
}

QString describeSpectrumPreset(SpectrumPreset preset)
{
    return spectrum_option::preset().describe(toQString(presetId(preset)));
}

} // namespace spindrift
