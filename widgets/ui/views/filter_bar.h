#pragma once

#include "widgets/ui/views/workspace.h"

#include <QToolBar>

class QComboBox;
class QLineEdit;

namespace spindrift {

/// The one filter of all views: dates, months, wave and wind sectors, ranges, and weighting.
class FilterBar : public QToolBar
{
    Q_OBJECT

public:
    explicit FilterBar(Workspace &workspace, QWidget *parent = nullptr);

private:
    QLineEdit *addDateField(const QString &label, const char *name);
    QComboBox *addSectorField(const QString &label, const char *name);
    void showFilter();
    void readFilter();

    Workspace &m_workspace;
    QLineEdit *m_from;
    QLineEdit *m_to;
    QComboBox *m_months = nullptr;
    QComboBox *m_waves = nullptr;
    QComboBox *m_wind = nullptr;
    QAction *m_ranges = nullptr;
    QAction *m_weighted = nullptr;
    QAction *m_clear = nullptr;
};

} // namespace spindrift
