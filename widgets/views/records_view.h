#pragma once

#include "widgets/views/view.h"

namespace spindrift {

class RecordQueue;

/// The list of records, with the trace and spectrum of the current one.
class RecordsView : public View
{
    Q_OBJECT

public:
    explicit RecordsView(Workspace &workspace);

    [[nodiscard]] FigureWidget *currentFigure() const override { return m_figure; }
    [[nodiscard]] TableWidget *currentTable() const override;
    [[nodiscard]] RecordQueue &queue() const { return *m_queue; }

protected:
    void refresh() override;

private:
    void showCurrentRecord();

    RecordQueue *m_queue;
    FigureWidget *m_figure;
};

} // namespace spindrift
