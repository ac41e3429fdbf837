#include "core/project/edit_store.h"
#include "core/project/processing_store.h"
#include "core/project/record_store.h"
#include "core/project/source_store.h"
#include "core/project/spectrum_store.h"
#include "tests/support/analyses.h"
#include "tests/support/window_driver.h"
#include "widgets/ui/views/option_panel.h"

using namespace spindrift;
using namespace spindrift::testing;

/// Expected values follow from the inputs in tests/projects/make-format-1.
class TestFirstFormat : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_path = m_scratch.write("old.spindrift", fileBytes(fixturePath("projects/format-1.spindrift")));
    std::shared_ptr<Project> m_project = Project::open(toPath(m_path));
    std::shared_ptr<const SiteData> m_data = m_project->siteData(1);

    [[nodiscard]] SeaState stateAt(const char *time) const
    {
        return m_data->states.at(rowAtTime(m_data->states.time, utc(time)).value());
    }

private slots:
    void siteAndItsSettings()
    {
        QVERIFY(m_data->site == (Site{1, "Récif (synthetic)", 42.0, -35.5, 150.25}));
        QCOMPARE(sourcesOf(*m_project, 1).size(), 9U);
        const Processing processing = loadProcessing(*m_project, 1);
        QCOMPARE(processing.limits.flatSuspectSeconds, 5.0);
        const Deployment expected{.from = utc("2005-07-01T06:00"),
                                  .instrument = "Waverider 1",
                                  .sensitivityPercent = -20.0,
                                  .gains = {{0.05, 1.0}, {0.5, 1.0}}};
        QVERIFY(processing.deployments == std::vector{expected});
    }

    void seaStatesWindSpectraAndCharts()
    {
        QCOMPARE(m_data->states.size(), 48U + 2U + 1U + 7U);
        const SeaState last = stateAt("2004-01-02T23:00");
        QCOMPARE(last.hsMetres, 1.47);
        QCOMPARE(last.tzSeconds, 9.7);
        QCOMPARE(last.windMetresPerSecond, 15.75);
        QCOMPARE(last.windDirectionDegrees, 245.0);
        QVERIFY(stateAt("2004-01-01T05:00").status == Status::Rejected);

        QCOMPARE(loadSpectrum(*m_project, 1, utc("2003-01-01T01:00")).value().densityM2PerHz,
                 (std::vector{6.0, 3.0, 1.0}));
        COMPARE_NEAR(stateAt("2003-01-01T01:00").hsMetres, 4.0, 1e-9);
        COMPARE_NEAR(stateAt("1975-01-01T00:00").hsMetres, 4.0 * 0.4679,
                     1e-3); // Tucker and Draper's mean of 0.4772 and 0.4586.
        QCOMPARE(stateAt("1975-01-01T00:00").tzSeconds, 6.0);
    }

    void recordsAndTheirEdits()
    {
        const std::vector<RecordSummary> &records = m_data->records;
        const std::vector<std::vector<EditKind>> kinds{{EditKind::Cut},
                                                       {EditKind::Interpolate},
                                                       {EditKind::Repair},
                                                       {EditKind::Accept},
                                                       {EditKind::Reject},
                                                       {EditKind::Cut, EditKind::Revert},
                                                       {}};
        QCOMPARE(records.size(), kinds.size());
        const double hsMetres = 4.0 * std::sqrt(0.5 + 0.125);
        for (std::size_t i = 0; i < records.size(); ++i) {
            QVERIFY(std::ranges::equal(editsOfRecord(*m_project, records[i].id), kinds[i], {}, &Edit::kind));
            QCOMPARE(editedRecord(*m_project, records[i].id).size(), i == 0 ? 2204U : 2304U);
            COMPARE_NEAR(records[i].state.hsMetres, i == 6 ? hsMetres / 0.8 : hsMetres, 0.02);
        }
        QCOMPARE(loadRecord(*m_project, records[2].id).heaveMetres.at(1000), 9.0);
        COMPARE_NEAR(editedRecord(*m_project, records[2].id).heaveMetres.at(1000), 0.3134,
                     0.005); // Its neighbours' mean.
        QVERIFY(records[4].state.status == Status::Rejected);
        QCOMPARE(std::ranges::count(editLog(*m_project, 1), "Fouled mooring", &LogEntry::note), 1);
    }

    void subsetIsTheStoredOne()
    {
        const CommandResult members = runCommand({"subset", m_path, "--table", "members"});
        QCOMPARE(members.rows().size(), 6U);
        QVERIFY2(!members.err.contains("stored subset"), qPrintable(members.err));
    }

    void viewAndReportAreAsTheyWereLeft()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_path));
        driver.waitUntilIdle();
        const auto &view = dynamic_cast<AnalysisView &>(driver.window.page()->currentView());
        QCOMPARE(view.objectName(), "scatter");
        QCOMPARE(optionText(view.optionPanel().values(), "measure"), "count");
        QVERIFY(driver.window.document()->filter().from == utc("2004-01-01T00:00"));

        QCOMPARE(runCommand({"report", m_path, "-o", m_scratch.path("report.pdf")}).status, 0);
        const QString text = pdfText(m_scratch.path("report.pdf")).simplified();
        for (const char *words :
             {"Waves at the reef", "Heights and periods", "Kept since the first format.", "Scatter diagram"})
            VERIFY_CONTAINS(text, words);
    }

    void takesNewChanges()
    {
        QCOMPARE(runCommand({"edit", m_path, "--record", "2005-07-01T00:00", "--revert"}).status, 0);
        QCOMPARE(m_project->siteData(1)->records.at(0).sampleCount, 2304U);
    }
};

SPINDRIFT_TEST(TestFirstFormat);
#include "test_first_format.moc"
