#include "core/formats/netcdf/cf_spectra.h"

#include "core/formats/netcdf/cf_flags.h"
#include "core/formats/netcdf/cf_further.h"
#include "core/formats/netcdf/model_conventions.h"
#include "core/formats/spectra/band_widths.h"
#include "core/formats/spectra/spreading.h"
#include "core/spectra/two_dimensional.h"
#include "core/support/strings.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace spindrift {
namespace {

/// A variable's values by time, band and direction, whichever of them it varies with, and in whichever order.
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
            const auto axis = std::ranges::find(spectra.alongIds, dimension.id) - spectra.alongIds.begin();
            if (!levels.front().contains(dimension.id))
                m_strides.at(static_cast<std::size_t>(axis)) = std::exchange(stride, stride * dimension.length);
        }
    }

    [[nodiscard]] double operator()(std::size_t row, std::size_t band = 0, std::size_t bin = 0) const
    {
        const std::size_t index = row * m_strides[0] + band * m_strides[1] + bin * m_strides[2];
        return index < m_values.size() ? m_values[index] : noValue;
    }
    [[nodiscard]] bool isGiven() const { return m_strides[1] > 0 && !m_values.empty(); }
    [[nodiscard]] bool exceeds(double limit) const
    {
        return std::ranges::any_of(m_values, [limit](double value) { return value > limit; });
    }

private:
    std::vector<double> m_values;
    std::array<std::size_t, 3> m_strides{}; ///< In the order of `alongIds`.
};

// Plain a1 and b1 have no agreed axes, so they count only in CDIP's files and Spindrift's own.
bool hasKnownAxes(const NetcdfFile &file, const SpectrumVariables &spectra)
{
    return spectra.density->name.ends_with("EnergyDensity") ||
           file.attributes().text("source").starts_with("Spindrift");
}

using SpreadingAt = std::function<SpreadingCoefficients(std::size_t row, std::size_t band)>;

// CDIP's coefficients, NDBC's angles and lengths, or the mean directions and spreads of WAVEWATCH III
// and Copernicus.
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
    // The second spread is sqrt((1 - r2) / 2), as in Kuik, van Vledder and Holthuijsen (1988).
    if (BandValues mean = read({"th1m"}); mean.isGiven())
        return [mean = std::move(mean), spread = read({"sth1m"}), principal = read({"th2m"}),
                secondSpread = read({"sth2m"})](std::size_t row, std::size_t band) {
            const double radians = std::min(spread(row, band), widestSpreadDegrees) * radiansPerDegree;
            return spreadingFromPolar(mean(row, band), 1.0 - squared(radians) / 2.0, principal(row, band),
                                      1.0 - 2.0 * squared(secondSpread(row, band) * radiansPerDegree));
        };
    return [mean = read({"THETA1"}), spread = read({"STHETA1"})](std::size_t row, std::size_t band) {
        return spreadingFromCentred(mean(row, band), spread(row, band), noValue, noValue);
    };
}

void checkSpectrumUnits(const NetcdfFile &file, const SpectrumVariables &spectra)
{
    for (const NetcdfVariable *variable : {spectra.density, spectra.frequency}) {
        if (variable == spectra.density && spectra.direction != nullptr)
            continue;
        const std::string units = lowerCase(variable->attributes.text("units"));
        if (units.find("rad") != std::string::npos || units.find("cm") != std::string::npos ||
            units.find("deg") != std::string::npos)
            file.fail(Words::tr("the unit of %1 is \"%2\", but spectra are read only in m2/Hz against Hz.")
                          .with(variable->name, units));
    }
}

/// Makes the spectrum of each time from a site's variables.
class SpectrumRows
{
public:
    SpectrumRows(const NetcdfFile &file, const SpectrumVariables &variables, const CfSite &site,
                 const ImportOptions &options)
        : m_variables(variables),
          m_packing(densityPackingOf(file, variables)),
          m_spreadingAt(spreadingIn(file, variables, site)),
          m_frequency(file, variables.frequency, variables, site),
          m_density(file, variables.density, variables, site),
          m_width(file, siblingOf(file, *variables.density, {"waveBandwidth", "bandwidth"}), variables, site),
          m_lowerEdge(file, siblingOf(file, *variables.density, {"frequency1"}), variables, site),
          m_upperEdge(file, siblingOf(file, *variables.density, {"frequency2"}), variables, site)
    {
        if (variables.direction != nullptr)
            m_directions = directionBinsOf(file, variables, options);
    }

    /// The places in the file of the bands that a time has.
    [[nodiscard]] std::vector<std::size_t> bandsOf(std::size_t row) const
    {
        std::vector<std::size_t> bands;
        for (std::size_t band = 0; band < m_variables.frequency->dimensions.back().length; ++band)
            if (hasValue(m_frequency(row, band)))
                bands.push_back(band);
        return bands;
    }

    /// Empty if the time has no frequencies or no densities.
    [[nodiscard]] Spectrum spectrumOf(std::size_t row, std::span<const std::size_t> bands) const
    {
        Spectrum spectrum;
        for (const std::size_t band : bands) {
            const double frequency = m_frequency(row, band);
            spectrum.frequencyHz.push_back(isEra5(m_variables) ? era5FrequencyHz(frequency) : frequency);
            spectrum.bandwidthHz.push_back(m_width.isGiven() ? m_width(row, band)
                                                             : m_upperEdge(row, band) - m_lowerEdge(row, band));
        }
        std::vector<double> densities = densitiesOf(row, bands);
        if (!areBandCentres(spectrum.frequencyHz) || !anyValue(densities))
            return {};
        if (!m_width.isGiven() && !std::ranges::all_of(spectrum.bandwidthHz, [](double hertz) { return hertz > 0.0; }))
            spectrum.bandwidthHz = likelyBandwidthsHz(spectrum.frequencyHz);
        if (isEra5(m_variables))
            std::ranges::replace_if(densities, std::not_fn(hasValue), 0.0);
        if (m_directions) {
            setDirectionalDensities(spectrum, m_directions->fromDegrees, m_directions->stepDegrees, densities);
            return spectrum;
        }
        spectrum.densityM2PerHz = std::move(densities);
        for (std::size_t i = 0; i < bands.size(); ++i)
            setSpreading(spectrum, i, m_spreadingAt(row, bands[i]));
        return spectrum;
    }

private:
    [[nodiscard]] std::vector<double> densitiesOf(std::size_t row, std::span<const std::size_t> bands) const
    {
        std::vector<double> densities;
        for (const std::size_t band : bands)
            for (std::size_t bin = 0; bin < (m_directions ? m_directions->fromDegrees.size() : 1); ++bin)
                densities.push_back(m_packing.density(m_density(row, band, bin)));
        return densities;
    }

    const SpectrumVariables &m_variables;
    DensityPacking m_packing;
    std::optional<DirectionBins> m_directions;
    SpreadingAt m_spreadingAt;
    BandValues m_frequency;
    BandValues m_density;
    BandValues m_width;
    BandValues m_lowerEdge;
    BandValues m_upperEdge;
};

/// The two-dimensional spectra of Spindrift's own files.
class ExportedShares
{
public:
    ExportedShares(const NetcdfFile &file, SpectrumVariables variables, const CfSite &site)
    {
        const NetcdfVariable *shares = siblingOf(file, *variables.density, {"bin_share"});
        if (!isExported(file) || shares == nullptr || shares->dimensions.size() != 3 || variables.direction != nullptr)
            return;
        variables.alongIds.push_back(shares->dimensions.back().id);
        m_binCount = shares->dimensions.back().length;
        m_directions.emplace(file, siblingOf(file, *shares, {"bin_direction"}), variables, site);
        m_shares.emplace(file, shares, variables, site);
    }

    void addTo(Spectrum &spectrum, std::size_t row, std::span<const std::size_t> bands) const
    {
        std::vector<double> degrees;
        for (std::size_t bin = 0; bin < m_binCount && hasValue((*m_directions)(row, 0, bin)); ++bin)
            degrees.push_back(wrappedDegrees((*m_directions)(row, 0, bin)));
        if (!std::ranges::is_sorted(degrees) || !evenDirectionBins(degrees))
            return;
        for (const std::size_t band : bands)
            for (std::size_t bin = 0; bin < degrees.size(); ++bin)
                spectrum.directionShares.push_back(std::fmax((*m_shares)(row, band, bin), 0.0));
        spectrum.directionsDegrees = std::move(degrees);
    }

private:
    std::size_t m_binCount = 0;
    std::optional<BandValues> m_directions;
    std::optional<BandValues> m_shares;
};

// No value unless the density varies with a time and a frequency, and with a direction if it is to.
std::optional<SpectrumVariables> axesOfDensity(const NetcdfFile &file, const NetcdfVariable *density, bool byDirection)
{
    if (density == nullptr)
        return std::nullopt;
    SpectrumVariables found{
        .density = density,
        .time = timeVariableOf(file, *density),
        .frequency = siblingOf(file, *density,
                               {"waveFrequency", "frequency", "wave_frequency", "frequencyNumber", "freq", "f"})};
    if (found.time == nullptr || found.frequency == nullptr || found.frequency->dimensions.empty())
        return std::nullopt;
    found.alongIds = {timeDimensionOf(*found.time), found.frequency->dimensions.back().id};
    if (found.alongIds[0] == found.alongIds[1] || !density->has(found.alongIds[1]))
        return std::nullopt;
    if (!byDirection)
        return found;
    for (const char *name : {"direction", "directionNumber", "dir"}) {
        found.direction = siblingOf(file, *density, {name});
        if (found.direction == nullptr || found.direction->dimensions.size() != 1)
            continue;
        const int id = found.direction->dimensions.front().id;
        if (density->has(id) && std::ranges::count(found.alongIds, id) == 0) {
            found.alongIds.push_back(id);
            return found;
        }
    }
    return std::nullopt;
}

const NetcdfVariable *densityVariable(const NetcdfFile &file, std::initializer_list<std::string_view> names,
                                      std::string_view standardName)
{
    if (const NetcdfVariable *named = file.find(names))
        return named;
    for (const NetcdfVariable &variable : file.variables())
        if (variable.attributes.text("standard_name") == standardName)
            return &variable;
    return nullptr;
}

} // namespace

std::optional<SpectrumVariables> findSpectrumVariables(const NetcdfFile &file)
{
    const NetcdfVariable *measured =
        densityVariable(file, {"waveEnergyDensity", "Wave/EnergyDensity", "spectral_wave_density", "VSPEC1D"},
                        "sea_surface_wave_variance_spectral_density");
    const NetcdfVariable *byDirection =
        densityVariable(file, {"efth", "d2fd", "density"}, "sea_surface_wave_directional_variance_spectral_density");
    // A buoy's spectra by direction are only estimates from its coefficients, so those come first.
    if (auto found = axesOfDensity(file, measured, false))
        return found;
    if (auto found = axesOfDensity(file, byDirection, true))
        return found;
    return axesOfDensity(file, file.find({"ef"}), false);
}

std::vector<const NetcdfVariable *> variablesOfSpectra(const NetcdfFile &file, const SpectrumVariables &spectra)
{
    std::string names =
        "waveBandwidth bandwidth lowest_frequency highest_frequency degrees_of_freedom split_frequency "
        "wave_spectrum_r1 "
        "wave_spectrum_r2 mean_wave_dir principal_wave_dir THETA1 STHETA1 frequency1 frequency2 th1m sth1m th2m sth2m";
    if (hasKnownAxes(file, spectra))
        names += " waveA1Value waveB1Value waveA2Value waveB2Value a1 b1 a2 b2 bin_direction bin_share";
    std::vector<const NetcdfVariable *> found{spectra.density, spectra.frequency};
    if (spectra.direction != nullptr)
        found.push_back(spectra.direction);
    for (const std::string_view name : splitAt(names, ' '))
        if (const NetcdfVariable *variable = siblingOf(file, *spectra.density, {name}))
            found.push_back(variable);
    return found;
}

void readCfSpectra(const NetcdfFile &file, const SpectrumVariables &variables, const CfSite &site,
                   const ImportOptions &options, StationData &station, std::vector<std::string> &warnings)
{
    checkSpectrumUnits(file, variables);
    const auto read = [&](std::initializer_list<std::string_view> names) {
        return BandValues(file, siblingOf(file, *variables.density, names), variables, site);
    };
    const SpectrumRows rows(file, variables, site, options);
    const ExportedShares shares(file, variables, site);
    const BandValues split = read({"split_frequency"});
    const BandValues lowest = read({"lowest_frequency"});
    const BandValues highest = read({"highest_frequency"});
    const BandValues freedom = read({"degrees_of_freedom"});
    const std::vector<double> times = file.utcSeconds(*variables.time, site.place);
    const std::vector<Status> verdicts = statusesOf(file, *variables.density, site.place, options, warnings);
    const std::size_t verdictsPerRow = times.empty() ? 0 : verdicts.size() / times.size();
    const bool hasOwnRows = station.states.empty();

    for (std::size_t row = 0; row < times.size(); ++row) {
        const std::vector<std::size_t> bands = rows.bandsOf(row);
        Spectrum spectrum = rows.spectrumOf(row, bands);
        if (!hasValue(times[row]) || spectrum.size() == 0) {
            ++station.rowsLeftOut[Words::tr("spectrum missing or empty")];
            continue;
        }
        spectrum.time = std::llround(times[row]);
        shares.addTo(spectrum, row, bands);
        spectrum.splitHz = split(row);
        spectrum.lowestHz = std::fmax(lowest(row), 0.0);
        spectrum.highestHz = std::fmin(highest(row), spectrum.highestHz);
        spectrum.degreesOfFreedom = freedom(row);
        const auto ofRow = std::span(verdicts).subspan(row * verdictsPerRow, verdictsPerRow);
        Status status = Status::Good;
        for (std::size_t i = 0; i < ofRow.size(); ++i)
            if (verdictsPerRow == 1 || variables.direction != nullptr || std::ranges::binary_search(bands, i))
                status = worseStatus(status, ofRow[i]);
        if (hasOwnRows && status != Status::Good)
            station.states.append(
                {.time = spectrum.time, .status = status, .raisedTests = testBit(QualityTest::SourceFlag)});
        station.spectra.push_back(std::move(spectrum));
    }
    station.rowsRead = std::max(station.rowsRead, times.size());
    if (isOfModel(variables))
        completeModelStation(station, warnings);
}

} // namespace spindrift
