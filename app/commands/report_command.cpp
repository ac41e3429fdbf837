#include "app/commands/sources.h"
#include "widgets/figures/figure_export.h"

namespace spindrift {
namespace {

void runReport(const Invocation &invocation)
{
    const QString &path = invocation.flags.text("output");
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        throw UsageError("Name the report with -o FILE.pdf.");
    Request request = requestFrom(invocation);
    std::vector<Figure> figures;
    for (const Analysis &analysis : allAnalyses()) {
        request.options = OptionValues(analysis.options);
        request.shared = std::make_shared<SharedResults>();
        for (const Topic &topic : analysis.topics)
            if (Presentation presentation = presentTopic(topic, request); !presentation.figures.empty())
                figures.push_back(std::move(presentation.figures.front()));
    }
    if (figures.empty())
        throw DataError("There is nothing to draw.");
    std::vector<FigureView> views(figures.size());
    std::ranges::transform(figures, views.begin(), [](const Figure &figure) { return FigureView{&figure}; });
    const DrawingScope drawing;
    exportFigures(views, path, {});
}

} // namespace

Command reportCommand()
{
    const std::vector<Option> own{
        {.name = "output", .label = "File (-o)", .kind = Option::Kind::File, .help = "The PDF to write."}};
    return {"report",
            "SOURCE... -o FILE.pdf",
            "Write every figure of a site to a PDF",
            1,
            own + filterFlags() + sourceFlags(),
            runReport};
}

} // namespace spindrift
