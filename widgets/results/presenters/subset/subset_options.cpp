#include "widgets/results/presenters/subset/subset_options.h"

#include "widgets/results/analysis/captions.h"
#include "widgets/results/options/device_options.h"
#include "widgets/results/options/draw_options.h"

namespace spindrift {
namespace {

QString helpOfLimits()
{
    return Text::tr("Upper limits of the classes; one more class lies above the last.");
}

QString helpOfExclusion()
{
    return Text::tr("Set 2 leaves out seas beyond this.");
}

QString listText(const std::vector<double> &numbers)
{
    QStringList texts;
    for (const double number : numbers)
        texts.append(exactText(number));
    return texts.join(',');
}

std::vector<Option> setChoiceOptions()
{
    return {set_option::number(), set_option::fromSubset()};
}

std::vector<Option> cellOptions()
{

    return {set_option::classes(),       set_option::teLimits(),   set_option::fwLimits(), set_option::dwLimits(),
            set_option::powerLimits(),   set_option::minPower(),   set_option::maxPower(), set_option::minTe(),
            set_option::maxTe(),         set_option::minMembers(), set_option::near(),     set_option::prefer(),
            set_option::strictSectors(), set_option::ownPicks(1),  set_option::ownPicks(2)};
}

} // namespace

namespace set_option {

ChoiceOption<int> number()
{
    return Option{.name = "set",
                  .label = Text::tr("Test set"),
                  .choices = {{"1", Text::tr("Set 1"), 1}, {"2", Text::tr("Set 2"), 2}},
                  .help =
                      Text::tr("Set 1 spans the shapes of spectra; Set 2 spans the seas that bring the energy. Left "
                               "empty: Set 1, but Set 2 for productivity."),
                  .inCaption = false,
                  .emptyText = Text::tr("Automatic")};
}

ChoiceOption<bool> fromSubset()
{
    return Option{.name = "source",
                  .label = Text::tr("Chosen from"),
                  .defaultValue = "all",
                  .choices = {{"all", Text::tr("All sea states"), false}, {"subset", Text::tr("The subset"), true}},
                  .help = Text::tr("All the sea states that pass the filter, or the wind-matched subset."),
                  .inCaption = false};
}

ChoiceOption<CellBasis> classes()
{
    return Option{
        .name = "classes",
        .label = Text::tr("Cells by"),
        .choices = {{"directions", Text::tr("Te, FW and DW"), CellBasis::Directions},
                    {"spectra", Text::tr("Te and FW"), CellBasis::Spectra},
                    {"period", Text::tr("Te alone"), CellBasis::Period}},
        .help = Text::tr(
            "Sea states that lack what is chosen are left out. Left empty: all that half the sea states have."),
        .emptyText = Text::tr("Automatic")};
}

NumbersOption teLimits()
{
    return Option{.name = "te-limits",
                  .label = Text::tr("Classes of Te"),
                  .defaultValue = listText(TestSetOptions{}.teLimitsSeconds),
                  .unit = "s",
                  .highest = 100.0,
                  .help = helpOfLimits()};
}

NumbersOption fwLimits()
{
    return Option{.name = "fw-limits",
                  .label = Text::tr("Classes of FW"),
                  .defaultValue = listText(TestSetOptions{}.fwLimitsHz),
                  .unit = "Hz",
                  .highest = 10.0,
                  .help = helpOfLimits()};
}

NumbersOption dwLimits()
{
    return Option{.name = "dw-limits",
                  .label = Text::tr("Classes of DW"),
                  .defaultValue = listText(TestSetOptions{}.dwLimitsDegrees),
                  .unit = "°",
                  .highest = 360.0,
                  .help = helpOfLimits()};
}

NumbersOption powerLimits()
{
    return Option{.name = "power-limits",
                  .label = Text::tr("Set 2: classes"),
                  .defaultValue = listText(TestSetOptions{}.powerLimitsKwPerMetre),
                  .unit = "kW/m",
                  .highest = 1e5,
                  .help = helpOfLimits()};
}

NumberOption minPower()
{
    return Option{.name = "min-power",
                  .label = Text::tr("Set 2: from"),
                  .defaultValue = exactText(TestSetOptions{}.lowestKwPerMetre),
                  .unit = "kW/m",
                  .highest = 1e5,
                  .help = helpOfExclusion()};
}

NumberOption maxPower()
{
    return Option{.name = "max-power",
                  .label = Text::tr("Set 2: up to"),
                  .defaultValue = exactText(TestSetOptions{}.highestKwPerMetre),
                  .unit = "kW/m",
                  .highest = 1e5,
                  .help = helpOfExclusion()};
}

NumberOption minTe()
{
    return Option{.name = "min-te",
                  .label = Text::tr("Set 2: Te from"),
                  .defaultValue = exactText(TestSetOptions{}.shortestTeSeconds),
                  .unit = "s",
                  .highest = 100.0,
                  .help = helpOfExclusion()};
}

NumberOption maxTe()
{
    return Option{.name = "max-te",
                  .label = Text::tr("Set 2: Te up to"),
                  .defaultValue = exactText(TestSetOptions{}.longestTeSeconds),
                  .unit = "s",
                  .highest = 100.0,
                  .help = helpOfExclusion()};
}

WholeNumberOption minMembers()
{
    return Option{.name = "min-members",
                  .label = Text::tr("Set 2: smallest cell"),
                  .defaultValue = countText(TestSetOptions{}.fewestMembers),
                  .highest = 1e6,
                  .help = Text::tr("Set 2 leaves out cells with fewer sea states than this.")};
}

NumberOption near()
{
    return Option{.name = "near",
                  .label = Text::tr("Near the mean"),
                  .defaultValue = brief(100.0 * TestSetOptions{}.nearFraction),
                  .unit = "%",
                  .highest = 100.0,
                  .help = Text::tr("Among sea states this near to their cell's mean power, those in both sets or in "
                                   "the preferred sectors win.")};
}

NumbersOption prefer()
{
    return Option{.name = "prefer",
                  .label = Text::tr("Preferred DP"),
                  .unit = "°",
                  .highest = 360.0,
                  .help = Text::tr("The centres of 30° sectors. Left empty: the two commonest.")};
}

SwitchOption strictSectors()
{
    return Option{
        .name = "strict-sectors",
        .label = Text::tr("Keep to those sectors"),
        .help =
            Text::tr("Pick from the preferred sectors however far that is from the mean power, which biases the set.")};
}

TextOption ownPicks(int setNumber)
{
    return Option{.name = QStringLiteral("pick-%1").arg(setNumber),
                  .label = Text::tr("Own picks in Set %1").arg(setNumber),
                  .help = Text::tr("Times of sea states that replace the picks of their cells, separated by commas."),
                  .inCaption = false,
                  .repeats = true};
}

} // namespace set_option

std::vector<Option> subsetOptions()
{
    std::vector<Option> options;
    for (const auto group : {setChoiceOptions, deviceOptions, cellOptions, drawOptions})
        std::ranges::move(group(), std::back_inserter(options));
    for (Option &option : options)
        if (option.topics.isEmpty())
            option.topics = QStringList{"cells", "swap", "spectra", "yield"};
    return options;
}

std::vector<Option> testSetOptions()
{
    std::vector<Option> options = setChoiceOptions();
    std::ranges::move(cellOptions(), std::back_inserter(options));
    return options;
}

} // namespace spindrift
