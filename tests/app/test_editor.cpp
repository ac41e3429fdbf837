#include "core/project/importer.h"
#include "core/project/record_store.h"
#include "core/simulate/heave_simulator.h"
#include "tests/support/window_driver.h"
#include "widgets/ui/editor/record_display.h"
#include "widgets/ui/editor/record_queue.h"
#include "widgets/ui/editor/records_view.h"
#include "widgets/ui/tables/table_widget.h"
#include "widgets/ui/views/option_panel.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace spindrift;
using namespace spindrift::testing;

class TestEditor : public QObject
{
    Q_OBJECT

    std::unique_ptr<Scratch> m_scratch;
    QString m_path;
    std::vector<Record> m_records;

    static void press(WindowDriver &driver, Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        driver.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&driver.window));
        QTest::keyClick(driver.window.windowHandle(), key, modifiers);
    }

    static Status statusOf(const WindowDriver &driver, std::size_t row)
    {
        return driver.window.document()->data()->states.status.at(row);
    }

    CsvRow recordRow(std::size_t row) const
    {
        return runCommand({"records", m_path, "--table", "records"}).rows().at(row);
    }

private slots:
    // Three records, of which the first two have a burst with a spike, and then ten imported sea states.
    void init()
    {
        m_scratch = std::make_unique<Scratch>();
        m_path = m_scratch->path("p.spindrift");
        RandomEngine random(4);
        StationData station;
        for (UtcSeconds i = 0; i < 3; ++i) {
            station.records.push_back(simulateRecord(std::array{WaveSystem{3.0, 10.0}}, i * 1800, 1.28, 2304, random));
            if (i < 2)
                std::ranges::copy(std::array{i == 0 ? 27.0 : 20.0, -9.0, 6.5, 8.0},
                                  station.records.back().heaveMetres.begin() + 1000);
        }
        for (UtcSeconds i = 3; i < 13; ++i)
            station.states.append(
                {.time = i * 1800, .hsMetres = 3.0 + 0.01 * static_cast<double>(i), .tzSeconds = 7.0});
        m_records = station.records;
        importStation(*Project::openOrCreate(toPath(m_path)), station, "made", {.siteName = "Test"});
    }

    void editingWithMouseAndKeysNeverTouchesTheSamples()
    {
        WindowDriver driver;
        driver.window.openProject(m_path);
        auto &view = dynamic_cast<RecordsView &>(driver.openView("records"));
        FigureWidget &trace = *view.currentFigure();
        QVERIFY(trace.viewport().front().y.to < 5.0); // The spike does not flatten the waves.
        QVERIFY(view.display().selectedSamples() == (SampleRange{1000, 1003}));

        press(driver, Qt::Key_R);
        press(driver, Qt::Key_N);
        QVERIFY(statusOf(driver, 0) == Status::Edited);
        QVERIFY(view.queue().currentTime() == 1800);

        press(driver, Qt::Key_F);
        dragMouse(trace, pixelOf(trace, {998.0, 0.0}), pixelOf(trace, {1004.0, 0.0}));
        press(driver, Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(view.display().selectedSamples() == (SampleRange{998, 1005}));
        press(driver, Qt::Key_X);
        QCOMPARE(driver.window.document()->data()->records[1].sampleCount, 2296U);
        VERIFY_CONTAINS(view.findChild<QLabel *>("remark")->text(), "would join smoothly");
        press(driver, Qt::Key_W);
        VERIFY_CONTAINS(view.findChild<QLabel *>("remark")->text(), "The join is smooth");
        QVERIFY(driver.window.document()->data()->records[1].sampleCount < 2296U);
        press(driver, Qt::Key_J);
        VERIFY_CONTAINS(driver.openAnalysis("series").currentFigure()->figure().caption, "12 sea states");

        for (int undo = 0; undo < 3; ++undo)
            press(driver, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(statusOf(driver, 1) == Status::Failed);
        driver.trigger("close");
        driver.window.openProject(m_path);
        QVERIFY(statusOf(driver, 0) == Status::Edited && statusOf(driver, 1) == Status::Failed);

        // The repair can still be withdrawn, from the log.
        driver.answerNextDialog([](QDialog &dialog) {
            auto *log = dialog.findChild<TableWidget *>();
            QCOMPARE(log->table().rowCount, 7U);
            log->selectRow(0);
            dialog.findChild<QPushButton *>("withdraw")->click();
            dialog.reject();
        });
        driver.openView("records").findChild<QPushButton *>("editLog")->click();
        QVERIFY(statusOf(driver, 0) == Status::Failed);
        for (std::size_t i = 0; i < m_records.size(); ++i) {
            const Record now = editedRecord(*driver.window.document()->project(), static_cast<RecordId>(i + 1));
            QVERIFY(std::ranges::equal(now.heaveMetres, m_records[i].heaveMetres, {},
                                       std::bit_cast<std::uint64_t, double>, std::bit_cast<std::uint64_t, double>));
        }
        QCOMPARE(driver.messages, QStringList());
    }

    void theQueueOpensOnWhatARepairWouldChangeMost()
    {
        StationData later;
        later.records = {m_records[2]};
        later.records.front().start = 100 * secondsPerDay;
        later.records.front().heaveMetres[500] = 60.0;
        importStation(*Project::open(toPath(m_path)), later, "later", {.siteName = "Test"});
        WindowDriver driver;
        driver.window.openProject(m_path);
        auto &view = dynamic_cast<RecordsView &>(driver.openView("records"));
        QVERIFY(view.queue().currentTime() == 100 * secondsPerDay);
        const Table &queue = view.currentTable()->table();
        QCOMPARE(queue.rowCount, 3U);
        // One sample of 60 m adds 60²/2304 m² to the variance of a 3 m sea. The spectrum's band holds only part of
        // that.
        const double changeMetres = queue.rowAt(0).back().number();
        QVERIFY(changeMetres < -1.0 && changeMetres > 3.0 - std::sqrt(9.0 + 16.0 * 3600.0 / 2304.0) - 1.0);
        press(driver, Qt::Key_R);
        press(driver, Qt::Key_N);
        QVERIFY(view.queue().currentTime() == 0);
    }

    void thePageShowsEverySampleAndCanBeEditedAndPrinted()
    {
        WindowDriver driver;
        driver.window.openProject(m_path);
        auto &view = dynamic_cast<RecordsView &>(driver.openView("records"));
        press(driver, Qt::Key_G);
        FigureWidget &page = *view.currentFigure();
        QCOMPARE(page.figure().panels.size(), 6U); // Half an hour, in rows of five minutes.
        QCOMPARE(page.viewport().back().x.to, 2303.5);
        QCoreApplication::processEvents();
        dragMouse(page, pixelOf(page, {995.0, 0.0}, 2), pixelOf(page, {1010.0, 0.0}, 2));
        press(driver, Qt::Key_I);
        QVERIFY(statusOf(driver, 0) == Status::Edited);
        driver.acceptNextDialog();
        driver.chooseNextFile(m_scratch->path("page.pdf"));
        driver.trigger("exportFigure");
        VERIFY_CONTAINS(pdfText(m_scratch->path("page.pdf")), "00:27");
    }

    void manyRepairsAreOneUndoStep()
    {
        WindowDriver driver;
        driver.window.openProject(m_path);
        driver.answerNextDialog([&](QDialog &dialog) {
            QCOMPARE(dialog.findChild<TableWidget *>()->table().rowCount, 2U);
            QVERIFY(statusOf(driver, 0) == Status::Failed);
            dialog.accept();
        });
        driver.openView("records").findChild<QPushButton *>("repairAll")->click();
        QVERIFY(statusOf(driver, 0) == Status::Edited && statusOf(driver, 1) == Status::Edited);
        driver.waitUntilIdle();
        VERIFY_CONTAINS(driver.window.findChild<QLabel *>("return")->text(), "84.6 % before editing and 100.0 % after");
        press(driver, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(statusOf(driver, 0) == Status::Failed && statusOf(driver, 1) == Status::Failed);
    }

    void seaStatesAreRejectedByRangeAndRestoredSingly()
    {
        WindowDriver driver;
        driver.window.openProject(m_path);
        auto &view = dynamic_cast<RecordsView &>(driver.openView("records"));
        view.queue().showTime(6 * 1800);
        FigureWidget &bars = *view.currentFigure();
        dragMouse(bars, pixelOf(bars, {4.8 * 1800, 1.0}), pixelOf(bars, {7.5 * 1800, 1.0}));
        press(driver, Qt::Key_J);
        press(driver, Qt::Key_V);
        const std::vector<Status> &statuses = driver.window.document()->data()->states.status;
        QVERIFY(std::vector(statuses.begin() + 4, statuses.begin() + 9) ==
                (std::vector{Status::Good, Status::Rejected, Status::Good, Status::Rejected, Status::Good}));
    }

    void chartsArePastedAndCorrected()
    {
        WindowDriver driver;
        driver.window.openProject(m_path);
        QApplication::clipboard()->setText(
            "Time\tMinutes\tNz\tA\tB\tC\tD\n1975-01-01 00:00\t12\t120\t1,6\t1,4\t1,5\t1,3\n1975-01-01 "
            "03:00\t12\t\t0.1\t\t0.1\t\n");
        driver.answerNextDialog([](QDialog &dialog) {
            dialog.findChild<QPushButton *>("paste")->click();
            dialog.accept();
        });
        driver.trigger("charts");
        QVERIFY(statusOf(driver, 14) == Status::Calm);
        driver.answerNextDialog([](QDialog &dialog) {
            dialog.findChild<QPushButton *>("add")->click();
            dialog.findChild<OptionPanel *>()->change("sensitivity", "-5.6");
            QVERIFY(dialog.findChild<FigureWidget *>()->figure().panels.back().x.scale == Axis::Scale::Time);
            dialog.accept();
        });
        driver.trigger("deployments");
        COMPARE_NEAR(driver.window.document()->data()->states[quantity::hs][13], 1.87159 / 0.944, 1e-4);
    }

    void editCommandDoesTheSame()
    {
        const QStringList second{"edit", m_path, "--record", "1970-01-01T00:30:00Z"};
        const CsvRow imported = recordRow(1);
        VERIFY_CONTAINS(imported.at("failed_tests"), "spike");
        QCOMPARE(runCommand(second + QStringList{"--cut", "1000:1001", "--note", "radio"}).status, 0);
        QCOMPARE(recordRow(1).at("status"), "failed");
        QCOMPARE(runCommand(second + QStringList{"--interpolate", "1002:1003"}).status, 0);
        QCOMPARE(recordRow(1).at("status"), "edited");
        QCOMPARE(recordRow(1).at("samples"), "2302");
        QCOMPARE(runCommand(second + QStringList{"--revert"}).status, 0);
        QVERIFY(recordRow(1) == imported);
        QCOMPARE(runCommand({"records", m_path, "--table", "log"}).rows().at(0).at("note"), "radio");

        QCOMPARE(runCommand(second + QStringList{"--cut", "2300:2304"}).status, 1);
        QCOMPARE(runCommand(second + QStringList{"--cut", "0:2303"}).status, 1);
        QCOMPARE(runCommand(second + QStringList{"--cut", "9:3"}).status, 2);
        QCOMPARE(runCommand(second + QStringList{"--accept", "--reject"}).status, 2);
        QCOMPARE(runCommand({"edit", m_path, "--record", "1971-01-01T00:00Z", "--reject"}).status, 1);
        QCOMPARE(runCommand({"edit", m_path, "--all", "--repair", "--dry-run"}).status, 0);
        QVERIFY(recordRow(1) == imported);
    }

    void newLimitsKeepEditsAndDecisions()
    {
        QCOMPARE(runCommand({"edit", m_path, "--record", "1970-01-01T00:30Z", "--reject"}).status, 0);
        QCOMPARE(runCommand({"edit", m_path, "--all", "--repair"}).status, 0);
        QCOMPARE(runCommand({"limits", m_path, "--longest-period", "5"}).status, 0);
        QCOMPARE(recordRow(0).at("status"), "edited");
        QCOMPARE(recordRow(1).at("status"), "rejected");
        QCOMPARE(recordRow(2).at("status"), "suspect");
        QCOMPARE(runCommand({"limits", m_path, "--defaults"}).status, 0);
        QCOMPARE(recordRow(2).at("status"), "good");
    }

    void oneOrTwoSamplesAreFilledByAStraightLine()
    {
        const std::vector<double> &heave = m_records[2].heaveMetres;
        const Record filled = applyEdits(m_records[2], std::array{Edit{EditKind::Interpolate, {{10, 11}}}}).record;
        COMPARE_NEAR(filled.heaveMetres[10], (2.0 * heave[9] + heave[12]) / 3.0, 1e-12);
    }
};

SPINDRIFT_TEST(TestEditor);
#include "test_editor.moc"
