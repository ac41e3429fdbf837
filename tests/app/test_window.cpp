#include "core/simulate/heave_simulator.h"
#include "tests/support/window_driver.h"
#include "widgets/ui/editor/record_queue.h"
#include "widgets/ui/tables/table_widget.h"
#include "widgets/ui/views/option_panel.h"

#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>

using namespace spindrift;
using namespace spindrift::testing;

class TestWindow : public QObject
{
    Q_OBJECT

    static QString writeBuoyFolder(const Scratch &scratch)
    {
        RandomEngine random(1);
        for (const int hour : {0, 1, 2, 3, 6, 7}) {
            const Record record = simulateRecord(std::array{WaveSystem{1.0 + 0.4 * hour}}, 0, 1.28, 2304, random);
            QByteArray text;
            for (const double heave : record.heaveMetres)
                text += QString::asprintf(" 0,%5ld,    0,    0\r\n", std::lround(100.0 * heave)).toLatin1();
            scratch.write(QString("buoy/b}2005-07-01T0%1h00Z.raw").arg(hour), text);
        }
        return scratch.path("buoy");
    }

    static void importIntoNewProject(WindowDriver &driver, const QString &project, const QString &path)
    {
        driver.answerNextDialog([project](QDialog &dialog) {
            auto *place = dialog.findChild<QLineEdit *>("projectPath");
            place->selectAll();
            QTest::keyClicks(place, project);
            auto *name = dialog.findChild<QLineEdit *>("site");
            name->selectAll();
            QTest::keyClicks(name, "Foula");
            QTest::keyClick(name, Qt::Key_Return);
            if (dialog.isVisible())
                dialog.accept();
        });
        driver.window.importPaths({path});
    }

private slots:
    void fromFilesToAFigureAndBack()
    {
        const Scratch scratch;
        WindowDriver driver;
        importIntoNewProject(driver, scratch.path("p.spindrift"), writeBuoyFolder(scratch));
        driver.waitUntilIdle();
        VERIFY_CONTAINS(driver.window.findChild<QLabel *>("summary")->text(), "Records added: 6");
        for (const char *id : {"records", "series", "scatter"})
            QVERIFY2(!driver.openView(id).currentFigure()->figure().panels.empty(), id);

        FigureWidget &series = *driver.openView("series").currentFigure();
        QTest::mouseClick(&series, Qt::LeftButton, {},
                          pixelOf(series, {static_cast<double>(utc("2005-07-01T04:30")), 0.5}));
        QCOMPARE(driver.window.page()->currentView().objectName(), "series"); // A gap opens nothing.
        QTest::mouseClick(&series, Qt::LeftButton, {},
                          pixelOf(series, {static_cast<double>(utc("2005-07-01T03:20")), 0.5}));
        QCOMPARE(driver.window.page()->currentView().objectName(), "records");
        QVERIFY(driver.window.findChild<RecordQueue *>()->currentTime() == utc("2005-07-01T03:00"));
        VERIFY_CONTAINS(driver.window.page()->currentView().currentFigure()->figure().title, "2005-07-01 03:00");

        auto *period = driver.openAnalysis("scatter").findChild<QComboBox *>("against");
        QTest::keyClicks(period, "Te");
        auto *from = driver.window.findChild<QLineEdit *>("from");
        QTest::keyClicks(from, "2005-07-01 01:00");
        QTest::keyClick(from, Qt::Key_Return);
        driver.waitUntilIdle();
        driver.acceptNextDialog();
        driver.chooseNextFile(scratch.path("scatter.pdf"));
        driver.trigger("exportFigure");
        const QString printed = pdfText(scratch.path("scatter.pdf")).simplified();
        VERIFY_CONTAINS(printed, "Scatter diagram of Hs and Te. Foula, 2005-07-01, 5 sea states");

        driver.trigger("close");
        QVERIFY(driver.window.page() == nullptr);
        QVERIFY(driver.window.openProject(scratch.path("p.spindrift")));
        driver.waitUntilIdle();
        QCOMPARE(driver.window.document()->data()->records.size(), 6U);
        VERIFY_CONTAINS(fullCaption(driver.window.page()->currentView().currentFigure()->figure()),
                        "Hs and Te. Foula, 2005-07-01, 5 sea states");
        QTRY_VERIFY(driver.window.findChild<QLabel *>("status")->text().contains("Observations used: 5"));
        QCOMPARE(driver.messages, QStringList());
    }

    void anImportProposesItsProjectAndShowsTheFilesPosition()
    {
        const Scratch scratch;
        const QString file = scratch.write(
            "Skerry.csv",
            "time,latitude,longitude,Hs (m)\n2020-01-01T00:00Z,60.1,-2.25,1\n2020-01-01T01:00Z,60.1,-2.25,2\n");
        WindowDriver driver;
        QString proposed;
        driver.answerNextDialog([&](QDialog &dialog) {
            proposed = dialog.findChild<QLineEdit *>("projectPath")->text();
            const bool isFilled =
                QTest::qWaitFor([&] { return dialog.findChild<QDoubleSpinBox *>("longitude")->value() == -2.25; });
            dialog.done(isFilled ? QDialog::Accepted : QDialog::Rejected);
        });
        driver.window.importPaths({file});
        QCOMPARE(proposed, QDir::home().filePath("Skerry.spindrift"));
        QVERIFY(driver.window.document() != nullptr && driver.window.document()->data()->site.latitudeDegrees == 60.1);
        driver.trigger("close");
        driver.window.openProject(proposed);
        driver.waitUntilIdle();
        VERIFY_CONTAINS(driver.window.findChild<QLabel *>("summary")->text(), "Sea states added: 2.");
        QCOMPARE(driver.messages, QStringList());
    }

    void anImportThatFailsLeavesNoProject()
    {
        const Scratch scratch;
        WindowDriver driver;
        importIntoNewProject(driver, scratch.path("p.spindrift"), scratch.write("letter.txt", "Dear all,\n"));
        QCOMPARE(driver.messages.size(), 1);
        QVERIFY(driver.window.document() == nullptr && !QFileInfo::exists(scratch.path("p.spindrift")));
    }

    void emptyProjectSaysWhatItNeeds()
    {
        const Scratch scratch;
        WindowDriver driver;
        QVERIFY(driver.window.createProject(scratch.path("p.spindrift")));
        for (const char *id : {"records", "series", "scatter"})
            VERIFY_CONTAINS(driver.openView(id).currentFigure()->message(), "Import");
    }

    void otherFileIsNotOpened()
    {
        const Scratch scratch;
        WindowDriver driver;
        QVERIFY(!driver.window.openProject(scratch.write("x.spindrift", QByteArray("not a project ").repeated(100))));
        VERIFY_CONTAINS(driver.messages.value(0), "not a Spindrift project");
    }
};

SPINDRIFT_TEST(TestWindow);
#include "test_window.moc"
