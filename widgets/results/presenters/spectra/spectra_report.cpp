#include "widgets/results/presenters/spectra/spectra_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/spectra/spectra_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> spectraSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    if (!brief.data.hasSpectra())
        return {};
    const auto meansBy = [&brief](const char *grouping) {
        return brief.analysis.withOption(withDefaults("means", QStringList{"groups"}), spectra_option::by(), grouping);
    };
    ReportSection section{81,
                          Text::tr("Spectra"),
                          {{Survey | Full, withDefaults("spectrogram")},
                           {Climate | Survey | Energy | Full, asInView("parts", QStringList{"summary"})},
                           {Survey | Energy | Full, meansBy("hs")}}};
    if (brief.spanDays() > 180.0)
        section.items.push_back({Energy | Full, meansBy("season")});
    section.items.insert(section.items.end(),
                         {{Full, meansBy("sector")}, {Design | Survey | Energy | Full, withDefaults("shapes")}});
    return {section};
}

} // namespace

ReportPart spectraReport()
{
    return {
        .sections = spectraSections,
        .words = {{"spectrogram",
                   {Text::tr("How the spectrum changes with time is shown in %1. A swell from a distant storm appears "
                             "as a ridge that rises in frequency.")}},
                  {"spectrum", {Text::tr("One spectrum is shown with its parts in %1.")}},
                  {"parts", {Text::tr("The waves are parted into the local wind sea and swell in %1.")}},
                  {"means", {Text::tr("Mean spectra are compared in %1.")}},
                  {"shapes", {Text::tr("The standard shapes are fitted to the spectra in %1."), {Citation::Dnv2010}}}}};
}

} // namespace spindrift
