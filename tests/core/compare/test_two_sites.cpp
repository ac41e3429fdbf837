#include "core/compare/agreement.h"
#include "core/compare/infill.h"
#include "core/compare/lag_scan.h"
#include "core/simulate/climate_simulator.h"
#include "core/spectra/wave_power.h"
#include "tests/support/testing.h"

#include <QDir>

#include <set>

using namespace spindrift;
using namespace spindrift::testing;

class TestTwoSites : public QObject
{
    Q_OBJECT

    static ComparedSeries powerOf(const SiteData &data)
    {
        return comparedSeries(data, {}, ComparedQuantity::DeepWaterPower);
    }

    static std::vector<LagCorrelation> scanOf(const SiteData &first, const SiteData &second)
    {
        const ComparedSeries here = powerOf(first);
        const ComparedSeries there = powerOf(second);
        return scanLags(here, there, lagStepSeconds(here, there), secondsPerDay);
    }

    // A buoy's own view of one seeded run of weather.
    static SiteData buoy(std::size_t hourCount, std::uint64_t seed, std::int64_t shiftSeconds = 0,
                         const std::function<bool(const SeaState &)> &keeps = {})
    {
        RandomEngine weatherRandom(1), buoyRandom(seed);
        SeaStateSeries states;
        for (const SimulatedHour &hour : simulateWeather(0, hourCount, true, weatherRandom)) {
            SeaState state = observeSeaState(hour, buoyRandom);
            if (keeps && !keeps(state))
                continue;
            state.time += shiftSeconds;
            states.append(state);
        }
        fillBulkPower(states, std::nullopt);
        return siteWith(states);
    }

    static SiteData siteAt(const std::vector<std::pair<int, double>> &minutesAndHeights)
    {
        SeaStateSeries states;
        for (const auto &[minute, hsMetres] : minutesAndHeights)
            states.append({.time = minute * secondsPerMinute,
                           .hsMetres = hsMetres,
                           .teSeconds = 8.0,
                           .powerKwPerMetre = 4.0 * squared(hsMetres)});
        return siteWith(states);
    }

    static ComparedSeries regular(int firstMinute, int stepMinutes, int count, int missing = -1)
    {
        std::vector<std::pair<int, double>> records;
        for (int i = 0; i < count; ++i)
            if (i != missing)
                records.emplace_back(firstMinute + i * stepMinutes, 1.0);
        return powerOf(siteAt(records));
    }

    static std::set<std::int64_t> offsetsMinutes(const ComparedSeries &first, const ComparedSeries &second,
                                                 std::int64_t lagSeconds = 0)
    {
        std::set<std::int64_t> offsets;
        for (const RecordPair &pair : pairRecords(first, second, lagSeconds))
            offsets.insert((second.times[pair.second] - first.times[pair.first]) / secondsPerMinute);
        return offsets;
    }

private slots:
    // From pandas, pairing only identical stamps; hence the tolerances of 0.2 % in counts and 0.001 in r.
    void realPairs_data()
    {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::addColumn<QVector<double>>("expected"); // Pairs and r at no lag; the best lag, its pairs and its r.
        QTest::newRow("California") << "ndbc/46022" << "ndbc/46026" << QVector<double>{17248, 0.7683, 5, 17189, 0.8066};
        QTest::newRow("Maine") << "ndbc/44005" << "ec-benchmark/A.txt.gz"
                               << QVector<double>{60398, 0.7003, 0, 60398, 0.7003};
        QTest::newRow("New South Wales") << "nsw-mhl/CRHDOW 10-10-1985 to 1-11-2014.csv.gz"
                                         << "nsw-mhl/COFHOW 10-10-1985 to 1-11-2014.csv.gz"
                                         << QVector<double>{189828, 0.7815, 3, 189821, 0.7906};
        QTest::newRow("Queensland") << "queensland/brisbane-mk4_2022-01-01t00_00-2022-12-31t23_30_waveverifieddata.csv"
                                    << "queensland/mooloolaba_2022-01-01t00_00-2022-12-31t23_30_waveverifieddata.csv"
                                    << QVector<double>{15398, 0.7831, -1, 15396, 0.7847};
    }

    void realPairs()
    {
        QFETCH(QString, first);
        QFETCH(QString, second);
        QFETCH(QVector<double>, expected);
        REAL_DATA(folder, "series");
        const auto scan = scanOf(*siteOf({QDir(folder).filePath(first)}), *siteOf({QDir(folder).filePath(second)}));
        QCOMPARE(scan.size(), 49U);
        const LagCorrelation best = bestLag(scan).value();
        COMPARE_NEAR(scan[24].pairCount, expected[0], 0.002 * expected[0]);
        COMPARE_NEAR(scan[24].r, expected[1], 0.001);
        COMPARE_NEAR(best.lagSeconds, expected[2] * secondsPerHour, 0.0);
        COMPARE_NEAR(best.pairCount, expected[3], 0.002 * expected[3]);
        COMPARE_NEAR(best.r, expected[4], 0.001);
        if (first == "ndbc/46022") { // Pairing the nearest stamps, pandas finds a few more.
            QCOMPARE(scan[24].pairCount, 17261U);
            QCOMPARE(best.pairCount, 17202U);
        }
    }

    void shiftedCopyPeaksAtItsShift()
    {
        const SiteData early = buoy(3000, 1);
        const SiteData late = buoy(3000, 1, 6 * secondsPerHour);
        const LagCorrelation best = bestLag(scanOf(early, late)).value();
        QVERIFY(best.lagSeconds == 6 * secondsPerHour);
        QCOMPARE(best.pairCount, 3000U);
        QCOMPARE(best.r, 1.0);
        QVERIFY(bestLag(scanOf(late, early))->lagSeconds == -6 * secondsPerHour);
    }

    void differentIntervalsAndMinutesPair()
    {
        using Offsets = std::set<std::int64_t>;
        const ComparedSeries hourly = regular(0, 60, 90);
        const ComparedSeries threeHourly = regular(0, 180, 30);
        QVERIFY(offsetsMinutes(hourly, threeHourly) == Offsets{0});
        QVERIFY(offsetsMinutes(threeHourly, hourly, secondsPerHour) == Offsets{60});
        QCOMPARE(pairRecords(hourly, threeHourly, 0).size(), 30U);
        QVERIFY(lagStepSeconds(hourly, threeHourly) == 3 * secondsPerHour);
        QVERIFY(lagStepSeconds(regular(0, 30, 90), regular(0, 10, 90)) == secondsPerHour);
        QVERIFY(offsetsMinutes(hourly, regular(50, 60, 90)) == Offsets{-10});
        QVERIFY(offsetsMinutes(hourly, regular(20, 60, 90, 40)) == Offsets{20});
        // Every record is half-way between two of the other's: a gap must not shift all the pairs that follow it.
        QVERIFY(offsetsMinutes(hourly, regular(30, 60, 90, 40)) == Offsets{-30});
    }

    void noRecordIsUsedTwice()
    {
        RandomEngine random(5);
        const auto ragged = [&random] {
            std::vector<std::pair<int, double>> records{{0, 1.0}};
            for (int i = 0; i < 400; ++i)
                records.emplace_back(records.back().first + std::array{60, 60, 60, 10, 30, 200}[random() % 6], 1.0);
            return powerOf(siteAt(records));
        };
        const ComparedSeries first = ragged();
        const ComparedSeries second = ragged();
        for (int lagHours = -24; lagHours <= 24; ++lagHours) {
            const auto pairs = pairRecords(first, second, lagHours * secondsPerHour);
            QVERIFY(pairs.size() > 100);
            for (std::size_t i = 1; i < pairs.size(); ++i) {
                QVERIFY(pairs[i].first > pairs[i - 1].first && pairs[i].second > pairs[i - 1].second);
                QVERIFY(std::abs(second.times[pairs[i].second] - first.times[pairs[i].first] -
                                 lagHours * secondsPerHour) <= 1800);
            }
        }
    }

    void windSectorMaySpanNorth()
    {
        SiteData station;
        for (const double degrees : {314.0, 315.0, 360.0, 0.0, 45.0, 46.0, 180.0, noValue})
            appendWind(station.wind, static_cast<UtcSeconds>(station.wind.size()) * secondsPerHour, 5.0, degrees);
        station.windMonths = monthBlocks(station.wind.time);
        QVERIFY(withWindFrom(regular(10, 60, 12), station, {315.0, 45.0}).rows == (std::vector<Row>{1, 2, 3, 4}));
    }

    void intervalAllowsForAutocorrelation()
    {
        // Two processes that remember a day, with a true correlation of 0.6. Fisher's interval would cover a quarter.
        RandomEngine random(2);
        std::normal_distribution<double> normal;
        ComparedSeries first = regular(0, 60, 6000);
        ComparedSeries second = first;
        int covering = 0;
        for (int trial = 0; trial < 200; ++trial) {
            double shared = 0.0, own = 0.0;
            for (std::size_t i = 0; i < first.size(); ++i) {
                first.values[i] = shared = 0.96 * shared + normal(random);
                own = 0.96 * own + normal(random);
                second.values[i] = 0.6 * shared + 0.8 * own;
            }
            const LagCorrelation found = correlationAtLag(first, second, 0);
            covering += found.lower <= 0.6 && 0.6 <= found.upper ? 1 : 0;
        }
        QVERIFY2(covering >= 166 && covering <= 192, qPrintable(QString::number(covering)));
    }

    void histogramAndDifferences()
    {
        const ComparedSeries first{.values = {0.0, 5.0, 150.0, 151.0}};
        const ComparedSeries second{.values = {5.0, 6.0, 900.0, 10.0}};
        const std::vector<RecordPair> pairs{{0, 0}, {1, 1}, {2, 2}, {3, 3}};
        const auto cells = bivariateCounts(first, second, pairs, {});
        for (const std::size_t cell : {0, 31, 30 * 31 + 29, 31 + 30})
            QCOMPARE(cells[cell], 1U);

        // From numpy.
        const ComparedSeries here{.values = {1.0, 2.0, 3.0, 4.0}};
        const ComparedSeries there{.values = {1.5, 2.0, 4.5, 4.0}};
        const PairSums sums = sumPairs(here, there, pairs);
        COMPARE_NEAR(sums.correlation(), 0.877058, 1e-6);
        COMPARE_NEAR(sums.slope(), 1.0, 1e-12);
        COMPARE_NEAR(sums.intercept(), 0.5, 1e-12);
        COMPARE_NEAR(differencesOf(sums).bias, 0.5, 1e-12);
        COMPARE_NEAR(differencesOf(sums).rms, 0.790569, 1e-6);
        COMPARE_NEAR(differencesOf(sums).scatterIndex, 0.244949, 1e-6);
        COMPARE_NEAR(pairedQuantiles(here, there, pairs)[89].second, 4.35, 1e-12);
    }

    void chiSquaredPoolsThinClasses()
    {
        // scipy's chi2_contingency of {50, 100, 50} against {10, 40, 50}.
        const ChiSquaredTest test =
            testHomogeneity(std::vector<std::size_t>{50, 100, 48, 2}, std::vector<std::size_t>{10, 40, 45, 4, 1});
        QCOMPARE(test.degreesOfFreedom, 2U);
        COMPARE_NEAR(test.statistic, 21.428571, 1e-6);
        COMPARE_NEAR(test.probability(), 2.22252e-5, 1e-9);
        QVERIFY(!hasValue(testHomogeneity(std::vector<std::size_t>{50, 100}, {}).probability()));
    }

    void infillScalesEachClass()
    {
        // Hours 2 and 3 are missing here, and the other site, an hour behind, saw 2 m and 3 m then.
        const SiteData here = siteAt({{0, 1.0}, {60, 1.0}, {240, 1.0}, {300, 2.0}});
        const SiteData there = siteAt({{60, 9.0}, {120, 9.0}, {180, 2.0}, {240, 3.0}, {300, 9.0}, {360, 9.0}});
        const Infill infill = infillGaps(here, there, {}, {.lagSeconds = secondsPerHour});
        QVERIFY(infill.otherRows == (std::vector<Row>{2, 3}));
        const InfillPower whole = infillPower(infill, here.states, select(here, {}));
        COMPARE_NEAR(whole.beforeKwPerMetre, (3 * 4.0 + 16.0) / 4.0, 1e-12);
        COMPARE_NEAR(whole.afterKwPerMetre, (3 * 4.0 + 2 * 16.0 + 36.0) / 6.0, 1e-12);
        // Halves scaled by (3/6)/(3/4) and (2/6)/(1/4), and a sixth for the class that was never measured.
        const InfillPower subset = infillPower(infill, here.states, {.rows = {0, 3}, .weights = {0.5, 0.5}});
        COMPARE_NEAR(subset.beforeKwPerMetre, 10.0, 1e-12);
        COMPARE_NEAR(subset.afterKwPerMetre, (4.0 / 3.0 + 16.0 * 2.0 / 3.0 + 36.0 / 6.0) / (7.0 / 6.0), 1e-12);
    }

    void infillRecoversDeletedStorms()
    {
        constexpr std::size_t hourCount = 3 * 8766;
        const SiteData truth = buoy(hourCount, 1);
        const double trueKwPerMetre = weightedMean(truth.states[quantity::power], select(truth, {}));
        const SiteData gappy = buoy(hourCount, 1, 0, [](const SeaState &state) { return state.hsMetres < 4.0; });
        for (const int intervalHours : {1, 3}) {
            const SiteData neighbour = buoy(hourCount, 2, 3 * secondsPerHour, [intervalHours](const SeaState &state) {
                return state.time % (intervalHours * secondsPerHour) == 0;
            });
            const Infill infill =
                infillGaps(gappy, neighbour, {}, {.lagSeconds = bestLag(scanOf(gappy, neighbour))->lagSeconds});
            const InfillPower power = infillPower(infill, gappy.states, select(gappy, {}));
            QVERIFY(power.beforeKwPerMetre < 0.9 * trueKwPerMetre);
            COMPARE_NEAR(power.afterKwPerMetre, trueKwPerMetre, 0.1 * (trueKwPerMetre - power.beforeKwPerMetre));
            QVERIFY(infill.test.probability(infill.recordsPerIndependent) < 0.001);
        }
    }
};

SPINDRIFT_TEST(TestTwoSites);
#include "test_two_sites.moc"
