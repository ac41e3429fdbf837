#pragma once

#include "core/compare/long_term_checks.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/longterm/longterm_options.h"

namespace spindrift {

/// Sea states that exist only for the result on show.
struct StudiedStates
{
    std::shared_ptr<const SiteData> data;
    Selection selection;
};

/// The long-term correction of a request, which all its topics share.
struct LongTermStudy
{
    std::shared_ptr<const SiteData> here;
    std::shared_ptr<const SiteData> reference;
    std::shared_ptr<const LongTermCorrection> correction; ///< Null only with `whyEmpty`.
    StudiedStates measured;
    StudiedStates estimate;
    Validation validation;
    std::vector<YearlyMean> referenceYears;

    Warnings warnings;
    QString whyEmpty;

    [[nodiscard]] QString referenceName() const { return siteLabel(reference->site); }
    [[nodiscard]] double lagHours() const { return static_cast<double>(correction->lagSeconds()) / secondsPerHour; }
    /// The sites, their common period and the method, for a caption.
    [[nodiscard]] QString subject() const;
    /// How the first half of the reference's whole years differs from the last.
    [[nodiscard]] QString driftSentence() const;
    /// The tables, with the study's warnings or the reason why it is empty.
    [[nodiscard]] Presentation presentationOf(std::vector<Table> tables) const;
};

[[nodiscard]] std::shared_ptr<const LongTermStudy> longTermStudyFor(const Request &request);

} // namespace spindrift
