#include "core/extremes/level_sums.h"
#include "widgets/results/presenters/contours/contour_study.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::array conditionalKinds{ConditionalKind::Omae2020, ConditionalKind::Dnv};

Term conditionalKindTerm(ConditionalKind kind)
{
    return kind == ConditionalKind::Dnv ? Term{"dnv", "DNV-RP-C205"} : Term{"omae2020", "OMAE 2020"};
}

Curve modelCurve(ConditionalKind kind)
{
    return {.style = seriesStyle(static_cast<std::size_t>(kind)), .legend = conditionalKindTerm(kind).name};
}

Curve recordedPoints()
{
    return {.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Circle},
            .legend = Text::tr("Sea states")};
}

Panel modelHeightsPanel(const ContourStudy &study)
{
    const auto count = static_cast<double>(study.pairs->size());
    Panel panel{.x = {"Hs (m)", 0.0},
                .y = {.title = Text::tr("Share of sea states above"), .scale = Axis::Scale::Logarithmic}};
    Curve recorded = recordedPoints();
    for (const double share : geometricSteps({0.9, 1.0 / count}, 24))
        recorded.points.emplace_back(highQuantile(study.pairs->levels, 1.0 - share), share);
    for (const ConditionalKind kind : conditionalKinds) {
        Curve curve = modelCurve(kind);
        for (const double share : geometricSteps({0.99, 0.3 / count}, 60))
            curve.points.emplace_back(study.model(kind).hsExceeded(share), share);
        panel.layers.emplace_back(std::move(curve));
    }
    panel.layers.emplace_back(std::move(recorded));
    return panel;
}

Panel modelClassesPanel(const ContourStudy &study, const QString &title, double PeriodClass::*recordedValue,
                        double (ConditionalModel::*modelValue)(double) const)
{
    Panel panel{.x = {"Hs (m)", 0.0}, .y = {title}};
    for (const ConditionalKind kind : conditionalKinds) {
        Curve curve = modelCurve(kind);
        for (const double hsMetres : geometricSteps({0.1, 1.1 * study.heights.sample->highestLevel()}, 60))
            curve.points.emplace_back(hsMetres, (study.model(kind).*modelValue)(hsMetres));
        panel.layers.emplace_back(std::move(curve));
    }
    Curve recorded = recordedPoints();
    for (const PeriodClass &each : study.model(ConditionalKind::Dnv).classes)
        recorded.points.emplace_back(each.hsMetres, each.*recordedValue);
    panel.layers.emplace_back(std::move(recorded));
    return panel;
}

} // namespace

Presentation presentContourModels(const Request &request)
{
    const ContourStudy study(request);
    Table table{"models",
                Text::tr("Parameters"),
                {{"model", Text::tr("Model")},
                 {"location", Text::tr("Location (m)"), 4},
                 {"scale", Text::tr("Scale (m)"), 4},
                 {"shape", Text::tr("Shape"), 4},
                 {"exponent", Text::tr("Exponent"), 3},
                 {"mu_a", "μ: a", 4},
                 {"mu_b", "μ: b", 4},
                 {"mu_c", "μ: c", 4},
                 {"sigma_a", "σ: a", 4},
                 {"sigma_b", "σ: b", 4},
                 {"sigma_c", "σ: c", 4}}};
    Presentation result{.tables = {table},
                        .whyEmpty = study.isAgainstPeriod() ? study.whyEmpty()
                                                            : Text::tr("The conditional models are for periods.")};
    if (result.whyEmpty.isEmpty() && !study.model(ConditionalKind::Omae2020).exists())
        result.whyEmpty = Text::tr("The models need three classes of Hs, of 0.5 m, with 50 sea states each.");
    if (!result.whyEmpty.isEmpty())
        return result;
    std::vector<TableRow> rows;
    for (const ConditionalKind kind : conditionalKinds) {
        const ConditionalModel &model = study.model(kind);
        rows.push_back({conditionalKindTerm(kind), model.locationMetres, model.scaleMetres, model.shape, model.exponent,
                        model.mu.a, model.mu.b, model.mu.c, model.sigma.a, model.sigma.b, model.sigma.c});
    }
    result.tables.front().setRows(std::move(rows));
    result.tables.front().note = Text::tr(
        "OMAE 2020: μ = ln(a + b √(h/g)), σ = a + b/(1 + c h). DNV-RP-C205: μ = a + b h^c, σ = a + b exp(c h).");
    result.figures = {{.title = Text::tr("Fit of the conditional models"),
                       .caption = study.subject() + ' ' +
                                  Text::tr("μ and σ are fitted to the classes of Hs that have 50 sea states or more."),
                       .panels = {modelHeightsPanel(study),
                                  modelClassesPanel(study, Text::tr("μ, the mean of ln %1").arg(study.other.symbol),
                                                    &PeriodClass::mean, &ConditionalModel::meanLogPeriod),
                                  modelClassesPanel(study, Text::tr("σ, its standard deviation"),
                                                    &PeriodClass::deviation, &ConditionalModel::deviationOfLogPeriod)},
                       .columnCount = 3,
                       .heightOverWidth = 0.42}};
    return result;
}

} // namespace spindrift
