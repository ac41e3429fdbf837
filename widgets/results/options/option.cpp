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

OptionValues::OptionValues(std::vector<Option> options) : m_options(std::move(options))
{
    for (const Option &option : m_options)
        m_values[option.name] = option.defaultValue;
}

void OptionValues::set(const QString &name, const QString &value)
{
    QString &stored = m_values.at(name);
    stored = std::ranges::find(m_options, name, &Option::name)->checked(value);
}

double OptionValues::number(const QString &name) const
{
    return parseNumber(text(name).toStdString()).value_or(noValue);
}

int OptionValues::wholeNumber(const QString &name) const
{
    return text(name).toInt();
}

std::vector<double> OptionValues::numbers(const QString &name) const
{
    std::vector<double> values;
    for (const QString &item : text(name).split(',', Qt::SkipEmptyParts))
        values.push_back(item.toDouble());
    return values;
}

QString OptionValues::save() const
{
    QJsonObject changed;
    for (const Option &option : m_options)
        if (text(option.name) != option.defaultValue)
            changed[option.name] = text(option.name);
    return QString::fromUtf8(QJsonDocument(changed).toJson(QJsonDocument::Compact));
}

void OptionValues::restore(const QString &json)
{
    const QJsonObject saved = QJsonDocument::fromJson(json.toUtf8()).object();
    for (const Option &option : m_options) {
        try {
            m_values[option.name] = option.checked(saved[option.name].toString(option.defaultValue));
        } catch (const UsageError &) {
            m_values[option.name] = option.defaultValue;
        }
    }
}

} // namespace spindrift
