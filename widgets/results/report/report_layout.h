#pragma once

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/analysis/report_part.h"
#include "widgets/results/report/page_options.h"

#include <QByteArray>
#include <QPageLayout>

#include <optional>
#include <vector>

namespace spindrift {

/// A site's report, as it is kept in the project.
struct ReportLayout
{
    OptionValues pages; ///< Of `pageOptions`.
    std::vector<ReportItem> items;
    ReportTemplate basis = ReportTemplate::Climate;
    QByteArray logoPng; ///< Kept whole, so that the project needs no other file.

    [[nodiscard]] QPageLayout pageLayout() const;
    /// Takes a template's items. The author's own words stay with any item that it has too.
    void adopt(ReportTemplate wanted, const Project &project, const SiteData &data);
};

/// The site's stored report, or else the climate template.
[[nodiscard]] ReportLayout reportOf(const Project &project, const SiteData &data);

inline constexpr std::string_view reportSetting = "report";
/// Items that are just the template's are not stored, so that they go on following what the site holds.
[[nodiscard]] std::string reportToText(const ReportLayout &layout, const Project &project, const SiteData &data);

/// The text of a file for other sites and projects. What points into this one, a record or another site, is left out.
[[nodiscard]] std::string layoutFileText(ReportLayout layout, const Project &project, const SiteData &data);
/// Each throws `DataError` naming the file.
[[nodiscard]] ReportLayout readLayoutFile(const QString &path, const Project &project, const SiteData &data);
[[nodiscard]] QByteArray readLogo(const QString &path);

/// How a list of items shows this one.
[[nodiscard]] QString itemName(const ReportItem &item, const std::vector<Analysis> &analyses);

/// Null if this version has no such topic.
[[nodiscard]] std::pair<const Analysis *, const Topic *> topicOf(const ReportItem &item,
                                                                 const std::vector<Analysis> &analyses);

} // namespace spindrift
