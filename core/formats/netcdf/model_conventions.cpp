#include "core/formats/netcdf/model_conventions.h"

#include "core/formats/models/model_points.h"
#include "core/formats/table/vocabulary.h"
#include "core/support/strings.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

bool isCountFromOne(const std::vector<double> &values, std::size_t count)
{
    for (std::size_t i = 0; i < values.size(); ++i)
        if (values[i] != static_cast<double>(i + 1))
            return false;
    return values.size() == count;
}

// Source: ECMWF, "About ERA wave spectra". Its forecasts number other bins in the same way.
std::vector<double> era5FromDegrees(const NetcdfFile &file, const SpectrumVariables &spectra)
{
    std::vector<double> directions = file.values(*spectra.direction);
    if (!isCountFromOne(directions, 24) || !isCountFromOne(file.values(*spectra.frequency), 30))
        file.fail(Words::tr("%1 is read only with all of ERA5's 30 frequencies and 24 directions, numbered from 1.")
                      .with(spectra.density->name));
    for (double &direction : directions)
        direction = 7.5 + 15.0 * (direction - 1.0) + 180.0;
    return directions;
}

// One of the units "from", "towards" and "cartesian".
std::string_view conventionOfDirections(const NetcdfFile &file, const NetcdfVariable &direction,
                                        const ImportOptions &options)
{
    for (const ColumnChoice &choice : options.columns)
        if (isHeadingNamed(direction.name, choice.column) && choice.unit &&
            (choice.unit->id == "from" || choice.unit->id == "towards" || choice.unit->id == "cartesian"))
            return choice.unit->id;
    const std::string ofSwan = lowerCase(file.attributes().text("Directional_convention"));
    if (ofSwan == "cartesian")
        return "cartesian";
    for (const char *attribute : {"standard_name", "long_name"}) {
        const std::string words = plainKey(direction.attributes.text(attribute));
        if (words.find("fromdirection") != std::string::npos)
            return "from";
        if (words.find("todirection") != std::string::npos || saysTowards(direction.attributes.text(attribute)))
            return "towards";
    }
    if (ofSwan == "nautical")
        return "from";
    file.fail(Words::tr("%1 does not say whether the waves come from its directions or go to them. Say so with "
                        "--column %1=direction:from, or towards or cartesian.")
                  .with(direction.name));
}

std::vector<double> statedFromDegrees(const NetcdfFile &file, const NetcdfVariable &direction,
                                      const ImportOptions &options)
{
    std::vector<double> directions = file.values(direction);
    const std::string units = lowerCase(direction.attributes.text("units"));
    const bool isInRadians =
        units.starts_with("rad") ||
        (units.empty() && std::ranges::all_of(directions, [](double each) { return std::abs(each) < 2.1 * pi; }));
    const std::string_view convention = conventionOfDirections(file, direction, options);
    for (double &each : directions) {
        each /= isInRadians ? radiansPerDegree : 1.0;
        if (convention == "cartesian")
            each = nauticalFromCartesian(each);
        else if (convention == "towards")
            each += 180.0;
    }
    return directions;
}

} // namespace

double DensityPacking::density(double stored) const
{
    constexpr double roundOff = 1e-5; // Interpolation can leave a density just below zero.
    const double value = isLogarithm ? std::pow(10.0, stored) - addedBeforeLogarithm : stored;
    return value > -roundOff ? std::max(value, 0.0) * multiplier : noValue;
}

DensityPacking densityPackingOf(const NetcdfFile &file, const SpectrumVariables &spectra)
{
    const NetcdfVariable &density = *spectra.density;
    if (const NetcdfVariable *scale = siblingOf(file, density, {"scale_" + density.name}))
        file.fail(Words::tr("%1 is compressed with %2, which Spindrift does not read. Have SWAN write it in full.")
                      .with(density.name, scale->name));

    // As "log10(m2 s rad-1 +1E-12)".
    const std::string units = lowerCase(density.attributes.text("units"));
    DensityPacking packing{.isLogarithm = units.starts_with("log10") || isEra5(spectra) ||
                                          density.attributes.text("standard_name").starts_with("base_ten_logarithm")};
    if (const std::size_t plus = units.find('+'); packing.isLogarithm && plus != std::string::npos)
        packing.addedBeforeLogarithm =
            parseNumber(trimmed(std::string_view(units).substr(plus + 1, units.find(')') - plus - 1))).value_or(0.0);
    if (spectra.direction == nullptr)
        return packing;

    const std::string key = plainKey(units.substr(units.starts_with("log10") ? 5 : 0));
    const bool isPerRadian = key.find("rad") != std::string::npos;
    if (!key.starts_with("m2") || isPerRadian == (key.find("deg") != std::string::npos))
        file.fail(Words::tr("the unit of %1 is \"%2\", but spectra by direction are read only in m2/Hz per radian or "
                            "per degree.")
                      .with(density.name, units));
    packing.multiplier = isPerRadian ? radiansPerDegree : 1.0;
    return packing;
}

DirectionBins directionBinsOf(const NetcdfFile &file, const SpectrumVariables &spectra, const ImportOptions &options)
{
    auto bins = evenDirectionBins(isEra5(spectra) ? era5FromDegrees(file, spectra)
                                                  : statedFromDegrees(file, *spectra.direction, options));
    if (!bins)
        file.fail(Words::tr("%1 does not hold two or more directions in even steps.").with(spectra.direction->name));
    return std::move(*bins);
}

bool isEra5(const SpectrumVariables &spectra)
{
    return spectra.direction != nullptr && lowerCase(spectra.density->name) == "d2fd";
}

double era5FrequencyHz(double number)
{
    return 0.03453 * std::pow(1.1, number - 1.0);
}

bool isOfModel(const SpectrumVariables &spectra)
{
    const std::string name = lowerCase(spectra.density->name);
    return name == "efth" || name == "ef" || name == "d2fd" || (name == "density" && spectra.direction != nullptr);
}

void completeModelStation(StationData &station, std::vector<std::string> &warnings)
{
    station.windHeightMetres = station.windHeightMetres.value_or(modelWindHeightMetres);
    const std::span<const double> ownMetres = station.states[quantity::hs];
    std::vector<double> ratios;
    for (const Spectrum &spectrum : station.spectra)
        if (const auto row = rowAtTime(station.states.time, spectrum.time); row && ownMetres[*row] > 0.0)
            if (const double metres = 4.0 * std::sqrt(momentsOf(spectrum)(0)); hasValue(metres))
                ratios.push_back(metres / ownMetres[*row]);
    if (const double ratio = quantileInPlace(ratios, 0.5); std::abs(ratio - 1.0) > 0.05)
        warnings.push_back(Words::tr("Hs is taken from its spectra, which give %1 times its own wave heights. They may "
                                     "lack some frequencies.")
                               .with(formatNumber(ratio, 3)));
}

} // namespace spindrift
