#include "core/project/quantity_store.h"

#include <algorithm>

namespace spindrift {
namespace {

// Spellings such as "mg/l" and "mg / L" are one unit, but "mg/l" and "µg/l" are not.
std::string unitKey(const std::string &unit)
{
    std::string key = unit;
    std::erase(key, ' ');
    std::ranges::replace(key, 'L', 'l');
    return key;
}

} // namespace

std::vector<Quantity> loadOwnQuantities(const Project &project)
{
    std::vector<Quantity> quantities;
    for (Statement row(project.database(), "SELECT id, symbol, unit, is_direction FROM quantity WHERE id IN (SELECT "
                                           "quantity FROM series_column) ORDER BY rowid");
         row.next();) {
        quantities.push_back(
            ownQuantity(row.text(1).empty() ? row.text(0) : row.text(1), row.text(2), row.integer(3) != 0));
        quantities.back().id = row.text(0);
    }
    return quantities;
}

Quantity keepOwnQuantity(Project &project, Quantity quantity, std::span<const Quantity> beside)
{
    std::vector<Quantity> known = loadOwnQuantities(project);
    const auto isSame = [&](const Quantity &other) {
        const bool isNamesake = other.id == quantity.id ||
                                (other.ownSymbol == quantity.ownSymbol && other.id.starts_with(quantity.id + '_') &&
                                 std::ranges::count(beside, other.id, &Quantity::id) == 0);
        return isNamesake &&
               (other.unit.empty() || quantity.unit.empty() || unitKey(other.unit) == unitKey(quantity.unit));
    };
    if (const auto same = std::ranges::find_if(known, isSame); same != known.end()) {
        if (!same->unit.empty() || quantity.unit.empty())
            return *same;
        quantity.id = same->id;
    } else if (std::ranges::find(known, quantity.id, &Quantity::id) != known.end()) {
        known.insert(known.end(), beside.begin(), beside.end());
        quantity.id = freeId(idFromWords(quantity.id + ' ' + quantity.unit), known);
    }
    Statement(project.database(), "REPLACE INTO quantity (id, symbol, unit, is_direction) VALUES (?, ?, ?, ?)",
              quantity.id, quantity.ownSymbol, quantity.unit, quantity.isDirection())
        .run();
    return quantity;
}

} // namespace spindrift
