#include "widgets/results/options/draw_options.h"

#include "widgets/results/values/text.h"

namespace spindrift {

namespace {

QStringList topicsOfDraw()
{
    return {"match", "quotas", "index", "command:testset", "command:yield"};
}

} // namespace

namespace draw_option {

WholeNumberOption size()
{
    return Option{.name = "size",
                  .label = Text::tr("Sea states in the subset"),
                  .lowest = 1.0,
                  .highest = 20000.0,
                  .help = Text::tr("Left empty: the stored subset, or else 400."),
                  .topics = topicsOfDraw(),
                  .inCaption = false,
                  .emptyText = Text::tr("as stored, or 400")};
}

WholeNumberOption seed()
{
    return Option{.name = "seed",
                  .label = Text::tr("Seed"),
                  .highest = 2147483647.0,
                  .help = Text::tr("The same seed gives the same draw. Left empty: the stored subset, or else 1."),
                  .topics = topicsOfDraw(),
                  .inCaption = false,
                  .emptyText = Text::tr("as stored, or 1")};
}

SiteOption windSite()
{
    return Option{.name = "wind-site",
                  .label = Text::tr("Wind from"),
                  .help = Text::tr("The site whose wind gives the long-term table and classes the sea states."),
                  .topics = topicsOfDraw(),
                  .inCaption = false,
                  .emptyText = Text::tr("This site")};
}

SwitchOption spectraOnly()
{
    return Option{.name = "spectra-only",
                  .label = Text::tr("Only with spectra"),
                  .help = Text::tr("Draw only sea states that have a spectrum."),
                  .topics = topicsOfDraw()};
}

FileOption windTable()
{
    return Option{.name = "wind-table",
                  .label = Text::tr("Wind table"),
                  .help = Text::tr("The long-term wind, with a row for each class of knots and a column for each "
                                   "sector: one table for the year, or one for each month."),
                  .topics = {"command:subset", "command:testset", "command:yield"}};
}

} // namespace draw_option

std::vector<Option> drawOptions()
{

    return {draw_option::size(), draw_option::seed(), draw_option::windSite(), draw_option::spectraOnly(),
            draw_option::windTable()};
}

} // namespace spindrift
