#include "core/climate/monthly.h"
#include "core/energy/test_sets.h"
#include "core/formats/grids/wind_grid.h"
#include "tests/support/commands.h"
#include "tests/support/testing.h"
#include "widgets/results/presenters/records/record_figures.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestReportItems : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    static QByteArray timeAt(int hour)
    {
        return QByteArray::fromStdString(formatIsoTime(utc("2001-01-01T00:00") + 3600LL * hour)) + ',';
    }
    static QByteArray rowAt(int hour, double value) { return timeAt(hour) + QByteArray::number(value) + '\n'; }

    QString hourly(const QString &name, const QByteArray &heading, int hourCount, double (*valueAt)(int)) const
    {
        QByteArray text = "time," + heading + '\n';
        for (int hour = 0; hour < hourCount; ++hour)
            text += rowAt(hour, valueAt(hour));
        return m_scratch.write(name, text);
    }

private slots:
    void stormsAYearByLeastDuration()
    {
        // In 30 days, three storms above 2 m that last 4, 10 and 30 whole hours.
        const QString file = hourly("storms.csv", "Hs", 720, [](int hour) {
            return (hour >= 100 && hour < 104) || (hour >= 200 && hour < 210) || (hour >= 400 && hour < 430)
                       ? 3.0 + 0.001 * (hour % 7)
                       : 1.6 + 0.001 * (hour % 7);
        });
        const auto rows = runCommand({"persistence", file, "--thresholds", "2", "--durations", "3,6,24,48",
                                      "--whole-records", "--table", "durations_per_year"})
                              .rows();
        const std::array counts{3.0, 2.0, 1.0, 0.0};
        QCOMPARE(rows.size(), counts.size());
        for (std::size_t i = 0; i < rows.size(); ++i)
            COMPARE_NEAR(rows[i].at("hs_2").toDouble(), counts.at(i) * 365.25 / 30.0, 0.06);
    }

    void dataReturnByCalendarMonthAndInterval()
    {
        // January 3-hourly without 8 of its 248 values, no February, and all March hourly.
        QByteArray text = "time,Hs\n";
        for (int hour = 0; hour < 90 * 24; ++hour)
            if ((hour < 744 && hour % 3 == 0 && hour / 24 != 10) || hour >= 59 * 24)
                text += rowAt(hour, 1.0 + 0.01 * (hour % 11));
        const QString file = m_scratch.write("return.csv", text);
        const auto months = runCommand({"monthly", file, "--table", "return_by_month"}).rows();
        QCOMPARE(months.size(), 3U);
        COMPARE_NEAR(months[0].at("return_percent").toDouble(), 100.0 * 240 / 248, 1e-6);
        QCOMPARE(months[1].at("return_percent"), "0");
        const auto intervals = runCommand({"monthly", file, "--table", "return_by_interval"}).rows();
        QCOMPARE(intervals.at(0).at("possible"), "744");
        QCOMPARE(intervals.at(1).at("minutes"), "180");
        QCOMPARE(intervals.at(1).at("possible").toInt(), 248 + 224);
    }

    void failedRowsAtTheEndsLowerDataReturnInEveryTable()
    {
        // Of ten hourly rows, the first two and the last have a height of zero, which fails.
        QByteArray text = "time,Hs\n";
        for (int hour = 0; hour < 10; ++hour)
            text += rowAt(hour, hour < 2 || hour == 9 ? 0.0 : 1.0 + 0.01 * hour);
        const QString file = m_scratch.write("ends.csv", text);
        for (const char *table : {"return_by_month", "return_by_interval"})
            COMPARE_NEAR(runCommand({"monthly", file, "--table", table}).rows().at(0).at("return_percent").toDouble(),
                         70.0, 1e-6);
    }

    void theJointModeNeedNotBeThatOfEitherHistogram()
    {
        QByteArray text = "time,Hs,Tz\n";
        const std::array<const char *, 7> seas{"1.4,6.2", "1.4,6.2", "1.3,6.3", "1.9,5.7",
                                               "1.9,6.7", "1.8,7.2", "1.8,6.2"};
        for (int hour = 0; hour < 7; ++hour)
            text += timeAt(hour) + seas.at(hour) + '\n';
        const CsvRow winter =
            runCommand({"scatter", m_scratch.write("modes.csv", text), "--table", "season_modes"}).rows().at(0);
        QCOMPARE(winter.at("joint_y_to") + ' ' + winter.at("joint_x_to"), "1.5 6.5");
        QCOMPARE(winter.at("y_to") + ' ' + winter.at("x_to"), "2 6.5");
    }

    void pittRaisesShortSeasAtDowsing()
    {
        // Bacon (1989), Appendix I: for Tz of 3 to 5 s the new scheme gives 5 to 15 % more, and elsewhere much the
        // same.
        const Figure figure = tuckerAgainstPittFigure({.shipborne = ShipborneMethod::Tucker});
        double greatest = 0.0;
        for (const QPointF &point : std::get<Curve>(figure.panels.at(1).layers.back()).points) {
            greatest = point.x() <= 5.0 ? std::max(greatest, point.y()) : greatest;
            QVERIFY(point.x() < 6.0 || std::abs(point.y() - 1.0) < 0.06);
        }
        QVERIFY(greatest > 1.05 && greatest < 1.2);
    }

    void calmsAsZeroLowerTheMeanAndRaiseTheVariance()
    {
        SeaStateSeries states;
        for (const auto &[hour, metres] : {std::pair{0, 0.25}, {1, 0.25}, {2, 1.0}, {3, 2.5}}) {
            SeaState state{.time = utc("2001-01-01T00:00") + 3600LL * hour};
            state.hsMetres = metres;
            state.status = metres < 0.5 ? Status::Calm : Status::Good;
            states.append(state);
        }
        const SiteData site = siteWith(states);
        const CalmEffect january = calmEffects(observationsOf(site, quantity::hs), select(site, {}).rows).front();
        // By hand: 0.25, 0.25, 1 and 2.5 against 0, 0, 1 and 2.5.
        QCOMPARE(january.calms, 2U);
        QCOMPARE(january.meanMetres, 1.0);
        QCOMPARE(january.varianceM2, 3.375 / 3.0);
        QCOMPARE(january.meanWithZeroMetres, 0.875);
        QCOMPARE(january.varianceWithZeroM2, 4.1875 / 3.0);
    }

    void monthlyWindsDeviateFromYearToYear()
    {
        // The three Januaries have means of 6, 8 and 10 m/s.
        const QString file = hourly("wind.csv", "Wind speed (m/s)", 2 * 8760 + 744, [](int hour) {
            const int year = hour / 8760;
            return 5.5 + 2.0 * year + hour % 2;
        });
        COMPARE_NEAR(runCommand({"monthly", file, "--table", "cycle"}).rows().at(0).at("sd_of_means").toDouble(), 2.0,
                     1e-9);
        COMPARE_NEAR(runCommand({"monthly", file, "--table", "variance"}).rows().at(0).at("m1").toDouble(),
                     0.25 * 744 / 743, 1e-9);
        // 5.5, 6.5 and 7.5 m/s are 11, 13 and 15 knots; 8.5, 9.5 and 10.5 are 17, 18 and 20.
        const CsvRow january = runCommand({"monthly", file, "--table", "wind_classes"}).rows().at(0);
        QCOMPARE(january.at("11-16") + ' ' + january.at("17-21"), "50 50");
    }

    void monthlyWindTablesGiveEachSeasonItsOwnWinds()
    {
        const std::vector<std::string> heading{"knots", "0",   "30",  "60",  "90",  "120", "150",
                                               "180",   "210", "240", "270", "300", "330"};
        NamedGrid byLines{"lines.csv"};
        NamedGrid byColumn{"column.csv", {heading}};
        byColumn.rows.front().insert(byColumn.rows.front().begin(), "Month");
        for (int month = 1; month <= 12; ++month) {
            // Gales from the north all January, in a table with a hundred times the counts of the others.
            std::vector<std::string> row{month == 1 ? "34-40" : "4-6", month == 1 ? "700" : "7"};
            byLines.rows.insert(byLines.rows.end(), {{month == 1 ? "January" : std::to_string(month)}, heading, row});
            row.insert(row.begin(), std::to_string(month));
            byColumn.rows.push_back(row);
        }
        for (const NamedGrid &grid : {byLines, byColumn}) {
            const WindTable table = windTableOf(monthlyWindAmountsOf(grid).value(), allMonths);
            COMPARE_NEAR(table.shares[seasonIndexOf(1)][8 * windSectorCount], 31.0 / 365.25, 1e-12);
            COMPARE_NEAR(table.shares[seasonIndexOf(7)][2 * windSectorCount], 92.0 / 365.25, 1e-12);
        }
        byColumn.rows.pop_back();
        VERIFY_CONTAINS(errorOf([&] { checkWindGrid(byColumn); }),
                        "column.csv: monthly wind tables need all twelve months, and month 12");
    }

    void seasLeftOutAreListedByClass()
    {
        // Two seas too weak, one too long, and two that make a cell.
        const std::vector<TestSea> seas{{1, 4.0, 7.5}, {2, 6.0, 7.5}, {3, 50.0, 13.0}, {4, 20.0, 9.0}, {5, 20.0, 9.0}};
        const auto classes = chooseTestSets(seas, {.basis = CellBasis::Period}).sets[1].leftOutByClass;
        QCOMPARE(classes.size(), 2U);
        QCOMPARE(classes[0].members.size(), 2U);
        QCOMPARE(classes[0].meanKwPerMetre, 5.0);
        QCOMPARE(classes[1].classes.te, 4U);
        QCOMPARE(classes[1].energyShare, 0.5);
    }
};

SPINDRIFT_TEST(TestReportItems);
#include "test_report_items.moc"
