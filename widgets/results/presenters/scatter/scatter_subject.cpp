#include "widgets/results/presenters/scatter/scatter_subject.h"

#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/scatter/scatter_options.h"

namespace spindrift {

ScatterSubject scatterSubjectOf(const Request &request)
{
    const OptionValues &options = request.options;
    const ScatterLook look{.y = shownQuantity(request.chosenQuantity(scatter_option::quantity())),
                           .x = shownQuantity(request.chosenQuantity(scatter_option::against())),
                           .measure = options[scatter_option::measure()],
                           .contours = options[scatter_option::contours()],
                           .referenceLines = options[scatter_option::lines()],
                           .form = options[scatter_option::shareForm()]};
    return {look, scatterPair(*request.data, look.y.id, look.x.id, options[scatter_option::yClass()],
                              options[scatter_option::xClass()])};
}

std::shared_ptr<const Selection> selectedPairs(const Request &request, const ScatterSubject &subject)
{
    const std::string key = "pairs " + subject.look.y.id + ' ' + subject.look.x.id + ' ' + filterToText(request.filter);
    return request.shared->getOfSite(*request.data, toQString(key),
                                     [&] { return subject.pair.select(*request.data, request.filter); });
}

QString whyNoPairs(const Request &request, const ScatterSubject &subject)
{
    if (request.selection(subject.alongId())->empty())
        return whyNoValues(request, subject.alongId());
    const QString other = toQString(request.data->quantity(subject.pair.joined).symbol());
    return Text::tr("This needs %1, which none of the selected observations has.").arg(other);
}

void addScatterNotes(Presentation &result, const Request &request, const Selection &selection,
                     const ScatterSubject &subject)
{
    const ScatterLook &look = subject.look;
    result.warnings = weightingWarnings(request, selection, subject.alongId());
    const std::size_t allCount = request.selection(subject.alongId())->size();
    const std::size_t lacking = allCount - selection.size();
    sayLeftOut(result,
               {Text::tr("Observations left out for lack of %1: %2.")
                    .arg(toQString(request.data->quantity(subject.pair.joined).symbol()), countText(lacking)),
                linkToField(scatter_option::against())},
               lacking, allCount);
    if (subject.pair.joined == quantity::windSpeed)
        result.figures.front().caption += ' ' + windHeightNote(*request.data);

    if (!subject.pair.along.areSeaStates() ||
        !(restsOnTe(look.y.id) || restsOnTe(look.x.id) || look.measure == ScatterMeasure::Energy))
        return;
    if (const QString teNote = estimatedTeNote(request.data->states, selection.rows); !teNote.isEmpty()) {
        result.warnings.append(teNote);
        result.figures.front().caption += ' ' + teNote;
    }
}

} // namespace spindrift
