#pragma once

#include "app/window/language.h"

#include <memory>
#include <optional>

namespace spindrift {

class MainWindow;

enum class ColourScheme { System, Light, Dark };

/// Applies a scheme to the whole application and remembers it.
void chooseColourScheme(ColourScheme scheme);
[[nodiscard]] ColourScheme chosenColourScheme();

/// Shows the window in the chosen language, and builds it anew on the same project when another is chosen.
class TranslatedWindow : public QObject
{
public:
    TranslatedWindow();
    ~TranslatedWindow() override;

    [[nodiscard]] MainWindow &window() const { return *m_window; }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void build();
    void followChoice();

    Language m_language = Language::System;
    std::optional<Translation> m_translation;
    std::unique_ptr<MainWindow> m_window;
};

/// Opens the window, on a project if `projectPath` is not empty, and returns the exit status when it closes.
[[nodiscard]] int runWindow(int &argc, char **argv, const QString &projectPath);

} // namespace spindrift
