#pragma once

#include "widgets/results/analysis/sea_state_table.h"
#include "widgets/ui/views/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace spindrift {

class RepairEffects;
class TableWidget;

/// The site's records and sea states as a list that can be sorted, and filtered by status and by test.
/// It opens on those to review, if there are any, with those that a repair would change most at the top.
class RecordQueue : public QWidget
{
    Q_OBJECT

public:
    explicit RecordQueue(Workspace &workspace, QWidget *parent = nullptr);

    /// Lists the workspace's data again. The current record stays, even if it no longer passes the queue's filters.
    void refresh();
    /// Keeps the current record from being replaced when the order of the list becomes known.
    void holdCurrent() { m_isUntouched = false; }
    [[nodiscard]] std::optional<UtcSeconds> currentTime() const { return m_current; }
    [[nodiscard]] std::vector<UtcSeconds> selectedTimes() const;
    [[nodiscard]] std::vector<UtcSeconds> listedTimes() const;
    void showTime(UtcSeconds time);
    /// Lists only those of one status, from the top.
    void showStatus(Status status);
    /// Moves down the list, or up for a negative count.
    void step(int rowCount);
    [[nodiscard]] bool isBusy() const;
    [[nodiscard]] TableWidget *table() const { return m_table; }

signals:
    void currentChanged();

private:
    void fillFilters(std::span<const Row> rows, bool isNewSite);
    void listRows();
    void catchUp();
    void followNewEffects();
    [[nodiscard]] Row rowAt(int modelRow) const;
    void selectCurrent();

    Workspace &m_workspace;
    QComboBox *m_status;
    QComboBox *m_test;
    TableWidget *m_table;
    QLabel *m_return;
    QTimer m_pauseTimer;
    RepairEffects *m_effects;
    std::shared_ptr<const SiteData> m_data;
    bool m_needsSifting = false;
    SharedRows m_rows = std::make_shared<const std::vector<Row>>();
    std::optional<UtcSeconds> m_current;
    Filter m_filter; ///< That of the list on show.
    bool m_listing = false;
    bool m_isUntouched = true; ///< The current record is the list's own choice, and nothing has been done to it.
};

} // namespace spindrift
