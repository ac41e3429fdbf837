#include "widgets/results/report/item_results.h"

#include "core/support/parallel.h"
#include "widgets/results/report/printable.h"
#include "widgets/results/values/text.h"

#include <atomic>

namespace spindrift {
namespace {

// An item's own dates, months and conditions narrow those of the report.
Filter combinedFilter(const Filter &report, const std::optional<Filter> &own)
{
    if (!own)
        return report;
    std::vector<QuantityRange> ranges = report.ranges;
    for (const QuantityRange &range : own->ranges)
        if (std::ranges::count(ranges, range) == 0)
            ranges.push_back(range);
    return {std::max(report.from, own->from),
            !report.to ? own->to : std::min(*report.to, own->to.value_or(*report.to)),
            static_cast<MonthSet>(report.months & own->months),
            own->waveSector ? own->waveSector : report.waveSector,
            own->windSector ? own->windSector : report.windSector,
            own->weighting == Weighting::None ? Weighting::None : report.weighting,
            ranges};
}

/// An item's place among the results, and the place of its presentation in the cache.
struct PendingItem
{
    std::size_t index = 0;
    std::shared_ptr<const Presentation> *cached = nullptr;
};

void presentOrExplain(ItemResult &result, const std::shared_ptr<SharedResults> &shared,
                      std::shared_ptr<const Presentation> &cached, const QString &name)
{
    Request request = result.request;
    request.shared = shared;
    try {
        if (!cached)
            cached = std::make_shared<const Presentation>(presentForPrinting(*result.analysis, *result.topic, request));
        result.presentation = cached;
    } catch (const Cancelled &) {
        throw;
    } catch (const std::exception &error) {
        // One bad option, or a second site that has since been removed, must not cost the user the whole report.
        result.failure = Text::tr("\"%1\" could not be worked out. %2").arg(name, toQString(error.what()));
    }
}

} // namespace

Request requestForItem(const ReportItem &item, const Analysis &analysis, const Request &report)
{
    Request request{report.project,
                    report.data,
                    combinedFilter(report.filter, item.filter),
                    OptionValues(analysis.options),
                    {.stop = report.control.stop}};
    request.options.restore(item.options.value_or(toQString(
        report.project->setting(report.data->site.id, optionsSettingName(analysis).toStdString()).value_or(""))));
    // A look at another quantity in the view must not take the waves out of the report.
    for (const Option &option : item.options ? std::span<const Option>() : std::span(analysis.options))
        if (option.kind == Option::Kind::Quantity &&
            request.options.textOf(option).toStdString() != report.data->leadingQuantity())
            request.options.change(option, option.defaultValue);
    return request;
}

std::vector<ItemResult> resultsOfItems(std::span<const ReportItem> items, const std::vector<Analysis> &analyses,
                                       const Request &report, ReportResults &cache)
{
    // Items with the same options share their calculations, so they would only wait for each other on two threads.
    std::vector<ItemResult> results(items.size());
    std::map<QString, std::size_t> groupOfKey;
    std::vector<std::vector<PendingItem>> groups;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const auto [analysis, topic] = topicOf(items[i], analyses);
        if (items[i].kind != ReportItem::Kind::Result || topic == nullptr)
            continue;
        Request request = requestForItem(items[i], *analysis, report);
        const QString followed = toQString(
            report.project->setting(report.data->site.id, analysis->followedSetting.toStdString()).value_or(""));
        const QString key =
            QStringList{items[i].analysis, request.options.save(), followed, toQString(filterToText(request.filter))}
                .join(' ');

        results[i] = {.analysis = analysis, .topic = topic, .request = std::move(request)};
        const std::size_t group = groupOfKey.try_emplace(key, groups.size()).first->second;
        groups.resize(groupOfKey.size());
        groups[group].push_back({.index = i, .cached = &cache.presentations[key + items[i].topic]});
    }

    std::atomic<std::size_t> startedCount = 0;
    const auto presentGroup = [&](std::size_t group) {
        // What the group's items share is let go with the last of them.
        const auto shared = std::make_shared<SharedResults>();
        for (const PendingItem &item : groups[group]) {
            report.control.checkpoint(startedCount++, items.size());
            presentOrExplain(results[item.index], shared, *item.cached, itemName(items[item.index], analyses));
        }
    };
    // Each group takes about a hundred bytes for each sea state, so those of a very long series go one at a time.
    constexpr std::size_t mostSeaStatesSideBySide = 2'000'000;
    if (report.data->states.size() <= mostSeaStatesSideBySide)
        parallelFor(groups.size(), presentGroup);
    else
        for (std::size_t group = 0; group < groups.size(); ++group)
            presentGroup(group);
    return results;
}

} // namespace spindrift
