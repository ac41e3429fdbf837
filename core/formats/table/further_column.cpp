#include "core/formats/table/further_column.h"

#include "core/support/strings.h"

#include <algorithm>
#include <set>

namespace spindrift {
namespace {

bool namesFlags(std::string_view name)
{
    const std::string words = '_' + idFromWords(name) + '_';
    const std::string key = plainKey(name);
    return words.ends_with("_q_") || words.ends_with("_dm_") || key.find("flag") != std::string::npos ||
           std::ranges::any_of(std::array{"_qc_", "_qf_", "_quality_"},
                               [&words](const char *word) { return words.find(word) != std::string::npos; });
}

bool isInDegrees(std::string_view unit)
{
    const auto named = unitNamed(unit);
    return named ? named->measure == Measure::Angle && named->id != "rad" : plainKey(unit).starts_with("deg");
}

// No value if the column's unit is none of the quantity's.
std::optional<Unit> unitFor(const Quantity &known, const SpareColumn &column)
{
    const Measure measure = roleInfo(known.id.c_str()).measure;
    const std::string &written = column.meaning.further.unit;
    std::optional<Unit> unit = written.empty() ? standardUnit(measure) : unitNamed(written);
    if (column.meaning.unit && column.meaning.unit->measure == measure)
        unit = column.meaning.unit;
    if (!unit) // As "m above chart datum" or "deg, true".
        unit = unitNamed(written.substr(0, written.find_first_of(" ,")));
    if (!unit || unit->measure != measure)
        return std::nullopt;
    if (known.isDirection() && saysTowards(column.heading))
        unit->towards = true;
    if (known.pointsTowards && unit->id == "deg" && plainKey(column.meaning.further.name).ends_with("from"))
        unit = unitNamed("from");
    return unit;
}

Quantity ownQuantityOf(const SpareColumn &column)
{
    const FurtherMeaning &named = column.meaning.further;
    const std::string key = plainKey(named.name);
    const auto holds = [&key](const char *word) { return key.find(word) != std::string::npos; };
    const bool namesDirection =
        (holds("dir") && !holds("directional")) ||
        std::ranges::any_of(std::array{"heading", "bearing", "course", "azimuth", "yaw", "richtung"}, holds);
    const bool isDirection =
        namesDirection && !holds("spread") &&
        (isInDegrees(named.unit) || (named.unit.empty() && (key.ends_with("dir") || holds("direction"))));
    const auto unit = unitNamed(named.unit);
    if (isDirection)
        return ownQuantity(named.name, "°", true);
    if (unit && unit->id == "deg")
        return ownQuantity(named.name, "°");
    return ownQuantity(named.name, unit && unit->id == "°C" && named.unit != "C" ? "°C" : named.unit);
}

FurtherColumn ownColumn(const SpareColumn &spare)
{
    FurtherColumn column{.index = spare.index, .heading = spare.heading, .quantity = ownQuantityOf(spare)};
    if (const ColumnRole &lost = spare.meaning.role; lost.kind == ColumnRole::BuiltIn) {
        const Quantity &like = builtIn(lost.quantity);
        if (const auto unit = unitFor(like, spare)) {
            column.quantity = ownQuantity(spare.meaning.further.name, like.unit, like.isDirection());
            column.readAs = lost;
            column.unit = *unit;
        }
    } else if (column.quantity.isDirection()) {
        column.readAs = quantity::direction;
    }
    return column;
}

const SpareColumn *bestColumnFor(const Quantity &known, std::span<const SpareColumn> spare)
{
    const SpareColumn *best = nullptr;
    for (const SpareColumn &column : spare) {
        // NDBC's MWD is the direction at the peak, and ERA5's the mean. Alone, it is only "the direction".
        const bool isVague = column.isInUse && column.meaning.key == "mwd";
        if (column.meaning.further.builtIn == &known && !isVague && unitFor(known, column) &&
            (best == nullptr || column.meaning.further.rank < best->meaning.further.rank))
            best = &column;
    }
    return best;
}

// Any number may be a reading of an unknown quantity, so a run of nines is a code only if it stands far from the
// other values: 999.9 hPa is a pressure, but 999.9 °C among 15s is not. Returns the codes that were found.
std::set<double> markCodesThatStandApart(std::vector<double> &values)
{
    const auto mayBeCode = [](double value) {
        const double size = std::abs(value);
        return size >= 99.0 && (size == 32767.0 || size == 32768.0 || isAllNines(size));
    };
    double largest = 0.0;
    bool anyNegative = false;
    for (const double value : values) {
        if (hasValue(value) && !mayBeCode(value)) {
            largest = std::max(largest, std::abs(value));
            anyNegative = anyNegative || value < 0.0;
        }
    }
    std::set<double> codes;
    for (double &value : values) {
        if ((std::abs(value) > 3.0 * largest || (value < 0.0 && !anyNegative)) && mayBeCode(value)) {
            codes.insert(value);
            value = noValue;
        }
    }
    return codes;
}

void noteInAccount(RawRows &rows, const FurtherColumn &column, const Quantity &kept)
{
    ColumnAccount &account = rows.accounts[column.index];
    if (!account.role.empty()) {
        account.secondRole = kept.id;
        return;
    }
    const bool isConverted = column.readAs != ColumnRole::Own && &kept != &column.asOwn && !column.unit.id.empty();
    account = {.heading = column.heading,
               .role = kept.id,
               .unit = isConverted ? std::string(column.unit.id) : column.writtenUnit};
    account.basis = account.unit.empty() ? UnitBasis::None : column.basis;
}

} // namespace

std::vector<FurtherColumn> nameFurtherColumns(std::span<const SpareColumn> spare, std::span<const ColumnRole> taken)
{
    std::map<const SpareColumn *, const Quantity *> builtInOf;
    for (const Quantity &known : catalogue())
        if (const SpareColumn *best = bestColumnFor(known, spare);
            best != nullptr && std::ranges::count(taken, ColumnRole(known.id.c_str())) == 0)
            builtInOf[best] = &known;

    std::vector<FurtherColumn> columns;
    std::vector<Quantity> named;
    for (const SpareColumn &each : spare) {
        const bool isChosen = each.meaning.role == ColumnRole::Own;
        if (!builtInOf.contains(&each) && !isChosen &&
            (each.isInUse || each.meaning.further.name.empty() || namesFlags(each.meaning.further.name)))
            continue;
        SpareColumn headed = each;
        if (headed.meaning.further.name.empty())
            headed.meaning.further.name = Words::tr("Column %1").with(each.index + 1);
        FurtherColumn column = ownColumn(headed);
        column.quantity.id = freeId(column.quantity.id, named);
        column.writtenUnit = each.meaning.unit ? std::string(each.meaning.unit->id) : each.meaning.further.unit;
        column.basis = column.writtenUnit.empty() ? UnitBasis::Assumed : UnitBasis::Stated;
        column.asOwn = ownQuantityOf(headed);
        column.asOwn.id = column.quantity.id;
        named.push_back(column.quantity);
        if (builtInOf.contains(&each)) {
            column.quantity = *builtInOf[&each];
            column.readAs = column.quantity.id.c_str();
            column.unit = unitFor(column.quantity, each).value();
        }
        columns.push_back(std::move(column));
    }
    return columns;
}

void addFurtherColumn(RawRows &rows, const FurtherColumn &column, std::vector<double> values,
                      std::span<const double> moreCodes, bool isOfKnownAgency)
{
    for (const double code : moreCodes)
        std::ranges::replace(values, code, noValue);
    std::ranges::replace_if(
        values, [&column](double value) { return std::abs(value) > column.asOwn.highestPlausible; }, noValue);
    const std::set<double> codes = column.quantity.isDirection() ? std::set<double>() : markCodesThatStandApart(values);
    const auto givenCount = std::ranges::count_if(values, hasValue);
    const bool isDead = column.quantity.isDirection() && isAlwaysZero(values);
    if (givenCount == 0 || isDead) {
        rows.accounts.try_emplace(
            column.index,
            ColumnAccount{.heading = column.heading, .whyUnused = isDead ? WhyUnused::AlwaysZero : WhyUnused::Empty});
        return;
    }

    const Quantity *kept = &column.quantity;
    if (column.readAs != ColumnRole::Own) {
        std::vector<double> standard = values;
        standardiseColumn(standard, column.readAs, column.unit, {});
        const auto impossibleCount = givenCount - std::ranges::count_if(standard, hasValue);
        // Current in cm/s under a heading without a unit must not lose its strong values and keep its weak ones.
        if (10 * impossibleCount > givenCount && !kept->isDirection() && !isOfKnownAgency) {
            rows.warnings.push_back(Words::tr("many values of \"%1\" cannot be %2, so it was kept under its own name. "
                                              "If its unit is another, give --column \"%1=%3:UNIT\".")
                                        .with(column.heading, builtIn(column.readAs.quantity).symbolWithUnit(),
                                              roleInfo(column.readAs).id));
            kept = &column.asOwn;
        } else {
            values = std::move(standard);
        }
    }
    if (kept->isOwn()) {
        rows.ownQuantities.push_back(*kept);
        for (const double code : isOfKnownAgency ? std::set<double>() : codes)
            rows.headingsByCode[code].push_back(column.heading);
    }
    noteInAccount(rows, column, *kept);
    rows[{kept->isOwn() ? ColumnRole::Own : ColumnRole::BuiltIn, kept->id}] = std::move(values);
}

} // namespace spindrift
