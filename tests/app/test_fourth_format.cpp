#include "core/project/estimate_store.h"
#include "core/project/project_check.h"
#include "tests/support/commands.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestFourthFormat : public QObject
{
    Q_OBJECT

    // Expected values follow from the inputs in tests/projects/make-format-4.
    Scratch m_scratch;
    QString m_path = m_scratch.write("fourth.spindrift", fileBytes(fixturePath("projects/format-4.spindrift")));

    [[nodiscard]] CommandResult tableOf(const QString &command, const QString &site, const QString &table) const
    {
        return runCommand({command, m_path, "--site", site + " (synthetic)", "--table", table});
    }

private slots:
    void everyChecksumHolds() { QVERIFY(checkProject(toPath(m_path)).empty()); }

    void allThatTheSecondFormatHeld()
    {
        const QString second =
            m_scratch.write("second.spindrift", fileBytes(fixturePath("projects/format-2.spindrift")));
        for (const char *site : {"Récif", "Estuary"}) {
            const CommandResult expected =
                runCommand({"series", second, "--site", site + QString(" (synthetic)"), "--table", "seastates"});
            QVERIFY(expected.rows().size() > 5);
            QCOMPARE(tableOf("series", site, "seastates").out, expected.out);
        }
    }

    void anEstimateAndHowItWasMade()
    {
        const std::vector<CsvRow> rows = tableOf("series", "Estimate", "seastates").rows();
        QCOMPARE(rows.size(), 4U * 730U);
        COMPARE_NEAR(rows.front().at("hs").toDouble(), 1.5 * 2.0, 0.01);

        const auto project = Project::open(toPath(m_path));
        const Derivation made = loadDerivation(*project, project->findSite("Estimate (synthetic)").value().id).value();
        QVERIFY(stateOfParent(*project, made.reference) == ParentState::Unchanged);
        QVERIFY(stateOfParent(*project, made.measured) == ParentState::Changed); // By the later rejection.
    }

    void aRejectionAndItsNote()
    {
        QCOMPARE(tableOf("series", "Buoy", "seastates").rows().size(), 4U * 365U - 1U);
        VERIFY_CONTAINS(tableOf("records", "Buoy", "log").out, "On deck");
    }

    void theJobOfASite()
    {
        // The sea never reaches the task's limit.
        QCOMPARE(tableOf("operations", "Model", "durations").rows().at(0).at("p90"), "12");
    }

    void aRecordOfPressure()
    {
        COMPARE_NEAR(tableOf("records", "Bed", "records").rows().at(0).at("hs").toDouble(), 4.0 / std::sqrt(2.0), 0.02);
    }

    void whatEachColumnBecame() { VERIFY_CONTAINS(tableOf("info", "Model", "columns").out, "Hs (m)"); }
};

SPINDRIFT_TEST(TestFourthFormat);
#include "test_fourth_format.moc"
