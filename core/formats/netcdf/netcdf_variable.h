#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

namespace spindrift {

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

/// The decimal that the writer of a float meant: 0.86, and not 0.860000014.
[[nodiscard]] double asDecimal(double widenedFloat);

} // namespace spindrift
