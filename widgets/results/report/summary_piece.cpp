#include "widgets/results/report/summary_piece.h"

#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/estimate_notes.h"
#include "widgets/results/analysis/site_map.h"
#include "widgets/results/report/printable.h"

namespace spindrift {
namespace {

QString subjectSentence(const Request &request)
{
    const SiteData &data = *request.data;
    const auto selection = request.selection(data.leadingQuantity());
    if (selection->empty())
        return Text::tr("There are no valid data from %1 to report.").arg(siteLabel(data.site));
    const auto times = observationsOf(data, data.leadingQuantity()).times;
    const QString first = dateText(times[selection->rows.front()]);
    const QString last = dateText(times[selection->rows.back()]);
    const QString subject = data.states.empty() ? Text::tr("This report describes the conditions at %1")
                                                : Text::tr("This report describes the waves at %1");
    const QString period = first == last ? Text::tr("%1 on %2.") : Text::tr("%1 from %2 to %3.");
    QString sentence = first == last ? period.arg(subject.arg(siteLabel(data.site)), first)
                                     : period.arg(subject.arg(siteLabel(data.site)), first, last);
    if (const QString limits = describeFilter(request.filter, data); !limits.isEmpty())
        sentence += ' ' + Text::tr("It is limited to: %1.").arg(limits);
    return sentence;
}

Table keyResultsTable(std::span<const SummarisedResult> results)
{
    QStringList names;
    std::vector<TableRow> rows;
    for (const auto &[result, section] : results) {
        for (const KeyResult &key : result->presentation->keyResults) {
            if (!names.contains(key.name))
                rows.push_back({key.name, key.value, section});
            names.append(key.name);
        }
    }
    Table table{"key_results",
                Text::tr("Key results"),
                {{"result", Text::tr("Result")}, {"value", Text::tr("Value")}, {"section", Text::tr("Section")}}};
    table.setRows(std::move(rows));
    return table;
}

// All that limits a key result matters. Of the rest only what is grave does, and not if it is of a method that is
// shown merely as evidence.
Warnings mainWarnings(std::span<const SummarisedResult> results)
{
    Warnings warnings;
    for (const auto &[result, section] : results)
        for (const Warning &warning : result->presentation->warnings)
            if (!result->presentation->keyResults.empty() ||
                (warning.isGrave && result->analysis->group != ViewGroup::Design))
                warnings.append(warning);
    return inOrderOfGravity(warnings);
}

QStringList cautionsOf(const Request &request, std::span<const SummarisedResult> results)
{
    constexpr int mostCautions = 6; // The summary is to stay on one page.
    QStringList cautions;
    if (request.data->site.synthetic)
        cautions.append(
            Text::tr("These data are synthetic. They describe no real place and must not be used for design."));
    if (request.data->site.estimated)
        cautions.append(estimateCaution(request));
    if (!request.selection(request.data->leadingQuantity())->empty() && spanDays(request) < 360.0)
        cautions.append(
            Text::tr("The observations span less than a year. These results describe that time, not the climate."));
    if (!request.data->site.latitudeDegrees && spanDays(request) > 180.0)
        cautions.append(Text::tr("The position is not known, so the seasons are named as in the northern hemisphere."));
    for (const Warning &warning : mainWarnings(results))
        if (!warning.text.isEmpty() && (warning.isGrave || cautions.size() < mostCautions))
            cautions.append(warning.text);
    return cautions;
}

} // namespace

ReportPiece summaryPiece(const Request &request, std::span<const SummarisedResult> results,
                         const QStringList &omittedTitles)
{
    ReportPiece piece{.opening = subjectSentence(request),
                      .introduction = Text::tr("The key results are given in %1.")};
    if (const Table table = keyResultsTable(results); table.rowCount > 0)
        piece.tables = {table};
    if (std::optional<Figure> map = siteMap(request.data->site, {})) {
        map->heightOverWidth = 0.52;
        piece.figures = {*map};
        piece.introduction = piece.tables.empty() ? Text::tr("The position of the site is shown in %1.")
                                                  : Text::tr("The site and the key results are given in %1.");
    }
    if (!omittedTitles.isEmpty())
        piece.statement =
            Text::tr("The data do not support these sections, which are left out: %1.").arg(omittedTitles.join("; "));
    const QStringList cautions = cautionsOf(request, results);
    if (!cautions.isEmpty())
        piece.closingTexts.push_back({Text::tr("Main cautions"), TextBlock::Look::Subheading});
    for (const QString &caution : cautions)
        piece.closingTexts.push_back({caution, TextBlock::Look::Bullet});
    return piece;
}

} // namespace spindrift
