#pragma once

#include "widgets/results/options/option.h"

class QWidget;

namespace spindrift {

/// Shows declared options in a dialog. Returns whether the user accepted, and only then changes `values`.
[[nodiscard]] bool editOptions(QWidget *parent, const QString &title, OptionValues &values,
                               const QString &firstField = {});

} // namespace spindrift
