#pragma once

#include "widgets/ui/support/latest_job.h"
#include "widgets/ui/views/workspace.h"

namespace spindrift {

/// How much Repair would change the Hs of the records to review. It is worked out in the background, once for each.
class RepairEffects : public QObject
{
    Q_OBJECT

public:
    explicit RepairEffects(QObject *parent = nullptr) : QObject(parent) {}

    /// Starts on those of the rows that it does not know, as they now are.
    void workOut(const Workspace &workspace, std::span<const Row> rows);
    [[nodiscard]] bool isBusy() const { return m_job.isBusy(); }

    /// `noValue` if it is not known, or there is nothing that Repair can do.
    [[nodiscard]] double changeMetres(const SeaStateSeries &states, Row row) const;
    /// The greatest change first, and then the highest of the rest. An edited record keeps its place.
    void rank(std::vector<Row> &rows, const SeaStateSeries &states) const;

signals:
    void learned();

private:
    struct Effect
    {
        double hsMetres = noValue;
        TestSet raisedTests = 0;
        double changeMetres = noValue;
    };

    [[nodiscard]] const Effect *currentEffect(const SeaStateSeries &states, Row row) const;

    SiteId m_site = 0;
    std::map<UtcSeconds, Effect> m_effects;
    LatestJob m_job;
};

} // namespace spindrift
