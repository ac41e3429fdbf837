#include "core/formats/netcdf/netcdf_access.h"

#include "core/formats/input/limits.h"
#include "core/formats/netcdf/classic_header.h"
#include "core/support/errors.h"
#include "core/support/strings.h"

#include <nlohmann/json.hpp>

#include <array>
#include <cstring>
#include <numeric>

namespace spindrift {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NetcdfAttribute, type, text, numbers)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NetcdfAttributes, byName)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NetcdfDimension, id, name, length)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NetcdfVariable, group, id, type, name, path, isText, dimensions, attributes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NetcdfListing, attributes, variables)

namespace {

using NetcdfName = std::array<char, NC_MAX_NAME + 1>;

// An answer ends in one of these. Before it stands the result, or the message of an error.
constexpr char netcdfResultMark = '+';
constexpr char netcdfErrorMark = '-';

std::string cborOf(const nlohmann::json &value)
{
    std::string bytes;
    nlohmann::json::to_cbor(value, bytes);
    return bytes;
}

bool isNumericType(int type)
{
    return type >= NC_BYTE && type <= NC_UINT64 && type != NC_CHAR;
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

NetcdfAccess::NetcdfAccess(const InputFile &file) : m_file(file), m_library(file.path)
{
    const auto secondsForEachAnswer = static_cast<unsigned>(10 + (file.bytes.size() >> 20U));
    if (!file.bytes.starts_with("CDF"))
        m_process = std::make_unique<ExpendableProcess>([this](std::string_view request) { return answer(request); },
                                                        secondsForEachAnswer);
}

NetcdfAccess::~NetcdfAccess()
{
    if (m_id >= 0)
        m_library.function<decltype(nc_close)>("nc_close")(m_id);
}

NetcdfListing NetcdfAccess::list()
{
    return nlohmann::json::from_cbor(ask(cborOf({{"wanted", "listing"}}))).get<NetcdfListing>();
}

std::vector<double> NetcdfAccess::numbers(const NetcdfVariable &variable, const std::vector<std::size_t> &starts,
                                          const std::vector<std::size_t> &counts)
{
    const std::string bytes = ask(cborOf({{"wanted", "numbers"},
                                          {"group", variable.group},
                                          {"id", variable.id},
                                          {"starts", starts},
                                          {"counts", counts}}));
    std::vector<double> values(bytes.size() / sizeof(double));
    std::memcpy(values.data(), bytes.data(), values.size() * sizeof(double));
    return values;
}

std::vector<std::string> NetcdfAccess::strings(const NetcdfVariable &variable, std::size_t valueCount)
{
    return nlohmann::json::from_cbor(
               ask(cborOf({{"wanted", "strings"}, {"variable", variable}, {"count", valueCount}})))
        .get<std::vector<std::string>>();
}

std::string NetcdfAccess::ask(std::string_view request)
{
    std::string reply = m_process ? m_process->ask(request).value_or("") : answer(request);
    if (reply.empty())
        throw DataError(path(), Words::tr("the NetCDF file is damaged: the library that reads it crashed or hung."));
    const char mark = reply.back();
    reply.pop_back();
    if (mark != netcdfResultMark)
        throw DataError(reply);
    return reply;
}

std::string NetcdfAccess::answer(std::string_view request)
{
    const nlohmann::json asked = nlohmann::json::from_cbor(request);
    try {
        if (asked.at("wanted") == "listing") {
            open();
            NetcdfListing listing{.attributes = attributesOf(m_id, NC_GLOBAL)};
            listGroup(listing, m_id, "");
            return cborOf(listing) + netcdfResultMark;
        }
        if (asked.at("wanted") == "strings")
            return cborOf(readStrings(asked.at("variable"), asked.at("count"))) + netcdfResultMark;

        const std::vector<std::size_t> starts = asked.at("starts");
        const std::vector<std::size_t> counts = asked.at("counts");
        std::vector<double> values(std::reduce(counts.begin(), counts.end(), std::size_t{1}, std::multiplies()));
        NETCDF_CALL(m_library, nc_get_vara_double, asked.at("group").get<int>(), asked.at("id").get<int>(),
                    starts.data(), counts.data(), values.data());
        std::string bytes(values.size() * sizeof(double) + 1, netcdfResultMark);
        std::memcpy(bytes.data(), values.data(), bytes.size() - 1);
        return bytes;
    } catch (const DataError &error) {
        return error.what() + std::string(1, netcdfErrorMark);
    }
}

void NetcdfAccess::open()
{
    if (hasDamagedClassicHeader(m_file.bytes))
        throw DataError(m_file.path, Words::tr("the NetCDF file is damaged or cut short."));
    auto *const openMemory = m_library.function<decltype(nc_open_mem)>("nc_open_mem");
    // NC_NOWRITE leaves the bytes alone.
    int status = openMemory("memory", NC_NOWRITE, m_file.bytes.size(), const_cast<char *>(m_file.bytes.data()), &m_id);
    // The library reads a classic header in blocks, the last of which may reach beyond a file with few values.
    constexpr std::size_t blockBytes = 8192;
    if (status > 0 && m_file.bytes.starts_with("CDF")) {
        m_padded = m_file.bytes + std::string(blockBytes, '\xff');
        status = openMemory("memory", NC_NOWRITE, m_padded.size(), m_padded.data(), &m_id);
    }
    if (status != NC_NOERR)
        m_id = -1;
    m_library.check(status);
}

NetcdfAttributes NetcdfAccess::attributesOf(int group, int variable) const
{
    NetcdfAttributes attributes;
    int count = 0;
    NETCDF_CALL(m_library, nc_inq_varnatts, group, variable, &count);
    for (int index = 0; index < count; ++index) {
        NetcdfName name{};
        std::size_t length = 0;
        NETCDF_CALL(m_library, nc_inq_attname, group, variable, index, name.data());
        NetcdfAttribute &attribute = attributes.byName[name.data()];
        NETCDF_CALL(m_library, nc_inq_att, group, variable, name.data(), &attribute.type, &length);
        if (length == 0 || length > longestLineBytes)
            continue;
        if (attribute.type == NC_CHAR) {
            std::string characters(length, '\0');
            NETCDF_CALL(m_library, nc_get_att_text, group, variable, name.data(), characters.data());
            attribute.text = beforeZero(characters);
        } else if (attribute.type == NC_STRING) {
            std::vector<char *> pointers(length);
            NETCDF_CALL(m_library, nc_get_att_string, group, variable, name.data(), pointers.data());
            attribute.text = joined(takeStrings(m_library, pointers), " ");
        } else if (isNumericType(attribute.type)) {
            attribute.numbers.resize(length);
            NETCDF_CALL(m_library, nc_get_att_double, group, variable, name.data(), attribute.numbers.data());
            if (attribute.type == NC_FLOAT)
                std::ranges::transform(attribute.numbers, attribute.numbers.begin(), asDecimal);
        }
    }
    return attributes;
}

void NetcdfAccess::listGroup(NetcdfListing &listing, int group, const std::string &prefix) const
{
    NetcdfName name{};
    int count = 0;
    NETCDF_CALL(m_library, nc_inq_nvars, group, &count);
    for (int id = 0; id < count; ++id) {
        NetcdfVariable variable{group, id};
        int rank = 0;
        NETCDF_CALL(m_library, nc_inq_varndims, group, id, &rank);
        std::vector<int> dimensionIds(static_cast<std::size_t>(rank));
        NETCDF_CALL(m_library, nc_inq_var, group, id, name.data(), &variable.type, nullptr, dimensionIds.data(),
                    nullptr);
        variable.name = name.data();
        variable.path = prefix + variable.name;
        variable.isText = variable.type == NC_CHAR || variable.type == NC_STRING;
        for (const int dimensionId : dimensionIds) {
            std::size_t length = 0;
            NETCDF_CALL(m_library, nc_inq_dim, group, dimensionId, name.data(), &length);
            variable.dimensions.push_back({dimensionId, name.data(), length});
        }
        variable.attributes = attributesOf(group, id);
        if (variable.isText || isNumericType(variable.type))
            listing.variables.push_back(std::move(variable));
    }
    NETCDF_CALL(m_library, nc_inq_grps, group, &count, nullptr);
    std::vector<int> children(static_cast<std::size_t>(count));
    NETCDF_CALL(m_library, nc_inq_grps, group, nullptr, children.data());
    for (const int child : children) {
        NETCDF_CALL(m_library, nc_inq_grpname, child, name.data());
        listGroup(listing, child, prefix + name.data() + '/');
    }
}

std::vector<std::string> NetcdfAccess::readStrings(const NetcdfVariable &variable, std::size_t valueCount) const
{
    if (variable.type == NC_STRING) {
        std::vector<char *> pointers(valueCount);
        NETCDF_CALL(m_library, nc_get_var_string, variable.group, variable.id, pointers.data());
        return takeStrings(m_library, pointers);
    }
    std::string characters(valueCount, '\0');
    NETCDF_CALL(m_library, nc_get_var_text, variable.group, variable.id, characters.data());
    const std::size_t width = variable.dimensions.empty() ? 1 : variable.dimensions.back().length;
    std::vector<std::string> strings;
    for (std::size_t start = 0; start < characters.size(); start += width)
        strings.push_back(beforeZero(std::string_view(characters).substr(start, width)));
    return strings;
}

} // namespace spindrift
