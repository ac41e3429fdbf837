#include "core/formats/table/row_flags.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::size_t mostUnknownFlags = 20;

// Quantities beside the waves have no status of their own, so a verdict on the whole row removes their values.
void spoilOthersOfFailedRows(RawRows &rows)
{
    for (auto &[role, values] : rows.columns)
        if (role.isMeasurement() && !role.isOfWaves() && !role.isOfWind())
            for (std::size_t row = 0; row < std::min(values.size(), rows.status.size()); ++row)
                values[row] = counts(rows.status[row]) ? values[row] : noValue;
}

void spoilValue(RawRows &rows, const ColumnRole &role, std::size_t row)
{
    if (!rows[role].empty())
        rows[role][row] = noValue;
}

} // namespace

RowFlags::RowFlags(const TableLayout &layout, const ImportOptions &options) : m_layout(layout), m_options(options)
{
    if (layout.holdsSamples())
        return;
    if (const auto status = layout.column(ColumnRole::Status))
        m_columns.push_back({ColumnRole::Status, *status});
    for (const auto &[role, index] : layout.columnOfRole)
        if (const auto flags = layout.columns[index].flagColumn; flags && role != ColumnRole::UnnamedPeriod)
            m_columns.push_back({role, *flags});
    if (const auto flags = layout.column(ColumnRole::Flag);
        flags && (layout.has(quantity::hs) || options.mayLackWavesAndWind))
        m_columns.push_back({ColumnRole::Flag, *flags});
}

void RowFlags::readRow(const Fields &fields)
{
    for (FlagColumn &column : m_columns) {
        const std::string_view text = column.index < fields.size() ? fields[column.index] : std::string_view();
        const bool isStatus = column.judged.kind == ColumnRole::Status;
        const double number = cellNumber(text);
        // A column of statuses has numbers only by a scheme that the user names.
        const bool isNumber = hasValue(number) && (!isStatus || number == 0.0 || m_options.flagScheme);
        column.numbers.push_back(isNumber ? number : noValue);
        std::optional<Status> word = Status::Good;
        if (!isNumber && (isStatus || m_options.flagScheme != FlagScheme::None))
            word = statusOfWord(text);
        if (!word && (isMissingWord(text) || m_options.flagScheme == FlagScheme::None))
            word = Status::Good;
        if (!word && m_options.flagScheme == FlagScheme::Nonzero)
            word = Status::Failed;
        if (!word && column.unknown.size() < mostUnknownFlags)
            column.unknown.emplace(text);
        column.words.push_back(word);
    }
}

std::optional<FlagScheme> RowFlags::givenScheme() const
{
    return m_options.flagScheme ? m_options.flagScheme : m_layout.profile->flags;
}

void RowFlags::apply(FlagColumn &column, RawRows &rows, const std::string &path) const
{
    const std::string &heading = m_layout.columns[column.index].heading;
    const std::optional<FlagScheme> scheme = givenScheme() ? givenScheme() : evidentFlagScheme(column.numbers);
    if (!scheme)
        throw DataError(path, Words::tr("the flags under \"%1\" could mean several things. Say which with "
                                        "--flags ioc, cco, meds, nonzero or none.")
                                  .with(heading));
    const bool judgesRow = !column.judged.isMeasurement() || column.judged == quantity::hs;
    // One word in every row tells no row from another.
    const bool isOneWord = column.unknown.size() == 1 &&
                           std::ranges::count(column.words, std::optional<Status>()) == std::ssize(column.words);
    const Status ofUnknownWord = isOneWord ? Status::Good : Status::Suspect;
    for (std::size_t row = 0; row < column.numbers.size(); ++row) {
        const FlagVerdict verdict = verdictOfFlag(column.numbers[row], *scheme);
        const Status status = worseStatus(column.words[row].value_or(ofUnknownWord), verdict.status);
        if (!verdict.isKnown && column.unknown.size() < mostUnknownFlags)
            column.unknown.insert(formatNumber(column.numbers[row]));
        if (judgesRow)
            rows.status[row] = worseStatus(rows.status[row], status);
        else if (!counts(status))
            spoilValue(rows, column.judged, row);
        for (const std::string_view id : verdict.spoilt)
            spoilValue(rows, {ColumnRole::BuiltIn, QuantityId(id)}, row);
    }
    if (!column.unknown.empty())
        rows.warnings.push_back(unknownFlagsWarning(heading, column.unknown, judgesRow && !isOneWord));
    rows.accounts[column.index] = {.heading = heading, .role = column.judged == ColumnRole::Status ? "status" : "flag"};
}

void RowFlags::applyTo(RawRows &rows, const std::string &path)
{
    if (empty())
        return;
    rows.status.assign(rows.size(), Status::Good);
    for (FlagColumn &column : m_columns)
        apply(column, rows, path);
    const bool judgesOnlyWaves = givenScheme() == FlagScheme::Meds || givenScheme() == FlagScheme::Cco;
    if ((m_layout.has(ColumnRole::Flag) || m_layout.has(ColumnRole::Status)) && !judgesOnlyWaves)
        spoilOthersOfFailedRows(rows);
}

} // namespace spindrift
