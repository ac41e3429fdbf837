#pragma once

#include "core/formats/input/input_file.h"
#include "core/support/numbers.h"

#include <initializer_list>
#include <map>
#include <memory>
#include <span>

namespace spindrift {

class NetcdfLibrary;

struct NetcdfAttribute
{
    int type = 0;
    std::string text;
    std::vector<double> numbers;
};

struct NetcdfAttributes
{
    std::map<std::string, NetcdfAttribute, std::less<>> byName;

    /// Empty, or `noValue`, if there is no such attribute. A number may be written as text.
    [[nodiscard]] std::string_view text(std::string_view name) const;
    [[nodiscard]] std::span<const double> numbers(std::string_view name) const;
    [[nodiscard]] double number(std::string_view name) const;
};

struct NetcdfDimension
{
    int id = 0;
    std::string name;
    std::size_t length = 0;
};

struct NetcdfVariable
{
    int group = 0;
    int id = 0;
    int type = 0;
    std::string name;
    std::string path; ///< The name after those of its groups, as "XYZ/z".
    bool isText = false;
    std::vector<NetcdfDimension> dimensions;
    NetcdfAttributes attributes;

    [[nodiscard]] bool has(int dimensionId) const;
};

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
    void open(const InputFile &file);
    void close();
    void listGroup(int group, const std::string &prefix);
    [[nodiscard]] NetcdfAttributes attributesOf(int group, int variable) const;
    [[nodiscard]] std::size_t valueCount(const NetcdfVariable &variable, const NetcdfPlace &place) const;

    std::unique_ptr<NetcdfLibrary> m_library;
    std::string m_padded;
    int m_id = -1;
    NetcdfAttributes m_attributes;
    std::vector<NetcdfVariable> m_variables;
};

[[nodiscard]] bool isNetcdf(const InputFile &file);

} // namespace spindrift
