#include "core/project/spectrum_store.h"
#include "core/spectra/spectral_shapes.h"
#include "core/support/parallel.h"
#include "widgets/results/analysis/all_spectra.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/spectra/spectra_topics.h"

namespace spindrift {
namespace {

constexpr std::size_t mostComparedSpectra = 40; // In each class: Ochi-Hubble is slow to fit.

/// By row of the site's sea states.
std::vector<double> gammasOfSite(const Request &request)
{
    const std::vector<Row> rows = rowsWithSpectra(*request.data);
    std::vector<double> gammas(request.data->states.size(), noValue);
    visitSpectra(request, rows,
                 [&](std::size_t i, const Spectrum &spectrum) { gammas[rows[i]] = fitJonswap(spectrum).gamma; });
    return gammas;
}

double quantileOfKnown(std::vector<double> values, double fraction)
{
    std::erase_if(values, [](double value) { return !hasValue(value); });
    return quantileInPlace(values, fraction);
}

/// The medians for JONSWAP, Ochi-Hubble and Torsethaugen.
std::array<double, 3> medianMisfitsOf(const Request &request, std::span<const Row> rows)
{
    std::vector<Row> sample(std::min(rows.size(), mostComparedSpectra));
    for (std::size_t i = 0; i < sample.size(); ++i)
        sample[i] = rows[i * rows.size() / sample.size()];
    std::array<std::vector<double>, 3> misfits;
    const auto fitAll = [&](std::size_t, const Spectrum &spectrum) {
        request.control.throwIfCancelled();
        misfits[0].push_back(fitJonswap(spectrum).misfit);
        misfits[1].push_back(fitOchiHubble(spectrum).misfit);
        misfits[2].push_back(torsethaugenFor(spectrum).misfit);
    };
    forEachSpectrum(*request.project, *request.data, sample, fitAll);
    return {quantileOfKnown(misfits[0], 0.5), quantileOfKnown(misfits[1], 0.5), quantileOfKnown(misfits[2], 0.5)};
}

struct ShapesOfClass
{
    double lowGamma = noValue;
    double gamma = noValue;
    double highGamma = noValue;
    std::array<double, 3> misfits{};
};

Figure shapesFigure(const std::vector<SpectraGroup> &groups, const std::vector<ShapesOfClass> &shapes)
{
    Axis classes{.title = "Hs", .from = -0.5, .to = static_cast<double>(groups.size()) - 0.5, .grid = false};
    Curve medians{.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                  .legend = Text::tr("Median")};
    Curve ranges{.style = {.ink = Ink::Black, .width = 1.0}, .legend = Text::tr("Eight spectra in ten")};
    std::array<Curve, 3> misfits{
        {{.style = {.ink = Ink::Red, .dash = Qt::DashLine, .symbol = Symbol::Square}, .legend = "JONSWAP"},
         {.style = {.ink = Ink::Green, .dash = Qt::DashDotLine, .symbol = Symbol::Triangle}, .legend = "Ochi-Hubble"},
         {.style = {.ink = Ink::Purple, .dash = Qt::DotLine, .symbol = Symbol::Circle}, .legend = "Torsethaugen"}}};
    for (std::size_t i = 0; i < groups.size(); ++i) {
        const auto x = static_cast<double>(i);
        classes.ticks.push_back({x, groups[i].name.name});
        medians.points.emplace_back(x, shapes[i].gamma);
        ranges.points.insert(ranges.points.end(), {{x, shapes[i].lowGamma}, {x, shapes[i].highGamma}, {x, noValue}});
        for (std::size_t shape = 0; shape < misfits.size(); ++shape)
            misfits[shape].points.emplace_back(x, shapes[i].misfits[shape]);
    }
    return {.title = Text::tr("JONSWAP's gamma, and the misfit of each shape, by class of Hs"),
            .panels = {{.x = classes, .y = {Text::tr("Gamma"), 0.8}, .layers = {ranges, medians}},
                       {.x = classes,
                        .y = {Text::tr("Median misfit"), 0.0},
                        .layers = {misfits[0], misfits[1], misfits[2]}}},
            .columnCount = 2,
            .heightOverWidth = 0.42};
}

} // namespace

Presentation presentFittedShapes(const Request &request)
{
    const std::vector<SpectraGroup> groups = spectraByHeight(request);
    const auto gammas =
        sharedValueIn(request.data->slowResults, "gammas", [&request] { return gammasOfSite(request); });
    std::vector<ShapesOfClass> shapes(groups.size());
    parallelFor(groups.size(), [&](std::size_t i) {
        const std::vector<double> own = gathered(*gammas, groups[i].selection.rows);
        shapes[i] = {quantileOfKnown(own, 0.1), quantileOfKnown(own, 0.5), quantileOfKnown(own, 0.9),
                     medianMisfitsOf(request, groups[i].selection.rows)};
    });
    Table table{"gamma",
                Text::tr("Fitted shapes by class of Hs"),
                {{"hs_to", "Hs"},
                 {"count", Text::tr("Spectra")},
                 {"gamma", Text::tr("Median gamma")},
                 {"gamma_p10", "10 %"},
                 {"gamma_p90", "90 %"},
                 {"misfit_jonswap", "JONSWAP", 3},
                 {"misfit_ochi_hubble", "Ochi-Hubble", 3},
                 {"misfit_torsethaugen", "Torsethaugen", 3}}};
    std::vector<TableRow> rows;
    std::optional<std::size_t> quoted;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        const auto &[low, gamma, high, misfits] = shapes[i];
        rows.push_back(
            {groups[i].name, groups[i].selection.size(), gamma, low, high, misfits[0], misfits[1], misfits[2]});
        constexpr std::size_t fewestToQuote = 10;
        if (hasValue(gamma) && groups[i].selection.size() >= fewestToQuote)
            quoted = i;
    }
    table.setRows(std::move(rows));
    table.note = Text::tr("The last three columns are median misfits, of up to %1 spectra spread through each class.")
                     .arg(mostComparedSpectra);
    Presentation result{.tables = {table}, .whyEmpty = whyNoSpectra(request)};
    const double overall = quantileOfKnown(gathered(*gammas, selectedSpectra(request)->rows), 0.5);
    if (result.whyEmpty.isEmpty() && !hasValue(overall))
        result.whyEmpty = Text::tr("The spectra have too few bands for a fit.");
    if (!result.whyEmpty.isEmpty())
        return result;

    result.figures = {shapesFigure(groups, shapes)};
    result.figures.front().caption = describeRows(request, selectedSpectra(request)->rows, quantity::hs);
    result.answer = Text::tr("JONSWAP's gamma has a median of %1.").arg(fixed(overall, 1));
    if (quoted)
        result.answer += ' ' + Text::tr("In the highest class with ten spectra or more, an Hs of %1, it is %2.")
                                   .arg(groups[*quoted].name.name, fixed(shapes[*quoted].gamma, 1));
    result.warnings = lackingSpectraWarnings(request);
    return result;
}

} // namespace spindrift
