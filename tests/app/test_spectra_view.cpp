#include "tests/support/window_driver.h"
#include "widgets/ui/plots/figure_widget.h"

#include <QAction>

using namespace spindrift;
using namespace spindrift::testing;

class TestSpectraView : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    static std::vector<double> parametersIn(const CsvRow &row)
    {
        std::vector<double> values;
        for (const char *id : {"power", "hs", "te", "spectral_width", "power_direction", "directionality"})
            values.push_back(row.at(id).toDouble());
        return values;
    }

private slots:
    // The values for real files are the references of the methods, worked out with numpy and scipy.
    void theParametersOf41010()
    {
        REAL_DATA(folder, "spectra/ndbc-historical");
        const QString project = m_scratch.path("41010.spindrift");
        QStringList command{"import", project, "--site", "41010"};
        for (const char *part : {"w", "d", "i", "j", "k"})
            command.append(folder + "/41010" + part + "2019.txt.gz");
        QCOMPARE(runCommand(command).status, 0);
        const CommandResult means = runCommand({"power", project, "--table", "parameter_means"});
        // The references put band edges half way between the centres. NDBC's own widths differ a little.
        VERIFY_NEAR_ALL(parametersIn(means.rows().back()), 0.005, 11.762, 1.485, 7.034, 0.3398, 63.0, 0.712);
        COMPARE_NEAR(means.rows().back().at("directionality_of_mean").toDouble(), 0.589, 0.001);
        VERIFY_NEAR_ALL(parametersIn(means.rows().at(7)), 0.005, 38.41, 2.531, 8.456, 0.3129, 73.0, 0.792);
        VERIFY_CONTAINS(means.err, "needs ten years or more");
    }

    void theFirstParametersOfModels_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QStringList>("flags");
        QTest::addColumn<QList<double>>("expected");
        QTest::newRow("swan") << "spectra/swan/swanfile.spec" << QStringList{}
                              << QList<double>{15.496, 1.716, 10.721, 0.3304, 249.0, 0.9673};
        QTest::newRow("ww3") << "spectra/ww3/ww3file.nc" << QStringList{"--station", "1"}
                             << QList<double>{2.775, 0.743, 9.888, 0.3631, 204.0, 0.9380};
    }

    void theFirstParametersOfModels()
    {
        QFETCH(QString, file);
        QFETCH(QStringList, flags);
        QFETCH(QList<double>, expected);
        REAL_DATA(path, file);
        const CsvRow first = runCommand(QStringList{"power", path, "--table", "parameters"} + flags).rows().at(0);
        QCOMPARE(differenceOf(parametersIn(first), 0.002, {expected.begin(), expected.end()}), QString());
    }

    void theWatershedOfWavewatch()
    {
        REAL_DATA(file, "spectra/ww3/ww3file.nc");
        const QStringList source{"spectra", file, "--station", "1"};
        const CsvRow third = runCommand(source + QStringList{"--split", "wave-age", "--table", "parts"}).rows().at(2);
        COMPARE_NEAR(third.at("sea_hs").toDouble(), 0.163, 0.001);
        const auto parts = runCommand(source + QStringList{"--record", third.at("time"), "--table", "systems"}).rows();
        VERIFY_NEAR_ALL((std::array{parts.at(0).at("hs").toDouble(), parts.at(2).at("hs").toDouble(),
                                    parts.at(3).at("hs").toDouble()}),
                        0.004, 0.254, 0.579, 0.423);
    }

    void anyViewCanUseSwellAndSaysHowItWasSplit()
    {
        // Bands of 0.02 Hz: 1 m2 at 0.06 Hz is an Hs of 4 m, and 0.25 m2 at 0.2 Hz one of 2 m.
        QByteArray text = "YYYY MM DD hh .0400 .0600 .0800 .1000 .1200 .1400 .1600 .1800 .2000 .2200\n";
        for (const char *hour : {"00", "01"})
            text += QByteArray("2001 01 01 ") + hour + " 0 50 0 0 0 0 0 0 12.5 0\n";
        const QString file = m_scratch.write("41001w2001.txt", text);
        const CommandResult parts = runCommand({"spectra", file, "--split", "fixed", "--table", "parts"});
        QVERIFY(parts.out.startsWith("time,hs,swell_hs,swell_tp,sea_hs,sea_tp,"));
        COMPARE_NEAR(parts.rows().at(0).at("sea_hs").toDouble(), 2.0, 1e-6);
        VERIFY_CONTAINS(runCommand({"spectra", file, "--split", "steepness", "--split-frequency", "0.07"}).err,
                        "--split fixed");
        const CommandResult monthly = runCommand({"monthly", file, "--quantity", "swell_hs", "--table", "monthly"});
        COMPARE_NEAR(monthly.rows().at(0).at("mean").toDouble(), 4.0, 1e-6);
        VERIFY_CONTAINS(monthly.err, "There is no wind to guide the split");
        VERIFY_CONTAINS(runCommand({"distributions", file, "--quantity", "sea_hs"}).out,
                        "Sea and swell are split by steepness.");
        const QString exported = m_scratch.path("swell.csv");
        QCOMPARE(runCommand({"export", file, "--quantity", "swell_hs", "--where", "sea_hs>1", "-o", exported}).status,
                 0);
        COMPARE_NEAR(parseCsv(fileBytes(exported)).at(1).at("swell_hs").toDouble(), 4.0, 1e-6);
        const CsvRow allSea =
            runCommand({"spectra", file, "--split-frequency", "0.02", "--table", "parts"}).rows().at(0);
        QCOMPARE(allSea.at("swell_hs") + ',' + allSea.at("swell_tp"), "0,");
    }

    void aClickShowsThatSpectrumAndTheKeysStep()
    {
        WindowDriver driver;
        driver.window.openProject(demoIn(m_scratch));
        AnalysisView &view = driver.openAnalysis("spectra", "spectrogram");
        FigureWidget &figure = *view.currentFigure();
        const std::vector<Range> spans = std::get<Raster>(figure.figure().panels.at(1).layers.front()).columns->spans;
        figure.showXRange({spans.at(10).from, spans.at(30).to});
        QTest::mouseClick(&figure, Qt::LeftButton, {},
                          pixelOf(figure, {(spans[20].from + spans[20].to) / 2.0, 0.1}, 1));
        driver.waitUntilIdle();
        QCOMPARE(view.topic().id, "spectrum");
        VERIFY_CONTAINS(view.presentation().answer, timeText(std::llround(spans[20].from)));
        QCOMPARE(view.findChild<QAction *>("later")->shortcut(), QKeySequence(Qt::Key_Right));
        view.findChild<QAction *>("later")->trigger();
        driver.waitUntilIdle();
        VERIFY_CONTAINS(view.presentation().answer, timeText(std::llround(spans[21].from)));
    }
};

SPINDRIFT_TEST(TestSpectraView);
#include "test_spectra_view.moc"
