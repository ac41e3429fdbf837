#include "core/project/site_store.h"
#include "core/project/subset_store.h"
#include "tests/support/window_driver.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestSecondFormat : public QObject
{
    Q_OBJECT

    // Expected values follow from the inputs in tests/projects/make-format-2.
    Scratch m_scratch;
    QString m_path = m_scratch.write("second.spindrift", fileBytes(fixturePath("projects/format-2.spindrift")));
    std::shared_ptr<Project> m_project = Project::open(toPath(m_path));

private slots:
    void quantitiesOnTheirOwnTimes()
    {
        const auto data = m_project->siteData(2);
        QCOMPARE(data->states[quantity::tm01][23], 6.5);
        QCOMPARE(data->states["swell_hs"][23], 3.3);
        QCOMPARE(data->windHeightsMetres, std::vector{4.0});
        QCOMPARE(data->quantity("silt_load").symbolWithUnit(), "Silt load (mg/l)");
        QCOMPARE(observationsOf(*data, "silt_load").values.back(), 123.0);
        QCOMPARE(observationsOf(*data, quantity::currentDirection).values.back(), 343.0);
        const Observations levels = observationsOf(*data, "water_level");
        QCOMPARE(levels.times.size(), 144U);
        QCOMPARE(levels.values.front(), -1.2);
    }

    void allThatTheFirstFormatHeld()
    {
        const QString first = m_scratch.write("first.spindrift", fileBytes(fixturePath("projects/format-1.spindrift")));
        for (const auto &[command, table] :
             {std::pair{"series", "seastates"}, {"records", "log"}, {"subset", "members"}}) {
            const CommandResult expected = runCommand({command, first, "--table", table});
            QVERIFY(expected.rows().size() > 5);
            QCOMPARE(runCommand({command, m_path, "--site", "Récif (synthetic)", "--table", table}).out, expected.out);
        }
    }

    void subsetAndFilter()
    {
        QCOMPARE(loadSubset(*m_project, 2).value().settings.windSite, "site:1");
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_path));
        QVERIFY(driver.window.document()->filter().ranges ==
                (std::vector<QuantityRange>{{"hs", QuantityRange::Test::Over, 3.0}}));
    }

    void renamingASiteKeepsWhatRefersToIt()
    {
        Site reef = m_project->siteData(1)->site;
        reef.name = "Outer bank";
        updateSite(*m_project, reef);
        const CommandResult subset = runCommand(
            {"subset", m_path, "--site", "Estuary (synthetic)", "--wind-site", "Outer bank", "--table", "summary"});
        QCOMPARE(subset.rows().at(0).at("state"), "stored");

        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_path));
        driver.window.document()->showSite(2);
        const Presentation &compared = driver.openAnalysis("compare").presentation();
        QCOMPARE(compared.whyEmpty, QString());
        VERIFY_CONTAINS(compared.figures.at(0).caption, "Outer bank");
        QCOMPARE(
            runCommand({"report", m_path, "--site", "Estuary (synthetic)", "-o", m_scratch.path("report.pdf")}).status,
            0);
        const QString text = pdfText(m_scratch.path("report.pdf")).simplified();
        VERIFY_CONTAINS(text, "Outer bank");
        QVERIFY(!text.contains("Récif") && !text.contains("site:1") && !text.contains("could not be worked out"));
    }
};

SPINDRIFT_TEST(TestSecondFormat);
#include "test_second_format.moc"
