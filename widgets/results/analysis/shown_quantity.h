#pragma once

#include "core/model/site.h"
#include "widgets/results/values/figure.h"
#include "widgets/results/values/table.h"

namespace spindrift {

/// A quantity as figures and tables word it.
struct ShownQuantity
{
    Quantity definition;
    QuantityId id;
    QString symbol;
    QString unit;

    /// As "wind speed", but still "Hs". A project's own quantity keeps its heading.
    [[nodiscard]] QString symbolInSentence() const;
    /// As "Mean (m)".
    [[nodiscard]] QString withItsUnit(const QString &words) const;
    [[nodiscard]] QString axisTitle() const { return withItsUnit(symbol); }
    /// It starts at zero, unless the quantity is signed.
    [[nodiscard]] Axis axis() const;

    /// For results, which may have a digit more than the values that they come from.
    [[nodiscard]] int decimals() const { return std::max(2, definition.decimals); }
    /// As "2.35 m"; a dash for no value.
    [[nodiscard]] QString text(double value) const;
    /// The same with no more digits than a round number needs: "2.5 m".
    [[nodiscard]] QString briefText(double value) const;
    /// A column of results in its unit, headed by `words`. A %1 in its id stands for the quantity's.
    [[nodiscard]] TableColumn column(const QString &columnId, const QString &words) const;
    /// The column of its own values.
    [[nodiscard]] TableColumn column() const;
    /// As "Hs 1–1.5 m".
    [[nodiscard]] QString classText(const Classes &classes, std::size_t index) const;
};

[[nodiscard]] ShownQuantity shownQuantity(const Quantity &quantity);
[[nodiscard]] ShownQuantity shownQuantity(std::string_view builtInId);

} // namespace spindrift
