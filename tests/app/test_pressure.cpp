#include "core/project/processing_store.h"
#include "core/project/record_store.h"
#include "tests/support/window_driver.h"
#include "widgets/results/options/import_options.h"
#include "widgets/ui/dialogs/import_preview.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestPressure : public QObject
{
    Q_OBJECT

    // Waves of 0.1 Hz and 1 m amplitude in 10 m of water, felt 0.5 m above the bed, where K is 0.80667. The tide rises
    // by 0.4 m. The line is level at the record's middle, about which the waves are even.
    static double headMetresAt(int sample)
    {
        const double seconds = (sample - 1199.5) / 2.0;
        return 9.5 + seconds / 3000.0 + 0.80667 * std::cos(2.0 * pi * 0.1 * seconds) +
               0.002 * std::sin(sample * (sample * 0.618));
    }

    static QByteArray columnOf(const std::function<double(int)> &pascalsAt, double pascalsPerUnit = 1.0)
    {
        QByteArray text;
        for (int sample = 0; sample < 2400; ++sample)
            text += QByteArray::number(pascalsAt(sample) / pascalsPerUnit, 'f', 6) + "\r\n";
        return text;
    }

    static double pascalsAt(int sample) { return 1025.0 * 9.81 * headMetresAt(sample); }

    static QStringList words(const QString &text) { return text.split(' '); }

    static QStringList bareFlags(const QString &unit = "Pa")
    {
        return words("--rate 2 --start 2020-01-01T00:00 --sensor-height 0.5 --column 1=pressure:" + unit);
    }

    // The settings of the reference values: Welch's method from 0.05 Hz, up to the cut-off.
    static std::vector<RecordAnalysis> analysesOf(const QString &file, const QString &flags, double segmentSamples,
                                                  double leastResponse = 0.2, const QStringList &moreFlags = {})
    {
        const Scratch scratch;
        const QString path = scratch.path("p.spindrift");
        runCommand(QStringList{"import", path, file} + words(flags) + moreFlags);
        const auto project = Project::open(toPath(path));
        const Processing processing{
            .spectrum = {.preset = SpectrumPreset::Welch, .lowestHz = 0.05, .segmentSamples = segmentSamples},
            .limits = {.leastResponse = leastResponse}};
        std::vector<RecordAnalysis> analyses;
        for (const RecordSummary &record : loadRecordSummaries(*project, project->sites().front().id))
            analyses.push_back(analyseRecord(loadRecord(*project, record.id), processing));
        return analyses;
    }

    // Depth, last bin, uncorrected Hm0, Hm0, Te, Tz, Tp, and Hm0 and Tz with the tail, each to its printed digit.
    static void compareWithReference(const RecordAnalysis &analysis, const std::array<double, 9> &expected)
    {
        const PressureCorrection &pressure = analysis.pressure.value();
        const SeaState &state = analysis.summary.state;
        const double widthHz = analysis.spectrum.bandwidthHz.front();
        const std::array found{pressure.place.waterDepthMetres,
                               std::floor(pressure.cutOffHz / widthHz) * widthHz,
                               parametersOf(pressure.ofHead).hsMetres,
                               state.hsMetres,
                               state.teSeconds,
                               state.tzSeconds,
                               state.tpSeconds,
                               pressure.withTail.hsMetres,
                               pressure.withTail.tzSeconds};
        for (std::size_t i = 0; i < found.size(); ++i)
            COMPARE_NEAR(found.at(i), expected.at(i), 0.001);
        QVERIFY(counts(state.status));
    }

private slots:
    void responseMatchesTheWorkedExample()
    {
        const SensorPlace place{.waterDepthMetres = 10.0, .heightMetres = 0.5};
        COMPARE_NEAR(pressureResponse(place, 0.1), 0.80667, 5e-6);
        COMPARE_NEAR(cutOffHz(place, 0.80667), 0.1, 1e-5);
        QCOMPARE(pressureResponse({.waterDepthMetres = 4000.0, .heightMetres = 3000.0}, 5.0), 0.0);
    }

    void aKnownWaveIsRecoveredInEveryUnit()
    {
        const Scratch scratch;
        for (const auto &[unit, pascals] :
             {std::pair{"Pa", 1.0}, {"hPa", 100.0}, {"mbar", 100.0}, {"kPa", 1e3}, {"dbar", 1e4}}) {
            QByteArray text = columnOf(pascalsAt, pascals);
            if (pascals == 1e4)
                text.replace('.', ',');
            const QStringList source = QStringList{scratch.write("p.txt", text)} + bareFlags(unit);
            const CommandResult result = runCommand(QStringList{"records", "--table", "records"} + source);
            VERIFY_CONTAINS(result.err, "gauge pressure");
            const CsvRow row = result.rows().at(0);
            COMPARE_NEAR(row.at("hs").toDouble(), std::sqrt(8.0), 0.01);
            // Twenty samples to a wave may miss its crest and trough by 1.2 %.
            COMPARE_NEAR(row.at("h13").toDouble(), 2.0, 0.03);
            COMPARE_NEAR(row.at("hmax").toDouble(), 2.0, 0.05);
            QCOMPARE(row.at("failed_tests"), QString());
            const CsvRow state = runCommand(QStringList{"series", "--table", "seastates"} + source).rows().at(0);
            COMPARE_NEAR(state.at("water_level").toDouble(), 10.0, 0.002);
        }
    }

    void airAndOffsetAreSubtracted()
    {
        const Scratch scratch;
        QByteArray text = "Time,Pressure (kPa),Temperature\n";
        for (int sample = 0; sample < 2400; ++sample)
            text += QByteArray::fromStdString(formatIsoTime(utc("2020-01-01T00:00") + sample / 2)).chopped(1) +
                    (sample % 2 == 0 ? ".0," : ".5,") + QByteArray::number(pascalsAt(sample) / 1e3 + 100.0, 'f', 5) +
                    ",12\n";
        const QString file = scratch.write("p.csv", text);
        const auto levelWith = [&file](const QString &air) {
            return runCommand(words("series --table seastates --sensor-height 0.5 --sensor-offset 20 --air-pressure") +
                              QStringList{air, file});
        };
        COMPARE_NEAR(levelWith("980").rows().at(0).at("water_level").toDouble(), 10.0, 0.002);
        const QString barometer = scratch.write("air.csv", "time,baro\n2020-01-01 00:00,979\n2020-01-01 01:00,985\n");
        COMPARE_NEAR(levelWith(barometer).rows().at(0).at("water_level").toDouble(), 10.0, 0.002);
        VERIFY_CONTAINS(levelWith(scratch.write("old.csv", "time,baro\n2019-12-30 00:00,979\n")).err,
                        "no reading near");
        VERIFY_CONTAINS(levelWith("101325").err, "500 to 1100");
    }

    void whatIsNotKnownIsRefused()
    {
        const Scratch scratch;
        const QString file = scratch.write("p.txt", columnOf(pascalsAt));
        const auto errorWith = [](const QString &path, const QString &flags) {
            const CommandResult result = runCommand(QStringList{"records", path} + words(flags));
            return result.status == 0 ? QString() : result.err;
        };
        VERIFY_CONTAINS(errorWith(file, "--rate 2 --column 1=pressure:Pa"), "--sensor-height");
        VERIFY_CONTAINS(errorWith(file, "--rate 2 --sensor-height 0 --column 1=pressure"), "unit of its pressure");
        VERIFY_CONTAINS(errorWith(file, "--sensor-height 0 --column 1=pressure:Pa"), "--rate");
        VERIFY_CONTAINS(errorWith(file, "--rate 2 --sensor-height 0 --column 3=pressure:Pa"), "column of pressure");
        VERIFY_CONTAINS(errorWith(file, "--rate 2 --sensor-height 0"), "no effect");
        VERIFY_CONTAINS(errorWith(scratch.write("bad.txt", "1\n2\nx\n"), bareFlags().join(' ')), "line 3");

        // The dialog offers the fields, and the column whose unit is asked for.
        const ImportPreview preview = previewImport(batchesUnder(std::array{toPath(file)}), std::nullopt,
                                                    {.columns = parseColumnChoices("1=pressure")});
        QVERIFY(import_option::sensorHeight().affects(preview.topic));
        QVERIFY(preview.table.columns.at(0).role == ColumnRole::Pressure);
    }

    void aStretchInAirFailsUntilItIsCut()
    {
        const Scratch scratch;
        const QString path = scratch.path("p.spindrift");
        const QString file = scratch.write(
            "p.txt", columnOf([](int sample) { return sample < 40 ? 500.0 + sample : pascalsAt(sample); }));
        QCOMPARE(runCommand(QStringList{"import", path, file} + bareFlags()).status, 0);
        VERIFY_CONTAINS(runCommand({"records", path, "--table", "records"}).out, "in-air");
        const auto project = Project::open(toPath(path));
        const SiteId site = project->sites().front().id;
        QVERIFY(!project->siteData(site)->has("water_level"));
        const RecordAnalysis cut =
            analyseRecord(loadRecord(*project, 1), {}, std::array{Edit{EditKind::Cut, {{0, 39}}}});
        QVERIFY(cut.summary.state.status == Status::Edited);
        COMPARE_NEAR(cut.summary.state.hsMetres, std::sqrt(8.0), 0.01);
    }

    void theCutOffIsDraggedInTheEditor()
    {
        const Scratch scratch;
        const QString path = scratch.path("p.spindrift");
        runCommand(QStringList{"import", path, scratch.write("p.txt", columnOf(pascalsAt))} + bareFlags());
        WindowDriver driver;
        QVERIFY(driver.window.openProject(path));
        auto &figure = *driver.openView("records").findChild<FigureWidget *>("spectrum");
        const Project &project = *driver.window.document()->project();
        // An export holds the surface, and not the head.
        COMPARE_NEAR(editedRecord(project, 1).heaveMetres.at(1200), std::cos(0.05 * pi), 0.01);

        // By hand: K is 0.2 at k = 0.2299 /m, which is 0.2366 Hz, and 0.590 at 0.15 Hz.
        const Guide guide = std::get<Guide>(figure.figure().panels.at(0).layers.back());
        COMPARE_NEAR(guide.position, 0.2366, 0.0002);
        figure.grab();
        dragMouse(figure, pixelOf(figure, {guide.position, 20.0}), pixelOf(figure, {0.15, 20.0}));
        driver.waitUntilIdle();
        COMPARE_NEAR(loadProcessing(project, project.sites().front().id).limits.leastResponse, 0.590, 0.025);
        COMPARE_NEAR(std::get<Guide>(figure.figure().panels.at(0).layers.back()).position, 0.15, 0.005);
    }

    void burstsMatchTheReference()
    {
        REAL_DATA(file, "instruments/pressure/waterpressure_5burst.csv");
        const QString flags = "--column 1=pressure:Pa --rate 10 --sensor-height 0.05 --burst-samples 10240";
        const auto bursts = analysesOf(file, flags, 512);
        QCOMPARE(bursts.size(), 5U);
        compareWithReference(bursts[0], {1.025, 0.7227, 0.218, 0.322, 2.618, 2.284, 2.844, 0.349, 1.826});
        compareWithReference(bursts[1], {1.052, 0.7227, 0.226, 0.335, 2.649, 2.303, 2.844, 0.364, 1.819});
        compareWithReference(bursts[2], {1.081, 0.7031, 0.236, 0.351, 2.669, 2.327, 2.844, 0.379, 1.876});
        compareWithReference(bursts[3], {1.105, 0.7031, 0.235, 0.347, 2.755, 2.364, 3.012, 0.371, 1.948});
        compareWithReference(bursts[4], {1.127, 0.7031, 0.248, 0.366, 2.773, 2.378, 3.012, 0.396, 1.897});
        for (const auto &[leastResponse, hsMetres] : {std::pair{0.1, 0.334}, {0.01, 0.383}, {0.001, 0.923}}) {
            const SeaState state = analysesOf(file, flags, 512, leastResponse).at(0).summary.state;
            COMPARE_NEAR(state.hsMetres, hsMetres, 0.001);
            // The two lower limits add 19 % and more to Hs, which must not pass unremarked.
            QCOMPARE((state.raisedTests & testBit(QualityTest::UnreliableCorrection)) != 0, leastResponse < 0.1);
        }
    }

    void theLoggerMatchesTheReference()
    {
        REAL_DATA(folder, "instruments/pressure");
        const QString flags = "--sensor-height 0.1 --sensor-offset 15.59 --air-pressure";
        for (const QString &air : {QString("1013.14"), folder + "/201608_airpressure.csv"}) {
            const RecordAnalysis analysis = analysesOf(folder + "/20160819_1900_00.csv", flags, 512, 0.2, {air}).at(0);
            QCOMPARE(analysis.summary.sampleCount, 4800U);
            compareWithReference(analysis, {10.653, 0.2266, 0.456, 0.617, 10.140, 8.094, 14.222, 0.646, 6.758});
        }
        const RecordAnalysis lowered = analysesOf(folder + "/20160819_1820_00.csv", "--sensor-height 0.1", 512).at(0);
        QVERIFY((lowered.summary.failedTests & testBit(QualityTest::InAir)) != 0);
    }

    void nortekAgreesWithItsOwnSurfaceTrack()
    {
        REAL_DATA(file, "instruments/nortek/test_data.wad");
        const RecordAnalysis analysis = analysesOf(file, "--column 7=pressure:dbar --sensor-height 0.5", 128).at(0);
        compareWithReference(analysis, {13.882, 0.1953, 1.066, 1.520, 10.029, 8.856, 10.667, 1.574, 7.786});
        const SeaState &state = analysis.summary.state;
        QCOMPARE(state.time, utc("2008-01-17T15:01:01"));
        VERIFY_NEAR_ALL((std::array{state.hsMetres, state.teSeconds, state.tzSeconds}), 0.05, 1.470, 10.073, 8.899);
    }
};

SPINDRIFT_TEST(TestPressure);
#include "test_pressure.moc"
