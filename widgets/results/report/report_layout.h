#pragma once

#include "widgets/results/analysis/analysis.h"

#include <QPageLayout>

#include <optional>
#include <vector>

namespace spindrift {

/// One entry of a report. It holds no results, only how to get them, so the report follows the data.
struct ReportItem
{
    enum class Kind { Heading, Paragraph, Result, Summary, SiteDetails, Methods, Sources, PageBreak };

    Kind kind = Kind::Paragraph;
    QString title; ///< Of a heading; or in place of a figure's own.
    QString text;  ///< Of a paragraph; or in place of a figure's caption.

    QString analysis;
    QString topic;
    std::optional<QString> options;    ///< As from `OptionValues::save`; without them, those set in the view.
    std::optional<Filter> filter;      ///< Without one, that of the report.
    std::optional<QStringList> tables; ///< Their ids; without them, all that are short.
    bool showsFigures = true;

    bool operator==(const ReportItem &) const = default;
};

/// A site's report, as it is kept in the project.
struct ReportLayout
{
    OptionValues pages; ///< Of `pageOptions`.
    std::vector<ReportItem> items;

    [[nodiscard]] QPageLayout pageLayout() const;
};

/// Title, author, paper, orientation, margin, running heads and colour.
[[nodiscard]] std::vector<Option> pageOptions();

/// Every section, in the order of a wave climate report. A series of over two years is drawn a year to a row.
[[nodiscard]] ReportLayout standardReport(const SiteData &data);

/// The site's stored report, or else the standard one.
[[nodiscard]] ReportLayout reportOf(const Project &project, const SiteData &data);

inline constexpr std::string_view reportSetting = "report";
[[nodiscard]] std::string reportToText(const ReportLayout &layout);

/// How a list of items shows this one.
[[nodiscard]] QString itemName(const ReportItem &item, const std::vector<Analysis> &analyses);

/// Null if this version has no such topic.
[[nodiscard]] std::pair<const Analysis *, const Topic *> topicOf(const ReportItem &item,
                                                                 const std::vector<Analysis> &analyses);

} // namespace spindrift
