#include "core/project/edit_planner.h"
#include "core/project/edit_store.h"
#include "core/project/importer.h"
#include "core/project/site_store.h"
#include "core/simulate/heave_simulator.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestSnapshotUpdate : public QObject
{
    Q_OBJECT

    static QStringList contentOf(const SiteData &data)
    {
        QStringList lines;
        for (std::size_t row = 0; row < data.states.size(); ++row) {
            std::string line = formatIsoTime(data.states.time[row]) + ' ' + statusName(data.states.status[row]) + ' ' +
                               statusName(data.statusBeforeEdits[row]) + ' ' +
                               std::to_string(data.states.raisedTests[row]);
            for (const Quantity &each : data.quantities)
                line += ' ' + formatNumber(data.states[each.id][row], 15);
            if (const RecordSummary *record = data.recordAt(data.states.time[row]))
                line += ' ' + formatNumber(record->state.hsMetres, 15);
            lines.append(QString::fromStdString(line));
        }
        return lines;
    }

private slots:
    // Seeded edits, withdrawals and restorations, of records alone, of records among imported sea states, and of those.
    void anUpdatedSnapshotIsTheOneThatLoadingGives()
    {
        RandomEngine random(7);
        StationData station;
        for (UtcSeconds hour = 0; hour < 60; ++hour)
            station.states.append({.time = hour * secondsPerHour,
                                   .hsMetres = hour == 20 ? 7.0 : 2.0 + 0.01 * static_cast<double>(hour),
                                   .tzSeconds = hour == 30 ? 16.0 : 7.0});
        for (const UtcSeconds hour : {60, 61, 100, 101, 102, 103}) {
            station.records.push_back(
                simulateRecord(std::array{WaveSystem{2.5, 9.0}}, hour * secondsPerHour, 1.28, 1024, random));
            addInterference(station.records.back(), 1, 20.0, random);
        }
        const auto project = Project::temporary();
        importStation(*project, station, "made", {.siteName = "Test", .depthMetres = 30.0});

        std::vector<EditId> ids;
        for (int step = 0; step < 200; ++step) {
            const auto data = project->siteData(1);
            if (!ids.empty() && random() % 3 == 0) {
                setEditsInForce(*project, 1, std::array{ids[random() % ids.size()]}, random() % 2 == 0, {});
            } else {
                const std::size_t first = step % 2 == 0 ? 60 + random() % 6 : random() % 60;
                const auto times = std::span(data->states.time).subspan(first, first < 60 ? 1 + random() % 5 : 1);
                const EditKind kind =
                    std::array{EditKind::Repair, EditKind::Accept, EditKind::Reject, EditKind::Revert}[random() % 4];
                std::ranges::copy(addEdits(*project, 1, planEdits(*project, *data, times, kind).edits, {}),
                                  std::back_inserter(ids));
            }
            QCOMPARE(contentOf(*project->siteData(1)), contentOf(loadSiteData(*project, 1)));
        }
        QVERIFY(ids.size() > 50);
    }
};

SPINDRIFT_TEST(TestSnapshotUpdate);
#include "test_snapshot_update.moc"
