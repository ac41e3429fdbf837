#pragma once

#include "core/project/processing_store.h"
#include "widgets/results/values/layers.h"
#include "widgets/ui/views/workspace.h"

#include <QWidget>

class QLabel;
class QScrollArea;

namespace spindrift {

class FigureWidget;
class TableWidget;

/// One record: an overview strip, the trace with the operator's selection, the spectrum and the tests.
/// For an imported sea state the trace is its stretch of the time series, and the selection is of times.
class RecordDisplay : public QWidget
{
    Q_OBJECT

public:
    explicit RecordDisplay(Workspace &workspace, QWidget *parent = nullptr);

    /// The same record again keeps its zoom and selection; another starts with its first flag selected.
    void showTime(std::optional<UtcSeconds> time);
    /// Draws a record with these edits, whether or not they have been stored.
    void showRecord(StoredRecord stored);

    [[nodiscard]] const std::optional<StoredRecord> &record() const { return m_stored; }
    [[nodiscard]] std::optional<SampleRange> selectedSamples() const { return m_selection; }
    [[nodiscard]] std::optional<TimeRange> selectedTimes() const { return m_selectedTimes; }
    /// The join that cutting the selection makes, or has made.
    [[nodiscard]] Join join() const;
    [[nodiscard]] bool hasSamples() const { return static_cast<bool>(m_stored); }
    void select(std::optional<SampleRange> samples);
    /// Selects and zooms to the next flagged run, or the one before. Returns false if there is none at all.
    bool stepToFlag(bool forwards);
    /// Shows a remark under the trace until the selection or the record changes.
    void say(const QString &remark);
    /// Shows the whole of each record in stacked rows, in place of all else.
    void setInRows(bool inRows);
    [[nodiscard]] bool isInRows() const { return m_wantsRows; }
    [[nodiscard]] FigureWidget *trace() const { return m_trace; }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void arrangeFor(std::size_t traceRowCount);
    [[nodiscard]] bool showsRows() const { return m_wantsRows && m_stored; }
    void showSeaState(Row row);
    void showValues(const SeaState &before, const SeaState &after);
    [[nodiscard]] QString heading(const SeaState &state) const;
    void takeDrag(Range range);
    void moveCutOff(double leastResponse, bool finished);
    void moveCursor(int sampleCount, bool extend);
    void zoomBy(double factor);
    void centreOn(double sample, double width);

    Workspace &m_workspace;
    QLabel *m_heading;
    FigureWidget *m_overview;
    FigureWidget *m_trace;
    QScrollArea *m_traceScroll;
    QWidget *m_details = nullptr;
    bool m_wantsRows = false;
    QLabel *m_remark;
    FigureWidget *m_spectrum;
    TableWidget *m_values;
    TableWidget *m_tests;

    std::pair<SiteId, UtcSeconds> m_shown{0, 0};
    std::optional<StoredRecord> m_stored;
    RecordAnalysis m_analysis;
    std::optional<SampleRange> m_selection;
    std::size_t m_anchorSample = 0; ///< The end of the selection that stays when Shift and the arrows extend it.
    std::optional<TimeRange> m_selectedTimes;
};

} // namespace spindrift
