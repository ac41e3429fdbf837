#include "widgets/results/analysis/report_part.h"

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

double ReportBrief::spanDays() const
{
    const std::span<const UtcSeconds> times = observationsOf(data, data.leadingQuantity()).times;
    return times.empty() ? 0.0 : static_cast<double>(times.back() - times.front()) / secondsPerDay;
}

bool ReportBrief::hasSetting(std::string_view name) const
{
    return !project.setting(data.site.id, name).value_or("").empty();
}

bool ReportBrief::hasChosen(const std::vector<Option> &options) const
{
    OptionValues values(options);
    values.restore(toQString(project.setting(data.site.id, optionsSettingName(analysis).toStdString()).value_or("")));
    return std::ranges::any_of(
        options, [&values](const Option &option) { return values.textOf(option) != option.defaultValue; });
}

} // namespace spindrift
