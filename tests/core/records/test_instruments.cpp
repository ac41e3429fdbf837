#include "core/project/chart_store.h"
#include "core/project/deployment_store.h"
#include "core/records/instruments.h"
#include "core/records/record_analysis.h"
#include "core/records/tucker_draper.h"
#include "core/simulate/heave_simulator.h"
#include "tests/support/testing.h"

#include <complex>

using namespace spindrift;
using namespace spindrift::testing;

class TestInstruments : public QObject
{
    Q_OBJECT

private slots:
    void tuckerMatchesThePublishedTable()
    {
        const auto rows = parseCsv(fileBytes(fixturePath("tables/sbwr_correction.csv")));
        QCOMPARE(rows.size(), 13U);
        for (const CsvRow &row : rows)
            for (const double depthMetres : {0.884, 1.463})
                COMPARE_NEAR(heightFactor({.shipborne = ShipborneMethod::Tucker, .sensorDepthMetres = depthMetres},
                                          row.at("tz").toDouble()),
                             row.at("factor_depth_" + QString::number(depthMetres)).toDouble(), 0.00051);
    }

    void pittAgreesWithTheDowsingReport()
    {
        // Bacon (1989): Pitt's Hs over Tucker's, electronics aside. Its top storm goes from 6.46 to 6.29 m.
        const auto ratioAt = [](double tzSeconds) {
            return 1.0 / std::sqrt(pittHullResponse(35.0, 0.88, 1.0 / (1.0076 * tzSeconds)) * 0.9082) /
                   tuckerDepthFactor(0.88, 1.0 / tzSeconds);
        };
        COMPARE_NEAR(ratioAt(4.0), 1.124, 0.001);
        COMPARE_NEAR(ratioAt(9.73), 6.29 / 6.46, 0.002);
        const double withElectronics = heightFactor({.shipborne = ShipborneMethod::Pitt}, 9.73) /
                                       heightFactor({.shipborne = ShipborneMethod::Tucker}, 9.73);
        COMPARE_NEAR(withElectronics, 0.975, 0.002);
    }

    void markTwoIsTwoSecondOrderHighPassFilters()
    {
        const std::complex<double> s(0.0, 2.0 * pi / 15.0);
        const auto highPass = [s](double corner, double damping) {
            return s * s / (s * s + damping * corner * s + corner * corner);
        };
        COMPARE_NEAR(electronicsFactor(ShipborneElectronics::MarkTwo, 1.0 / 15.0),
                     1.0 / std::abs(highPass(0.09498, 1.916) * highPass(0.10650, 1.241)), 1e-12);
    }

    void counterAndGainTable()
    {
        COMPARE_NEAR(counterResponse(1.0), 2.0 / pi, 1e-12);
        COMPARE_NEAR(countsToMetres(1984.0 - 119.04), 1.0, 1e-12);
        const Deployment buoy{.gains = {{0.05, 0.8}, {0.15, 1.0}}, .counterAveraging = true};
        COMPARE_NEAR(densityFactor(buoy, 0, 7.0, 0.1), 1.0 / squared(0.9 * std::sin(0.05 * pi) / (0.05 * pi)), 1e-12);
    }

    void sensitivityStepsOrDrifts()
    {
        Deployment deployment{.from = 0, .to = 1000, .sensitivityPercent = -5.6, .sensitivityFrom = 200};
        QCOMPARE(sensitivityFactor(deployment, 199), 1.0);
        QCOMPARE(sensitivityFactor(deployment, 200), 1.0 / 0.944);
        deployment.sensitivityIsLinear = true;
        QCOMPARE(sensitivityFactor(deployment, 600), 1.0 / 0.972);

        RandomEngine random(3);
        const Record record = simulateRecord(std::array{WaveSystem{}}, 1000, 2.0, 2048, random);
        const SeaState plain = analyseRecord(record, {}).summary.state;
        const SeaState corrected = analyseRecord(record, {.deployments = {deployment}}).summary.state;
        COMPARE_NEAR(corrected.hsMetres * 0.944, plain.hsMetres, 1e-9);
        COMPARE_NEAR(corrected.hmaxMetres * 0.944, plain.hmaxMetres, 1e-9);
        COMPARE_NEAR(corrected.tzSeconds, plain.tzSeconds, 1e-9);
    }

    void tuckerDraperIsUnbiasedWithSixPerCentScatter()
    {
        RandomEngine random(12);
        constexpr int trials = 1000;
        double sum = 0.0;
        double sumOfSquares = 0.0;
        for (int trial = 0; trial < trials; ++trial) {
            const Record record = simulateRecord(std::array{WaveSystem{4.0, 9.0}}, 0, 5.0, 3600, random);
            const double hsMetres =
                4.0 * std::sqrt(std::inner_product(record.heaveMetres.begin(), record.heaveMetres.end(),
                                                   record.heaveMetres.begin(), 0.0) /
                                3600.0);
            const double error =
                tuckerDraperHeightMetres(chartOfWaves(upCrossingWaves(record.heaveMetres, 5.0), 0)) / hsMetres - 1.0;
            sum += error;
            sumOfSquares += squared(error);
        }
        // The reports give "about 6 %". Waves come in groups, which makes the highest a little lower than theory.
        COMPARE_NEAR(sum / trials, 0.0, 0.02);
        COMPARE_NEAR(std::sqrt(sumOfSquares / trials - squared(sum / trials)), 0.06, 0.01);
    }

    void chartsTakeUnitsAndZonesFromTheirTitles()
    {
        const double metres =
            siteOfText("time,minutes,Nz,A,B,C,D\n1975-01-01 00:00,12,120,5,4,5,4\n")->states[quantity::hs][0];
        for (const QByteArray top : {"Units: feet\nTimes are AEST\ntime,minutes,Nz,A,B,C,D\n",
                                     "Date/Time (AEST),minutes,Nz,A,B,C,D\n,min,,ft,ft,ft,ft\n"}) {
            const auto data = siteOfText(top + "1975-01-01 10:00,12,120,5,4,5,4\n1975-01-01 13:00,,,,,,\n");
            QCOMPARE(data->states.time, std::vector{utc("1975-01-01T00:00")});
            COMPARE_NEAR(data->states[quantity::hs][0], 0.3048 * metres, 1e-12);
        }
        VERIFY_CONTAINS(errorOf([] { siteOfText("time (local),minutes,Nz,A,C\n1975-01-01,12,120,5,5\n"); }), "--zone");
    }

    void chartsAreImportedAsATable()
    {
        const auto project = projectOf({Scratch().write(
            "charts.csv", "Date;Time;Minutes;Nz;A (cm);B (cm);C (cm);D "
                          "(cm)\n25/01/1975;03:00;12;120;160;140;150;130\n25/01/1975;06:00;12;;10;;12,5;\n")});
        const SeaStateSeries states = project->siteData(1)->states;
        QCOMPARE(states.time.at(0), utc("1975-01-25T03:00"));
        COMPARE_NEAR(states[quantity::hs][0], 1.87159, 1e-5);
        QVERIFY(states.status.at(1) == Status::Calm);
        QCOMPARE(loadCharts(*project, 1).size(), 2U);
        VERIFY_CONTAINS(
            errorOf([] { siteOfText("time,minutes,Nz,A,B,C,D\n1975-01-01T00:00,12,120,1.4,1.6,1.5,1.3\n"); }),
            "line 2: B cannot be more than A");
    }

    void chartsAreCorrectedAndTheCorrectionCanBeTakenBack()
    {
        const auto project = projectOf({Scratch().write("t.csv", "time,Hs,Tz\n1975-01-01T09:00Z,2,8\n")});
        const UtcSeconds start = utc("1975-01-01T00:00");
        changeCharts(*project, 1,
                     std::vector<StoredChart>{{{start, 720.0, 120.0, 1.6, 1.4, 1.5, 1.3}},
                                              {{start + 10800, 720.0, 240.0, 0.3, 0.25, 0.3, 0.2}},
                                              {{start + 21600, 720.0, 150.0, 0.2, 0.1, 0.2, 0.1}}});
        const SeaStateSeries plain = project->siteData(1)->states;
        COMPARE_NEAR(plain[quantity::hs][0], 1.87159, 1e-5); // In Python: t = 4.78749, s1 = 0.477247, s2 = 0.458550.
        QCOMPARE(plain[quantity::tz][0], 6.0);
        QVERIFY(plain.status[2] == Status::Good);

        changeDeployments(*project, 1,
                          {{.from = start,
                            .shipborne = ShipborneMethod::Tucker,
                            .sensorDepthMetres = 0.884,
                            .calmLimitMetres = 0.5}});
        const SeaStateSeries corrected = project->siteData(1)->states;
        COMPARE_NEAR(corrected[quantity::hs][0] / plain[quantity::hs][0], 1.081, 5e-4);
        QCOMPARE(corrected.raisedTests[1], testBit(QualityTest::UnreliableCorrection));
        QVERIFY(corrected.status[2] == Status::Calm && corrected[quantity::hs][2] == 0.25 &&
                !hasValue(corrected[quantity::tz][2]));
        COMPARE_NEAR(corrected[quantity::hs][3], 2.0 * 0.984, 1e-3);

        changeDeployments(*project, 1, {});
        QCOMPARE(listed(project->siteData(1)->states[quantity::hs]), listed(plain[quantity::hs]));
        VERIFY_CONTAINS(errorOf([&] { changeDeployments(*project, 1, {{.from = 0}, {.from = 10}}); }),
                        "starts before the one before it has ended");
    }
};

SPINDRIFT_TEST(TestInstruments);
#include "test_instruments.moc"
