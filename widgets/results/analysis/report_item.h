#pragma once

#include "core/series/filter.h"

#include <QStringList>

namespace spindrift {

/// An author's text, in place of the sentences that an item makes from its results.
struct OwnWords
{
    QString text;
    QString basis; ///< The sentences that it replaced. If their numbers change, the author is told.

    bool operator==(const OwnWords &) const = default;
};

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
    std::optional<OwnWords> ownWords;
    bool isAppendix = false; ///< Of a heading.

    bool operator==(const ReportItem &) const = default;
};

/// A topic with the analysis' defaults, so that exploring a view does not change the report.
[[nodiscard]] inline ReportItem withDefaults(const QString &topic, std::optional<QStringList> tables = {})
{
    return {.kind = ReportItem::Kind::Result, .topic = topic, .options = "{}", .tables = std::move(tables)};
}

/// A topic with the options set in the view, where they are the engineer's decisions.
[[nodiscard]] inline ReportItem asInView(const QString &topic, std::optional<QStringList> tables = {})
{
    return {.kind = ReportItem::Kind::Result, .topic = topic, .tables = std::move(tables)};
}

} // namespace spindrift
