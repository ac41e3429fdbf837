#include "widgets/results/presenters/subset/subset_options.h"

#include "widgets/results/analysis/captions.h"

namespace spindrift {
namespace {

using Kind = Option::Kind;

std::vector<Option> drawOptions()
{
    const QStringList topics{"match", "quotas", "index", "command:testset", "command:yield"};
    return {{.name = "size",
             .label = Text::tr("Records in the subset"),
             .kind = Kind::WholeNumber,
             .lowest = 1.0,
             .highest = 20000.0,
             .help = Text::tr("Left empty: the stored subset, or else 400."),
             .topics = topics,
             .inCaption = false,
             .emptyText = Text::tr("as stored, or 400")},
            {.name = "seed",
             .label = Text::tr("Seed"),
             .kind = Kind::WholeNumber,
             .highest = 2147483647.0,
             .help = Text::tr("The same seed gives the same draw. Left empty: the stored subset, or else 1."),
             .topics = topics,
             .inCaption = false,
             .emptyText = Text::tr("as stored, or 1")},
            {.name = "wind-site",
             .label = Text::tr("Wind from"),
             .kind = Kind::Site,
             .help = Text::tr("The site whose wind gives the long-term table and classes the records."),
             .topics = topics,
             .inCaption = false,
             .emptyText = Text::tr("This site")},
            {.name = "spectra-only",
             .label = Text::tr("Only with spectra"),
             .kind = Kind::Switch,
             .help = Text::tr("Draw only records that have a spectrum."),
             .topics = topics},
            {.name = "wind-table",
             .label = Text::tr("Wind table"),
             .kind = Kind::File,
             .help = Text::tr("The long-term wind, with a row for each class of knots and a column for each sector."),
             .topics = {"command:subset", "command:testset", "command:yield"}}};
}

std::vector<Option> deviceOptions()
{
    Option period = periodOption({"yield"});
    period.name = "matrix-period";
    period.label = Text::tr("Period of the matrix");
    period.defaultValue.clear();
    period.help = Text::tr("The period across the top of the power matrix.");
    period.emptyText = Text::tr("As imported");
    return {{.name = "matrix",
             .label = Text::tr("Power matrix"),
             .kind = Kind::File,
             .help = Text::tr("Output in kW, with periods across the top and Hs down the side."),
             .topics = {"command:yield"}},
            {.name = "outputs",
             .label = Text::tr("Outputs"),
             .kind = Kind::File,
             .help = Text::tr("The columns time and output, in kW, with a row for each member of the set."),
             .topics = {"command:yield"}},
            period,
            {.name = "interpolate",
             .label = Text::tr("Interpolate the matrix"),
             .kind = Kind::Switch,
             .help = Text::tr("Interpolate between the cells' centres, where otherwise each cell has one output."),
             .topics = {"yield"}},
            {.name = "width",
             .label = Text::tr("Device's width"),
             .defaultValue = "1",
             .unit = "m",
             .lowest = 0.001,
             .highest = 1e5,
             .help = Text::tr(
                 "The length of crest that efficiency is measured against. Leave it at 1 for outputs per metre."),
             .topics = {"yield"}},
            {.name = "rated",
             .label = Text::tr("Rated power"),
             .unit = "kW",
             .lowest = 0.001,
             .highest = 1e7,
             .help = Text::tr("For the capacity factor. Left empty: the highest output."),
             .topics = {"yield"},
             .emptyText = Text::tr("the highest output")}};
}

std::vector<Option> setChoiceOptions()
{
    return {{.name = "set",
             .label = Text::tr("Test set"),
             .kind = Kind::Choice,
             .choices = {{"1", Text::tr("Set 1")}, {"2", Text::tr("Set 2")}},
             .help = Text::tr("Set 1 spans the shapes of spectra; Set 2 spans the seas that bring the energy. Left "
                              "empty: Set 1, but Set 2 for productivity."),
             .inCaption = false,
             .emptyText = Text::tr("Automatic")},
            {.name = "source",
             .label = Text::tr("Chosen from"),
             .kind = Kind::Choice,
             .defaultValue = "all",
             .choices = {{"all", Text::tr("All records")}, {"subset", Text::tr("The subset")}},
             .help = Text::tr("All the records that pass the filter, or the wind-matched subset."),
             .inCaption = false}};
}

std::vector<Option> cellOptions()
{
    const auto number = [](const char *name, const QString &label, Kind kind, const char *usual, const char *unit,
                           double highest, const QString &help) {
        return Option{.name = name,
                      .label = label,
                      .kind = kind,
                      .defaultValue = usual,
                      .unit = unit,
                      .highest = highest,
                      .help = help};
    };
    const QString limits = Text::tr("Upper limits of the classes; one more class lies above the last.");
    const QString beyond = Text::tr("Set 2 leaves out seas beyond this.");
    std::vector<Option> options{
        {.name = "classes",
         .label = Text::tr("Cells by"),
         .kind = Kind::Choice,
         .choices = {{"directions", Text::tr("Te, FW and DW")},
                     {"spectra", Text::tr("Te and FW")},
                     {"period", Text::tr("Te alone")}},
         .help = Text::tr("Records that lack what is chosen are left out. Left empty: all that half the records have."),
         .emptyText = Text::tr("Automatic")},
        number("te-limits", Text::tr("Classes of Te"), Kind::Numbers, "6,8,10,12", "s", 100.0, limits),
        number("fw-limits", Text::tr("Classes of FW"), Kind::Numbers, "0.0294,0.0587,0.0881", "Hz", 10.0, limits),
        number("dw-limits", Text::tr("Classes of DW"), Kind::Numbers, "30,60,90", "°", 360.0, limits),
        number("power-limits", Text::tr("Set 2: classes"), Kind::Numbers, "10,30,50,70,90,110,200,300", "kW/m", 1e5,
               limits),
        number("min-power", Text::tr("Set 2: from"), Kind::Number, "10", "kW/m", 1e5, beyond),
        number("max-power", Text::tr("Set 2: up to"), Kind::Number, "300", "kW/m", 1e5, beyond),
        number("min-te", Text::tr("Set 2: Te from"), Kind::Number, "7", "s", 100.0, beyond),
        number("max-te", Text::tr("Set 2: Te up to"), Kind::Number, "12.5", "s", 100.0, beyond),
        number("min-members", Text::tr("Set 2: smallest cell"), Kind::WholeNumber, "2", "", 1e6,
               Text::tr("Set 2 leaves out cells with fewer records than this.")),
        number("near", Text::tr("Near the mean"), Kind::Number, "5", "%", 100.0,
               Text::tr("Among records this near to their cell's mean power, those in both sets or in the preferred "
                        "sectors win.")),
        number("prefer", Text::tr("Preferred DP"), Kind::Numbers, "", "°", 360.0,
               Text::tr("The centres of 30° sectors. Left empty: the two commonest.")),
        {.name = "strict-sectors",
         .label = Text::tr("Keep to those sectors"),
         .kind = Kind::Switch,
         .help = Text::tr(
             "Pick from the preferred sectors however far that is from the mean power, which biases the set.")}};
    for (const char *set : {"1", "2"})
        options.push_back(
            {.name = QStringLiteral("pick-") + set,
             .label = Text::tr("Own picks in Set %1").arg(set),
             .kind = Kind::Text,
             .help = Text::tr("Times of records that replace the picks of their cells, separated by commas."),
             .inCaption = false,
             .repeats = true});
    return options;
}

} // namespace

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

} // namespace spindrift
