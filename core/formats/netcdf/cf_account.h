#pragma once

#include "core/formats/input/reader.h"
#include "core/formats/netcdf/cf_spectra.h"

#include <map>

namespace spindrift {

/// By the variables' places in their file.
using AccountsByVariable = std::map<std::size_t, ColumnAccount>;

/// Adds what one site's rows say. A variable that any site uses is used.
void addAccounts(AccountsByVariable &all, const AccountsByVariable &ofOneSite);

void addAccountOfSpectra(AccountsByVariable &all, const NetcdfFile &file, const SpectrumVariables &spectra);

/// Of every variable: those that were read, their times, flags and places, and the rest as not used.
[[nodiscard]] std::vector<ColumnAccount> accountOfVariables(const NetcdfFile &file, AccountsByVariable read,
                                                            const ImportOptions &options);

/// The same without reading any, so that the user can be asked about a file that is refused.
[[nodiscard]] std::vector<ColumnAccount> variablesOfNetcdf(const InputFile &input);

} // namespace spindrift
