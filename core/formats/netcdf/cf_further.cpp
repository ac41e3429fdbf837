#include "core/formats/netcdf/cf_further.h"

#include "core/formats/netcdf/cf_flags.h"
#include "core/formats/table/further_column.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isSeriesOfNumbers(const NetcdfFile &file, const NetcdfVariable &variable)
{
    const NetcdfAttributes &attributes = variable.attributes;
    const bool holdsFlags = !attributes.text("flag_meanings").empty() || !attributes.numbers("flag_values").empty() ||
                            !attributes.numbers("flag_masks").empty();
    const bool holdsTimes = lowerCase(attributes.text("units")).find(" since ") != std::string::npos;
    const bool isAxis = !attributes.text("axis").empty() || attributes.text("standard_name") == "depth" ||
                        !attributes.text("instance_dimension").empty() || &variable == depthVariableOf(file);
    return !variable.isText && !holdsFlags && !holdsTimes && !isAxis && timeVariableOf(file, variable) != nullptr;
}

bool describesSpectra(const NetcdfVariable &variable)
{
    return variable.name == "lowest_frequency" || variable.name == "highest_frequency" ||
           variable.name == "degrees_of_freedom" || variable.name == "split_frequency";
}

// No value for a variable that is not to be kept.
std::optional<SpareColumn> spareVariable(const NetcdfFile &file, std::size_t index, const ImportOptions &options)
{
    const NetcdfVariable &variable = file.variables()[index];
    const std::string_view standardName = variable.attributes.text("standard_name");
    const HeadingMeaning standard = meaningOfHeading(standardName);
    const HeadingMeaning named = meaningOfHeading(variable.name);
    for (const ColumnRole &role : {standard.role, named.role})
        if (role != ColumnRole::Ignored && !role.isMeasurement())
            return std::nullopt;
    if (!isSeriesOfNumbers(file, variable) || (isExported(file) && describesSpectra(variable)))
        return std::nullopt;

    SpareColumn spare{.index = index, .heading = variable.name, .meaning = {.key = named.key}};
    FurtherMeaning &further = spare.meaning.further;
    further = named.further.builtIn != nullptr && !standardName.starts_with("air_") ? named.further : standard.further;
    further.name = variable.name;
    further.unit = variable.attributes.text("units") == "1" ? "" : variable.attributes.text("units");
    if (further.builtIn != nullptr && further.builtIn->isDirection() &&
        unitNamed(further.unit).value_or(Unit{}).id != "rad") {
        const std::string words = std::string(standardName) + ' ' + std::string(variable.attributes.text("long_name"));
        if (saysTowards(words) && standardName.find("from_direction") == std::string_view::npos)
            further.unit = "towards";
        else if (standardName.find("from_direction") != std::string_view::npos ||
                 variable.attributes.text("long_name").starts_with("direction from")) // WAVEWATCH III's current.
            further.unit = "from";
    }
    if (isExported(file)) {
        spare.meaning.role = ColumnRole::Own;
        further = {.name = std::string(variable.attributes.text("long_name")), .unit = further.unit};
    }
    for (const ColumnChoice &choice : options.columns) {
        if (!isHeadingNamed(variable.name, choice.column))
            continue;
        if (choice.role != ColumnRole::Own)
            return std::nullopt;
        spare.meaning.role = ColumnRole::Own;
        further = choice.ownHeading.empty() ? further : meaningOfHeading(choice.ownHeading).further;
        further.builtIn = nullptr;
    }
    return spare;
}

// From the first level that has any: currents at two depths are not one series.
std::vector<double> valuesOfFirstLevel(const NetcdfFile &file, const NetcdfVariable &variable, const CfSite &site,
                                       const ImportOptions &options, std::vector<std::string> &warnings)
{
    std::vector<double> first;
    for (const NetcdfPlace &place :
         levelsAt(variable, site, std::array{timeDimensionOf(*timeVariableOf(file, variable))})) {
        std::vector<double> values = file.values(variable, place);
        const std::vector<Status> verdicts = statusesOf(file, variable, place, options, warnings);
        for (std::size_t row = 0; row < std::min(values.size(), verdicts.size()); ++row)
            values[row] = counts(verdicts[row]) ? values[row] : noValue;
        if (!anyValue(values))
            continue;
        if (!first.empty()) {
            warnings.push_back(
                Words::tr("%1 has values at several levels, of which only the first was read.").with(variable.name));
            break;
        }
        first = std::move(values);
    }
    return first;
}

} // namespace

RawRows &rowsAlong(const NetcdfFile &file, const NetcdfVariable &time, const CfSite &site, RowsByTime &rowsByTime)
{
    RawRows &rows = rowsByTime[&time];
    if (rows.utcSeconds.empty())
        rows.utcSeconds = file.utcSeconds(time, site.place);
    return rows;
}

bool isExported(const NetcdfFile &file)
{
    return file.attributes().text("source").starts_with("Spindrift");
}

const NetcdfVariable *firstVariableThatStandsAlone(const NetcdfFile &file, const ImportOptions &options)
{
    for (std::size_t i = 0; i < file.variables().size(); ++i) {
        const auto spare = spareVariable(file, i, options);
        const Quantity *known = spare ? spare->meaning.further.builtIn : nullptr;
        if (spare && (spare->meaning.role == ColumnRole::Own || (known != nullptr && known->hasOwnTimes())))
            return &file.variables()[i];
    }
    return nullptr;
}

void readFurtherVariables(const NetcdfFile &file, const CfSite &site, const ImportOptions &options,
                          const std::set<const NetcdfVariable *> &inUse, RowsByTime &rowsByTime)
{
    std::vector<SpareColumn> spare;
    for (std::size_t i = 0; i < file.variables().size(); ++i) {
        const NetcdfVariable &variable = file.variables()[i];
        auto column = spareVariable(file, i, options);
        if (!column || (isExported(file) && findBuiltIn(variable.name) != nullptr) ||
            levelsAt(variable, site, std::array{timeDimensionOf(*timeVariableOf(file, variable))}).empty())
            continue;
        column->isInUse = inUse.contains(&variable);
        spare.push_back(std::move(*column));
    }
    std::vector<ColumnRole> taken;
    for (const auto &[time, rows] : rowsByTime)
        for (const auto &[role, values] : rows.columns)
            if (!values.empty())
                taken.push_back(role);

    std::vector<FurtherColumn> columns = nameFurtherColumns(spare, taken);
    std::ranges::stable_partition(columns, [](const FurtherColumn &column) { return !column.quantity.isOwn(); });
    for (FurtherColumn &column : columns) {
        const NetcdfVariable &variable = file.variables()[column.index];
        const NetcdfVariable &time = *timeVariableOf(file, variable);
        const bool isAskedFor =
            std::ranges::find(spare, column.index, &SpareColumn::index)->meaning.role == ColumnRole::Own;
        if (column.quantity.isOwn() && !isAskedFor && !rowsByTime.contains(&time))
            continue;
        if (isExported(file) && variable.name == freeId(idFromWords(variable.name), {}))
            column.quantity.id = column.asOwn.id = variable.name;
        RawRows &rows = rowsAlong(file, time, site, rowsByTime);
        std::vector<double> values = valuesOfFirstLevel(file, variable, site, options, rows.warnings);
        if (values.size() == rows.size())
            addFurtherColumn(rows, column, std::move(values), options.missingCodes, false);
    }
}

} // namespace spindrift
