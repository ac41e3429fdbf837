#include "widgets/ui/dialogs/site_dialog.h"

#include "widgets/results/options/import_options.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/dialogs/option_dialog.h"

namespace spindrift {

std::optional<Site> editSite(QWidget *parent, Site site)
{
    OptionValues values(siteOptions());
    values.set(import_option::site(), toQString(site.name));
    const std::array numbers{std::pair{import_option::depth(), &site.depthMetres},
                             std::pair{import_option::latitude(), &site.latitudeDegrees},
                             std::pair{import_option::longitude(), &site.longitudeDegrees}};
    for (const auto &[option, number] : numbers)
        values.setNumber(option, *number);
    // Whoever opens a site that has a name mostly comes to give what it lacks.
    QString firstField;
    for (const auto &[option, number] : numbers)
        if (firstField.isEmpty() && !site.name.empty() && !*number)
            firstField = option.name;
    if (!editOptions(parent, Text::tr("Site"), values, firstField))
        return std::nullopt;
    site.name = values[import_option::site()].trimmed().toStdString();
    for (const auto &[option, number] : numbers)
        *number = values.optionalNumber(option);
    return site;
}

} // namespace spindrift
