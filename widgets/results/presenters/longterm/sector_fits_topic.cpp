#include "widgets/results/presenters/longterm/longterm_topics.h"

namespace spindrift {
namespace {

/// The pairs of one quantity that one transfer was fitted to.
struct FittedGroup
{
    LongTermCorrection::Mapping mapping;
    std::uint8_t sector = SectorTransfers::noSector;
    std::vector<TransferPair> pairs;
    PairSums sums; ///< The reference is the first of each pair.
    Transfer transfer;

    [[nodiscard]] bool isOfAll() const { return sector == SectorTransfers::noSector; }
    [[nodiscard]] Term sectorTerm() const { return isOfAll() ? Term{"all", Text::tr("All")} : compassTerm(sector); }
};

// For each quantity the fit to all pairs, and then each sector that has its own.
std::vector<FittedGroup> fittedGroupsOf(const LongTermCorrection &correction)
{
    std::vector<FittedGroup> groups;
    for (const LongTermCorrection::Mapping &mapping : correction.mappings()) {
        const std::vector<TransferPair> pairs = correction.pairedValues(mapping);
        const SectorTransfers transfers(correction.options().method, pairs);
        const auto addGroup = [&](std::uint8_t sector) {
            if (!transfers.hasOwnFit(sector))
                return;
            FittedGroup group{.mapping = mapping, .sector = sector, .transfer = transfers.of(sector)};
            std::ranges::copy_if(pairs, std::back_inserter(group.pairs), [&group](const TransferPair &pair) {
                return group.isOfAll() || pair.sector == group.sector;
            });
            for (const TransferPair &pair : group.pairs)
                group.sums.add(pair.reference, pair.site);
            groups.push_back(std::move(group));
        };
        addGroup(SectorTransfers::noSector);
        for (std::uint8_t sector = 0; sector < SectorTransfers::sectorCount; ++sector)
            addGroup(sector);
    }
    return groups;
}

Table sectorFitsTable(std::span<const FittedGroup> groups)
{
    Table table{"fits",
                Text::tr("Fits"),
                {{"quantity", Text::tr("Here")},
                 {"reference_quantity", Text::tr("From the reference's")},
                 {"sector", Text::tr("Sector")},
                 {"pairs", Text::tr("Pairs")},
                 {"slope", Text::tr("Slope"), 3},
                 {"intercept", Text::tr("Intercept"), 3},
                 {"r", "r", 3}}};
    const auto termOf = [](const QuantityId &id) { return Term{toQString(id), shownQuantity(id).axisTitle()}; };
    std::vector<TableRow> rows;
    for (const FittedGroup &group : groups)
        rows.push_back({termOf(group.mapping.atSite), termOf(group.mapping.atReference), group.sectorTerm(),
                        group.pairs.size(), group.transfer.slope(), group.transfer.intercept(),
                        group.sums.correlation()});
    table.setRows(std::move(rows));
    table.note = Text::tr("A sector with under 200 pairs, and a sea state without a direction, use the fit to all.");
    return table;
}

Panel fittedGroupPanel(const FittedGroup &group, const TransferPair &top)
{
    constexpr std::size_t mostDots = 1000;
    constexpr int lineSteps = 60;
    Curve dots{.style = {.dash = Qt::NoPen, .width = 0.6, .symbol = Symbol::Dot, .opacity = 0.35},
               .legend = Text::tr("Pairs")};
    for (std::size_t i = 0; i < group.pairs.size(); i += group.pairs.size() / mostDots + 1)
        dots.points.emplace_back(group.pairs[i].reference, group.pairs[i].site);
    const auto [lowest, highest] = std::ranges::minmax(group.pairs, {}, &TransferPair::reference);
    Curve line{.style = {.ink = Ink::Red}, .legend = Text::tr("Fit"), .setsRange = false};
    for (int step = 0; step <= lineSteps; ++step) {
        const double x = std::lerp(lowest.reference, highest.reference, static_cast<double>(step) / lineSteps);
        line.points.emplace_back(x, group.transfer(x));
    }
    return {
        .x = {Text::tr("Reference %1").arg(shownQuantity(group.mapping.atReference).axisTitle()), 0.0, top.reference},
        .y = {shownQuantity(group.mapping.atSite).axisTitle(), 0.0, top.site},
        .layers = {std::move(dots), lineOfAgreement(top.reference), std::move(line)},
        .note = Text::tr("%1: r = %2").arg(group.sectorTerm().name, fixed(group.sums.correlation(), 2))};
}

// The first group holds all the pairs.
Figure sectorFitsFigure(const LongTermStudy &study, std::span<const FittedGroup> groups)
{
    const auto topOf = [&groups](double TransferPair::*side) {
        std::vector<double> values(groups.front().pairs.size());
        std::ranges::transform(groups.front().pairs, values.begin(), side);
        return std::max(0.1,
                        1.3 * quantileInPlace(values, 0.995)); // A few storms would squeeze the rest into a corner.
    };
    const TransferPair top{.reference = topOf(&TransferPair::reference), .site = topOf(&TransferPair::site)};
    Figure figure{
        .title = Text::tr("%1 here against the reference's").arg(shownQuantity(groups.front().mapping.atSite).symbol),
        .caption = study.subject() + ' ' +
                   Text::tr("Each panel shows up to 1000 of its pairs, and leaves out the very highest."),
        .columnCount = groups.size() == 4 ? 2 : std::min<std::size_t>(groups.size(), 3)};
    for (const FittedGroup &group : groups) {
        Panel &panel = figure.panels.emplace_back(fittedGroupPanel(group, top));
        panel.x.labelled = figure.panels.size() + figure.columnCount > groups.size();
        panel.y.labelled = (figure.panels.size() - 1) % figure.columnCount == 0;
    }
    const std::size_t rowCount = (groups.size() + figure.columnCount - 1) / figure.columnCount;
    figure.heightOverWidth = 0.25 + 0.22 * static_cast<double>(rowCount);
    return figure;
}

} // namespace

Presentation presentSectorFits(const Request &request)
{
    const auto study = longTermStudyFor(request);
    const std::vector<FittedGroup> groups =
        study->correction ? fittedGroupsOf(*study->correction) : std::vector<FittedGroup>();
    Presentation result = study->presentationOf({sectorFitsTable(groups)});
    if (groups.empty())
        return result;
    for (auto first = groups.begin(); first != groups.end();) {
        const auto end = std::ranges::find_if(first + 1, groups.end(), &FittedGroup::isOfAll);
        result.figures.push_back(sectorFitsFigure(*study, {first, end}));
        first = end;
    }
    const PairSums &heights = groups.front().sums;
    result.findings = QStringList{
        Text::tr("Over the common times, mean Hs is %1 m here and %2 m at %3.")
            .arg(fixed(heights.y / heights.count, 2), fixed(heights.x / heights.count, 2), study->referenceName()),
        Text::tr("Their correlation is %1.").arg(fixed(heights.correlation(), 2))};
    return result;
}

} // namespace spindrift
