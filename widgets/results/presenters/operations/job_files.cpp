#include "widgets/results/presenters/operations/job_files.h"

#include "core/formats/grids/job_grid.h"
#include "core/support/errors.h"
#include "widgets/results/presenters/operations/job_study.h"

namespace spindrift {
namespace {

OptionValues optionsWithJob(OptionValues options, const Job &job)
{
    options.set(operations_option::tasks(), gridTextOf(gridOfJob(job).rows));
    options.set(operations_option::jobFile(), {});
    return options;
}

void openJobFile(ToolHost &host)
{
    const QString path = host.askForFile(Text::tr("Open a Job"));
    if (path.isEmpty())
        return;
    const Request request = host.request();
    host.showWith(optionsWithJob(request.options, jobOf(readJobGrid(toPath(path)), request.data->quantities)),
                  request.filter);
}

void saveJobFile(ToolHost &host)
{
    const GridRows rows = gridOfJob(jobFor(host.request())).rows;
    Table table{.id = "job", .rowCount = rows.size() - 1};
    for (const QString &id : toQStrings(rows.front()))
        table.columns.push_back({id, id});
    table.rowAt = [rows](std::size_t row) {
        const QStringList cells = toQStrings(rows[row + 1]);
        return TableRow(cells.begin(), cells.end());
    };
    host.writeTable(Text::tr("Save the Job"), table);
}

Outcome outcomeOfStoringJob(const Request &request)
{
    if (!request.options.isGiven(operations_option::jobFile()))
        throw UsageError("--store needs --job.");
    std::ignore = jobStudyFor(request); // It refuses a job that cannot run here.
    return {
        .settings = {{"options/operations", optionsWithJob(request.options, jobFor(request)).save().toStdString()}}};
}

} // namespace

std::vector<Tool> jobFileTools()
{
    return {{"openJob", Text::tr("Open a Job…"), "operations", openJobFile},
            {"saveJob", Text::tr("Save the Job…"), "operations", saveJobFile}};
}

CommandAction storeJobAction()
{
    const SwitchOption flag = Option{
        .name = "store", .label = "Store", .help = "Keep the job in the project, for the window and the report."};
    return {"operations", flag, outcomeOfStoringJob};
}

} // namespace spindrift
