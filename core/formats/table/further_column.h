#pragma once

#include "core/formats/table/raw_rows.h"
#include "core/formats/table/vocabulary.h"

namespace spindrift {

/// A column of numbers beyond the basic quantities: a further built-in quantity, or else one of the project's own.
/// Nothing in it can stop a file from being read.
struct FurtherColumn
{
    std::size_t index = 0; ///< Among the columns or variables of its file.
    std::string heading;
    Quantity quantity; ///< What it is kept as.
    /// The role whose unit and missing codes apply: that of its quantity, or of the basic quantity that another
    /// column gave, as for a second anemometer. Otherwise `Own`.
    ColumnRole readAs = ColumnRole::Own;
    Unit unit;
    std::string writtenUnit; ///< Empty if the file gives none.
    UnitBasis basis = UnitBasis::Stated;
    Quantity asOwn; ///< What it is kept as if its values cannot be the built-in quantity.
};

/// A column that no role has taken, or that may be a further quantity as well.
struct SpareColumn
{
    std::size_t index = 0;
    std::string heading;
    HeadingMeaning meaning;
    bool isInUse = false; ///< As a basic quantity, so that it is never also kept under its own name.
};

/// Gives each further quantity to its best column, unless it is in `taken`, and every other column its own name.
/// Columns of flags and those without a heading are left out.
[[nodiscard]] std::vector<FurtherColumn> nameFurtherColumns(std::span<const SpareColumn> spare,
                                                            std::span<const ColumnRole> taken);

/// Marks missing values, converts the rest and adds them to the rows, unless there are none.
/// `isOfKnownAgency` spares a warning about the codes that agencies are known to use.
void addFurtherColumn(RawRows &rows, const FurtherColumn &column, std::vector<double> values,
                      std::span<const double> moreCodes, bool isOfKnownAgency);

} // namespace spindrift
