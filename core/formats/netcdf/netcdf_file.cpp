#include "core/formats/netcdf/netcdf_file.h"

#include "core/formats/input/limits.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/netcdf/classic_header.h"
#include "core/formats/netcdf/netcdf_library.h"
#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace spindrift {
namespace {

using NetcdfName = std::array<char, NC_MAX_NAME + 1>;

bool isNumericType(int type)
{
    return type >= NC_BYTE && type <= NC_UINT64 && type != NC_CHAR;
}

// The decimal that the writer meant: 0.86, and not 0.860000014.
double asDecimal(double widenedFloat)
{
    std::array<char, 32> digits{};
    const char *end = std::to_chars(digits.begin(), digits.end(), static_cast<float>(widenedFloat)).ptr;
    return parseNumber({digits.data(), end}).value_or(noValue);
}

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

std::vector<std::string> takeStrings(const NetcdfLibrary &library, std::vector<char *> &pointers)
{
    std::vector<std::string> strings;
    strings.reserve(pointers.size());
    for (const char *pointer : pointers)
        strings.emplace_back(pointer != nullptr ? pointer : "");
    NETCDF_CALL(library, nc_free_string, pointers.size(), pointers.data());
    return strings;
}

std::string beforeZero(std::string_view characters)
{
    return std::string(trimmed(characters.substr(0, characters.find('\0'))));
}

} // namespace

std::string_view NetcdfAttributes::text(std::string_view name) const
{
    const auto found = byName.find(name);
    return found == byName.end() ? std::string_view() : found->second.text;
}

std::span<const double> NetcdfAttributes::numbers(std::string_view name) const
{
    const auto found = byName.find(name);
    return found == byName.end() ? std::span<const double>() : found->second.numbers;
}

double NetcdfAttributes::number(std::string_view name) const
{
    return numbers(name).empty() ? parseNumber(text(name)).value_or(noValue) : numbers(name).front();
}

bool NetcdfVariable::has(int dimensionId) const
{
    return std::ranges::find(dimensions, dimensionId, &NetcdfDimension::id) != dimensions.end();
}

NetcdfFile::NetcdfFile(const InputFile &file) : m_library(std::make_unique<NetcdfLibrary>(file.path))
{
    open(file);
    try {
        m_attributes = attributesOf(m_id, NC_GLOBAL);
        listGroup(m_id, "");
    } catch (...) {
        close();
        throw;
    }
}

NetcdfFile::~NetcdfFile()
{
    close();
}

void NetcdfFile::open(const InputFile &file)
{
    if (hasDamagedClassicHeader(file.bytes))
        throw DataError(file.path, Words::tr("the NetCDF file is damaged or cut short."));
    auto *const openMemory = m_library->function<decltype(nc_open_mem)>("nc_open_mem");
    // NC_NOWRITE leaves the bytes alone.
    int status = openMemory("memory", NC_NOWRITE, file.bytes.size(), const_cast<char *>(file.bytes.data()), &m_id);
    // The library reads a classic header in blocks, the last of which may reach beyond a file with few values.
    constexpr std::size_t blockBytes = 8192;
    if (status > 0 && file.bytes.starts_with("CDF")) {
        m_padded = file.bytes + std::string(blockBytes, '\xff');
        status = openMemory("memory", NC_NOWRITE, m_padded.size(), m_padded.data(), &m_id);
    }
    m_library->check(status);
}

void NetcdfFile::close()
{
    m_library->function<decltype(nc_close)>("nc_close")(m_id);
}

std::string NetcdfFile::path() const
{
    return std::string(m_library->path());
}

void NetcdfFile::fail(const std::string &cause) const
{
    throw DataError(m_library->path(), cause);
}

NetcdfAttributes NetcdfFile::attributesOf(int group, int variable) const
{
    NetcdfAttributes attributes;
    int count = 0;
    NETCDF_CALL(*m_library, nc_inq_varnatts, group, variable, &count);
    for (int index = 0; index < count; ++index) {
        NetcdfName name{};
        std::size_t length = 0;
        NETCDF_CALL(*m_library, nc_inq_attname, group, variable, index, name.data());
        NetcdfAttribute &attribute = attributes.byName[name.data()];
        NETCDF_CALL(*m_library, nc_inq_att, group, variable, name.data(), &attribute.type, &length);
        if (length == 0 || length > longestLineBytes)
            continue;
        if (attribute.type == NC_CHAR) {
            std::string characters(length, '\0');
            NETCDF_CALL(*m_library, nc_get_att_text, group, variable, name.data(), characters.data());
            attribute.text = beforeZero(characters);
        } else if (attribute.type == NC_STRING) {
            std::vector<char *> pointers(length);
            NETCDF_CALL(*m_library, nc_get_att_string, group, variable, name.data(), pointers.data());
            attribute.text = joined(takeStrings(*m_library, pointers), " ");
        } else if (isNumericType(attribute.type)) {
            attribute.numbers.resize(length);
            NETCDF_CALL(*m_library, nc_get_att_double, group, variable, name.data(), attribute.numbers.data());
            if (attribute.type == NC_FLOAT)
                std::ranges::transform(attribute.numbers, attribute.numbers.begin(), asDecimal);
        }
    }
    return attributes;
}

void NetcdfFile::listGroup(int group, const std::string &prefix)
{
    NetcdfName name{};
    int count = 0;
    NETCDF_CALL(*m_library, nc_inq_nvars, group, &count);
    for (int id = 0; id < count; ++id) {
        NetcdfVariable variable{group, id};
        int rank = 0;
        NETCDF_CALL(*m_library, nc_inq_varndims, group, id, &rank);
        std::vector<int> dimensionIds(static_cast<std::size_t>(rank));
        NETCDF_CALL(*m_library, nc_inq_var, group, id, name.data(), &variable.type, nullptr, dimensionIds.data(),
                    nullptr);
        variable.name = name.data();
        variable.path = prefix + variable.name;
        variable.isText = variable.type == NC_CHAR || variable.type == NC_STRING;
        for (const int dimensionId : dimensionIds) {
            std::size_t length = 0;
            NETCDF_CALL(*m_library, nc_inq_dim, group, dimensionId, name.data(), &length);
            variable.dimensions.push_back({dimensionId, name.data(), length});
        }
        variable.attributes = attributesOf(group, id);
        if (variable.isText || isNumericType(variable.type))
            m_variables.push_back(std::move(variable));
    }
    NETCDF_CALL(*m_library, nc_inq_grps, group, &count, nullptr);
    std::vector<int> children(static_cast<std::size_t>(count));
    NETCDF_CALL(*m_library, nc_inq_grps, group, nullptr, children.data());
    for (const int child : children) {
        NETCDF_CALL(*m_library, nc_inq_grpname, child, name.data());
        listGroup(child, prefix + name.data() + '/');
    }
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
    std::vector<double> read(valueCount(variable, place));
    if (!read.empty())
        NETCDF_CALL(*m_library, nc_get_vara_double, variable.group, variable.id, starts.data(), counts.data(),
                    read.data());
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
    std::vector<std::string> strings;
    if (variable.type == NC_STRING) {
        std::vector<char *> pointers(valueCount(variable, {}));
        NETCDF_CALL(*m_library, nc_get_var_string, variable.group, variable.id, pointers.data());
        return takeStrings(*m_library, pointers);
    }
    if (variable.type != NC_CHAR) {
        for (const double value : values(variable))
            strings.push_back(formatNumber(value, 12));
        return strings;
    }
    std::string characters(valueCount(variable, {}), '\0');
    NETCDF_CALL(*m_library, nc_get_var_text, variable.group, variable.id, characters.data());
    const std::size_t width = variable.dimensions.empty() ? 1 : variable.dimensions.back().length;
    for (std::size_t start = 0; start < characters.size(); start += width)
        strings.push_back(beforeZero(std::string_view(characters).substr(start, width)));
    return strings;
}

bool isNetcdf(const InputFile &file)
{
    return file.isBinary && (file.bytes.starts_with("CDF") || file.bytes.starts_with("\x89HDF"));
}

} // namespace spindrift
