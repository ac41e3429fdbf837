#pragma once

#include "core/project/project.h"
#include "core/series/selection.h"
#include "core/support/job_control.h"
#include "widgets/results/analysis/actions.h"
#include "widgets/results/options/option.h"
#include "widgets/results/values/figure.h"
#include "widgets/results/values/table.h"
#include "widgets/results/values/text.h"

#include <any>
#include <mutex>

namespace spindrift {

struct ImportOptions;

/// Results that several topics of one request need, worked out once. Threads may ask at the same time.
class SharedResults
{
public:
    template <typename Make>
    auto get(const QString &key, Make make)
    {
        using Result = std::shared_ptr<const std::invoke_result_t<Make>>;
        Slot &slot = slotFor(key);
        const std::scoped_lock lock(slot.mutex);
        if (!slot.result.has_value())
            slot.result = Result(std::make_shared<std::invoke_result_t<Make>>(make()));
        return std::any_cast<Result>(slot.result);
    }

private:
    /// Each has its own lock, so that different results are made side by side, and one may need another.
    struct Slot
    {
        std::mutex mutex;
        std::any result;
    };
    [[nodiscard]] Slot &slotFor(const QString &key);

    std::mutex m_mutex;
    std::map<QString, Slot> m_slots;
};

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

    /// The filter's selection, made once for each needed column.
    [[nodiscard]] std::shared_ptr<const Selection> selection(SeaStateColumn needed = nullptr) const;
    /// The data that a `Site` option names: a site of the project, or else a file, folder or project. Null for "".
    [[nodiscard]] std::shared_ptr<const SiteData> otherSite(const QString &optionName) const;
};

/// What a topic shows. Figures after the first are further pages.
struct Presentation
{
    std::vector<Figure> figures;
    std::vector<Table> tables; ///< Given even when there is nothing to show, so that scripts get their headings.
    QStringList warnings;
    QStringList findings; ///< The key results as sentences, for the report's summary.
    QString whyEmpty;     ///< If there is nothing to show: what data it needs.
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
};

struct Analysis
{
    QString id; ///< Its command.
    QString title;
    QString summary;
    int order = 0; ///< Its place in the list of views.
    std::vector<Option> options;
    std::vector<Topic> topics;
    std::vector<Tool> tools;
    std::vector<CommandAction> actions;
    /// Topics that say nothing sound of a few days' records, and which a report then leaves out.
    QStringList topicsNeedingWeeks;

    [[nodiscard]] const Topic *findTopic(const QString &topicId) const;
    [[nodiscard]] const QString &commandOf(const Topic &topic) const
    {
        return topic.command.isEmpty() ? id : topic.command;
    }
};

/// Every analysis in working order, worded in the present language.
[[nodiscard]] std::vector<Analysis> allAnalyses();
/// Throws `std::out_of_range` for an id that is not in the catalogue.
[[nodiscard]] Analysis analysisById(const QString &id);

/// The one way in which the window, the command line and the report get a result.
/// Adds the options that differ from their defaults to each caption.
[[nodiscard]] Presentation presentTopic(const Topic &topic, const Request &request);

/// The setting of a site that holds the options of an analysis' view.
[[nodiscard]] inline QString optionsSettingName(const Analysis &analysis)
{
    return "options/" + analysis.id;
}

} // namespace spindrift
