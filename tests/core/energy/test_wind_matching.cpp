#include "core/energy/wind_matched_subset.h"
#include "core/formats/grids/wind_grid.h"
#include "tests/support/testing.h"

#include <random>
#include <set>

using namespace spindrift;
using namespace spindrift::testing;

class TestWindMatching : public QObject
{
    Q_OBJECT

    static NamedGrid lerwick()
    {
        NamedGrid grid{"lerwick.csv"};
        for (const QString &line : QString(fileBytes(fixturePath("tables/lerwick_wind_percent.csv")))
                                       .split('\n', Qt::SkipEmptyParts)
                                       .mid(1)) {
            grid.rows.emplace_back();
            for (const QString &cell : line.split(','))
                grid.rows.back().push_back(cell.toStdString());
        }
        return grid;
    }

    // Waves every three hours of 2001, with hourly wind of the knots and degrees that `windAt` gives.
    static SiteData yearWith(const std::function<std::pair<double, double>(int hour)> &windAt)
    {
        SeaStateSeries states;
        Series wind;
        for (int hour = 0; hour < 8760; ++hour) {
            const UtcSeconds time = utc("2001-01-01") + hour * secondsPerHour;
            appendWind(wind, time, windAt(hour).first * metresPerSecondPerKnot, windAt(hour).second);
            if (hour % 3 == 0)
                states.append({.time = time + 600, .hsMetres = 0.1 * (hour % 37 + 1), .teSeconds = 5.0 + hour % 11});
        }
        SiteData data = siteWith(states);
        data.wind = wind;
        data.windMonths = monthBlocks(wind.time);
        return data;
    }

    static WindMatchedSubset drawn(const SiteData &data, int size, std::uint64_t seed = 1)
    {
        return drawSubset(data, select(data, {}).rows, data.wind, windTableOf(data, {}), size, seed);
    }

private slots:
    void classesAreOfWholeKnots()
    {
        for (const auto &[knots, speedClass] :
             std::map<double, std::size_t>{{0.49, 0}, {0.51, 1}, {3.49, 1}, {3.51, 2}, {63.4, 11}, {64, 12}})
            QCOMPARE(windSpeedClassOf(knots * metresPerSecondPerKnot), speedClass);
        for (const auto &[degrees, sector] :
             std::map<double, std::size_t>{{0, 0}, {15, 0}, {16, 1}, {345, 11}, {346, 0}, {360, 0}})
            QCOMPARE(sectorOf(degrees), sector);
    }

    void lerwickGivesFourHundredWherePlainRoundingGives398()
    {
        const WindTable table = windTableOf(windAmountsOf(lerwick()), {});
        const auto quotas = windQuotas(table, 400);
        long plain = 0;
        int total = 0;
        for (std::size_t cell = 0; cell < windCellCount; ++cell) {
            plain += std::lround(4.0 * 99.94 * table.yearShare(cell)); // The printed percentages sum to 99.94.
            total += quotas[0][cell] + quotas[1][cell] + quotas[2][cell] + quotas[3][cell];
        }
        QCOMPARE(plain, 398);
        QCOMPARE(total, 400);
        // Table 2.2.1 of the report: 5 calms, and 17 winds of 11-16 knots from the south.
        for (const auto &[cell, quota] : std::map<std::size_t, int>{{0, 5}, {4 * 12 + 6, 17}})
            QCOMPARE(quotas[0][cell] + quotas[1][cell] + quotas[2][cell] + quotas[3][cell], quota);
        // The 0.01 % of variable winds at 4-6 knots is shared among that speed's 10.98 %.
        COMPARE_NEAR(99.94 * table.yearShare(2 * 12), 0.76 * 10.99 / 10.98, 1e-9);
    }

    void quotasSumAndStayWithinARecord()
    {
        std::mt19937_64 random(5);
        for (int trial = 0; trial < 200; ++trial) {
            WindTable table;
            double sum = 0.0;
            for (auto &season : table.shares)
                for (double &share : season)
                    sum += share = random() % 3 == 0 ? 0.0 : std::pow(static_cast<double>(random() % 10), 4.0);
            const auto size = static_cast<int>(1 + random() % 2000);
            const auto quotas = windQuotas(table, size);
            int total = 0;
            for (std::size_t cell = 0; cell < windCellCount; ++cell) {
                const int quota = quotas[0][cell] + quotas[1][cell] + quotas[2][cell] + quotas[3][cell];
                QVERIFY(std::abs(quota - size * table.yearShare(cell) / sum) < 1.0);
                for (std::size_t season = 0; season < 4 && quota > 0; ++season)
                    QVERIFY(std::abs(quotas[season][cell] -
                                     quota * table.shares[season][cell] / table.yearShare(cell)) < 1.0);
                total += quota;
            }
            QCOMPARE(total, size);
        }
    }

    void drawFillsItsQuotasInOrder()
    {
        const SiteData data =
            yearWith([](int hour) { return std::pair(hour % 29, hour % 50 == 1 ? noValue : 90.0 * (hour / 100 % 4)); });
        const WindMatchedSubset subset = drawn(data, 400);
        QCOMPARE(subset.members.size(), 400U);
        QVERIFY(subset.drawnCounts() == subset.quotas);
        std::set<UtcSeconds> times;
        std::pair<std::size_t, double> previous{0, -99.0};
        for (const SubsetMember &member : subset.members) {
            QVERIFY(times.insert(member.time).second);
            const Row windRow = rowAtTime(data.wind.time, member.time - 600).value();
            QVERIFY(windCellOf(data.wind[quantity::windSpeed][windRow], data.wind[quantity::windDirection][windRow],
                               true) == member.windCell);
            const SeaState state = data.states.at(rowAtTime(data.states.time, member.time).value());
            const std::pair place(classIndex(state.hsMetres, 0.5), -state.teSeconds);
            QVERIFY(std::exchange(previous, place) <= place);
        }
        QCOMPARE(drawn(data, 400).members[200].time, subset.members[200].time);
        QVERIFY(drawn(data, 400, 2).members[200].time != subset.members[200].time);
    }

    void monthsAreTakenInTurnFromTheMiddleOne()
    {
        const SiteData data = yearWith([](int) { return std::pair(12.0, 270.0); });
        for (const auto &[size, months] :
             std::map<int, std::multiset<int>>{{4, {1, 4, 7, 10}}, {12, {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}}}) {
            std::multiset<int> found;
            for (const SubsetMember &member : drawn(data, size).members)
                found.insert(toCivil(member.time).month);
            QVERIFY(found == months);
        }
    }

    void lackingWindsAreSoughtWithinTwoHoursAndThenReported()
    {
        // Gales blow only in the hour after a wave record.
        SiteData data = yearWith([](int hour) { return std::pair(hour % 3 == 1 ? 36.0 : 12.0, 270.0); });
        const WindMatchedSubset loose = drawn(data, 120);
        QCOMPARE(std::ranges::count(loose.members, true, &SubsetMember::looselyMatched), 40);
        QCOMPARE(loose.members.size(), 120U);

        const WindMatchedSubset winter =
            drawSubset(data, select(data, {.months = monthBit(2)}).rows, data.wind, loose.longTerm, 120, 1);
        QCOMPARE(winter.members.size(), 30U);
        QCOMPARE(winter.quotas[1][4 * 12 + 9], 20);
        QCOMPARE(winter.drawnCounts()[1][4 * 12 + 9], 0);

        std::ranges::fill(data.wind.column(quantity::windDirection), noValue);
        const WindMatchedSubset bySpeed = drawSubset(data, select(data, {}).rows, data.wind, loose.longTerm, 120, 1);
        QVERIFY(!bySpeed.longTerm.byDirection && bySpeed.members.size() == 120);
        QVERIFY(!windTableOf(data, {}).byDirection);
    }

    void faultyTablesAreNamed()
    {
        const auto errorWith = [](std::size_t row, std::size_t column, const char *text) {
            NamedGrid grid = lerwick();
            grid.rows[row][column] = text;
            return errorOf([&] { std::ignore = windTableOf(windAmountsOf(grid), {}); });
        };
        VERIFY_CONTAINS(errorWith(0, 2, "45"), "lerwick.csv: the heading \"45\"");
        VERIFY_CONTAINS(errorWith(0, 2, "0"), "exactly one column");
        VERIFY_CONTAINS(errorWith(2, 0, "1-2"), "\"1-2\" is not one of the classes");
        VERIFY_CONTAINS(errorWith(2, 0, "4-6"), "two rows");
        VERIFY_CONTAINS(errorWith(3, 4, "-1"), "row \"4-6\", column 5");
    }

    void standardErrorIsOfTheMean()
    {
        const SampleMean result = sampleMean(std::array{2.0, 4.0, noValue, 9.0}, std::array<Row, 4>{0, 1, 2, 3});
        QCOMPARE(result.mean, 5.0);
        COMPARE_NEAR(result.standardError, std::sqrt(13.0 / 3.0), 1e-12);
    }
};

SPINDRIFT_TEST(TestWindMatching);
#include "test_wind_matching.moc"
