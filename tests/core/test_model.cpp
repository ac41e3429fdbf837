#include "core/series/filter.h"
#include "core/spectra/wave_power.h"
#include "core/support/parallel.h"
#include "core/support/words.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestModel : public QObject
{
    Q_OBJECT

private slots:
    void classesIncludeTheirUpperLimit()
    {
        QCOMPARE(classIndex(1.5, 0.5), 2U);
        QCOMPARE(classIndex(1.5001, 0.5), 3U);
        QCOMPARE(classIndex(0.1 + 0.2, 0.1), 2U);
        QCOMPARE(classIndex(static_cast<double>(0.3F), 0.1), 2U);
        QCOMPARE(classIndex(static_cast<double>(12.3F), 0.1), 122U);
        QCOMPARE(classIndex(0.0, 0.5), 0U);
    }

    void numbersAreReadExactlyOrNotAtAll()
    {
        QVERIFY(parseNumber("01.70") == 1.7);
        QVERIFY(parseNumber("+.030") == 0.03);
        QVERIFY(parseNumber("-1.2004945e+00") == -1.2004945);
        for (const char *bad : {"", ".", "-", "1.2.3", "1,5", "nan", "inf", "1e999", "3 m", "+-1"})
            QVERIFY2(!parseNumber(bad), bad);
    }

    void isoTimesNameSpans()
    {
        QVERIFY(parseIsoSpan("2004") == (TimeRange{utc("2004-01-01T00:00:00"), utc("2004-12-31T23:59:59")}));
        QCOMPARE(parseIsoSpan("2004-02")->to, utc("2004-02-29T23:59:59"));
        QCOMPARE(parseIsoSpan("1969-12-31 23:30+01:00")->from, utc("1969-12-31T22:30:00"));
        QCOMPARE(formatIsoTime(-1), "1969-12-31T23:59:59Z");
        for (const char *bad : {"2003-02-29", "2004-13", "2004-01-01T25:00", "1/2/2004", "2004-01-01x"})
            QVERIFY2(!parseIsoSpan(bad), bad);
    }

    void seasonsFollowTheHemisphere()
    {
        const MonthSet djf = monthBit(12) | monthBit(1) | monthBit(2);
        QVERIFY(parseMonths("Winter", false) == djf);
        QVERIFY(parseMonths("summer", true) == djf);
        QVERIFY(parseMonths("DJF", true) == djf);
        QVERIFY(parseMonths("12-feb", false) == djf);
        QVERIFY(!parseMonths("13", false));
    }

    void sectorsMaySpanNorth()
    {
        const Sector north{315.0, 45.0};
        QVERIFY(north.contains(360.0) && north.contains(0.0) && north.contains(45.0) && north.contains(315.0));
        QVERIFY(!north.contains(180.0) && !north.contains(noValue));
        QVERIFY((Sector{0.0, 90.0}.contains(360.0)));
    }

    void filterSurvivesAsText()
    {
        const Filter filter{100, 2000, monthBit(3), Sector{10.5, 20.0}, Sector{315.0, 45.0}, Weighting::None};
        QVERIFY(filterFromText(filterToText(filter)) == filter);
    }

    void valuesAreNotTakenForPlaces() { QCOMPARE(Words::tr("%1 and %2").with("%2", 1.5), "%2 and 1.5"); }

    void groupVelocityHasItsLimits()
    {
        // Shallow: sqrt(g d). Deep: g T / (4 pi). Between: cg / c0 is 0.5999 at its greatest (Shore Protection Manual,
        // table C-1).
        COMPARE_NEAR(groupVelocityMetresPerSecond(0.001, 2.0), std::sqrt(9.81 * 2.0), 1e-3);
        COMPARE_NEAR(groupVelocityMetresPerSecond(0.5, 11000.0), 9.81 * 2.0 / (4.0 * pi), 1e-12);
        const double deepLengthMetres = 9.81 * 100.0 / (2.0 * pi);
        COMPARE_NEAR(groupVelocityMetresPerSecond(0.1, 0.16 * deepLengthMetres) / (deepLengthMetres / 10.0), 0.5998,
                     2e-4);
    }

    void pipelineKeepsOrderAndReportsTheFirstError()
    {
        std::vector<std::size_t> seen;
        const QString error = errorOf([&] {
            prepareInParallel(500, [&](std::size_t index) -> OrderedStep {
                if (index >= 300)
                    throw std::runtime_error(std::to_string(index));
                return [&seen, index] { seen.push_back(index); };
            });
        });
        QCOMPARE(error, "300");
        QCOMPARE(seen.size(), 300U);
        QVERIFY(std::ranges::is_sorted(seen));
    }
};

SPINDRIFT_TEST(TestModel);
#include "test_model.moc"
