#include "widgets/views/records_view.h"

#include "widgets/analysis/captions.h"
#include "widgets/figures/figure_widget.h"
#include "widgets/support/dialogs.h"
#include "widgets/views/record_queue.h"

#include <QBoxLayout>
#include <QSplitter>

namespace spindrift {

RecordsView::RecordsView(Workspace &workspace)
    : View(workspace, "records", Text::tr("Records")), m_queue(new RecordQueue(workspace)), m_figure(new FigureWidget)
{
    auto *splitter = new QSplitter;
    splitter->addWidget(m_queue);
    splitter->addWidget(m_figure);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({330, 800});
    (new QVBoxLayout(this))->addWidget(splitter);
    connect(m_queue, &RecordQueue::currentChanged, this, &RecordsView::showCurrentRecord);
}

TableWidget *RecordsView::currentTable() const
{
    return m_queue->table();
}

void RecordsView::refresh()
{
    m_queue->refresh();
}

void RecordsView::showCurrentRecord()
{
    const Analysis analysis = analysisById("records");
    Request request = workspace().request(OptionValues(analysis.options));
    const auto time = m_queue->currentTime();
    if (!time) {
        m_figure->setMessage(whyNoRecords(request));
        return;
    }
    request.options.set("record", timeText(*time));
    attempt(this, [&] {
        const Presentation presentation = presentTopic(*analysis.findTopic("record"), request);
        if (presentation.figures.empty())
            m_figure->setMessage(
                seaStateReadout(request.data->states, rowAtTime(request.data->states.time, *time).value()));
        else
            m_figure->setFigure(presentation.figures.front());
    });
}

} // namespace spindrift
