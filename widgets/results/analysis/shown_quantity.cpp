#include "widgets/results/analysis/shown_quantity.h"

#include "widgets/results/values/text.h"

#include <QRegularExpression>

namespace spindrift {

QString ShownQuantity::withItsUnit(const QString &words) const
{
    return unit.isEmpty() ? words : QStringLiteral("%1 (%2)").arg(words, unit);
}

Axis ShownQuantity::axis() const
{
    return {.title = axisTitle(), .from = definition.kind == QuantityKind::Signed ? noValue : 0.0};
}

QString ShownQuantity::text(double value) const
{
    return withUnit(value, decimals(), unit);
}

QString ShownQuantity::briefText(double value) const
{
    return toQString(definition.withUnit(value));
}

TableColumn ShownQuantity::column(const QString &columnId, const QString &words) const
{
    return {QString(columnId).replace("%1", toQString(id)), withItsUnit(words), decimals()};
}

TableColumn ShownQuantity::column() const
{
    return {toQString(id), axisTitle(), definition.decimals};
}

QString ShownQuantity::classText(const Classes &classes, std::size_t index) const
{
    // A dash between signed numbers could be read as a minus.
    const QString pattern = classes.lowerLimit(index) < 0.0 ? Text::tr("%1 to %2") : QStringLiteral("%1–%2");
    return symbol + ' ' + pattern.arg(brief(classes.lowerLimit(index)), briefText(classes.upperLimit(index)));
}

QString ShownQuantity::symbolInSentence() const
{
    static const QRegularExpression plainWord(R"(^(?!Hmax)\p{Lu}\p{Ll}{2,}(\s|$))");
    return !definition.isOwn() && symbol.contains(plainWord) ? symbol.left(1).toLower() + symbol.mid(1) : symbol;
}

ShownQuantity shownQuantity(const Quantity &quantity)
{
    return {quantity, quantity.id, toQString(quantity.symbol()), toQString(quantity.unit)};
}

ShownQuantity shownQuantity(std::string_view builtInId)
{
    return shownQuantity(builtIn(builtInId));
}

} // namespace spindrift
