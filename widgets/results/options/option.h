#pragma once

#include "core/support/numbers.h"

#include <QString>
#include <QStringList>

#include <map>
#include <vector>

namespace spindrift {

struct OptionChoice
{
    QString id;
    QString label;
};

/// One setting of an analysis. This one declaration gives its field in the window, its flag, its saved value
/// and its words in captions.
struct Option
{
    enum class Kind { Number, WholeNumber, Numbers, Choice, Switch, Text, Time, Site, File };

    QString name; ///< The flag, without its dashes. Once released it never changes.
    QString label;
    Kind kind = Kind::Number;
    QString defaultValue; ///< For numbers, empty means that the analysis chooses.
    QString unit;
    double lowest = 0.0;
    double highest = 1e9;
    double step = 1.0; ///< Of the arrows in the window.
    std::vector<OptionChoice> choices;
    QString help;
    QStringList topics;    ///< Ids of the topics that it affects; empty for all.
    bool inCaption = true; ///< False where the figure itself shows the value.
    bool hasSlider = false;
    bool repeats = false; ///< The flag may be given several times; its values are joined by commas.
    QString emptyText;    ///< What an empty field means, if not "automatic".

    [[nodiscard]] bool affects(const QString &topicId) const { return topics.isEmpty() || topics.contains(topicId); }
    /// The value in its standard form. Throws `UsageError` saying what the option takes.
    [[nodiscard]] QString checked(const QString &value) const;
    /// As "Class of Hs: 0.25 m".
    [[nodiscard]] QString describe(const QString &value) const;
};

/// The values of an analysis' options, all valid. Asking for one that was not declared is a programming error.
class OptionValues
{
public:
    OptionValues() = default;
    explicit OptionValues(std::vector<Option> options);

    /// Throws `UsageError` if the value is not allowed.
    void set(const QString &name, const QString &value);
    [[nodiscard]] const std::vector<Option> &options() const { return m_options; }
    [[nodiscard]] bool declares(const QString &name) const { return m_values.contains(name); }

    [[nodiscard]] const QString &text(const QString &name) const { return m_values.at(name); }
    [[nodiscard]] double number(const QString &name) const;   ///< `noValue` if left to the analysis.
    [[nodiscard]] int wholeNumber(const QString &name) const; ///< Zero if left to the analysis.
    [[nodiscard]] std::vector<double> numbers(const QString &name) const;
    [[nodiscard]] bool isOn(const QString &name) const { return text(name) == "yes"; }

    /// The values that differ from their defaults, as JSON.
    [[nodiscard]] QString save() const;
    /// Passes over what this version does not know or allow.
    void restore(const QString &json);

private:
    std::vector<Option> m_options;
    std::map<QString, QString> m_values;
};

} // namespace spindrift
