#include "core/formats/netcdf/cf_heave.h"

#include "core/formats/input/record_splitter.h"
#include "core/formats/netcdf/cf_variables.h"
#include "core/formats/table/raw_rows.h"
#include "core/formats/table/vocabulary.h"

#include <algorithm>

namespace spindrift {
namespace {

const ColumnChoice *choiceFor(const NetcdfVariable &variable, const ImportOptions &options)
{
    const auto found = std::ranges::find_if(
        options.columns, [&](const ColumnChoice &choice) { return isHeadingNamed(variable.name, choice.column); });
    return found == options.columns.end() ? nullptr : &*found;
}

// Unlike the level of a tide, or the height of a sensor.
bool isSampledLikeWaves(const NetcdfFile &file, const NetcdfVariable &time)
{
    const std::vector<double> seconds = file.utcSeconds(time);
    std::vector<TimedSample> first;
    for (const double each : std::span(seconds).first(std::min<std::size_t>(seconds.size(), 100)))
        first.push_back({.utcSeconds = each});
    return isWaveRecordRate(usualRateHz(first));
}

} // namespace

const NetcdfVariable *heaveVariableOf(const NetcdfFile &file, const ImportOptions &options)
{
    const NetcdfVariable *found = nullptr;
    for (const NetcdfVariable &variable : file.variables()) {
        const NetcdfVariable *time = variable.isText ? nullptr : timeVariableOf(file, variable);
        const ColumnChoice *choice = choiceFor(variable, options);
        if (time != nullptr && choice != nullptr && choice->role == ColumnRole::Heave)
            return &variable;
        const bool namesHeave = meaningOfHeading(variable.name).role == ColumnRole::Heave ||
                                variable.attributes.text("standard_name").ends_with("surface_elevation");
        if (time != nullptr && choice == nullptr && found == nullptr && namesHeave && isSampledLikeWaves(file, *time))
            found = &variable;
    }
    return found;
}

ColumnAccount readCfHeave(const NetcdfFile &file, const NetcdfVariable &heave, const InputFile &input,
                          const ImportOptions &options, FileContent &content)
{
    const ColumnChoice *choice = choiceFor(heave, options);
    const bool isChosen = choice != nullptr && choice->unit;
    const std::string_view units = heave.attributes.text("units");
    const std::string_view statedOrUsualUnit = units.empty() ? "m" : units;
    const std::optional<Unit> unit = isChosen ? choice->unit : unitNamed(statedOrUsualUnit);
    if (!unit || unit->measure != Measure::Length)
        file.fail(Words::tr("the unit of %1, \"%2\", is not known. Give it with --column %1=%3:UNIT.")
                      .with(heave.name, units, "heave"));

    const NetcdfVariable &time = *timeVariableOf(file, heave);
    const std::array along{timeDimensionOf(time)};
    const std::vector<CfSite> sites = sitesToRead(file, heave, along, options, content);
    if (sites.size() > 1)
        throw UnreadFormat(input.path,
                           Words::tr("%1 holds %2 series of elevation: %3. Choose one, as with --station \"%4\".")
                               .with(heave.name, sites.size(), joined(content.stationNames, ", "), sites.front().name));
    for (const CfSite &site : sites) {
        const std::vector<NetcdfPlace> levels = levelsAt(heave, site, along);
        if (levels.empty())
            continue;
        RawRows all{.utcSeconds = file.utcSeconds(time, site.place)};
        all[ColumnRole::Heave] = file.values(heave, levels.front());
        standardiseColumn(all[ColumnRole::Heave], ColumnRole::Heave, *unit, options.missingCodes);
        std::vector<Row> timed;
        for (Row row = 0; row < std::min(all.size(), all[ColumnRole::Heave].size()); ++row)
            if (hasValue(all.utcSeconds[row]))
                timed.push_back(row);
        addStations(all.withRows(timed), input, options, content);
    }
    ColumnAccount account{
        .heading = heave.name, .role = "heave", .unit = std::string(unit->id), .basis = UnitBasis::Chosen};
    if (!isChosen)
        account.basis = units.empty() ? UnitBasis::Assumed : UnitBasis::Stated;
    return account;
}

} // namespace spindrift
