#pragma once

#include "core/model/edit.h"
#include "widgets/ui/views/view.h"

class QLineEdit;
class QToolBar;

namespace spindrift {

class RecordDisplay;
class RecordQueue;

/// The record editor: the queue, the display of the current record, and one key for each operation.
class RecordsView : public View
{
    Q_OBJECT

public:
    RecordsView(Workspace &workspace, Analysis analysis);

    [[nodiscard]] FigureWidget *currentFigure() const override;
    [[nodiscard]] TableWidget *currentTable() const override;
    [[nodiscard]] bool isBusy() const override;
    void addToReport() override;
    [[nodiscard]] RecordQueue &queue() const { return *m_queue; }
    [[nodiscard]] RecordDisplay &display() const { return *m_display; }

protected:
    void refresh() override;

private:
    [[nodiscard]] QToolBar *makeKeyBar();
    [[nodiscard]] QWidget *makeQueueColumn();
    [[nodiscard]] std::vector<UtcSeconds> targetTimes() const;
    void editSelection(EditKind kind, bool widen);
    void edit(EditKind kind, std::span<const SampleRange> samples = {});

    Analysis m_analysis;
    RecordQueue *m_queue;
    RecordDisplay *m_display;
    QLineEdit *m_note;
};

} // namespace spindrift
