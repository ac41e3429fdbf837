#include "widgets/ui/dialogs/site_dialog.h"

#include "widgets/results/options/import_options.h"
#include "widgets/ui/dialogs/option_dialog.h"
#include "widgets/results/values/text.h"

namespace spindrift {

std::optional<Site> editSite(QWidget *parent, Site site)
{
    OptionValues values(siteOptions());
    values.set("site", toQString(site.name));
    const std::array numbers{std::pair{"depth", &site.depthMetres}, std::pair{"latitude", &site.latitudeDegrees},
                             std::pair{"longitude", &site.longitudeDegrees}};
    for (const auto &[name, number] : numbers)
        values.set(name, toQString(formatNumber(number->value_or(noValue), 10)));
    if (!editOptions(parent, Text::tr("Site"), values))
        return std::nullopt;
    site.name = values.text("site").trimmed().toStdString();
    for (const auto &[name, number] : numbers)
        *number = parseNumber(values.text(name).toStdString());
    return site;
}

} // namespace spindrift
