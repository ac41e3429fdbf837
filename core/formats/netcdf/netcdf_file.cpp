#include "core/formats/netcdf/netcdf_file.h"

#include "core/formats/input/limits.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/netcdf/netcdf_access.h"
#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

double defaultFillOf(int type)
{
    static const std::map<int, double> fills{{NC_BYTE, NC_FILL_BYTE},     {NC_SHORT, NC_FILL_SHORT},
                                             {NC_INT, NC_FILL_INT},       {NC_FLOAT, asDecimal(NC_FILL_FLOAT)},
                                             {NC_DOUBLE, NC_FILL_DOUBLE}, {NC_USHORT, NC_FILL_USHORT},
                                             {NC_UINT, NC_FILL_UINT}};
    return fills.contains(type) ? fills.at(type) : noValue;
}

// What to add to a value that was stored as negative; zero unless the variable is marked as unsigned.
double wrapOfUnsigned(const NetcdfVariable &variable)
{
    static const std::map<int, double> wraps{{NC_BYTE, 0x1p8}, {NC_SHORT, 0x1p16}, {NC_INT, 0x1p32}};
    return lowerCase(variable.attributes.text("_Unsigned")) == "true" && wraps.contains(variable.type)
               ? wraps.at(variable.type)
               : 0.0;
}

void unpackValues(const NetcdfVariable &variable, std::vector<double> &values)
{
    const NetcdfAttributes &attributes = variable.attributes;
    const auto numberOr = [&](std::string_view name, double usual) {
        return hasValue(attributes.number(name)) ? attributes.number(name) : usual;
    };
    // An unsigned variable's limits are stored as signed, like its values.
    const double wrap = wrapOfUnsigned(variable);
    const auto unsignedOf = [wrap](double stored) { return stored < 0.0 ? stored + wrap : stored; };
    // A limit of another type than the values may be meant for them unpacked, so it is not used. Nor is one of
    // logarithms, to which WAVEWATCH III gives the limits of the densities.
    const bool holdsLogarithms = attributes.text("units").starts_with("log10");
    const auto limit = [&](std::string_view name, std::size_t index) {
        const auto found = attributes.byName.find(name);
        const bool usable = !holdsLogarithms && found != attributes.byName.end() && found->second.type == variable.type;
        return usable && index < found->second.numbers.size() ? unsignedOf(found->second.numbers[index]) : noValue;
    };
    const double lowest = std::fmax(limit("valid_min", 0), limit("valid_range", 0));
    const double highest = std::fmin(limit("valid_max", 0), limit("valid_range", 1));
    const double fill = unsignedOf(numberOr("_FillValue", wrap > 0.0 ? noValue : defaultFillOf(variable.type)));
    std::vector<double> missing{unsignedOf(attributes.number("missing_value"))};
    std::ranges::transform(attributes.numbers("missing_value"), std::back_inserter(missing), unsignedOf);
    const double scale = numberOr("scale_factor", 1.0);
    const double offset = numberOr("add_offset", 0.0);
    const double divisor = std::round(1.0 / scale); // Dividing by 1000 gives the decimal; multiplying by 0.001 may not.
    const bool divides = std::abs(divisor * scale - 1.0) < 1e-12;

    for (double &value : values) {
        if (variable.type == NC_FLOAT)
            value = asDecimal(value);
        value = unsignedOf(value);
        if (!std::isfinite(value) || value == fill || std::ranges::count(missing, value) > 0 || value < lowest ||
            value > highest) {
            value = noValue;
            continue;
        }

        value = (divides ? value / divisor : value * scale) + offset;
    }
}

} // namespace

NetcdfFile::NetcdfFile(const InputFile &file) : m_access(std::make_unique<NetcdfAccess>(file))
{
    NetcdfListing listing = m_access->list();
    m_attributes = std::move(listing.attributes);
    m_variables = std::move(listing.variables);
}

NetcdfFile::~NetcdfFile() = default;

std::string NetcdfFile::path() const
{
    return m_access->path();
}

void NetcdfFile::fail(const std::string &cause) const
{
    throw DataError(m_access->path(), cause);
}

const NetcdfVariable *NetcdfFile::find(std::initializer_list<std::string_view> paths) const
{
    for (const std::string_view path : paths)
        for (const NetcdfVariable &variable : m_variables)
            if (variable.path.size() == path.size() && lowerCase(variable.path) == lowerCase(path))
                return &variable;
    return nullptr;
}

std::size_t NetcdfFile::valueCount(const NetcdfVariable &variable, const NetcdfPlace &place) const
{
    double count = 1.0;
    for (const NetcdfDimension &dimension : variable.dimensions)
        count *= place.contains(dimension.id) ? 1.0 : static_cast<double>(dimension.length);
    if (count > mostNetcdfValues)
        fail(Words::tr("%1 has more than the limit of %2 values.").with(variable.path, mostNetcdfValues));
    return static_cast<std::size_t>(count);
}

std::vector<double> NetcdfFile::values(const NetcdfVariable &variable, const NetcdfPlace &place) const
{
    if (variable.isText)
        fail(Words::tr("%1 holds text where numbers were expected.").with(variable.path));
    std::vector<std::size_t> starts;
    std::vector<std::size_t> counts;
    for (const NetcdfDimension &dimension : variable.dimensions) {
        const bool fixed = place.contains(dimension.id);
        starts.push_back(fixed ? place.at(dimension.id) : 0);
        counts.push_back(fixed ? 1 : dimension.length);
    }
    if (valueCount(variable, place) == 0)
        return {};
    std::vector<double> read = m_access->numbers(variable, starts, counts);
    unpackValues(variable, read);
    return read;
}

double NetcdfFile::scalar(std::initializer_list<std::string_view> paths) const
{
    const NetcdfVariable *variable = find(paths);
    const std::vector<double> read = variable != nullptr ? values(*variable) : std::vector<double>();
    return read.empty() ? noValue : read.front();
}

std::vector<double> NetcdfFile::utcSeconds(const NetcdfVariable &variable, const NetcdfPlace &place) const
{
    const std::string_view units = variable.attributes.text("units");
    const std::string calendar = lowerCase(variable.attributes.text("calendar"));
    const auto scale = parseTimeScale(units);
    if (!scale)
        fail(Words::tr("the unit of %1 is \"%2\", which is not a count of time from a date.")
                 .with(variable.path, units));
    const bool isJulianOrigin = scale->originUtcSeconds < static_cast<double>(monthStart(1582, 11));
    const bool isUsual = calendar.empty() || calendar == "standard" || calendar == "gregorian" || calendar == "utc";
    if (calendar != "proleptic_gregorian" && (!isUsual || isJulianOrigin))
        fail(Words::tr("%1 is not counted in the Gregorian calendar (%2, %3).").with(variable.path, units, calendar));
    std::vector<double> times = values(variable, place);
    for (double &time : times)
        time = isPlausibleTime(scale->utcSeconds(time)) ? scale->utcSeconds(time) : noValue;
    return times;
}

std::vector<std::string> NetcdfFile::texts(const NetcdfVariable &variable) const
{
    if (variable.isText)
        return m_access->strings(variable, valueCount(variable, {}));
    std::vector<std::string> strings;
    for (const double value : values(variable))
        strings.push_back(formatNumber(value, 12));
    return strings;
}

bool isNetcdf(const InputFile &file)
{
    return file.isBinary && (file.bytes.starts_with("CDF") || file.bytes.starts_with("\x89HDF"));
}

} // namespace spindrift
