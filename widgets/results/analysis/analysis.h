#pragma once

#include "core/project/project.h"
#include "core/series/selection.h"
#include "core/support/job_control.h"
#include "widgets/results/analysis/actions.h"
#include "widgets/results/analysis/needs.h"
#include "widgets/results/analysis/report_part.h"
#include "widgets/results/analysis/shared_results.h"
#include "widgets/results/options/option.h"
#include "widgets/results/values/figure.h"
#include "widgets/results/values/table.h"
#include "widgets/results/values/text.h"
#include "widgets/results/values/warning.h"

#include <map>

namespace spindrift {

struct ImportOptions;

using SharedRows = std::shared_ptr<const std::vector<Row>>;

/// All that a presenter may look at. It is a copy, so the presenter can run on any thread.
struct Request
{
    std::shared_ptr<const Project> project;
    std::shared_ptr<const SiteData> data;
    Filter filter;
    OptionValues options;
    JobControl control;
    /// True while the user drags: leave out what is slow, since a full request follows.
    bool draft = false;
    std::shared_ptr<const std::vector<UtcSeconds>> markedTimes; ///< Records picked in another view; may be null.
    std::shared_ptr<SharedResults> shared = std::make_shared<SharedResults>();

    /// How the site's files were read, if they were named on the command line. Files of another site are read alike.
    std::shared_ptr<const ImportOptions> reading;

    /// The filter's selection of a quantity's rows, made once.
    [[nodiscard]] std::shared_ptr<const Selection> selection(const QuantityId &id = quantity::hs) const;
    [[nodiscard]] SharedRows selectedRows(const QuantityId &id) const;
    [[nodiscard]] const Quantity &chosenQuantity(const QuantityOption &option) const
    {
        return options.quantityAt(*data, option);
    }
    /// The data that an option names: a site of the project, or else a file, folder or project. Null for none.
    [[nodiscard]] std::shared_ptr<const SiteData> otherSite(const SiteOption &option) const
    {
        return siteNamed(options[option]);
    }
    [[nodiscard]] std::shared_ptr<const SiteData> siteNamed(const QString &reference) const;
    /// An option's present value in words, as "Class width: 0.25 m".
    [[nodiscard]] QString describe(const Option &option) const;
};

/// A line of the table that opens a report.
struct KeyResult
{
    QString name;
    QString value; ///< With its unit.
};

/// What a topic shows. Figures after the first are further pages.
struct Presentation
{
    std::vector<Figure> figures;
    std::vector<Table> tables; ///< Given even when there is nothing to show, so that scripts get their headings.
    Warnings warnings;
    QStringList findings; ///< What was found, as sentences.
    QString whyEmpty;     ///< If there is nothing to show: what data it needs.
    Link remedy;          ///< Where that is put right, if anywhere.
    QString answer;       ///< The one result that the reader came for, as a sentence. It stands above all else.
                          ///< If it is left empty, the findings serve.
    std::vector<KeyResult> keyResults;
    Link earlier; ///< With `later`: where the arrow keys lead, for a result of one time.
    Link later;
    QString introduction; ///< In place of that of its `TopicWords`, where what is shown depends on the options.
};

/// One tab of a view, one item of a report, and some of the tables of a command.
struct Topic
{
    QString id;
    QString title;
    QStringList tableIds;
    Presentation (*present)(const Request &request) = nullptr;
    QString method;  ///< A short statement of the method, for the report.
    QString command; ///< If it is not the analysis' own.
    bool inStandardReport = true;
    bool zoomChoosesRecords = false; ///< So that a zoomed figure goes into the report with just those dates.
    /// For the report's methods, where what matters is not the analysis' options.
    QString (*settingsInWords)(const Request &request) = nullptr;
};

/// A further command, which runs the analysis on files that its options name, in place of a site.
struct FileCommand
{
    QString name;
    QString summary;
    QString help;
    Option (*optionForFile)(const QString &path) = nullptr;
    std::vector<Option> unusedOptions;
};

/// The heading that a view stands under in the window.
enum class ViewGroup { Data, Climate, Design, Energy, Neighbours };

struct Analysis
{
    /// What the window does with it, besides showing its topics.
    enum class Purpose {
        Results,
        Overview,    ///< All its topics stand on one page, and an import ends there.
        EditRecords, ///< Its view is the editor, and a link to one record opens there.
        ShowTimes,   ///< A link to a span opens there, and picked records are marked there.
    };

    QString id; ///< Its command.
    QString title;
    QString summary;
    int order = 0; ///< Its place in the list of views.
    ViewGroup group = ViewGroup::Climate;
    QString manualPage =
        "guide/exploring-a-climate.md"; ///< In docs/, with the heading after a "#" if it is not the first.
    Need need = Need::Values;           ///< Without it the view is dimmed.
    std::map<QString, Need> topicNeeds; ///< The same for tabs that need more, by their ids.
    QStringList topicsToHold; ///< Those whose figure can be kept in grey, for comparison with another filter or site.
    std::vector<Option> options;
    std::vector<Topic> topics;
    std::vector<Tool> tools;
    std::vector<CommandAction> actions;
    /// Topics that say nothing sound of a few days' records, and which a report then leaves out.
    QStringList topicsNeedingWeeks;
    ReportPart report;
    /// The setting with another view's options, if its results rest on those too.
    QString followedSetting;
    Purpose purpose = Purpose::Results;
    /// Of the editor: the record at a time, as an item for the report.
    ReportItem (*recordItem)(const Analysis &analysis, UtcSeconds time, bool inRows) = nullptr;
    bool listsEveryQuantity = false; ///< Otherwise a command reads only the columns of files that it needs.
    std::optional<FileCommand> fileCommand;

    /// Its topics as they are set in the view, but for those that are not `inStandardReport`.
    [[nodiscard]] std::vector<OfferedItem> offeredTopics(ReportTemplates templates) const;
    /// The item with one more option set.
    [[nodiscard]] ReportItem withOption(ReportItem item, const Option &option, const QString &value) const;

    [[nodiscard]] TopicWords wordsOf(const Topic &topic) const;
    [[nodiscard]] const Topic *findTopic(const QString &topicId) const;
    [[nodiscard]] const QString &commandOf(const Topic &topic) const
    {
        return topic.command.isEmpty() ? id : topic.command;
    }
};

/// Every analysis in working order, worded in the present language.
[[nodiscard]] std::vector<Analysis> allAnalyses();

/// The one way in which the window, the command line and the report get a result.
/// Adds the options that differ from their defaults to each caption.
[[nodiscard]] Presentation presentTopic(const Topic &topic, const Request &request);

/// The setting of a site that holds the options of an analysis' view.
[[nodiscard]] inline QString optionsSettingName(const Analysis &analysis)
{
    return "options/" + analysis.id;
}

} // namespace spindrift
