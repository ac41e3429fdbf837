#include "widgets/results/analysis/import_outcome.h"

#include "core/project/source_store.h"
#include "widgets/results/options/import_options.h"
#include "widgets/results/values/text.h"

namespace spindrift {
namespace {

constexpr std::string_view importOutcomeSetting = "last_import";

// The first line of the setting. It changes if the import is removed, or another is made.
QString markOfSources(const Project &project, SiteId site)
{
    const std::vector<Source> sources = sourcesOf(project, site);
    return sources.empty() ? QString() : QStringLiteral("%1 %2").arg(sources.size()).arg(sources.back().importedAt);
}

} // namespace

void keepImportOutcome(Project &project, const ImportReport &report)
{
    QStringList lines = toQStrings(describeImport(report));
    const auto countLineCount = static_cast<int>(lines.size()) - static_cast<int>(report.passedOver.size());
    QStringList warnings = toQStrings(report.warnings);
    std::ranges::transform(warnings, warnings.begin(), withFieldsForFlags);
    lines = lines.mid(0, countLineCount) + warnings + lines.mid(countLineCount);
    for (const Site &site : report.sites)
        project.setSetting(site.id, importOutcomeSetting,
                           (QStringList{markOfSources(project, site.id)} + lines).join('\n').toStdString());
}

QStringList latestImportOutcome(const Project &project, SiteId site)
{
    const QStringList lines = toQString(project.setting(site, importOutcomeSetting).value_or("")).split('\n');
    return lines.front() == markOfSources(project, site) ? lines.mid(1) : QStringList();
}

} // namespace spindrift
