#include "core/formats/table/further_cells.h"

#include "core/formats/table/foreign_headings.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {

namespace {

// No value unless each comma is followed by three digits, as in "-12,345.6".
std::optional<double> withThousandsMarks(std::string_view text)
{
    std::string_view whole = text.substr(0, text.find('.'));
    if (whole.starts_with('-'))
        whole.remove_prefix(1);
    if (whole.empty() || whole.front() == '0')
        return std::nullopt;
    const std::vector<std::string_view> groups = splitAt(whole, ',');
    const auto hasThreeDigits = [](std::string_view group) { return group.size() == 3; };
    if (groups.front().empty() || groups.front().size() > 3 ||
        !std::all_of(groups.begin() + 1, groups.end(), hasThreeDigits))
        return std::nullopt;
    std::string digits(text);
    std::erase(digits, ',');
    return parseNumber(digits);
}

// As "1 234,5", with any kind of blank.
double withSpacedThousands(std::string_view text)
{
    std::string digits(text);
    for (const std::string_view blank : {" ", "\u00A0", "\u202F"}) {
        for (std::size_t at = digits.find(blank); at != std::string::npos; at = digits.find(blank)) {
            digits.erase(at, blank.size());
            const std::size_t groupEnd = std::min(digits.find_first_not_of("0123456789", at), digits.size());
            if (groupEnd != at + 3)
                return noValue;
        }
    }
    return cellNumber(digits);
}

} // namespace

double compassDegrees(std::string point, std::string_view heading)
{
    if (point.size() > 3)
        return noValue;
    if (point.find_first_of("ozl") != std::string::npos) {
        const std::string key = plainKey(heading);
        const bool isGermanic = key.find("richt") != std::string::npos;
        const bool isRomance = !headingInEnglish(heading).empty() && !isGermanic;
        if (!isGermanic && !isRomance)
            return noValue;
        std::ranges::replace(point, 'o', isGermanic ? 'e' : 'w');
        std::ranges::replace(point, 'z', 's');
        std::ranges::replace(point, 'l', 'e');
    }

    static constexpr std::array<std::string_view, 16> points{"n", "nne", "ne", "ene", "e", "ese", "se", "sse",
                                                             "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"};
    const auto *found = std::ranges::find(points, point);
    return found == points.end() ? noValue : 22.5 * static_cast<double>(found - points.begin());
}

std::vector<FurtherColumn> furtherColumnsOf(const TableLayout &layout, const ImportOptions &options)
{
    const bool marksEstimates = std::ranges::count(layout.columns, "estimated", &LayoutColumn::heading) > 0;
    if (layout.holdsSamples() || (options.isForOneAnalysis && layout.has(quantity::hs) && !marksEstimates))
        return {};
    std::vector<SpareColumn> spare;
    for (std::size_t i = 0; i < layout.columns.size(); ++i) {
        const LayoutColumn &column = layout.columns[i];
        // A second clock or position has lost its role, but is no quantity either.
        const ColumnRole named =
            column.role == ColumnRole::Ignored ? meaningOfHeading(column.heading).role : column.role;
        const bool isTimeOrPlace = (named > ColumnRole::Ignored && named <= ColumnRole::Status) ||
                                   named == ColumnRole::Latitude || named == ColumnRole::Longitude;
        const bool isFlags = std::ranges::count(layout.columns, std::optional(i), &LayoutColumn::flagColumn) > 0;
        if (column.isDropped || isTimeOrPlace || isFlags)
            continue;
        const bool hasRole = layout.column(column.role) == i && column.role != ColumnRole::UnnamedPeriod &&
                             column.role < ColumnRole::Heave;
        spare.push_back({i, column.heading, static_cast<const HeadingMeaning &>(column), hasRole});
    }
    std::vector<ColumnRole> taken;
    taken.reserve(layout.columnOfRole.size());
    for (const auto &[role, index] : layout.columnOfRole)
        taken.push_back(role);
    return nameFurtherColumns(spare, taken);
}

FurtherCells::FurtherCells(const TableLayout &layout, const ImportOptions &options)
    : m_layout(layout), m_options(options)
{
    for (const FurtherColumn &column : furtherColumnsOf(layout, options))
        m_columns.push_back({.column = column, .flagIndex = layout.columns[column.index].flagColumn});
}

std::size_t FurtherCells::fieldCount() const
{
    std::size_t count = 0;
    for (const GatheredCells &cells : m_columns)
        count = std::max({count, cells.column.index + 1, cells.flagIndex.value_or(0) + 1});
    return count;
}

void FurtherCells::readRow(const Fields &fields)
{
    const auto field = [&fields](std::size_t index) {
        return index < fields.size() ? fields[index] : std::string_view();
    };
    for (GatheredCells &cells : m_columns) {
        cells.values.push_back(valueOfCell(cells, field(cells.column.index)));
        if (!cells.flagIndex)
            continue;
        cells.flags.push_back(cellNumber(field(*cells.flagIndex)));
        if (hasValue(cells.flags.back()) || m_options.flagScheme == FlagScheme::None)
            continue;
        const std::string_view word = field(*cells.flagIndex);
        if (const auto status = statusOfWord(word); status && !counts(*status))
            cells.values.back() = noValue;
        else if (!status && !isMissingWord(word))
            cells.unknownFlags.emplace(word);
    }
}

double FurtherCells::valueOfCell(GatheredCells &cells, std::string_view text) const
{
    const double value = cellNumber(text);
    if (text.find(',') == std::string_view::npos || !cells.column.quantity.isOwn()) {
        cells.hasSignOfThousands =
            cells.hasSignOfThousands || (std::abs(value) >= 100.0 && !isAllNines(std::abs(value)));
    } else if (const auto thousands = withThousandsMarks(text)) {
        cells.asThousands.emplace_back(cells.values.size(), *thousands);
        cells.hasSignOfThousands = cells.hasSignOfThousands || !hasValue(value);
        return value;
    } else {
        cells.hasDecimalComma = cells.hasDecimalComma || hasValue(value);
    }
    if (hasValue(value))
        return value;
    const double spaced = withSpacedThousands(text);
    return hasValue(spaced) ? spaced : valueOfWord(cells, text);
}

// Nothing is known of how large a project's own quantity can be, so only its other cells can say what "1,234" means.
void FurtherCells::settleCommas(GatheredCells &cells, RawRows &rows) const
{
    if (cells.asThousands.empty() || cells.hasDecimalComma || m_layout.separator == ';')
        return;
    if (!cells.hasSignOfThousands) {
        rows.warnings.push_back(
            Words::tr("the commas under \"%1\" were read as decimal marks. If they mark thousands, remove them.")
                .with(cells.column.heading));
        return;
    }
    for (const auto &[row, value] : cells.asThousands)
        cells.values[row] = value;
    rows.warnings.push_back(
        Words::tr("the commas under \"%1\" were taken to mark thousands.").with(cells.column.heading));
}

// A gust without a unit beside a wind in knots is in knots too, as is a swell beside an Hs in feet.
void FurtherCells::borrowUnit(FurtherColumn &column, RawRows &rows) const
{
    const bool isGust = column.quantity.directionId == quantity::windDirection;
    const auto beside = m_layout.column(isGust ? quantity::windSpeed : quantity::hs);
    const LayoutColumn &own = m_layout.columns[column.index];
    if (!(isGust || column.quantity.isWaveHeight()) || !beside || own.unit || !own.further.unit.empty())
        return;
    if (const auto unit = m_layout.columns[*beside].unit; unit && !unit->isStandard()) {
        column.unit = *unit;
        rows.warnings.push_back(Words::tr("\"%1\" has no unit, and was read in %2 like \"%3\".")
                                    .with(column.heading, unit->id, m_layout.columns[*beside].heading));
    }
}

double FurtherCells::valueOfWord(GatheredCells &cells, std::string_view text) const
{
    if (isMissingWord(text))
        return noValue;
    const std::string word = lowerCase(text);
    const double degrees = cells.column.quantity.isDirection() ? compassDegrees(word, cells.column.heading) : noValue;
    if (!hasValue(degrees) && std::ranges::count(m_options.missingWords, word) == 0)
        ++cells.wordCount;
    return degrees;
}

void FurtherCells::applyFlags(GatheredCells &cells, RawRows &rows) const
{
    const std::string &heading = m_layout.columns[*cells.flagIndex].heading;
    rows.accounts[*cells.flagIndex] = {.heading = heading, .role = "flag"};
    if (!cells.unknownFlags.empty())
        rows.warnings.push_back(unknownFlagsWarning(heading, cells.unknownFlags, false));
    std::optional<FlagScheme> scheme = m_options.flagScheme ? m_options.flagScheme : m_layout.profile->flags;
    scheme = scheme ? scheme : evidentFlagScheme(cells.flags);
    if (!scheme) {
        rows.warnings.push_back(Words::tr("\"%1\" was left out, since its flags could mean several things. Say which "
                                          "with --flags ioc, nonzero or none.")
                                    .with(cells.column.heading));
        cells.values.clear();
        return;
    }
    for (std::size_t row = 0; row < cells.values.size(); ++row)
        if (!counts(verdictOfFlag(cells.flags[row], *scheme).status))
            cells.values[row] = noValue;
}

void FurtherCells::addTo(RawRows &rows)
{
    for (GatheredCells &cells : m_columns) {
        settleCommas(cells, rows);
        const auto numberCount = static_cast<std::size_t>(std::ranges::count_if(cells.values, hasValue));
        if (numberCount < std::max<std::size_t>(cells.wordCount, 1))
            rows.accounts.try_emplace(
                cells.column.index,
                ColumnAccount{.heading = cells.column.heading,
                              .whyUnused = cells.wordCount > 0 ? WhyUnused::NotNumbers : WhyUnused::Empty});
        if (numberCount == 0)
            continue;
        if (cells.wordCount > numberCount) {
            rows.warnings.push_back(
                Words::tr("\"%1\" was left out, since most of its cells are not numbers.").with(cells.column.heading));
            continue;
        }
        if (cells.wordCount > 0)
            rows.warnings.push_back(Words::tr("cells under \"%1\" that are not numbers were taken as missing: %2.")
                                        .with(cells.column.heading, cells.wordCount));
        if (cells.flagIndex)
            applyFlags(cells, rows);
        borrowUnit(cells.column, rows);
        cells.column.basis = m_layout.unitBasisOf(cells.column.index, !cells.column.writtenUnit.empty());
        addFurtherColumn(rows, cells.column, std::move(cells.values), m_layout.missingCodes,
                         !m_layout.profile->name.empty());
    }
}

} // namespace spindrift
