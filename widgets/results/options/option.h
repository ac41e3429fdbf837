#pragma once

#include "core/model/site.h"
#include "widgets/results/values/link.h"
#include "widgets/results/values/text.h"

#include <algorithm>
#include <map>

namespace spindrift {

class OptionValues;

struct OptionChoice
{
    OptionChoice(QString id, QString label = {}) : id(std::move(id)), label(std::move(label)) {}
    /// `meaning` is what the option then gives: an enumerator or a whole number.
    template <typename Meaning>
    OptionChoice(QString id, QString label, Meaning meaning, QString help = {})
        : id(std::move(id)), label(std::move(label)), meaning(static_cast<int>(meaning)), help(std::move(help))
    {}

    QString id;
    QString label;
    int meaning = 0;
    QString help; ///< Of a column of a grid.
};

/// One setting of an analysis. This one declaration gives its field in the window, its flag, its saved value
/// and its words in captions. A function returns it as one of the typed options below.
struct Option
{
    enum class Kind {
        Number,
        WholeNumber,
        Numbers,
        Choice,
        Switch,
        Text,
        Time,
        Site,
        File,
        Quantity,
        Quantities,
        Grid
    };

    QString name;  ///< The flag, without its dashes. Once released it never changes.
    QString alias; ///< A second name for the flag.
    QString label;
    Kind kind = Kind::Number; ///< Set by the typed option.
    QString defaultValue;     ///< For numbers and quantities, empty means that the analysis chooses.
    QString unit;
    double lowest = 0.0;
    double highest = 1e9;
    double step = 1.0;                 ///< Of the arrows in the window.
    std::vector<OptionChoice> choices; ///< Of a grid: its columns, each with a `GridColumn` for its meaning.
    QString help;
    QStringList topics;    ///< Ids of the topics that it affects; empty for all.
    bool inCaption = true; ///< False where the figure itself shows the value.
    bool isOutput = false; ///< Of a file: it is written.
    bool hasSlider = false;
    bool repeats = false; ///< The flag may be given several times; its values are joined by commas.
    QString emptyText;    ///< What an empty field means, if not "automatic".

    QString unitFrom; ///< The name of the quantity option whose unit it is in. Its `step` is then that for Hs.
    QString resetBy;  ///< The name of an option whose change in the window sets this one back to its default.
    std::pair<QString, QString> usedWith; ///< Another option's name, and the value of it without which this is unused.
    QuantityId neededQuantity;            ///< The window shows it only for a site that has this.
    bool (*suits)(const Quantity &) = nullptr; ///< Of a quantity option: which it takes. Null for all.
    /// Of a quantity option: what an empty value means. Null for the site's leading quantity.
    QuantityId (*automatic)(const SiteData &, const OptionValues &) = nullptr;

    [[nodiscard]] bool affects(const QString &topicId) const { return topics.isEmpty() || topics.contains(topicId); }
    /// The value in its standard form. Throws `UsageError` saying what the option takes.
    [[nodiscard]] QString checked(const QString &value) const;
    /// As "Class width: 0.25 m".
    [[nodiscard]] QString describe(const QString &value) const;
};

template <Option::Kind kindOfValue>
struct OptionOf : Option
{
    OptionOf(Option declared) : Option(std::move(declared)) { kind = kindOfValue; }
};

using NumberOption = OptionOf<Option::Kind::Number>;
using WholeNumberOption = OptionOf<Option::Kind::WholeNumber>;
using NumbersOption = OptionOf<Option::Kind::Numbers>;
using SwitchOption = OptionOf<Option::Kind::Switch>;
using TextOption = OptionOf<Option::Kind::Text>;
using TimeOption = OptionOf<Option::Kind::Time>;
using SiteOption = OptionOf<Option::Kind::Site>;
using FileOption = OptionOf<Option::Kind::File>;
using QuantityOption = OptionOf<Option::Kind::Quantity>;
using QuantitiesOption = OptionOf<Option::Kind::Quantities>;

/// A small table that is typed above the view. Its text has a line of column ids and a line for each row, with tabs
/// between the cells. It is no flag.
using GridOption = OptionOf<Option::Kind::Grid>;
enum class GridColumn { Narrow, Wide, Switch };

using GridRows = std::vector<std::vector<std::string>>;
[[nodiscard]] GridRows rowsOfGridText(const QString &text);
[[nodiscard]] QString gridTextOf(const GridRows &rows);

/// It gives the meaning of its choice or, if `Meaning` is `QString`, its id.
template <typename Meaning>
struct ChoiceOption : OptionOf<Option::Kind::Choice>
{
    using OptionOf::OptionOf;
};

/// The values of an analysis' options, all valid. They are read through their declarations, as in
/// `options[persistence_option::maxGap()]`, so a misspelt name or a wrong type does not compile.
class OptionValues
{
public:
    OptionValues() = default;
    explicit OptionValues(std::vector<Option> options);

    [[nodiscard]] const std::vector<Option> &options() const { return m_options; }
    [[nodiscard]] bool declares(const Option &option) const { return m_values.contains(option.name); }
    /// By its name or alias, for what comes as text: a field's change, or a dragged line. Throws `std::out_of_range`.
    [[nodiscard]] const Option &named(const QString &name) const;

    /// Each throws `UsageError` if the value is not allowed.
    void set(const Option &option, const QString &value);
    /// The same, and if it is another quantity, the options in its unit go back to their defaults: a threshold of 3 m
    /// means nothing for a period.
    void change(const Option &option, const QString &value);
    void setNumber(const Option &option, std::optional<double> value) { set(option, exactText(value)); }
    void setSwitch(const SwitchOption &option, bool on) { set(option, on ? "yes" : "no"); }
    template <typename Meaning>
    void setChoice(const ChoiceOption<Meaning> &option, Meaning meaning)
    {
        set(option, std::ranges::find(option.choices, static_cast<int>(meaning), &OptionChoice::meaning)->id);
    }

    [[nodiscard]] const QString &textOf(const Option &option) const { return m_values.at(option.name); }
    /// False while an option is at its default, and the choice that it belongs to is not made.
    [[nodiscard]] bool isInUse(const Option &option) const;
    [[nodiscard]] bool isGiven(const Option &option) const { return !textOf(option).isEmpty(); }
    [[nodiscard]] std::optional<double> optionalNumber(const Option &option) const;

    [[nodiscard]] double operator[](const NumberOption &option) const;   ///< `noValue` if left to the analysis.
    [[nodiscard]] int operator[](const WholeNumberOption &option) const; ///< Zero if left to the analysis.
    [[nodiscard]] std::vector<double> operator[](const NumbersOption &option) const;
    [[nodiscard]] bool operator[](const SwitchOption &option) const { return textOf(option) == "yes"; }
    [[nodiscard]] QString operator[](const TextOption &option) const { return textOf(option); }
    [[nodiscard]] QString operator[](const FileOption &option) const { return textOf(option); }
    [[nodiscard]] QString operator[](const SiteOption &option) const { return textOf(option); }
    [[nodiscard]] GridRows operator[](const GridOption &option) const { return rowsOfGridText(textOf(option)); }
    [[nodiscard]] std::optional<TimeRange> operator[](const TimeOption &option) const;
    [[nodiscard]] std::vector<QuantityId> operator[](const QuantitiesOption &option) const;
    /// For no choice, the meaning zero.
    template <typename Meaning>
    [[nodiscard]] Meaning operator[](const ChoiceOption<Meaning> &option) const
    {
        if constexpr (std::is_same_v<Meaning, QString>) {
            return textOf(option);
        } else {
            const auto choice = std::ranges::find(option.choices, textOf(option), &OptionChoice::id);
            return static_cast<Meaning>(choice != option.choices.end() ? choice->meaning : 0);
        }
    }

    /// What a quantity option means at a site. Throws `UsageError` if there is no such quantity, or it does not suit.
    [[nodiscard]] const Quantity &quantityAt(const SiteData &data, const Option &option) const;
    /// The option with the unit and the step of the quantity that it follows, if any.
    [[nodiscard]] Option followingQuantity(const SiteData &data, Option option) const;

    /// The values that differ from their defaults, as JSON.
    [[nodiscard]] QString save() const;
    /// Passes over what this version does not know or allow.
    void restore(const QString &json);

private:
    std::vector<Option> m_options;
    std::map<QString, QString> m_values;
};

/// Leads to the field of an option of the view on show.
[[nodiscard]] inline Link linkToField(const Option &option)
{
    return {.title = option.label, .option = option.name};
}

} // namespace spindrift
