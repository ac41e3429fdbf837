#include "core/formats/netcdf/cf_spectra.h"

#include "core/formats/netcdf/cf_flags.h"
#include "core/formats/spectra/band_widths.h"
#include "core/formats/spectra/spreading.h"
#include "core/support/strings.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace spindrift {
namespace {

/// A variable's values by time and band, whichever of the two it varies with, and in whichever order.
class BandValues
{
public:
    BandValues(const NetcdfFile &file, const NetcdfVariable *variable, const SpectrumVariables &spectra,
               const CfSite &site)
    {
        const auto levels =
            variable != nullptr ? levelsAt(*variable, site, spectra.alongIds) : std::vector<NetcdfPlace>();
        for (std::size_t level = 0; level < levels.size() && !anyValue(m_values); ++level)
            m_values = file.values(*variable, levels[level]);
        std::size_t stride = 1;
        for (std::size_t i = levels.empty() ? 0 : variable->dimensions.size(); i-- > 0;) {
            const NetcdfDimension &dimension = variable->dimensions[i];
            if (!levels.front().contains(dimension.id))
                (dimension.id == spectra.alongIds[0] ? m_timeStride : m_bandStride) =
                    std::exchange(stride, stride * dimension.length);
        }
    }

    [[nodiscard]] double operator()(std::size_t row, std::size_t band = 0) const
    {
        const std::size_t index = row * m_timeStride + band * m_bandStride;
        return index < m_values.size() ? m_values[index] : noValue;
    }
    [[nodiscard]] bool isGiven() const { return m_bandStride > 0 && !m_values.empty(); }
    [[nodiscard]] bool exceeds(double limit) const
    {
        return std::ranges::any_of(m_values, [limit](double value) { return value > limit; });
    }

private:
    std::vector<double> m_values;
    std::size_t m_timeStride = 0;
    std::size_t m_bandStride = 0;
};

// Plain a1 and b1 have no agreed axes, so they count only in CDIP's files and Spindrift's own.
bool hasKnownAxes(const NetcdfFile &file, const SpectrumVariables &spectra)
{
    return spectra.density->name.ends_with("EnergyDensity") ||
           file.attributes().text("source").starts_with("Spindrift");
}

using SpreadingAt = std::function<SpreadingCoefficients(std::size_t row, std::size_t band)>;

// CDIP's coefficients, NDBC's angles and lengths, or Copernicus's mean direction and spread.
SpreadingAt spreadingIn(const NetcdfFile &file, const SpectrumVariables &spectra, const CfSite &site)
{
    const auto read = [&](std::initializer_list<std::string_view> names) {
        return BandValues(file, siblingOf(file, *spectra.density, names), spectra, site);
    };

    if (BandValues a1 = read({"waveA1Value", "a1"}); hasKnownAxes(file, spectra) && a1.isGiven())
        return [a1 = std::move(a1), b1 = read({"waveB1Value", "b1"}), a2 = read({"waveA2Value", "a2"}),
                b2 = read({"waveB2Value", "b2"})](std::size_t row, std::size_t band) {
            return SpreadingCoefficients{a1(row, band), b1(row, band), a2(row, band), b2(row, band)};
        };
    if (BandValues r1 = read({"wave_spectrum_r1"}); r1.isGiven())
        return [divisor = r1.exceeds(1.5) ? 100.0 : 1.0, r1, r2 = read({"wave_spectrum_r2"}),
                alpha1 = read({"mean_wave_dir"}),
                alpha2 = read({"principal_wave_dir"})](std::size_t row, std::size_t band) {
            return spreadingFromPolar(alpha1(row, band), r1(row, band) / divisor, alpha2(row, band),
                                      r2(row, band) / divisor);
        };
    return [mean = read({"THETA1"}), spread = read({"STHETA1"})](std::size_t row, std::size_t band) {
        return spreadingFromCentred(mean(row, band), spread(row, band), noValue, noValue);
    };
}

void checkSpectrumUnits(const NetcdfFile &file, const SpectrumVariables &spectra)
{
    for (const NetcdfVariable *variable : {spectra.density, spectra.frequency}) {
        const std::string units = lowerCase(variable->attributes.text("units"));
        if (units.find("rad") != std::string::npos || units.find("cm") != std::string::npos ||
            units.find("deg") != std::string::npos)
            file.fail(Words::tr("the unit of %1 is \"%2\", but spectra are read only in m2/Hz against Hz.")
                          .with(variable->name, units));
    }
}

} // namespace

std::optional<SpectrumVariables> findSpectrumVariables(const NetcdfFile &file)
{
    SpectrumVariables found{file.find({"waveEnergyDensity", "Wave/EnergyDensity", "spectral_wave_density", "VSPEC1D"})};
    for (const NetcdfVariable &variable : file.variables())
        if (found.density == nullptr &&
            variable.attributes.text("standard_name") == "sea_surface_wave_variance_spectral_density")
            found.density = &variable;
    if (found.density == nullptr)
        return std::nullopt;
    found.time = timeVariableOf(file, *found.density);
    found.frequency = siblingOf(file, *found.density, {"waveFrequency", "frequency", "wave_frequency", "freq", "f"});
    if (found.time == nullptr || found.frequency == nullptr || found.frequency->dimensions.empty())
        return std::nullopt;
    found.alongIds = {timeDimensionOf(*found.time), found.frequency->dimensions.back().id};
    if (found.alongIds[0] == found.alongIds[1] || !found.density->has(found.alongIds[1]))
        return std::nullopt;
    return found;
}

std::vector<const NetcdfVariable *> variablesOfSpectra(const NetcdfFile &file, const SpectrumVariables &spectra)
{
    std::string names =
        "waveBandwidth bandwidth lowest_frequency highest_frequency degrees_of_freedom wave_spectrum_r1 "
        "wave_spectrum_r2 mean_wave_dir principal_wave_dir THETA1 STHETA1";
    if (hasKnownAxes(file, spectra))
        names += " waveA1Value waveB1Value waveA2Value waveB2Value a1 b1 a2 b2";
    std::vector<const NetcdfVariable *> found{spectra.density, spectra.frequency};
    for (const std::string_view name : splitAt(names, ' '))
        if (const NetcdfVariable *variable = siblingOf(file, *spectra.density, {name}))
            found.push_back(variable);
    return found;
}

void readCfSpectra(const NetcdfFile &file, const SpectrumVariables &variables, const CfSite &site,
                   const ImportOptions &options, StationData &station, std::vector<std::string> &warnings)
{
    constexpr double roundOffM2PerHz = 1e-5; // Interpolation can leave a density just below zero.
    checkSpectrumUnits(file, variables);
    const auto read = [&](std::initializer_list<std::string_view> names) {
        return BandValues(file, siblingOf(file, *variables.density, names), variables, site);
    };
    const BandValues frequency(file, variables.frequency, variables, site);
    const BandValues density(file, variables.density, variables, site);
    const BandValues width = read({"waveBandwidth", "bandwidth"});
    const BandValues lowest = read({"lowest_frequency"});
    const BandValues highest = read({"highest_frequency"});
    const BandValues freedom = read({"degrees_of_freedom"});
    const SpreadingAt spreadingAt = spreadingIn(file, variables, site);
    const std::vector<double> times = file.utcSeconds(*variables.time, site.place);
    const std::vector<Status> verdicts = statusesOf(file, *variables.density, site.place, options, warnings);
    const std::size_t verdictsPerRow = times.empty() ? 0 : verdicts.size() / times.size();
    const bool hasOwnRows = station.states.empty();

    for (std::size_t row = 0; row < times.size(); ++row) {
        Spectrum spectrum{.lowestHz = std::fmax(lowest(row), 0.0),
                          .highestHz = std::fmin(highest(row), Spectrum().highestHz),
                          .degreesOfFreedom = freedom(row)};
        std::vector<std::size_t> bands;
        for (std::size_t band = 0; band < variables.frequency->dimensions.back().length; ++band) {
            if (!hasValue(frequency(row, band)))
                continue;
            bands.push_back(band);
            spectrum.frequencyHz.push_back(frequency(row, band));
            spectrum.bandwidthHz.push_back(width(row, band));
            spectrum.densityM2PerHz.push_back(density(row, band) > -roundOffM2PerHz ? std::max(density(row, band), 0.0)
                                                                                    : noValue);
        }
        if (!hasValue(times[row]) || !areBandCentres(spectrum.frequencyHz)) {
            ++station.rowsLeftOut[Words::tr("spectrum missing or empty")];
            continue;
        }
        spectrum.time = std::llround(times[row]);
        if (!width.isGiven())
            spectrum.bandwidthHz = likelyBandwidthsHz(spectrum.frequencyHz);
        for (std::size_t i = 0; i < bands.size(); ++i)
            setSpreading(spectrum, i, spreadingAt(row, bands[i]));
        const auto ofRow = std::span(verdicts).subspan(row * verdictsPerRow, verdictsPerRow);
        Status status = Status::Good;
        for (std::size_t i = 0; i < ofRow.size(); ++i)
            if (verdictsPerRow == 1 || hasValue(frequency(row, i)))
                status = worseStatus(status, ofRow[i]);
        if (hasOwnRows && status != Status::Good)
            station.states.append(
                {.time = spectrum.time, .status = status, .raisedTests = testBit(QualityTest::SourceFlag)});
        station.spectra.push_back(std::move(spectrum));
    }
    station.rowsRead = std::max(station.rowsRead, times.size());
}

} // namespace spindrift
