#pragma once

#include "core/model/status.h"

#include <QStyledItemDelegate>

#include <functional>

namespace spindrift {

/// Draws a row of the queue in two lines: its cells, and under them its status and the reasons, by mark and colour.
class QueueDelegate : public QStyledItemDelegate
{
public:
    struct Standing
    {
        Status status = Status::Good;
        TestSet raisedTests = 0;
    };

    QueueDelegate(std::function<Standing(int modelRow)> standingOf, QObject *parent)
        : QStyledItemDelegate(parent), m_standingOf(std::move(standingOf))
    {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    bool helpEvent(QHelpEvent *event, QAbstractItemView *view, const QStyleOptionViewItem &option,
                   const QModelIndex &index) override;

private:
    std::function<Standing(int modelRow)> m_standingOf;
};

[[nodiscard]] QIcon statusIcon(Status status, const QPalette &palette);
/// As "suspect: spike, kurtosis".
[[nodiscard]] QString standingText(Status status, TestSet raisedTests);

} // namespace spindrift
