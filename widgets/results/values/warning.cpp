#include "widgets/results/values/warning.h"

#include <algorithm>

namespace spindrift {

Warning grave(Warning warning)
{
    warning.isGrave = true;
    return warning;
}

Warning withAdvice(Warning warning, const QString &advice)
{
    warning.advice = advice;
    return warning;
}

Warnings inOrderOfGravity(const Warnings &warnings)
{
    Warnings ordered;
    for (const bool isGrave : {true, false})
        for (const Warning &warning : warnings)
            if (warning.isGrave == isGrave && !textsOf(ordered).contains(warning.fullText()))
                ordered.append(warning);
    return ordered;
}

QStringList textsOf(const Warnings &warnings)
{
    QStringList texts;
    for (const Warning &warning : warnings)
        texts.append(warning.fullText());
    return texts;
}

} // namespace spindrift
