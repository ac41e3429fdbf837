#include "core/extremes/design_wave.h"
#include "core/extremes/fit_doubts.h"
#include "core/extremes/maxima.h"
#include "core/extremes/storm_peaks.h"
#include "core/formats/grids/report_tables.h"
#include "core/simulate/known_climates.h"
#include "tests/support/testing.h"

#include <numeric>

using namespace spindrift;
using namespace spindrift::testing;

class TestReturnValues : public QObject
{
    Q_OBJECT

    static SiteData climate(FitMethod method, int years)
    {
        RandomEngine random(7);
        return simulateKnownClimate(method, years, 3, random);
    }

    static SiteData keeping(const SiteData &data, const std::function<bool(const CivilTime &)> &keeps)
    {
        SeaStateSeries kept;
        for (std::size_t row = 0; row < data.states.size(); ++row)
            if (keeps(toCivil(data.states.time[row])))
                kept.append(data.states.at(row));
        return siteWith(kept);
    }

    static SiteData hourly(const std::vector<double> &heightsMetres)
    {
        SeaStateSeries states;
        for (const double metres : heightsMetres)
            states.append({.time = static_cast<UtcSeconds>(states.size()) * secondsPerHour, .hsMetres = metres});
        return siteWith(states);
    }

    static Fit quickFit(const SiteData &data, FitMethod method, const Filter &filter = {}, FitOptions options = {})
    {
        options.resampleCount = 0;
        return fitReturnValues(extremeSample(data, filter), method, options);
    }

private slots:
    void intervalsCoverTheTruth_data()
    {
        QTest::addColumn<int>("method");
        for (const FitMethod method : allFitMethods)
            QTest::newRow(std::string(fitMethodId(method)).c_str()) << static_cast<int>(method);
    }

    // The benchmark "coverage" runs many more trials.
    void intervalsCoverTheTruth()
    {
        QFETCH(int, method);
        const double coverage = measureCoverage(static_cast<FitMethod>(method), 40, 100, 200);
        QVERIFY2(coverage >= 0.80 && coverage <= 0.97, qPrintable(QString::number(coverage)));
    }

    void seedFixesTheIntervals()
    {
        const ExtremeSample sample = extremeSample(climate(FitMethod::Ft3, 10), {});
        for (const FitMethod method : allFitMethods) {
            const auto valueWith = [&](std::uint32_t seed) {
                return returnValue(fitReturnValues(sample, method, {.resampleCount = 100, .seed = seed}), 50.0);
            };
            const ReturnValue value = valueWith(1);
            QVERIFY(value.lower < value.level && value.level < value.upper);
            QVERIFY(valueWith(1).upper == value.upper);
            QVERIFY(valueWith(2).upper != value.upper);
            QVERIFY(valueWith(2).level == value.level);
        }
    }

    void tenCalendarYearsGiveTenMaxima()
    {
        // The series runs on to the first record of the next year, as many files do.
        const SiteData data = keeping(climate(FitMethod::AnnualMaxima, 11), [](const CivilTime &time) {
            return time.year < 1990 || (time.month == 1 && time.day == 1 && time.hour == 0);
        });
        QCOMPARE(quickFit(data, FitMethod::AnnualMaxima).pointCount, 10U);
        QCOMPARE(quickFit(data, FitMethod::MonthlyMaxima).pointCount, 120U);
        QCOMPARE(quickFit(data, FitMethod::AnnualMaxima, {}, {.firstMonth = 7}).pointCount, 9U);
    }

    void yearWithOnlyJulyIsLeftOut()
    {
        const SiteData whole = climate(FitMethod::AnnualMaxima, 10);
        const SiteData withJuly =
            keeping(whole, [](const CivilTime &time) { return time.year != 1984 || time.month == 7; });
        const SiteData without = keeping(whole, [](const CivilTime &time) { return time.year != 1984; });
        const Fit fit = quickFit(withJuly, FitMethod::AnnualMaxima);
        QCOMPARE(fit.pointCount, 9U);
        QCOMPARE(fit.curve.level(50.0), quickFit(without, FitMethod::AnnualMaxima).curve.level(50.0));
        QCOMPARE(quickFit(withJuly, FitMethod::MonthlyMaxima).pointCount, 109U);
    }

    void missingYearsDoNotDiluteTheStormRate()
    {
        const SiteData data =
            keeping(climate(FitMethod::Peaks, 20), [](const CivilTime &time) { return time.year % 2 == 0; });
        const Fit fit = quickFit(data, FitMethod::Peaks);
        COMPARE_NEAR(fit.curve.eventsPerYear, static_cast<double>(fit.pointCount) / 10.0, 0.03);
    }

    void stormEndsAfterItsSeparation()
    {
        std::vector<double> heightsMetres(200, 1.0);
        heightsMetres[10] = 3.0;
        heightsMetres[58] = 4.0;
        heightsMetres[107] = 3.5;
        heightsMetres[190] = 2.0; // On the threshold, and so not above it.
        const auto peaks = stormPeaks(extremeSample(hourly(heightsMetres), {}), 2.0, 48.0);
        QCOMPARE(peaks.size(), 2U);
        QCOMPARE(peaks[0].level, 4.0);
        QVERIFY(peaks[1].time == 107 * secondsPerHour);
    }

    void calmsBreakNoFitAndNoHeightIsNegative()
    {
        SiteData data = climate(FitMethod::Weibull2, 6);
        for (std::size_t row = 0; row < data.states.size(); ++row) {
            data.states.column(quantity::hs)[row] = std::max(0.0, data.states[quantity::hs][row] - 1.5);
            data.states.status[row] = data.states[quantity::hs][row] == 0.0 ? Status::Calm : Status::Good;
        }
        const ExtremeSample sample = extremeSample(data, {});
        for (const FitMethod method : allFitMethods) {
            const Fit fit = fitReturnValues(sample, method, {.bound = 30.0, .resampleCount = 100});
            QVERIFY2(fit.exists(), fit.whyNoFit.c_str());
            QVERIFY(returnValue(fit, 50.0).lower > 3.0);
            for (const double years : {0.00035, 0.001, 1.0001})
                QVERIFY(!(returnValue(fit, years).level < 0.0) && !(returnValue(fit, years).lower < 0.0));
        }
        QVERIFY(quickFit(data, FitMethod::Weibull3).curve.laws.at(0).a >= 0.0);
    }

    void locationStopsAtZero()
    {
        // A symmetric sea whose lower tail reaches zero is best fitted with a negative location.
        RandomEngine random(3);
        std::normal_distribution<double> normal(2.0, 0.9);
        std::vector<double> heightsMetres(5000);
        std::ranges::generate(heightsMetres, [&] { return std::max(0.01, normal(random)); });
        QCOMPARE(quickFit(hourly(heightsMetres), FitMethod::Weibull3).curve.laws.at(0).a, 0.0);
    }

    void seasonsAndSectorsHoldFewerSeaStates()
    {
        SiteData data = climate(FitMethod::Ft1, 8);
        COMPARE_NEAR(quickFit(data, FitMethod::Ft1).curve.eventsPerYear, 2922.0, 1e-6);
        const Filter winter{.months = seasonMonths(Season::Winter, false)};
        COMPARE_NEAR(quickFit(data, FitMethod::Ft1, winter).curve.eventsPerYear, 2922.0 / 4.0, 1e-6);
        QCOMPARE(quickFit(data, FitMethod::AnnualMaxima, winter).pointCount, 8U);
        QCOMPARE(quickFit(data, FitMethod::MonthlyMaxima, winter).curve.laws.size(), 3U);
        COMPARE_NEAR(extremeSample(data, winter).observedYears(), 8.0, 1e-9);

        // Directions begin half-way through, and a quarter of them are westerly.
        for (std::size_t row = data.states.size() / 2; row < data.states.size(); ++row)
            data.states.column(quantity::direction)[row] = row % 4 == 0 ? 270.0 : 90.0;
        const Filter west{.waveSector = Sector{225.0, 315.0}};
        COMPARE_NEAR(quickFit(data, FitMethod::Ft1, west).curve.eventsPerYear, 2922.0 / 4.0, 1e-6);
        COMPARE_NEAR(extremeSample(data, west).observedYears(), 4.0, 1e-9);
    }

    void whatCannotBeFittedSaysWhy()
    {
        for (const SiteData &data : {hourly({}), hourly({2.0}), hourly(std::vector<double>(5000, 1.25))}) {
            for (const FitMethod method : allFitMethods) {
                const Fit fit = fitReturnValues(extremeSample(data, {}), method, {});
                QVERIFY(!hasValue(returnValue(fit, 50.0).level));
                QVERIFY(!whyNoReturnValue(fit, 50.0).empty());
            }
        }
        const SiteData twoYears = climate(FitMethod::Ft1, 2);
        VERIFY_CONTAINS(QString::fromStdString(quickFit(twoYears, FitMethod::AnnualMaxima).whyNoFit), "Too few years");
        VERIFY_CONTAINS(QString::fromStdString(quickFit(twoYears, FitMethod::Ft3, {}, {.bound = 3.0}).whyNoFit),
                        "above the highest");
        VERIFY_CONTAINS(QString::fromStdString(quickFit(twoYears, FitMethod::Weibull2, {}, {.cutoff = 25.0}).whyNoFit),
                        "cut-off");
        QVERIFY(hasValue(returnValue(fitReturnValues(extremeSample(twoYears, {}), FitMethod::Ft1, {}), 50.0).upper));
        const Fit annual = quickFit(climate(FitMethod::Ft1, 5), FitMethod::AnnualMaxima);
        QVERIFY(!hasValue(returnValue(annual, 1.0).level));
        VERIFY_CONTAINS(QString::fromStdString(whyNoReturnValue(annual, 1.0)), "would be 0");
    }

    void topPointIsAWholeStormOrALoneSpike()
    {
        const ExtremeSample storm = extremeSample(hourly({1.0, 4.0, 6.0, 5.0, 2.0, 3.5}), {});
        QVERIFY(withoutTopPoint(storm).levels == (std::vector{1.0, 2.0, 3.5}));
        QCOMPARE(withoutTopPoint(storm).highestLevel(), 3.5);
        QVERIFY(withoutTopPoint(extremeSample(hourly({1.0, 9.0, 1.2}), {})).levels == (std::vector{1.0, 1.2}));
    }

    void steepnessIsThatOfTheHighestSeas()
    {
        std::vector<double> heightsMetres(2000);
        std::iota(heightsMetres.begin(), heightsMetres.end(), 1.0);
        SiteData data = hourly(heightsMetres);
        for (std::size_t row = 0; row < data.states.size(); ++row) {
            const double hsMetres = data.states.column(quantity::hs)[row] /= 250.0;
            data.states.column(quantity::tz)[row] =
                std::sqrt(2.0 * pi * (hsMetres > 7.0 ? 15.0 : 40.0) * hsMetres / 9.81);
        }
        COMPARE_NEAR(lengthOverHeightOfHighestSeas(data, select(data, {}).rows), 15.0, 1e-6);
    }

    void tableOfMaximaMayHaveARowForEachYear()
    {
        const Scratch scratch;
        const auto path = scratch
                              .write("m.csv", "Year;Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec\n"
                                              "1971;2.5*;(4.5);;-;1;1;1;1;1;1;1;3\n1970;5;4\n")
                              .toStdString();
        QVERIFY(holdsMonthlyMaxima(path));
        const ExtremeSample sample{.months = readMonthlyMaxima(path, {})};
        const auto maxima = monthlyMaxima(sample, 0.8);
        QCOMPARE(maxima.size(), 12U);
        QVERIFY(countingLevels(maxima, 1) == (std::vector{5.0, 2.5}));
        QVERIFY(countingLevels(maxima, 2) == std::vector{4.0});
        QCOMPARE(readMonthlyMaxima(path, {.from = utc("1971-01-01T00:00"), .months = monthBit(1)}).size(), 1U);
    }

    void badTablesAreRefused()
    {
        const Scratch scratch;
        const auto histogramError = [&](const char *text) {
            ExtremeSample sample;
            return errorOf([&] { readHeightHistogram(scratch.write("h.csv", text).toStdString(), sample); });
        };
        VERIFY_CONTAINS(histogramError("from,to,n\n0,1,5\n0.5,2,3\n"), "h.csv: row 3: the classes must rise");
        VERIFY_CONTAINS(histogramError("0,1,5\n1,2,-3\n"), "row 2");
        VERIFY_CONTAINS(histogramError("0.5,5\n1,3\n"), "third column");
        VERIFY_CONTAINS(histogramError("0,1,0\n"), "every class is empty");
        const auto maximaError = [&](const char *text) {
            return errorOf([&] { (void)readMonthlyMaxima(scratch.write("m.csv", text).toStdString(), {}); });
        };
        VERIFY_CONTAINS(maximaError("year,month,max\n1970,1,3\n1970,1,4\n"), "given twice");
        VERIFY_CONTAINS(maximaError("year,month,max\n1970,1,99.9\n"), "99.9");
        VERIFY_CONTAINS(maximaError("1970,4.5\n1971,5.5\n"), "twelve months");
        VERIFY_CONTAINS(maximaError("year,jul,aug,sep,oct,nov,dec,jan,feb,mar,apr,may,jun\n1970,1\n"),
                        "January to December");
    }
};

SPINDRIFT_TEST(TestReturnValues);
#include "test_return_values.moc"
