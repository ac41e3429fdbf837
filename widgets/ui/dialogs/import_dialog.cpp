#include "widgets/ui/dialogs/import_dialog.h"

#include "core/project/importer.h"
#include "widgets/results/analysis/import_outcome.h"
#include "widgets/results/options/import_options.h"
#include "widgets/ui/dialogs/import_columns.h"
#include "widgets/ui/dialogs/import_preview.h"
#include "widgets/ui/dialogs/project_place.h"
#include "widgets/ui/dialogs/remembered_layouts.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/support/latest_job.h"
#include "widgets/ui/views/option_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFile>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace spindrift {
namespace {

/// The options of an import beside a preview, by the real reader, of one of its files.
class ImportDialog : public QDialog
{
public:
    ImportDialog(QWidget *parent, std::vector<FileBatch> batches, const OptionValues &values, bool makesProject)
        : QDialog(parent),
          m_batches(std::make_shared<const std::vector<FileBatch>>(std::move(batches))),
          m_options(new OptionPanel(values))
    {
        setWindowTitle(Text::tr("Import"));
        layOut();
        m_place->setVisible(makesProject);
        for (const FileBatch &batch : *m_batches)
            m_files->addItem(toQString(batch.paths.front().filename().string()));
        connect(m_options, &OptionPanel::changed, this, &ImportDialog::preview);
        connect(m_columns, &ImportColumns::chosen, this, &ImportDialog::choose);
        connect(m_files, qOverload<int>(&QComboBox::activated), this, [this](int index) {
            m_chosenBatch = static_cast<std::size_t>(index);
            preview();
        });
        connect(&m_job, &LatestJob::failed, this, [this](const QString &message) {
            m_summary->clear();
            showProblem(message);
        });
        connect(m_useRemembered, &QPushButton::clicked, this, [this] {
            m_options->setValues(withRememberedChoices(m_table, this->values()).value_or(this->values()));
            preview();
        });
        m_options->showTopic("table");
        m_options->findChild<QWidget *>(import_option::site().name)->setFocus();
        m_figure->setMessage(Text::tr("Reading…"));
        preview();
    }

    /// Without what the previewed file filled in: each file says that for itself, and a site keeps what it has.
    [[nodiscard]] OptionValues values() const
    {
        OptionValues chosen = m_options->values();
        for (const auto &[name, text] : m_filledFields)
            if (chosen.textOf(chosen.named(name)) == text)
                chosen.set(chosen.named(name), {});
        return chosen;
    }
    [[nodiscard]] QString projectPath() const { return m_place->path(); }
    [[nodiscard]] const TableDescription &table() const { return m_table; }

private:
    void layOut()
    {
        auto *scroller = new QScrollArea;
        scroller->setWidget(m_options);
        scroller->setWidgetResizable(true);
        scroller->setFrameShape(QFrame::NoFrame);
        scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        scroller->setFixedWidth(36 * fontMetrics().averageCharWidth());
        m_files->setObjectName("files");
        m_files->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_summary->setObjectName("summary");
        m_problem->setObjectName("problem");
        m_problem->setFrameShape(QFrame::StyledPanel);
        m_problem->setMargin(6);
        m_problem->hide();
        m_columns->hide();
        m_useRemembered->setObjectName("useRemembered");
        m_useRemembered->setAutoDefault(false);
        m_useRemembered->hide();
        m_remembered->hide();
        auto *rememberedRow = new QHBoxLayout;
        rememberedRow->addWidget(m_remembered, 1);
        rememberedRow->addWidget(m_useRemembered);
        for (QLabel *label : {m_summary, m_problem, m_remembered})
            label->setWordWrap(true);
        auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
        buttons->addButton(Text::tr("&Import"), QDialogButtonBox::AcceptRole)->setDefault(true);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto *fileRow = new QHBoxLayout;
        fileRow->addWidget(plainLabel(m_batches->size() > 1
                                          ? Text::tr("Preview of one of %1 files:").arg(m_batches->size())
                                          : Text::tr("Preview of:")));
        fileRow->addWidget(m_files, 1);
        auto *right = new QVBoxLayout;
        right->addLayout(fileRow);
        right->addWidget(m_summary);
        right->addLayout(rememberedRow);
        right->addWidget(m_problem);
        right->addWidget(m_columns, 3);
        right->addWidget(m_figure, 2);
        right->addWidget(m_place);
        right->addWidget(buttons);
        auto *whole = new QHBoxLayout(this);
        whole->addWidget(scroller);
        whole->addLayout(right, 1);
        resize(1240, 680);
    }

    void preview()
    {
        m_place->proposeFor(values()[import_option::site()]);
        m_job.start([this, batches = m_batches, chosen = m_chosenBatch, values = values()](const JobControl &) {
            const auto result =
                std::make_shared<ImportPreview>(previewImport(*batches, chosen, importOptionsFrom(values)));
            return [this, result] { showPreview(*result); };
        });
    }

    void showPreview(const ImportPreview &result)
    {
        m_chosenBatch = result.batch;
        m_files->setCurrentIndex(static_cast<int>(result.batch));
        m_options->showTopic(result.topic);
        m_summary->setText(result.summary);
        m_table = result.table;
        fillFieldsFrom(result.site);
        offerRememberedChoices();
        m_columns->showColumns(result.table.columns, result.hasFixedColumns);
        m_columns->setVisible(!result.table.columns.empty());
        m_problem->setText(withFieldsForFlags(result.warnings.mid(0, 4).join('\n')));
        m_problem->setVisible(!result.warnings.isEmpty());
        if (result.problem.isEmpty())
            m_figure->setFigure(result.figure);
        else
            showProblem(result.problem);
    }

    void fillFieldsFrom(const Site &site)
    {
        OptionValues shown = values();
        m_filledFields.clear();
        for (const auto &[option, number] : {std::pair{import_option::depth(), site.depthMetres},
                                             {import_option::latitude(), site.latitudeDegrees},
                                             {import_option::longitude(), site.longitudeDegrees}}) {
            if (shown.isGiven(option) || !number || *number < option.lowest || *number > option.highest)
                continue;
            shown.set(option, brief(*number));
            m_filledFields[option.name] = shown.textOf(option);
        }
        if (shown.save() != m_options->values().save())
            m_options->setValues(shown);
    }

    void offerRememberedChoices()
    {
        const std::optional<OptionValues> remembered = withRememberedChoices(m_table, values());
        if (remembered)
            m_remembered->setText(
                Text::tr("A file with these headings was last read with: %1").arg(describeLayoutChoices(*remembered)));
        m_remembered->setVisible(remembered.has_value());
        m_useRemembered->setVisible(remembered.has_value());
    }

    void showProblem(const QString &problem)
    {
        m_problem->setText(withFieldsForFlags(problem));
        m_problem->show();
        m_figure->setMessage(adviceOn(problem));
    }

    // Where the reader's question can be answered.
    [[nodiscard]] QString adviceOn(const QString &problem) const
    {
        if (problem.contains("--column") && !m_columns->isHidden())
            return Text::tr("Choose each column's role and unit in the list above.");
        for (const Option &option : m_options->values().options())
            if (problem.contains("--" + option.name))
                return Text::tr("Answer under “%1” on the left.").arg(option.label);
        return Text::tr("This file cannot be read.");
    }

    // The new choice replaces any earlier one for the same column or the same role.
    void choose(const ColumnChoice &choice)
    {
        attempt(this, [&] {
            std::vector<ColumnChoice> choices = parseColumnChoices(values()[import_option::column()].toStdString());
            std::erase_if(choices, [&choice](const ColumnChoice &other) {
                return other.column == choice.column ||
                       (other.role == choice.role && choice.role.kind != ColumnRole::Ignored &&
                        choice.role.kind != ColumnRole::Own);
            });
            choices.push_back(choice);
            m_options->change(import_option::column().name, toQString(formatColumnChoices(choices)));
        });
    }

    std::shared_ptr<const std::vector<FileBatch>> m_batches;
    std::optional<std::size_t> m_chosenBatch;
    OptionPanel *m_options;
    QComboBox *m_files = new QComboBox;
    QLabel *m_summary = plainLabel();
    QLabel *m_problem = plainLabel();
    QLabel *m_remembered = plainLabel();
    QPushButton *m_useRemembered = new QPushButton(Text::tr("&Use These Choices"));
    ProjectPlace *m_place = new ProjectPlace;
    std::map<QString, QString> m_filledFields;
    TableDescription m_table;
    ImportColumns *m_columns = new ImportColumns;
    FigureWidget *m_figure = new FigureWidget;
    LatestJob m_job;
};

ImportReport importAsChosen(Project &project, const std::vector<std::filesystem::path> &files,
                            const OptionValues &chosen, const JobControl &control)
{
    try {
        ImportOptions options = importOptionsFrom(chosen);
        if (options.siteName.empty())
            options.siteName = siteNameFromPath(files.front());
        return importFiles(project, files, options, control);
    } catch (const UsageError &error) {
        throw UsageError(withFieldsForFlags(toQString(error.what())).toStdString());
    } catch (const DataError &error) {
        throw DataError(withFieldsForFlags(toQString(error.what())).toStdString());
    }
}

// A new project whose import fails or is cancelled is removed again.
FinishedImport importIntoNewProject(const QString &path, const std::function<SiteId(Project &)> &import)
{
    std::shared_ptr<Project> project = newProjectAt(path);
    try {
        const SiteId site = import(*project);
        return {project, site};
    } catch (...) {
        project.reset();
        QFile::remove(path);
        throw;
    }
}

} // namespace

std::optional<FinishedImport> importInteractively(QWidget *parent, const std::shared_ptr<Project> &project,
                                                  const QStringList &paths)
{
    std::vector<std::filesystem::path> files;
    std::ranges::transform(paths, std::back_inserter(files), toPath);
    OptionValues values(importOptionList());
    values.set(import_option::site(), toQString(siteNameFromPath(files.front())));
    ImportDialog dialog(parent, batchesUnder(files), values, project == nullptr);

    // After an error the dialog comes back as it was, since a setting in it may be the cure.
    while (dialog.exec() == QDialog::Accepted) {
        FinishedImport finished;
        const auto work = [&, chosen = dialog.values(), path = dialog.projectPath()](const JobControl &control) {
            const auto import = [&](Project &target) {
                const ImportReport report = importAsChosen(target, files, chosen, control);
                keepImportOutcome(target, report);
                return report.sites.front().id;
            };
            finished = project ? FinishedImport{project, import(*project)} : importIntoNewProject(path, import);
        };
        if (runWithProgress(parent, Text::tr("Importing…"), work)) {
            rememberChoices(dialog.table(), dialog.values());
            return finished;
        }
    }
    return std::nullopt;
}

} // namespace spindrift
