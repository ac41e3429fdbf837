#include "widgets/results/options/class_options.h"

#include "widgets/results/analysis/captions.h"

namespace spindrift {

Option hsClassOption(const QString &help, const QStringList &topics, bool inCaption)
{
    return {.name = "hs-class",
            .label = Text::tr("Class of Hs"),
            .defaultValue = "0.5",
            .unit = "m",
            .lowest = 0.05,
            .highest = 5.0,
            .step = 0.05,
            .help = help,
            .topics = topics,
            .inCaption = inCaption};
}

Option periodClassOption(const QString &label, const QString &help, const QStringList &topics, bool inCaption)
{
    return {.name = "period-class",
            .label = label,
            .defaultValue = "0.5",
            .unit = "s",
            .lowest = 0.1,
            .highest = 5.0,
            .step = 0.1,
            .help = help,
            .topics = topics,
            .inCaption = inCaption};
}

} // namespace spindrift
