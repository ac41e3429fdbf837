#pragma once

#include "core/support/job_control.h"

#include <QString>

#include <functional>

class QLabel;
class QWidget;

namespace spindrift {

void showError(QWidget *parent, const QString &plainText);
void showNotice(QWidget *parent, const QString &plainText, const QString &details = {});
[[nodiscard]] bool confirm(QWidget *parent, const QString &plainText);

/// Runs an action and shows its error, if any. Returns whether it succeeded.
bool attempt(QWidget *parent, const std::function<void()> &action);

/// Runs work on another thread behind a progress dialog with Cancel, and returns when it has ended.
/// An error is shown to the user. Returns whether the work ran to its end.
bool runWithProgress(QWidget *parent, const QString &label, const std::function<void(const JobControl &)> &work);

/// Whether `runWithProgress` is under way, during which the project may be locked by it.
[[nodiscard]] bool isModalJobRunning();

/// Asks for a file to write, adding the chosen filter's suffix if the name has none. Empty if the user declines.
[[nodiscard]] QString askSavePath(QWidget *parent, const QString &title, const QString &suggestedName,
                                  const QString &filters);

/// A label that never takes its text for markup.
[[nodiscard]] QLabel *plainLabel(const QString &text = {}, QWidget *parent = nullptr);

} // namespace spindrift
