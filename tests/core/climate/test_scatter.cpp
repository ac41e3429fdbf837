#include "core/climate/scatter.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestScatter : public QObject
{
    Q_OBJECT

    static void fill(SeaStateSeries &states, const char *from, const char *until, int stepHours, SeaState state)
    {
        for (state.time = utc(from); state.time < utc(until); state.time += stepHours * secondsPerHour)
            states.append(state);
    }

    static Scatter hsByTz(const SiteData &data, const Selection &selection)
    {
        return scatterDiagram(data, scatterPair(data, quantity::hs, quantity::tz), selection);
    }

private slots:
    void monthsWeighByTheirDaysWhateverWasRecorded()
    {
        SeaStateSeries states;
        fill(states, "2001-01-01T00:00", "2001-01-05T00:00", 3, {.hsMetres = 4.0, .tzSeconds = 8.0});
        fill(states, "2001-06-01T00:00", "2001-07-01T00:00", 1, {.hsMetres = 1.0, .tzSeconds = 5.0});
        const SiteData data = siteWith(states);
        const Selection weighted = select(data, {});
        COMPARE_NEAR(weightedMean(data.states[quantity::hs], weighted), (31 * 4.0 + 30 * 1.0) / 61, 1e-12);
        COMPARE_NEAR(weighted.observedSeconds, 34.0 * secondsPerDay, 0.0);
        COMPARE_NEAR(weighted.returnFraction, 34.0 / 181.0, 1e-12);
        QCOMPARE(weighted.monthsWithoutData, allMonths & ~monthBit(1) & ~monthBit(6));
        COMPARE_NEAR(weightedMean(data.states[quantity::hs], select(data, {.weighting = Weighting::None})),
                     (32 * 4.0 + 720 * 1.0) / 752, 1e-12);
        COMPARE_NEAR(hsByTz(data, weighted).at(7, 15).timePpt, 1000.0 * 31 / 61, 1e-9);
    }

    void aRareSectorStaysRare()
    {
        SeaStateSeries states;
        fill(states, "2001-01-01T00:00", "2001-02-01T00:00", 1, {.hsMetres = 4.0, .directionDegrees = 270.0});
        fill(states, "2001-07-01T00:00", "2001-07-02T00:00", 1, {.hsMetres = 1.0, .directionDegrees = 270.0});
        fill(states, "2001-07-02T00:00", "2001-08-01T00:00", 1, {.hsMetres = 1.0, .directionDegrees = 90.0});
        const SiteData data = siteWith(states);
        COMPARE_NEAR(weightedMean(data.states[quantity::hs], select(data, {.waveSector = Sector{225.0, 315.0}})),
                     (31 * 4.0 + 1.0) / 32, 1e-12);
    }

    void sparseMonthTakesTheIntervalOfTheSeries()
    {
        SeaStateSeries states;
        fill(states, "2001-01-01T00:00", "2001-02-01T00:00", 1, {.hsMetres = 1.0});
        fill(states, "2001-02-01T00:00", "2001-02-11T00:00", 24, {.hsMetres = 1.0});
        fill(states, "2001-03-01T00:00", "2001-03-12T00:00", 24, {.hsMetres = 1.0});
        const SiteData data = siteWith(states);
        QCOMPARE(data.months[1].intervalSeconds, secondsPerHour);
        QCOMPARE(data.months[2].intervalSeconds, secondsPerDay);
        QCOMPARE(commonestSpacing(std::array<UtcSeconds, 5>{0, 3601, 7199, 9000, 10800}).seconds, 1800);
    }

    void calmsStandApartAndFailedRecordsAreGaps()
    {
        SeaStateSeries states;
        fill(states, "2001-01-01T00:00", "2001-01-01T03:00", 1, {.hsMetres = 1.5, .tzSeconds = 5.0});
        fill(states, "2001-01-01T03:00", "2001-01-01T05:00", 1,
             {.hsMetres = 25.0, .tzSeconds = 5.0, .status = Status::Failed});
        fill(states, "2001-01-01T05:00", "2001-01-01T06:00", 1, {.hsMetres = 0.25, .status = Status::Calm});
        const SiteData data = siteWith(states);
        const Scatter scatter = hsByTz(data, select(data, {}, quantity::tz));
        QCOMPARE(scatter.rowCount, 3U);
        QCOMPARE(scatter.at(2, 9).timePpt, 750.0);
        QCOMPARE(scatter.at(2, 9).energyPpt, 1000.0);
        QCOMPARE(scatter.yMargin().front().timePpt, 250.0);
        QVERIFY(gapsIn(observationsOf(data, quantity::hs), {}) ==
                (std::vector<TimeRange>{{utc("2001-01-01T03:00"), utc("2001-01-01T05:00")}}));
    }

    void benchmarkGivesTheReferenceCell()
    {
        REAL_DATA(file, "series/ec-benchmark/A.txt.gz");
        const auto data = siteOf({file});
        const Selection selection = select(*data, {}, quantity::tz);
        QCOMPARE(selection.size(), 82805U);
        COMPARE_NEAR(weightedMean(data->states[quantity::hs], selection), 0.94722, 5e-6);
        COMPARE_NEAR(hsByTz(*data, selection).at(1, 8).timePpt, 85.164, 5e-4);
    }
};

SPINDRIFT_TEST(TestScatter);
#include "test_scatter.moc"
