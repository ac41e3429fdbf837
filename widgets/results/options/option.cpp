#include "widgets/results/options/option.h"

#include "core/support/errors.h"
#include "widgets/results/values/text.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace spindrift {
namespace {

[[noreturn]] void refuseOption(const Option &option, const QString &value, const QString &allowed)
{
    throw UsageError(Text::tr("--%1 takes %2, not \"%3\".").arg(option.name, allowed, value).toStdString());
}

QString checkedNumbers(const Option &option, const QString &value)
{
    const bool isList = option.kind == Option::Kind::Numbers;
    const bool isWhole = option.kind == Option::Kind::WholeNumber;
    const QString pattern = isList    ? Text::tr("numbers from %1 to %2, separated by commas")
                            : isWhole ? Text::tr("a whole number from %1 to %2")
                                      : Text::tr("a number from %1 to %2");
    QStringList items = isList ? QString(value).replace(' ', ',').split(',', Qt::SkipEmptyParts) : QStringList{value};
    const auto refuse = [&] {
        refuseOption(
            option, value,
            pattern.arg(toQString(formatNumber(option.lowest, 10)), toQString(formatNumber(option.highest, 10))));
    };
    if (items.isEmpty())
        refuse();
    for (QString &item : items) {
        const double number = parseNumber(item.toStdString()).value_or(noValue);
        if (!(number >= option.lowest && number <= option.highest) || (isWhole && number != std::floor(number)))
            refuse();
        item = toQString(formatNumber(number, 12));
    }
    return items.join(',');
}

QString checkedChoice(const Option &option, const QString &value)
{
    QStringList ids;
    for (const OptionChoice &choice : option.choices) {
        if (choice.id.compare(value, Qt::CaseInsensitive) == 0)
            return choice.id;
        ids.append(choice.id);
    }
    refuseOption(option, value, Text::tr("one of %1").arg(ids.join(", ")));
}

} // namespace

QString Option::checked(const QString &value) const
{
    if (value.isEmpty() && defaultValue.isEmpty())
        return {};
    switch (kind) {
    case Kind::Number:
    case Kind::WholeNumber:
    case Kind::Numbers:
        return checkedNumbers(*this, value.trimmed());
    case Kind::Choice:
        return checkedChoice(*this, value.trimmed());
    case Kind::Switch:
        if (value != "yes" && value != "no")
            refuseOption(*this, value, Text::tr("one of %1").arg("yes, no"));
        return value == "no" && defaultValue.isEmpty() ? QString() : value;
    case Kind::Quantity:
    case Kind::Quantities:
        return value.trimmed().toLower().replace('-', '_');
    case Kind::Time:
        if (!parseIsoSpan(value.toStdString()))
            refuseOption(*this, value, Text::tr("a time such as 2005-07-01T00:30Z"));
        return value.trimmed();
    default:
        return value;
    }
}

QString Option::describe(const QString &value) const
{
    if (kind == Kind::Switch)
        return value == "yes" ? label : Text::tr("%1: %2").arg(label, Text::tr("no"));
    const auto choice = std::ranges::find(choices, value, &OptionChoice::id);
    const QString words = choice != choices.end() ? choice->label
                          : kind == Kind::Numbers ? QString(value).replace(',', ", ")
                                                  : value;
    return Text::tr("%1: %2").arg(label, value.isEmpty() && choice == choices.end() ? Text::tr("automatic")
                                                                                    : (words + ' ' + unit).trimmed());
}

GridRows rowsOfGridText(const QString &text)
{
    GridRows rows;
    for (const QString &line : text.split('\n')) {
        std::vector<std::string> &cells = rows.emplace_back();
        for (const QString &cell : line.split('\t'))
            cells.push_back(cell.toStdString());
    }
    return rows;
}

QString gridTextOf(const GridRows &rows)
{
    QStringList lines;
    for (const std::vector<std::string> &row : rows) {
        QStringList cells = toQStrings(row);
        for (QString &cell : cells)
            cell = cell.simplified();
        lines.append(cells.join('\t'));
    }
    return lines.join('\n');
}

OptionValues::OptionValues(std::vector<Option> options) : m_options(std::move(options))
{
    for (const Option &option : m_options)
        m_values[option.name] = option.defaultValue;
}

const Option &OptionValues::named(const QString &name) const
{
    const auto isNamed = [&name](const Option &option) { return option.name == name || option.alias == name; };
    return m_options.at(std::ranges::find_if(m_options, isNamed) - m_options.begin());
}

bool OptionValues::isInUse(const Option &option) const
{
    const auto &[choice, value] = option.usedWith;
    return choice.isEmpty() || m_values.at(choice) == value || textOf(option) != option.defaultValue;
}

void OptionValues::change(const Option &option, const QString &value)
{
    const QString before = textOf(option);
    set(option, value);
    for (const Option &follower : m_options)
        if ((follower.unitFrom == option.name || follower.resetBy == option.name) && textOf(option) != before)
            set(follower, follower.defaultValue);
}

void OptionValues::set(const Option &option, const QString &value)
{
    m_values.at(option.name) = named(option.name).checked(value);
}

std::optional<double> OptionValues::optionalNumber(const Option &option) const
{
    return parseNumber(textOf(option).toStdString());
}

double OptionValues::operator[](const NumberOption &option) const
{
    return optionalNumber(option).value_or(noValue);
}

int OptionValues::operator[](const WholeNumberOption &option) const
{
    return textOf(option).toInt();
}

std::vector<double> OptionValues::operator[](const NumbersOption &option) const
{
    std::vector<double> values;
    for (const QString &item : textOf(option).split(',', Qt::SkipEmptyParts))
        values.push_back(item.toDouble());
    return values;
}

std::optional<TimeRange> OptionValues::operator[](const TimeOption &option) const
{
    return parseIsoSpan(textOf(option).toStdString());
}

std::vector<QuantityId> OptionValues::operator[](const QuantitiesOption &option) const
{
    std::vector<QuantityId> ids;
    for (const QString &item : textOf(option).split(',', Qt::SkipEmptyParts))
        ids.push_back(item.trimmed().toStdString());
    return ids;
}

const Quantity &OptionValues::quantityAt(const SiteData &data, const Option &option) const
{
    QuantityId id = textOf(option).toStdString();
    if (id.empty())
        id = option.automatic != nullptr ? option.automatic(data, *this) : data.leadingQuantity();
    const Quantity &chosen = data.quantity(id);
    if (option.suits != nullptr && !option.suits(chosen))
        throw UsageError(Text::tr("--%1: %2 is a direction, which has no mean and no highest value. See it in a rose, "
                                  "a scatter diagram or a time series.")
                             .arg(option.name, toQString(chosen.id))
                             .toStdString());
    return chosen;
}

Option OptionValues::followingQuantity(const SiteData &data, Option option) const
{
    if (!option.unitFrom.isEmpty()) {
        const Quantity &followed = quantityAt(data, named(option.unitFrom));
        option.unit = toQString(followed.unit);
        option.step *= followed.scale();
    }
    return option;
}

QString OptionValues::save() const
{
    QJsonObject changed;
    for (const Option &option : m_options)
        if (textOf(option) != option.defaultValue)
            changed[option.name] = textOf(option);
    return QString::fromUtf8(QJsonDocument(changed).toJson(QJsonDocument::Compact));
}

void OptionValues::restore(const QString &json)
{
    const QJsonObject saved = QJsonDocument::fromJson(json.toUtf8()).object();
    for (const Option &option : m_options) {
        try {
            m_values[option.name] =
                option.checked(saved[option.name].toString(saved[option.alias].toString(option.defaultValue)));
        } catch (const UsageError &) {
            m_values[option.name] = option.defaultValue;
        }
    }
}

} // namespace spindrift
