#include "core/formats/netcdf/cf_account.h"

#include "core/formats/netcdf/cf_flags.h"
#include "core/formats/table/vocabulary.h"

#include <algorithm>

namespace spindrift {

void addAccounts(AccountsByVariable &all, const AccountsByVariable &ofOneSite)
{
    for (const auto &[index, account] : ofOneSite)
        if (all[index].role.empty())
            all[index] = account;
}

void addAccountOfSpectra(AccountsByVariable &all, const NetcdfFile &file, const SpectrumVariables &spectra)
{
    for (const NetcdfVariable *variable : variablesOfSpectra(file, spectra)) {
        const std::string unit(variable->attributes.text("units"));
        all[file.indexOf(*variable)] = {
            .role = "spectrum", .unit = unit, .basis = unit.empty() ? UnitBasis::None : UnitBasis::Stated};
    }
}

std::vector<ColumnAccount> accountOfVariables(const NetcdfFile &file, AccountsByVariable read,
                                              const ImportOptions &options)
{
    std::vector<ColumnAccount> accounts(file.variables().size());
    const auto note = [&](const NetcdfVariable *variable, const char *role) {
        if (variable != nullptr && accounts[file.indexOf(*variable)].role.empty())
            accounts[file.indexOf(*variable)] = {.role = role};
    };
    for (auto &[index, account] : read)
        accounts[index] = std::move(account);
    std::set<int> dimensionsRead;
    for (const auto &entry : read) {
        const NetcdfVariable &variable = file.variables()[entry.first];
        if (accounts[entry.first].role.empty())
            continue;
        for (const NetcdfDimension &dimension : variable.dimensions)
            dimensionsRead.insert(dimension.id);
        note(timeVariableOf(file, variable), "time");
        for (const NetcdfVariable *flags : flagVariablesOf(file, variable, options))
            note(flags, "flag");
    }
    note(positionVariable(file, "latitude", "lat"), "latitude");
    note(positionVariable(file, "longitude", "lon"), "longitude");
    if (const NetcdfVariable *depth = depthVariableOf(file)) {
        const std::string_view units = depth->attributes.text("units");
        if (const auto unit = unitNamed(units.empty() ? "m" : units); unit && unit->measure == Measure::Length)
            accounts[file.indexOf(*depth)] = {.role = "depth",
                                              .unit = std::string(unit->id),
                                              .basis = units.empty() ? UnitBasis::Assumed : UnitBasis::Stated};
    }
    for (const NetcdfVariable &variable : file.variables()) {
        if (variable.attributes.text("cf_role").ends_with("_id"))
            note(&variable, "station");
        ColumnAccount &account = accounts[file.indexOf(variable)];
        account.heading = variable.path;
        const auto isOfSeries = [&](const NetcdfDimension &dimension) {
            return dimension.length == 1 || dimensionsRead.contains(dimension.id);
        };
        if (account.role.empty() && !read.empty() && !variable.isText &&
            (timeVariableOf(file, variable) == nullptr || !std::ranges::all_of(variable.dimensions, isOfSeries)))
            account.whyUnused = WhyUnused::NotSeries;
        for (const ColumnChoice &choice : options.columns)
            if (choice.role == ColumnRole::Ignored && isHeadingNamed(variable.name, choice.column))
                account.whyUnused = WhyUnused::Dropped;
    }
    return accounts;
}

std::vector<ColumnAccount> variablesOfNetcdf(const InputFile &input)
{
    return accountOfVariables(NetcdfFile(input), {}, {});
}

} // namespace spindrift
