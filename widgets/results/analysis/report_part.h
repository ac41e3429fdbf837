#pragma once

#include "core/project/project.h"
#include "widgets/results/analysis/citations.h"
#include "widgets/results/analysis/report_item.h"
#include "widgets/results/options/option.h"

#include <QFlags>

#include <map>

namespace spindrift {

// What an analysis gives to reports.

struct Analysis;

enum class ReportTemplate { Climate = 1, Design = 2, Survey = 4, Energy = 8, Full = 16 };
using ReportTemplates = QFlags<ReportTemplate>;
Q_DECLARE_OPERATORS_FOR_FLAGS(ReportTemplates)

inline constexpr ReportTemplates everyTemplate = ReportTemplate::Climate | ReportTemplate::Design |
                                                 ReportTemplate::Survey | ReportTemplate::Energy | ReportTemplate::Full;

/// An item, which need not name its analysis, and the templates that take it.
struct OfferedItem
{
    ReportTemplates templates;
    ReportItem item;
};

/// Sections that follow each other under one title are joined, so several analyses can share one.
struct ReportSection
{
    static constexpr int firstAppendixOrder = 2000;

    int order = 0; ///< Its place among the sections of all analyses.
    QString title;
    std::vector<OfferedItem> items;
};

/// What an analysis may look at to choose its sections.
struct ReportBrief
{
    const Analysis &analysis;
    const Project &project;
    const SiteData &data;

    /// From the first value of the site's leading quantity to the last.
    [[nodiscard]] double spanDays() const;
    [[nodiscard]] bool hasSetting(std::string_view name) const;
    /// Whether the user has changed any of these in the analysis' view.
    [[nodiscard]] bool hasChosen(const std::vector<Option> &options) const;
};

struct TopicWords
{
    QString introduction;            ///< What is shown. %1 stands for words such as "Figure 3 and Table 2".
    std::vector<Citation> citations; ///< For its method.
    QString methodTitle;             ///< If the title of its tab means little alone.
    QString introductionOfFigures;   ///< If another is needed when no table is printed.
};

struct ReportPart
{
    /// Without it, the full report gives the analysis one section after the others, with all its topics.
    std::vector<ReportSection> (*sections)(const ReportBrief &brief) = nullptr;
    std::map<QString, TopicWords> words; ///< By topic.
};

} // namespace spindrift
