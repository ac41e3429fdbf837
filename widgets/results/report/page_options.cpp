#include "widgets/results/report/page_options.h"

#include "widgets/results/values/text.h"

namespace spindrift {

namespace page_option {

TextOption title()
{
    return Option{.name = "title",
                  .label = Text::tr("Title"),
                  .help = Text::tr("For the title page and the running head."),
                  .emptyText = Text::tr("that of the template")};
}

TextOption client()
{
    return Option{.name = "client",
                  .label = Text::tr("Client"),
                  .help = Text::tr("For the title page."),
                  .emptyText = Text::tr("none")};
}

TextOption reference()
{
    return Option{.name = "reference",
                  .label = Text::tr("Reference"),
                  .help = Text::tr("The number of the report or of the job, for the title page."),
                  .emptyText = Text::tr("none")};
}

TextOption date()
{
    return Option{.name = "date",
                  .label = Text::tr("Date of issue"),
                  .help = Text::tr("For the title page, as it is to be printed."),
                  .emptyText = Text::tr("today")};
}

TextOption author()
{
    return Option{.name = "author",
                  .label = Text::tr("Author"),
                  .help = Text::tr("For the title page."),
                  .emptyText = Text::tr("none")};
}

ChoiceOption<QPageSize::PageSizeId> paper()
{
    return Option{.name = "paper",
                  .label = Text::tr("Paper"),
                  .defaultValue = "a4",
                  .choices = {{"a4", "A4", QPageSize::A4}, {"letter", "Letter", QPageSize::Letter}},
                  .help = Text::tr("The size of the pages.")};
}

ChoiceOption<QPageLayout::Orientation> orientation()
{
    return Option{.name = "orientation",
                  .label = Text::tr("Orientation"),
                  .defaultValue = "portrait",
                  .choices = {{"portrait", Text::tr("Portrait"), QPageLayout::Portrait},
                              {"landscape", Text::tr("Landscape"), QPageLayout::Landscape}},
                  .help = Text::tr("Of all pages.")};
}

NumberOption margin()
{
    return Option{.name = "margin",
                  .label = Text::tr("Margin"),
                  .defaultValue = "20",
                  .unit = "mm",
                  .lowest = 12.0,
                  .highest = 40.0,
                  .help = Text::tr("On all four sides.")};
}

SwitchOption runningHeads()
{
    return Option{.name = "running-heads",
                  .label = Text::tr("Running heads"),
                  .defaultValue = "yes",
                  .help = Text::tr("The site and the section at the top of each page.")};
}

SwitchOption grey()
{
    return Option{.name = "grey",
                  .label = Text::tr("Black and white"),
                  .defaultValue = "no",
                  .help = Text::tr("Draw without colour.")};
}

} // namespace page_option

std::vector<Option> pageOptions()
{
    return {page_option::title(),        page_option::client(), page_option::author(),      page_option::reference(),
            page_option::date(),         page_option::paper(),  page_option::orientation(), page_option::margin(),
            page_option::runningHeads(), page_option::grey()};
}

} // namespace spindrift
