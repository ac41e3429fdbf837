#pragma once

// Class widths that several analyses offer with the same default and limits.

#include "widgets/results/options/option.h"

namespace spindrift {

[[nodiscard]] Option hsClassOption(const QString &help, const QStringList &topics, bool inCaption);
[[nodiscard]] Option periodClassOption(const QString &label, const QString &help, const QStringList &topics,
                                       bool inCaption);

} // namespace spindrift
