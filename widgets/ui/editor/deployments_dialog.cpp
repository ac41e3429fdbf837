#include "widgets/ui/editor/deployments_dialog.h"

#include "core/project/deployment_store.h"
#include "widgets/results/options/deployment_options.h"
#include "widgets/results/options/processing_options.h"
#include "widgets/results/presenters/records/record_figures.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/support/button_dialog.h"
#include "widgets/ui/views/option_panel.h"

#include <QGridLayout>
#include <QListWidget>

namespace spindrift {
namespace {

class DeploymentsDialog : public ButtonDialog
{
public:
    DeploymentsDialog(QWidget *parent, const SiteData &data)
        : ButtonDialog(parent, Text::tr("Deployments"), {1100, 620}),
          m_list(new QListWidget),
          m_fields(new OptionPanel(deploymentValues({}))),
          m_response(new FigureWidget)
    {
        std::ranges::transform(data.deployments, std::back_inserter(m_drafts), deploymentValues);
        m_fields->arrangeInColumns(5);
        auto *body = new QWidget;
        auto *grid = new QGridLayout(body);
        grid->addWidget(m_list, 0, 0);
        grid->addWidget(m_response, 0, 1);
        grid->addWidget(m_fields, 1, 0, 1, 2);
        grid->setColumnStretch(1, 1);
        grid->setRowStretch(0, 1);
        add(body, 1);

        addButton("add", Text::tr("&Add"),
                  [this, firstTime = data.states.empty() ? currentTime() : data.states.time.front()] {
                      const Deployment last =
                          m_drafts.empty() ? Deployment{.from = firstTime} : deploymentFrom(m_drafts.back());
                      m_drafts.push_back(deploymentValues({.from = last.to ? *last.to + 1 : last.from}));
                      list(m_drafts.size() - 1);
                  });
        addButton("remove", Text::tr("&Remove"), [this] {
            if (m_list->currentRow() >= 0)
                m_drafts.erase(m_drafts.begin() + m_list->currentRow());
            list(0);
        });
        setCheck([this] {
            m_fields->throwIfInvalid();
            std::vector<Deployment> all = deployments();
            checkDeployments(all);
        });
        connect(m_list, &QListWidget::currentRowChanged, this, [this] { showCurrent(); });
        connect(m_fields, &OptionPanel::changed, this, [this] {
            m_drafts.at(m_list->currentRow()) = m_fields->values();
            list(m_list->currentRow());
        });
        list(0);
    }

    [[nodiscard]] std::vector<Deployment> deployments() const
    {
        std::vector<Deployment> all;
        std::ranges::transform(m_drafts, std::back_inserter(all), deploymentFrom);
        return all;
    }

private:
    void list(std::size_t current)
    {
        const QSignalBlocker blocker(m_list);
        m_list->clear();
        for (const OptionValues &draft : m_drafts)
            m_list->addItem(draft.textOf(deployment_option::from()) + "  " + draft[deployment_option::instrument()]);
        m_list->setCurrentRow(static_cast<int>(current));
        showCurrent();
    }

    void showCurrent()
    {
        m_fields->setEnabled(m_list->currentRow() >= 0);
        if (m_list->currentRow() < 0) {
            m_response->setMessage(Text::tr("No deployment has been entered, so no correction is applied."));
            return;
        }
        m_fields->setValues(m_drafts[m_list->currentRow()]);
        try {
            m_response->setFigure(responseFigure(deploymentFrom(m_fields->values())));
        } catch (const UsageError &error) {
            m_response->setMessage(toQString(error.what()));
        }
    }

    std::vector<OptionValues> m_drafts;
    QListWidget *m_list;
    OptionPanel *m_fields;
    FigureWidget *m_response;
};

} // namespace

void editDeployments(QWidget *parent, Workspace &workspace)
{
    const auto data = workspace.data();
    DeploymentsDialog dialog(parent, *data);
    if (dialog.exec() != QDialog::Accepted || dialog.deployments() == data->deployments)
        return;
    const auto changeTo = [site = data->site.id](const std::vector<Deployment> &wanted) {
        return [site, wanted](Project &project, const JobControl &control) {
            changeDeployments(project, site, wanted, control);
        };
    };
    workspace.perform(
        {Text::tr("Change Deployments"), changeTo(dialog.deployments()), changeTo(data->deployments), true});
}

} // namespace spindrift
