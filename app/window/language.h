#pragma once

#include "widgets/results/values/translation.h"

class QMenu;
class QWidget;

namespace spindrift {

/// The user's choice for the window, which outlasts the run. Commands pay it no heed.
[[nodiscard]] Language chosenLanguage();
/// Adds the menu that remembers a choice, and then sends `QEvent::LanguageChange` to `window`.
void addLanguageMenu(QMenu &parent, QWidget &window);

} // namespace spindrift
