#pragma once

#include "core/formats/input/input_file.h"
#include "core/formats/netcdf/netcdf_variable.h"
#include "core/support/numbers.h"

#include <initializer_list>
#include <map>
#include <memory>
#include <span>

namespace spindrift {

class NetcdfAccess;

/// The one index to read of some dimensions, by their ids.
using NetcdfPlace = std::map<int, std::size_t>;

/// An open NetCDF file. Only one is open at a time; other threads wait for it.
class NetcdfFile
{
public:
    explicit NetcdfFile(const InputFile &file);
    NetcdfFile(const NetcdfFile &) = delete;
    NetcdfFile &operator=(const NetcdfFile &) = delete;
    ~NetcdfFile();

    [[nodiscard]] std::string path() const;
    [[nodiscard]] const NetcdfAttributes &attributes() const { return m_attributes; }
    [[nodiscard]] const std::vector<NetcdfVariable> &variables() const { return m_variables; }
    [[nodiscard]] std::size_t indexOf(const NetcdfVariable &variable) const
    {
        return static_cast<std::size_t>(&variable - m_variables.data());
    }

    /// The first of these paths that names a variable, in any letter case; or null.
    [[nodiscard]] const NetcdfVariable *find(std::initializer_list<std::string_view> paths) const;

    /// The values at a place, unpacked, with the last free dimension running fastest. Fill values are `noValue`.
    [[nodiscard]] std::vector<double> values(const NetcdfVariable &variable, const NetcdfPlace &place = {}) const;
    /// The first value of the variable that `find` gives, or `noValue`.
    [[nodiscard]] double scalar(std::initializer_list<std::string_view> paths) const;
    /// The values of a variable of times, as seconds since 1970.
    [[nodiscard]] std::vector<double> utcSeconds(const NetcdfVariable &variable, const NetcdfPlace &place = {}) const;
    /// The strings of a text variable, or its numbers as text.
    [[nodiscard]] std::vector<std::string> texts(const NetcdfVariable &variable) const;

    [[noreturn]] void fail(const std::string &cause) const;

private:
    [[nodiscard]] std::size_t valueCount(const NetcdfVariable &variable, const NetcdfPlace &place) const;

    std::unique_ptr<NetcdfAccess> m_access;
    NetcdfAttributes m_attributes;
    std::vector<NetcdfVariable> m_variables;
};

[[nodiscard]] bool isNetcdf(const InputFile &file);

} // namespace spindrift
