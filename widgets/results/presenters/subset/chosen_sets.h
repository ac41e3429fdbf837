#pragma once

#include "core/energy/test_sets.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// Both test sets for a request, and which of them is on show.
struct ChosenSets
{
    std::vector<Row> rows; ///< Of the seas, rising.
    std::vector<TestSea> seas;
    TestSetOptions options;
    TestSets sets;
    int number = 1;
    double siteKwPerMetre = noValue; ///< The mean of the subset, or the weighted mean of all records.
    Filter filter;                   ///< The request's, or that with which the subset was drawn.
    QString caption;
    Warnings warnings;
    QString whyEmpty;

    [[nodiscard]] const RepresentativeSet &shown() const { return sets.sets[number == 1 ? 0 : 1]; }
    [[nodiscard]] const RepresentativeSet &other() const { return sets.sets[number == 1 ? 1 : 0]; }
    /// Lists the records of some seas.
    [[nodiscard]] Link linkTo(std::vector<std::size_t> someSeas, const QString &title) const;
    /// As "Te 8–10 s, FW ≤ 0.0294 Hz".
    [[nodiscard]] QString describe(const CellClasses &classes) const;
};

using SharedSets = std::shared_ptr<const ChosenSets>;

/// `usualNumber` is the set on show where the options name none.
[[nodiscard]] SharedSets chosenSetsFor(const Request &request, int usualNumber = 1);

/// Adds the sets' warnings and the basis of their power.
[[nodiscard]] Presentation withSetNotes(Presentation result, const Request &request, const ChosenSets &chosen);

/// People see "no" as a blank, so that the few rows with "yes" stand out.
[[nodiscard]] Term yesOrNo(bool yes);

/// "≤ 6", "6–8" or "> 12".
[[nodiscard]] QString limitsText(const std::vector<double> &limits, std::size_t index);

} // namespace spindrift
