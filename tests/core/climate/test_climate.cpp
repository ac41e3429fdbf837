#include "core/climate/distribution.h"
#include "core/climate/gap_bias.h"
#include "core/climate/maximum_height.h"
#include "core/climate/scatter.h"
#include "core/climate/trend.h"
#include "core/operations/weather_windows.h"
#include "core/simulate/climate_simulator.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestClimate : public QObject
{
    Q_OBJECT

    static SiteData simulatedSite(unsigned seed, int years, const std::function<bool(CivilTime, RandomEngine &)> &keeps)
    {
        RandomEngine random(seed);
        RandomEngine losses(seed + 1);
        SeaStateSeries states;
        for (const SimulatedHour &hour :
             simulateWeather(monthStart(2001, 1), static_cast<std::size_t>(years) * 8766, true, random))
            if (const SeaState state = observeSeaState(hour, random); keeps(toCivil(hour.time), losses))
                states.append(state);
        return siteWith(states);
    }

    static SiteData hourly(const std::vector<std::pair<int, double>> &heightsByHour)
    {
        SeaStateSeries states;
        for (const auto &[hour, metres] : heightsByHour)
            states.append({.time = hour * secondsPerHour, .hsMetres = metres});
        return siteWith(states);
    }

    static Track trackOf(const SiteData &data, const Filter &filter = {}, double bridgeHours = 12.0)
    {
        return spindrift::trackOf(observationsOf(data, quantity::hs), select(data, filter).rows, filter.months,
                                  bridgeHours);
    }

private slots:
    void highestWaveMatchesTheReports()
    {
        COMPARE_NEAR(expectedMaximumHeightMetres(8.5, 10.0), 16.0, 0.05);
        COMPARE_NEAR(expectedMaximumHeightMetres(8.2, 9.5), 15.5, 0.05);
        COMPARE_NEAR(expectedMaximumHeightMetres(6.46, 9.7), 12.2, 0.05);
        SeaStateSeries states;
        states.append({.hsMetres = 8.2, .tzSeconds = 9.5037});
        COMPARE_NEAR(expectedMaximaMetres(states).at(0), expectedMaximumHeightMetres(8.2, 9.5037), 1e-6);
    }

    void benchmarkGivesTheReferenceStorms()
    {
        REAL_DATA(file, "series/ec-benchmark/A.txt.gz");
        const Track track = trackOf(*siteOf({file}));
        const Persistence two = persistenceOf(track, {2.0});
        QCOMPARE(two.spells.size(), 585U);
        COMPARE_NEAR(two.meanHours, 9.0929, 5e-5);
        COMPARE_NEAR(100.0 * two.timeFraction, 6.3726, 5e-5);
        COMPARE_NEAR(two.observedHours, 83472.0, 1e-6);
        QCOMPARE(persistenceOf(track, {4.0}).spells.size(), 87U);
        COMPARE_NEAR(persistenceOf(track, {4.0}).meanHours, 5.0150, 5e-5);
    }

    void spellsEndAtCrossingsOrAtGaps()
    {
        const SiteData data =
            hourly({{0, 1.0}, {1, 3.0}, {2, 3.0}, {3, 2.0}, {4, 1.0}, {10, 4.0}, {40, 4.0}, {41, 0.5}});
        const Persistence storms = persistenceOf(trackOf(data), {2.0});
        QCOMPARE(storms.spells.size(), 3U);
        QCOMPARE(storms.spells[0].hours, 2.5);
        QCOMPARE(storms.spells[1].hours, 4.0);
        QVERIFY(!storms.spells[0].cutShort && storms.spells[1].cutShort && storms.spells[2].cutShort);
        QCOMPARE(storms.sharesLasting(std::array{0.5, 2.5, 5.0}), (std::vector{1.0, 2.0 / 3.0, 0.0}));
        QCOMPARE(persistenceOf(trackOf(data), {.threshold = 2.0, .wholeRecords = true}).spells[0].hours, 2.0);
    }

    void propertiesHoldOnGappyClimates()
    {
        for (unsigned seed = 1; seed <= 4; ++seed) {
            const SiteData data = simulatedSite(seed, 2, [](CivilTime time, RandomEngine &random) {
                return time.day % 9 != 0 && std::bernoulli_distribution(0.8)(random);
            });
            const Filter filter{.months = seed % 2 == 0 ? allMonths : seasonMonths(Season::Winter, false)};
            const Selection selection = select(data, filter);
            const Scatter scatter = scatterDiagram(data, scatterPair(data, quantity::hs, quantity::tz), selection);
            ScatterCell total;
            for (const ScatterCell &cell : scatter.cells)
                total += cell;
            COMPARE_NEAR(total.timePpt, 1000.0, 1e-8);
            COMPARE_NEAR(total.energyPpt, 1000.0, 1e-8);
            for (const auto &[margin, column] : {std::pair{scatter.yMargin(), data.states[quantity::hs]},
                                                 {scatter.xMargin(), data.states[quantity::tz]}}) {
                const Histogram histogram = histogramOf(column, selection, Classes{0.5});
                QCOMPARE(margin.size(), histogram.size());
                for (std::size_t i = 0; i < margin.size(); ++i)
                    COMPARE_NEAR(margin[i].timePpt, 1000.0 * histogram.shares[i], 1e-8);
            }
            const Track track = trackOf(data, filter);
            for (const bool whole : {false, true})
                for (const double threshold : {1.0, 2.0, 3.5})
                    COMPARE_NEAR(persistenceOf(track, {threshold, false, whole}).timeFraction +
                                     persistenceOf(track, {threshold, true, whole}).timeFraction,
                                 1.0, 1e-9);
        }
    }

    void weightingUndoesUnevenSampling()
    {
        const auto meanOf = [](const SiteData &data, Weighting weighting) {
            return weightedMean(data.states[quantity::hs], select(data, {.weighting = weighting}));
        };
        const double truth = meanOf(
            simulatedSite(5, 16, [](CivilTime time, RandomEngine &) { return time.hour % 2 == 0; }), Weighting::Month);
        const SiteData doubled = simulatedSite(5, 16, [](CivilTime time, RandomEngine &) {
            return time.hour % 2 == 0 || (time.year % 3 == 0 && time.month < 4);
        });
        COMPARE_NEAR(meanOf(doubled, Weighting::Month) / truth, 1.0, 0.002);
        QVERIFY(meanOf(doubled, Weighting::None) / truth > 1.01);
        // Four winters of sixteen are left. Their mean scatters by about 4 %, and they are a third of the year's.
        const SiteData summery = simulatedSite(5, 16, [](CivilTime time, RandomEngine &) {
            return time.hour % 2 == 0 && (time.year % 4 == 0 || time.month % 12 > 2);
        });
        COMPARE_NEAR(meanOf(summery, Weighting::Month) / truth, 1.0, 0.03);
        QVERIFY(meanOf(summery, Weighting::None) / truth < 0.95);
    }

    void noWindowSpansAGap()
    {
        std::vector<std::pair<int, double>> heights;
        for (int hour = -48; hour < 48; ++hour)
            heights.emplace_back(hour < 0 ? hour + 100 : hour + 100 + 720, hour >= -7 && hour < 7 ? 1.0 : 1.0001);
        const SiteData data = hourly(heights);
        const Track track =
            workabilityTrack(data, observationsOf(data, quantity::hs), select(data, {}).rows, {1.0}, 12.0);
        for (const int month : {0, 1}) {
            QCOMPARE(weatherWindows(track, 12.0)[month].chance, 0.0);
            QVERIFY(weatherWindows(track, 12.0)[month].meanIsLowerBound);
            QVERIFY(weatherWindows(track, 6.0)[month].chance > 0.0);
        }
    }

    void windowsOfARegularSea()
    {
        // Each day is workable from 00:00 to 10:00, so a 4-hour job can start at 7 hours of 24; the others wait 17 to 1
        // h.
        std::vector<std::pair<int, double>> heights;
        heights.reserve(40 * 24);
        for (int hour = 0; hour < 40 * 24; ++hour)
            heights.emplace_back(hour, hour % 24 <= 10 ? 1.5 : 3.0);
        const SiteData data = hourly(heights);
        const MonthWindows january = weatherWindows(
            workabilityTrack(data, observationsOf(data, quantity::hs), select(data, {}).rows, {1.5}, 12.0), 4.0)[0];
        COMPARE_NEAR(january.chance, 7.0 / 24.0, 1e-12);
        COMPARE_NEAR(january.meanWaitHours, 17.0 * 18.0 / 2.0 / 24.0, 1e-9);
        QCOMPARE(january.wait90Hours, 15.0);
    }

    void monthsAndYearsOfARamp()
    {
        std::vector<std::pair<int, double>> heights{{70 * 24, 0.5}};
        for (int hour = 0; hour < 372; ++hour)
            heights.emplace_back(hour, (hour + 1) / 100.0);
        const SiteData data = hourly(heights);
        const Observations series = observationsOf(data, quantity::hs);
        const std::vector<Row> rows = select(data, {}).rows;
        const std::vector<MonthSummary> months = summariseMonths(series, rows, rows, allMonths);
        QCOMPARE(months.size(), 3U);
        QCOMPARE(months[0].returnFraction, 0.5);
        QCOMPARE(months[0].median, 1.865);
        QCOMPARE(months[0].percentile90, 0.01 + 0.9 * 3.71);
        QVERIFY(months[1].count == 0 && !hasValue(months[1].mean));
        const YearSummary year = summariseYears(series, rows, months, 7, allMonths).at(0);
        QCOMPARE(year.firstYear, 1969);
        QCOMPARE(year.maximum, 3.72);
        QCOMPARE(year.meansOfLargest.front(), 3.69);
        QCOMPARE(year.meansOfLargest.back(), (2.86 + 1.87) / 2.0);
    }

    void trendIntervalAllowsForAutocorrelation()
    {
        RandomEngine random(9);
        std::normal_distribution<double> normal;
        int covered = 0;
        constexpr int trials = 300;
        for (int trial = 0; trial < trials; ++trial) {
            std::vector<MonthSummary> months;
            double noise = 0.0;
            for (int number = 0; number < 360; ++number) {
                MonthSummary &month = months.emplace_back(MonthSummary{1980 + number / 12, number % 12 + 1});
                noise = 0.6 * noise + 0.2 * normal(random);
                month.mean = 2.0 + 0.01 * number / 12.0 + 0.8 * std::cos(2.0 * pi * middleOfMonth(month)) + noise;
            }
            const Trend trend = fitTrend(months);
            COMPARE_NEAR(trend.cosine, 0.8, 0.15);
            covered += trend.lowerPerYear < 0.01 && trend.upperPerYear > 0.01 ? 1 : 0;
        }
        COMPARE_NEAR(covered / static_cast<double>(trials), 0.9, 0.05); // Ignoring it would cover 59 %.
    }

    void gapBiasIsWelchsTest()
    {
        SiteData data = hourly({{0, 1.0}, {1, 1.0}, {2, 3.0}, {6, 1.0}, {7, 1.0}});
        UtcSeconds time = 0;
        for (const double logarithm : {1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 2.0, 2.0})
            appendWind(data.wind, std::exchange(time, time + secondsPerHour), std::exp(logarithm), 0.0);
        data.windMonths = monthBlocks(data.wind.time);
        const GapBias bias = gapBiasOf(data, {}, 0.0);
        QCOMPARE(bias.beforeGaps.rows, std::vector<Row>{2});
        COMPARE_NEAR(bias.t, 4.557327, 1e-5); // scipy.stats.ttest_ind([4, 5, 6], [1, 2, 3, 2, 2], equal_var=False)
        COMPARE_NEAR(bias.probability, 0.0167998, 1e-6);
    }

    void roseSectorsAreCentredOnNorth()
    {
        const RoseOptions options{12, {1.0, 2.0}};
        QVERIFY(options.petalOf(1.0, 350.0) == 0U && options.petalOf(1.0, 360.0) == 0U &&
                options.petalOf(1.0, 15.0) == 0U);
        QVERIFY(options.petalOf(2.5, 15.1) == 5U);
        QVERIFY(!options.petalOf(1.0, noValue));
    }
};

SPINDRIFT_TEST(TestClimate);
#include "test_climate.moc"
