#pragma once

#include "core/formats/input/lines.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/table/profiles.h"
#include "core/formats/table/vocabulary.h"

#include <array>

namespace spindrift {

struct LayoutColumn : HeadingMeaning
{
    std::string heading;
    std::optional<std::size_t> flagColumn; ///< Of flags on this column alone.
    bool isChosenByUser = false;
    bool isDropped = false; ///< By the user, the agency's profile, or for its values.
    WhyUnused whyDropped = WhyUnused::Dropped;
    UnitBasis unitBasis = UnitBasis::Stated; ///< Of `unit`, if it has one.
};

/// How the rows of a table are to be read.
struct TableLayout
{
    char separator = ',';
    std::vector<LayoutColumn> columns;
    const TableProfile *profile = nullptr;
    std::map<ColumnRole, std::size_t> columnOfRole;
    /// The same for roles other than quantities, which every row asks for.
    std::array<std::optional<std::size_t>, ColumnRole::kindCount> columnOfKind;
    std::optional<TimeScale> timeScale;
    bool yearIsFirst = false;
    std::optional<DateOrder> dateOrder; ///< If a heading shows it, as "mm/dd/yyyy" does.
    std::size_t clockDigits = 0;        ///< Of a clock such as 0930 or 093000, whose leading zeros may be lost.
    std::optional<TimeZone> zone;
    bool headingOverridesZoneColumn = false;
    std::string unclearZone;  ///< Words such as "local time" or "EST", if the table has them and no offset.
    std::string possibleZone; ///< A name beside the time's heading that is no known zone, as in "Hora (Brasília)".
    std::optional<double> latitudeDegrees;
    std::optional<double> longitudeDegrees;
    std::vector<double> missingCodes;
    std::vector<std::string> chosenColumns; ///< Those of the user's choices that the table has.

    [[nodiscard]] std::optional<std::size_t> column(ColumnRole::Kind kind) const { return columnOfKind[kind]; }
    [[nodiscard]] std::optional<std::size_t> column(const ColumnRole &role) const;
    [[nodiscard]] bool has(ColumnRole::Kind kind) const { return column(kind).has_value(); }
    [[nodiscard]] bool has(const ColumnRole &role) const { return columnOfRole.contains(role); }
    [[nodiscard]] bool hasDateParts() const
    {
        return has(ColumnRole::Year) &&
               ((has(ColumnRole::Month) && has(ColumnRole::Day)) || has(ColumnRole::DayOfYear));
    }
    /// The column that a row's date begins in.
    [[nodiscard]] std::optional<std::size_t> dateColumn() const;
    [[nodiscard]] bool holdsSamples() const;
    [[nodiscard]] bool holdsMeasurements(const ImportOptions &options) const;

    /// The account of a column that is used in its role.
    [[nodiscard]] ColumnAccount accountOf(std::size_t index) const;
    [[nodiscard]] UnitBasis unitBasisOf(std::size_t index, bool hasUnit) const;

    /// Gives each role to the column of the lowest rank that claims it.
    void assignRoles();
    /// Splits a row. Between blanks, a date and the time after it stay one field.
    void splitRow(Lines &lines, Fields &fields, std::size_t mostFields = mostColumns + 1) const;
};

/// The layout that headings give, with the profile's word and then the user's laid over it.
[[nodiscard]] TableLayout layoutOfHeadings(std::vector<std::string> headings, char separator,
                                           const ImportOptions &options);

} // namespace spindrift
