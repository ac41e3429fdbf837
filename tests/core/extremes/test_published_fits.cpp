#include "core/extremes/design_wave.h"
#include "core/extremes/fit_doubts.h"
#include "core/extremes/fit_verdict.h"
#include "core/extremes/maxima.h"
#include "core/formats/grids/report_tables.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

Q_DECLARE_METATYPE(spindrift::FitMethod)

class TestPublishedFits : public QObject
{
    Q_OBJECT

    static std::vector<CsvRow> table(const QString &name) { return parseCsv(fileBytes(fixturePath("tables/" + name))); }

    static void addColumns()
    {
        QTest::addColumn<FitMethod>("method");
        QTest::addColumn<QStringList>("expected"); // A, B, C and the 50-year Hs.
    }

    // Each value must round to the digits that are given of it, with a little room for the solvers' tolerances.
    static void compareWithRow(const ExtremeSample &sample)
    {
        QFETCH(FitMethod, method);
        QFETCH(QStringList, expected);
        const bool isRounded = QByteArray(QTest::currentDataTag()) == "weibull3 at the rounded location";
        const Fit fit = fitReturnValues(
            sample, method,
            {.cutoff = 2.5, .location = isRounded ? expected[0].toDouble() : noValue, .resampleCount = 0});
        QVERIFY2(fit.exists(), fit.whyNoFit.c_str());
        const Law &law = fit.curve.laws.front();
        const std::array actual{law.a, law.b, law.c, fit.curve.level(50.0)};
        for (int i = 0; i < 4; ++i)
            if (!expected[i].isEmpty())
                COMPARE_NEAR(actual[i], expected[i].toDouble(),
                             0.7 * std::pow(0.1, static_cast<double>(expected[i].section('.', 1).size())));
    }

private slots:
    void publishedParametersGivePublishedValues()
    {
        const auto rows = table("return_values.csv");
        QCOMPARE(rows.size(), 12U);
        for (const CsvRow &row : rows) {
            const QString &name = row.at("distribution");
            const Law law{name == "ft1"   ? Law::Family::Ft1
                          : name == "ft3" ? Law::Family::Ft3
                                          : Law::Family::Weibull,
                          row.at("a").toDouble(), row.at("b").toDouble(), row.at("c").toDouble()};
            const double share = row.at("span") == "year" ? 1.0 : row.at("span") == "season" ? 0.25 : 1.0 / 12.0;
            const ReturnCurve curve{{law}, seaStatesPerYear(3.0, share)};
            COMPARE_NEAR(curve.level(50.0), row.at("hs50").toDouble(), 0.07); // The parameters are rounded.
            COMPARE_NEAR(law.exceedance(curve.level(50.0)) / curve.exceedanceOf(50.0), 1.0, 1e-9);
        }
    }

    void dowsingMonthlyMaxima()
    {
        const ExtremeSample sample{.months =
                                       readMonthlyMaxima(fixturePath("tables/dowsing_monthly.csv").toStdString(), {})};
        const Fit fit = fitReturnValues(sample, FitMethod::MonthlyMaxima, {.resampleCount = 0});
        const auto rows = table("dowsing_monthly_maxima_fits.csv");
        QCOMPARE(fit.curve.laws.size(), rows.size());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const Law &law = fit.curve.laws[i];
            COMPARE_NEAR(law.a, rows[i].at("a").toDouble(), 0.01);
            COMPARE_NEAR(law.b, rows[i].at("b").toDouble(), 0.01);
            // For November the report has 6.10 m, from parameters cut to two decimals; scipy gives 6.119 m.
            COMPARE_NEAR(ReturnCurve{{law}}.level(50.0), rows[i].at("hs50").toDouble(), i == 10 ? 0.02 : 0.01);
        }
        COMPARE_NEAR(fit.curve.level(50.0), 8.31, 0.005);
    }

    // The expected values here and below are from numpy and scipy.
    void dowsingHistogram_data()
    {
        addColumns();
        QTest::newRow("ft1") << FitMethod::Ft1 << QStringList{"0.934", "0.615", "", "8.25"};
        QTest::newRow("weibull2") << FitMethod::Weibull2 << QStringList{"0.000", "1.239", "1.365", "7.60"};
        QTest::newRow("weibull3") << FitMethod::Weibull3 << QStringList{"0.172", "1.230", "1.436", "7.067"};
        QTest::newRow("weibull3 at the rounded location")
            << FitMethod::Weibull3 << QStringList{"0.17", "1.233", "1.439", "7.06"};
    }

    void dowsingHistogram()
    {
        ExtremeSample sample;
        readHeightHistogram(fixturePath("tables/dowsing_hs_histogram.csv").toStdString(), sample);
        compareWithRow(sample);
    }

    void benchmarkBuoy_data()
    {
        addColumns();
        QTest::newRow("ft1") << FitMethod::Ft1 << QStringList{"0.6575", "0.5020", "", "6.627"};
        QTest::newRow("weibull2") << FitMethod::Weibull2 << QStringList{"0.000", "0.6473", "0.9154", "9.676"};
        QTest::newRow("weibull3") << FitMethod::Weibull3 << QStringList{"0.4082", "0.492", "0.841", "9.75"};
        QTest::newRow("weibull3 at the rounded location")
            << FitMethod::Weibull3 << QStringList{"0.408", "0.4925", "0.8416", "9.74"};
        QTest::newRow("annual") << FitMethod::AnnualMaxima << QStringList{"5.7067", "0.7076", "", "8.468"};
        QTest::newRow("monthly") << FitMethod::MonthlyMaxima << QStringList{"", "", "", "9.967"};
        QTest::newRow("pot") << FitMethod::Peaks << QStringList{"3.4495", "1.5122", "-0.3285", "7.437"};
    }

    void benchmarkBuoy()
    {
        REAL_DATA(path, "series/ec-benchmark/A.txt.gz");
        compareWithRow(extremeSample(*siteOf({path}), {}));
    }

    void benchmarkBuoyShowsTheWeaknessOfEachLaw()
    {
        REAL_DATA(path, "series/ec-benchmark/A.txt.gz");
        const ExtremeSample sample = extremeSample(*siteOf({path}), {});
        const Fit narrow = fitReturnValues(sample, FitMethod::Weibull3, {.classWidth = 0.1, .resampleCount = 0});
        COMPARE_NEAR(narrow.curve.level(50.0), 6.0, 0.05);
        const Fit ft1 = fitReturnValues(sample, FitMethod::Ft1, {.resampleCount = 0});
        QCOMPARE(verdictOn(sample, ft1.curve, 50.0, 48.0), FitVerdict::TooLow);
        VERIFY_CONTAINS(QString::fromStdString(remarksOn(sample, ft1, 50.0)), "Over 5 times");
        QCOMPARE(remarksOn(sample, ft1, 1.0), "Under 20 years of data.");
        VERIFY_CONTAINS(QString::fromStdString(fitReturnValues(sample, FitMethod::Ft3, {}).whyNoFit),
                        "No finite upper bound");
        const Law bounded =
            fitReturnValues(sample, FitMethod::Ft3, {.bound = 14.0, .resampleCount = 0}).curve.laws.at(0);
        COMPARE_NEAR(bounded.b, 14.1087, 1e-4);
        COMPARE_NEAR(bounded.c, 14.5209, 1e-4);
    }

    void dowsingIndividualWaves()
    {
        const Law law{Law::Family::Ft3, 14.0, 13.4, 14.1};
        const Steepness steepness{18.0, 26.0};
        COMPARE_NEAR(IndividualWaves(law, 1.0, steepness).heightMetres(50.0), 17.106, 0.001);
        // Fortnum (1981), IOS Report 126, gives 16.1 m.
        COMPARE_NEAR(IndividualWaves(law, 1.0, steepness, MeasuredWaveRate{0.194, 0.05}).heightMetres(50.0), 16.08,
                     0.005);
        COMPARE_NEAR(IndividualWaves(law, 1.0, steepness, MeasuredWaveRate{0.194, 0.5}).heightMetres(50.0), 16.57,
                     0.005);
    }
};

SPINDRIFT_TEST(TestPublishedFits);
#include "test_published_fits.moc"
