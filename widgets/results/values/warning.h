#pragma once

#include "widgets/results/values/link.h"

#include <QList>
#include <QStringList>

namespace spindrift {

/// A reason to doubt a result.
struct Warning
{
    Warning(QString text, Link remedy = {.command = Link::Command::Manual})
        : text(std::move(text)), remedy(std::move(remedy))
    {}

    QString text;
    QString advice;       ///< On working the program. The window and the commands give it; a report does not.
    Link remedy;          ///< Where it is settled, or else explained.
    bool isGrave = false; ///< The result may be wrong, and not merely rough.

    [[nodiscard]] QString fullText() const { return (text + ' ' + advice).trimmed(); }
};

using Warnings = QList<Warning>;

[[nodiscard]] Warning grave(Warning warning);
[[nodiscard]] Warning withAdvice(Warning warning, const QString &advice);
/// Each once, the grave ones first.
[[nodiscard]] Warnings inOrderOfGravity(const Warnings &warnings);
[[nodiscard]] QStringList textsOf(const Warnings &warnings);

} // namespace spindrift
