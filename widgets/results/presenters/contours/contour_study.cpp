#include "widgets/results/presenters/contours/contour_study.h"

#include "core/extremes/design_criteria.h"
#include "core/extremes/direct_contour.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/design/design_advice.h"
#include "widgets/results/design/extremes_options.h"
#include "widgets/results/presenters/contours/contours_options.h"

#include <numeric>

namespace spindrift {
namespace {

QuantityId otherOfContours(const Request &request)
{
    const QString chosen = request.options[contours_option::against()];
    return chosen.isEmpty() ? bestKnownPeriod(*request.data) : chosen.toStdString();
}

} // namespace

ContourStudy::ContourStudy(const Request &request)
    : request(request),
      basis(returnValuesRequest(request, quantity::hs, request.options[extremes_option::years()])),
      heights(basis),
      other(shownQuantity(otherOfContours(request))),
      pairs(
          request.shared->get(keyOf("pairs"), [this] { return pairedSample(*basis.data, *heights.sample, other.id); }))
{}

QString ContourStudy::keyOf(const QString &result) const
{
    return heights.key() + " against " + toQString(other.id) + ' ' + result;
}

Contour ContourStudy::directContour(double years) const
{
    return request.shared
        ->get(keyOf("direct"),
              [this] { return DirectContours(*pairs, heights.options.separationHours, request.control); })
        ->at(years);
}

const ConditionalModel &ContourStudy::model(ConditionalKind kind) const
{
    return *request.shared->get(keyOf(kind == ConditionalKind::Dnv ? "dnv" : "omae2020"),
                                [&] { return fitConditionalModel(*pairs, kind); });
}

QString ContourStudy::whyEmpty() const
{
    if (QString why = whyNoDesignValue(heights); !why.isEmpty())
        return why;
    return pairs->size() == 0 ? Text::tr("No sea state has a %1.").arg(other.symbol) : QString();
}

QString ContourStudy::subject() const
{
    std::vector<Row> rows(pairs->size());
    std::iota(rows.begin(), rows.end(), Row{0});
    const QString records = describeRecords(*request.data, request.filter, pairs->times, rows);
    return isAgainstPeriod() ? records : records + ' ' + windHeightNote(*request.data);
}

} // namespace spindrift
