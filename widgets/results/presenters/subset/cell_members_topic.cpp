#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/presenters/subset/chosen_sets.h"
#include "widgets/results/presenters/subset/subset_options.h"
#include "widgets/results/presenters/subset/subset_topics.h"

namespace spindrift {
namespace {

// Makes a sea its cell's pick in place of any earlier choice for that cell.
Link swapLink(const ChosenSets &chosen, const TestCell &cell, std::size_t sea)
{
    QStringList picks;
    for (const UtcSeconds time : chosen.options.ownPicks[chosen.number == 1 ? 0 : 1])
        if (std::ranges::none_of(cell.members, [&](std::size_t member) { return chosen.seas[member].time == time; }))
            picks.append(toQString(formatIsoTime(time)));
    if (!cell.swapped || sea != cell.pick)
        picks.append(toQString(formatIsoTime(chosen.seas[sea].time)));
    return {.optionChanges = {{set_option::ownPicks(chosen.number).name, picks.join(',')}}};
}

Figure cellFigure(const SharedSets &chosen, std::size_t index)
{
    const TestCell &cell = chosen->shown().cells[index];
    const bool byDp =
        std::ranges::all_of(cell.members, [&](std::size_t sea) { return hasValue(chosen->seas[sea].dpDegrees); });
    const auto pointOf = [&](std::size_t member) {
        const TestSea &sea = chosen->seas[member];
        return QPointF(byDp ? sea.dpDegrees : sea.teSeconds, sea.powerKwPerMetre);
    };
    Curve members{.style = {.ink = Ink::Sky,
                            .dash = Qt::NoPen,
                            .symbol = cell.members.size() > 300 ? Symbol::Dot : Symbol::Circle},
                  .legend = Text::tr("Members")};
    std::ranges::transform(cell.members, std::back_inserter(members.points), pointOf);
    members.probe.readout = [chosen, &cell](std::size_t point) {
        const TestSea &sea = chosen->seas[cell.members[point]];
        return Text::tr("%1 UTC\nHs %2, Te %3, %4\nClick to make it the pick")
            .arg(timeText(sea.time), withUnit(sea.hsMetres, 2, "m"), withUnit(sea.teSeconds, 1, "s"),
                 withUnit(sea.powerKwPerMetre, 1, "kW/m"));
    };
    members.probe.link = [chosen, &cell](std::size_t point) { return swapLink(*chosen, cell, cell.members[point]); };
    const Curve pick{.points = {pointOf(cell.pick)},
                     .style = {.ink = Ink::Red, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                     .legend = cell.swapped ? Text::tr("Own pick") : Text::tr("Pick")};
    return {.title = Text::tr("Cell %1 of Test Set %2").arg(index + 1).arg(chosen->number),
            .caption = chosen->caption,
            .panels = {
                {.title = Text::tr("%1; weight %2").arg(chosen->describe(cell.classes), countText(cell.members.size())),
                 .x = byDp ? Axis{"DP (°)", 0.0, 360.0} : Axis{"Te (s)"},
                 .y = {.title = shownQuantity(quantity::power).axisTitle()},
                 .layers = {std::move(members), Guide{Qt::Horizontal, cell.meanKwPerMetre, Text::tr("Mean")}, pick}}}};
}

// Cell by cell, the nearest to the mean power first.
Table cellMembersTable(const SharedSets &chosen)
{
    auto places = std::make_shared<std::vector<std::pair<std::size_t, std::size_t>>>();
    for (std::size_t index = 0; index < chosen->shown().cells.size(); ++index) {
        const TestCell &cell = chosen->shown().cells[index];
        std::vector<std::pair<double, std::size_t>> ranked;
        ranked.reserve(cell.members.size());
        for (const std::size_t sea : cell.members)
            ranked.emplace_back(std::abs(chosen->seas[sea].powerKwPerMetre - cell.meanKwPerMetre), sea);
        std::ranges::sort(ranked);
        for (const auto &[distance, sea] : ranked)
            places->emplace_back(index, sea);
    }
    Table table{"cell_members",
                Text::tr("Members of the cells"),
                {{"cell", Text::tr("Cell")},
                 {"time", Text::tr("Time (UTC)")},
                 {"pick", Text::tr("Pick")},
                 quantityColumn("hs", 2),
                 quantityColumn("te", 2),
                 quantityColumn("power", 1)},
                places->size()};
    std::ranges::move(shapeColumns(), std::back_inserter(table.columns));
    table.rowAt = [chosen, places](std::size_t row) -> TableRow {
        const auto [index, member] = (*places)[row];
        const TestSea &sea = chosen->seas[member];
        return {index + 1,    Stamp{sea.time}, yesOrNo(chosen->shown().cells[index].pick == member),
                sea.hsMetres, sea.teSeconds,   sea.powerKwPerMetre,
                sea.fwHz,     sea.dwDegrees,   sea.dpDegrees};
    };
    table.linkAt = [chosen, places](std::size_t row, std::size_t column) {
        const auto [index, member] = (*places)[row];
        return column == 2 ? swapLink(*chosen, chosen->shown().cells[index], member) : chosen->linkTo({member}, {});
    };
    table.hint =
        Text::tr("A click on a point or a double click under Pick swaps the pick; doing so again takes it back.");
    return table;
}

} // namespace

Presentation presentCellMembers(const Request &request)
{
    const SharedSets chosen = chosenSetsFor(request);
    Presentation result{.tables = {cellMembersTable(chosen)}};
    for (std::size_t index = 0; index < chosen->shown().cells.size(); ++index)
        result.figures.push_back(cellFigure(chosen, index));
    return withSetNotes(std::move(result), request, *chosen);
}

} // namespace spindrift
