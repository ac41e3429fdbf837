#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

// Options that several analyses offer.

/// "--quantity": any quantity but a direction.
[[nodiscard]] QuantityOption sizeQuantityOption(const QString &help, const QStringList &topics = {});

/// An option whose number is a value of the quantity that "--quantity" chooses, and is left empty for automatic.
[[nodiscard]] Option inUnitOfQuantity(Option option);
/// The same for the width of a class, which is by default the quantity's own.
[[nodiscard]] Option asClassWidth(Option option, const QString &quantityOptionName = "quantity");

/// "--period": Tz, Te or Tp, by id.
[[nodiscard]] ChoiceOption<QString> periodOption(const QStringList &topics = {});
/// "--sectors" of a rose.
[[nodiscard]] ChoiceOption<int> sectorCountOption(const QString &topic);

} // namespace spindrift
