#pragma once

// The text of a pressure logger or a barometer: a column of pressures, and perhaps columns of times.

#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"

namespace spindrift {

struct PressureTable
{
    Lines firstRow;
    char separator = ',';
    std::vector<std::string> headings; ///< One for each column; empty where the file has none.
    std::vector<ColumnRole> roles;     ///< Parts of the time, `Pressure` or `Ignored`.
    std::optional<Unit> unit;          ///< Of the pressure.
    UnitBasis unitBasis = UnitBasis::None;
    std::vector<std::string> chosenColumns; ///< Those of the user's choices that it has.
    bool isOpenWaveHeightLogger = false;

    [[nodiscard]] std::optional<std::size_t> column(ColumnRole::Kind kind) const;
    [[nodiscard]] bool hasTimes() const;
    [[nodiscard]] std::vector<ColumnAccount> account() const;
};

/// No value unless rows of numbers begin near the top of the file. The pressure is the column that the user chose,
/// or else the only one whose heading names a pressure.
[[nodiscard]] std::optional<PressureTable> findPressureTable(const InputFile &file,
                                                             std::span<const ColumnChoice> choices);

struct PressureRows
{
    std::vector<double> readings;   ///< In the file's unit.
    std::vector<double> utcSeconds; ///< Empty if the table has no times.
};

/// The table must have a column of pressure. Throws `DataError`.
[[nodiscard]] PressureRows readPressureRows(const PressureTable &table, const InputFile &file,
                                            const ImportOptions &options, FileContent &content);

} // namespace spindrift
