#pragma once

#include <QString>

namespace spindrift {

enum class ColourScheme { System, Light, Dark };

/// Applies a scheme to the whole application and remembers it.
void chooseColourScheme(ColourScheme scheme);
[[nodiscard]] ColourScheme chosenColourScheme();

/// Opens the window, on a project if `projectPath` is not empty, and returns the exit status when it closes.
[[nodiscard]] int runWindow(int &argc, char **argv, const QString &projectPath);

} // namespace spindrift
