#include "core/energy/productivity.h"
#include "widgets/analysis/captions.h"
#include "widgets/presenters/subset/kept_tables.h"
#include "widgets/presenters/subset/outputs_dialog.h"
#include "widgets/presenters/subset/stored_subset.h"
#include "widgets/presenters/subset/subset_topics.h"
#include "widgets/support/dialogs.h"
#include "widgets/views/analysis_view.h"
#include "widgets/views/option_panel.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QPushButton>
#include <QVBoxLayout>

namespace spindrift {
namespace {

Request requestOnShow(const AnalysisView &view)
{
    return view.workspace().request(view.optionPanel().values());
}

std::string keptText(const AnalysisView &view, std::string_view setting)
{
    return view.workspace().project()->setting(view.workspace().data()->site.id, setting).value_or("");
}

void keepUndoably(AnalysisView &view, const QString &description, std::string_view setting, const std::string &text)
{
    const auto keeping = [site = view.workspace().data()->site.id, setting](const std::string &kept) {
        return [site, setting, kept](Project &project, const JobControl &) {
            keepInProject(project, site, setting, kept);
        };
    };
    view.workspace().perform({description, keeping(text), keeping(keptText(view, setting))});
}

// Returns whether the work, which is given the request on show, ran to its end.
bool workOnRequest(AnalysisView &view, const QString &label, const std::function<void(const Request &)> &work)
{
    return runWithProgress(&view, label, [request = requestOnShow(view), &work](const JobControl &control) mutable {
        request.control = control;
        work(request);
    });
}

void storeSubsetOnShow(AnalysisView &view)
{
    std::string text;
    if (workOnRequest(view, Text::tr("Drawing the subset…"),
                      [&text](const Request &request) { text = subsetToStore(request); }))
        keepUndoably(view, Text::tr("Store the subset"), subsetSetting, text);
}

void drawWithNextSeed(AnalysisView &view)
{
    const SubsetSettings settings = subsetSettingsFor(requestOnShow(view));
    OptionValues values = view.optionPanel().values();
    values.set("size", QString::number(settings.size));
    values.set("wind-site", settings.windSite);
    values.set("spectra-only", settings.spectraOnly ? "yes" : "no");
    view.optionPanel().setValues(values);
    view.workspace().setFilter(settings.filter);
    view.optionPanel().change("seed", QString::number(settings.seed + 1LL));
}

void writeFilesOnShow(AnalysisView &view)
{
    const auto write = view.topic().command == "testset" ? writeTestSetFiles : writeSubsetFiles;
    const QString folder =
        askSavePath(&view, Text::tr("Name a New Folder for the Files"), view.analysis().commandOf(view.topic()), {});
    QStringList warnings;
    if (!folder.isEmpty() && workOnRequest(view, Text::tr("Writing the files…"),
                                           [&](const Request &request) { warnings = write(request, folder); }))
        showNotice(&view, (QStringList{Text::tr("The files are in %1.").arg(folder)} + warnings).join('\n'));
}

std::optional<KeptTable> askForTable(AnalysisView &view, const QString &title)
{
    const QString path = QFileDialog::getOpenFileName(&view, title);
    return path.isEmpty() ? std::nullopt : std::optional(KeptTable{gridOfFile(path)});
}

void importWindTable(AnalysisView &view)
{
    if (const auto table = askForTable(view, Text::tr("Import a Wind Table"))) {
        std::ignore = windTableOf(table->grid, {}); // A faulty table is refused before it is kept.
        keepUndoably(view, Text::tr("Import a wind table"), windTableSetting, table->toText());
    }
}

void importOutputs(AnalysisView &view)
{
    if (const auto table = askForTable(view, Text::tr("Import Outputs"))) {
        checkDeviceTable(*table);
        keepUndoably(view, Text::tr("Import outputs"), deviceSetting, table->toText());
    }
}

void importMatrix(AnalysisView &view)
{
    auto table = askForTable(view, Text::tr("Import a Power Matrix"));
    if (!table)
        return;
    std::ignore = powerMatrixOf(table->grid);
    const std::vector<OptionChoice> periods = periodOption().choices;
    QStringList labels;
    for (const OptionChoice &period : periods)
        labels.append(period.label);
    bool accepted = false;
    const QString label =
        QInputDialog::getItem(&view, Text::tr("Import a Power Matrix"),
                              Text::tr("Which period runs across the top of the matrix?"), labels, 1, false, &accepted);
    if (!accepted)
        return;
    table->matrixPeriod = periods[labels.indexOf(label)].id;
    view.optionPanel().change("matrix-period", {});
    keepUndoably(view, Text::tr("Import a power matrix"), deviceSetting, table->toText());
}

void typeOutputs(AnalysisView &view)
{
    const std::vector<Table> &tables = view.presentation().tables;
    const auto seas = std::ranges::find(tables, QString("outputs"), &Table::id);
    if (seas == tables.end() || seas->rowCount == 0) {
        showNotice(&view, Text::tr("The set has no seas to give outputs for."));
        return;
    }
    const auto kept = deviceTableFor(requestOnShow(view));
    // A copy, because the view may show another result while the dialog is open.
    if (const auto typed =
            askOutputs(&view, Table(*seas),
                       kept && kept->matrixPeriod.isEmpty() ? outputsOf(kept->grid) : std::map<UtcSeconds, double>()))
        keepUndoably(view, Text::tr("Type outputs"), deviceSetting, KeptTable{*typed}.toText());
}

} // namespace

QWidget *makeSubsetTools(AnalysisView &view)
{
    auto *tools = new QWidget;
    auto *layout = new QVBoxLayout(tools);
    layout->setContentsMargins(0, 4, 0, 6);
    layout->setSpacing(2);
    // A button shows for the topics of some commands and, if it names a setting, only while the site keeps that.
    const auto add = [&](const char *name, const QString &label, const QStringList &commands,
                         const std::function<void(AnalysisView &)> &act, std::string_view setting = {}) {
        auto *button = new QPushButton(label);
        button->setObjectName(name);
        layout->addWidget(button);
        button->hide();
        QObject::connect(button, &QPushButton::clicked, &view, [&view, act] { attempt(&view, [&] { act(view); }); });
        QObject::connect(&view, &AnalysisView::presented, button, [&view, button, commands, setting] {
            bool shown = commands.contains(view.analysis().commandOf(view.topic()));
            try {
                shown = shown && (setting.empty() || !keptText(view, setting).empty());
            } catch (const DataError &) {
                shown = false; // The view itself says why the project cannot be read.
            }
            button->setVisible(shown);
        });
    };
    const auto addForget = [&add](const char *name, const QString &label, const QString &command,
                                  std::string_view setting) {
        add(
            name, label, {command}, [label, setting](AnalysisView &shown) { keepUndoably(shown, label, setting, {}); },
            setting);
    };
    add("drawAgain", Text::tr("Draw Again"), {"subset"}, drawWithNextSeed);
    add("storeSubset", Text::tr("Store Subset"), {"subset"}, storeSubsetOnShow);
    addForget("forgetSubset", Text::tr("Forget Stored Subset"), "subset", subsetSetting);
    add("importWindTable", Text::tr("Import Wind Table…"), {"subset"}, importWindTable);
    addForget("forgetWindTable", Text::tr("Forget Wind Table"), "subset", windTableSetting);
    add("writeFiles", Text::tr("Write Files…"), {"subset", "testset"}, writeFilesOnShow);
    add("typeOutputs", Text::tr("Type Outputs…"), {"yield"}, typeOutputs);
    add("importOutputs", Text::tr("Import Outputs…"), {"yield"}, importOutputs);
    add("importMatrix", Text::tr("Import Power Matrix…"), {"yield"}, importMatrix);
    addForget("forgetDevice", Text::tr("Forget Device"), "yield", deviceSetting);
    return tools;
}

} // namespace spindrift
