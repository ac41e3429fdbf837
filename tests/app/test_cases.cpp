#include "tests/support/commands.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

#include <numeric>

using namespace spindrift;
using namespace spindrift::testing;

class TestCases : public QObject
{
    Q_OBJECT

    static CommandResult run(const QString &command, const QString &file, const QString &flags = {})
    {
        QStringList arguments =
            QStringList{command, fixturePath("cases/" + file)} + flags.split(' ', Qt::SkipEmptyParts);
        return runCommand(arguments.replaceInStrings("beam_1", "beam 1"));
    }

    static std::vector<double> valuesOf(const CommandResult &result, const QString &column)
    {
        std::vector<double> values;
        for (const CsvRow &row : result.rows())
            if (!row.at(column).isEmpty() && row.at("status") != "failed")
                values.push_back(row.at(column).toDouble());
        return values;
    }

private slots:
    void seaStates_data()
    {
        QTest::addColumn<QString>("flags");
        QTest::addColumn<int>("count");
        QTest::addColumn<QString>("means"); // Of the rows that count; "none" for an empty column.
        QTest::addColumn<QString>("warning");
        const auto row = [](const char *file, const char *flags, int count, const char *means,
                            const char *warning = "") { QTest::newRow(file) << flags << count << means << warning; };
        row("layouts/01-erddap-stations.json", "--station Birch", 6, "hs=2.25 wind_speed=6.4306");
        row("layouts/02-erddap-time-first.json", "", 12, "hs=1.55 tp=11.1 te=7.55");
        row("layouts/03-station-flag.csv", "--station Birch", 6, "hs=2.25");
        row("layouts/04-split-rows.csv", "", 12, "hs=1.55 tp=11.1 direction=251 wind_speed=8.75 wind_direction=227.5",
            "repeated time");
        row("layouts/05-joined-rows.txt", "", 12, "hs=1.55", "line 8");
        row("layouts/06-dead-direction.csv", "", 12, "direction=251 hmax=2.48 wind_direction=227.5 wind_speed=8.75",
            "\"dp\" never changes");
        row("layouts/07-wind-no-unit.json", "", 12, "wind_speed=37.5", "--column wind_speed=wind-speed:kn");
        row("layouts/08-candhis.csv", "", 12, "hs=1.55 direction=251 hmax=2.48 tz=5.55");
        row("layouts/09-swan-names.csv", "", 12, "te=7.55 tp=11.1 direction=251 power=9.5217");
        row("layouts/10-aodn.nc", "", 12, "tz=5.55 te=6.66 power=8.4569");
        row("layouts/11-mean-period.nc", "", 12, "tz=none tp=11.1", "--column mean_wave_period=tz");
        row("layouts/12-triaxys-tavg.csv", "", 12, "hs=1.55 tz=5.55 power=8.4569");
        row("layouts/13-peak-frequency.csv", "--column fp=tp", 12, "tp=10.1667");
        row("layouts/14-colon-units.csv", "", 12, "hs=1.55 hmax=2.48 tp=11.1 direction=251");
        row("layouts/15-open-meteo.json", "", 12, "hs=1.55 direction=251");
        row("layouts/16-drifters.nc", "--column hs=hs,tp=tz --station Birch", 12, "hs=0.775 tz=5.55 tp=none");
        row("layouts/17-wavesmon-log9.txt", "", 12, "hs=1.55 tp=11.1 direction=251 hmax=2.48");
        row("layouts/18-obscape.csv", "", 1, "hs=1.4530 tz=8.578 te=9.874 tp=11.111 direction=270", "coming from");
        row("layouts/21-round-off-density.nc", "", 12, "hs=1.6346");
        row("layouts/22-impossible-rows.csv", "", 11, "hs=1.5727", "failed the check");
        row("standards/flag-words.nc", "", 3, "hs=1.1667", "failed the check");
        row("standards/flag-several.nc", "", 4, "", "failed the check");
        row("standards/flag-masks.nc", "", 3, "hs=1.1667", "failed the check");
        row("standards/flag-no-error.nc", "", 5, "hs=1.24", "failed the check");
        row("standards/indexed-ragged.nc", "--station North", 3, "hs=3.1");
        row("standards/time-per-station.nc", "--station North", 3, "hs=3.1");
        row("standards/first-row-short.json", "", 2, "hs=1.05 tp=8", "failed the check");
        row("standards/escapes.json", "", 2, "");
        row("standards/highest-tenth.nc", "", 3, "hmax=none");
        row("standards/highest-tenth.csv", "", 2, "hmax=none h110=3.15");
        row("standards/crest-height.nc", "", 3, "hmax=none");
        row("standards/stokes-direction.nc", "", 3, "direction=none");
        row("standards/99999w2021.txt", "", 2, "hs=2.077");
        row("standards/backslash.zip", "", 2, "direction=270");
        row("standards/unsigned-range.nc", "", 4, "hs=5.6125");
        row("standards/unsigned-129.nc", "", 4, "hs=5.6125");
    }

    void seaStates()
    {
        QFETCH(QString, flags);
        QFETCH(int, count);
        QFETCH(QString, means);
        QFETCH(QString, warning);
        const CommandResult result = run("series", QTest::currentDataTag(), "--table seastates " + flags);
        QVERIFY2(result.status == 0, qPrintable(result.err));
        const QString warnings = QString(result.err).remove(QRegularExpression(".*Te is estimated.*\n"));
        QVERIFY2(warning.isEmpty() ? warnings.isEmpty() : warnings.contains(warning), qPrintable(result.err));
        QCOMPARE(static_cast<int>(valuesOf(result, "hs").size()), count);
        for (const QString &mean : means.split(' ', Qt::SkipEmptyParts)) {
            const std::vector<double> values = valuesOf(result, mean.section('=', 0, 0));
            QVERIFY2(values.empty() == mean.endsWith("none"), qPrintable(mean));
            if (!values.empty())
                COMPARE_NEAR(std::reduce(values.begin(), values.end()) / static_cast<double>(values.size()),
                             mean.section('=', 1).toDouble(), 6e-4);
        }
    }

    void firstTimes()
    {
        const auto first = [](const char *file, const QString &flags = {}) {
            return run("series", file, "--table seastates " + flags).rows().at(0).at("time");
        };
        QCOMPARE(first("layouts/14-colon-units.csv"), "2022-04-13T00:00:00Z");
        QCOMPARE(first("layouts/15-open-meteo.json"), "2022-04-12T22:00:00Z");
        QCOMPARE(first("layouts/16-drifters.nc", "--column hs=hs,tp=tz --station Birch"), "2022-04-13T00:10:00Z");
        QCOMPARE(first("layouts/17-wavesmon-log9.txt"), "2022-04-13T00:20:00Z");
        QCOMPARE(first("layouts/18-obscape.csv"), "2022-04-13T00:00:00Z");
    }

    void sites()
    {
        const auto listed = [](const char *file, const QString &column, const QString &flags = {}) {
            QStringList values;
            for (const CsvRow &row : run("info", file, "--table sites " + flags).rows())
                values.append(row.at(column));
            return values.join(' ');
        };
        QCOMPARE(listed("layouts/01-erddap-stations.json", "site"), "Alder Birch Cedar");
        QCOMPARE(listed("layouts/01-erddap-stations.json", "mean_hs"), "0.85 2.25 4.25");
        QCOMPARE(listed("layouts/16-drifters.nc", "mean_hs", "--column hs=hs,tp=tz"), "1.55 0.775");
        QCOMPARE(listed("standards/indexed-ragged.nc", "latitude"), "50 58");
        QCOMPARE(listed("standards/time-per-station.nc", "site"), "South North");
        QCOMPARE(listed("standards/escaped-names.json", "site"), QString("Île Bélem"));
        QCOMPARE(listed("standards/depth-in-feet.nc", "depth"), "30.48");
        QCOMPARE(listed("standards/depth-by-standard-name.nc", "depth"), "20");
        QVERIFY(listed("standards/two-missing-values.nc", "max_hs").toDouble() < 25.0);
        QCOMPARE(listed("standards/two-missing-values.nc", "not_counted"), "0");
    }

    void records_data()
    {
        QTest::addColumn<QString>("flags");
        QTest::addColumn<QString>("values");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("layouts/19-tank-gauges.csv") << "--column probe1=heave:mm" << "hmax=0.05544" << 1e-5;
        QTest::newRow("layouts/20-adcp-beams.nc") << "--station beam_1" << "hmax=0.924" << 6e-4;
        QTest::newRow("standards/0001_FLT.csv") << "" << "hmax=4.43 hs=2.99" << 6e-3;
        QTest::newRow("standards/heave-times.xlsx") << "" << "hs=1.99 tz=5.91" << 6e-3;
        QTest::newRow("standards/buoy{disp}2021-01-01.csv") << "" << "hs=2.03 tz=5.93" << 6e-3;
    }

    void records()
    {
        QFETCH(QString, flags);
        QFETCH(QString, values);
        QFETCH(double, tolerance);
        const CommandResult result = run("records", QTest::currentDataTag(), "--table records " + flags);
        QVERIFY2(result.rows().size() == 1, qPrintable(result.err));
        for (const QString &value : values.split(' '))
            COMPARE_NEAR(result.rows().front().at(value.section('=', 0, 0)).toDouble(),
                         value.section('=', 1).toDouble(), tolerance);
    }

    void refusalsListWhatWasFound()
    {
        VERIFY_CONTAINS(run("info", "layouts/16-drifters.nc").err, "lat, lon, hs, tp");
        VERIFY_CONTAINS(run("info", "layouts/19-tank-gauges.csv").err, "probe1, probe2, probe3");
        VERIFY_CONTAINS(run("info", "layouts/20-adcp-beams.nc").err, "eta holds 2 series of elevation: beam 1, beam 2");
        const CommandResult idle = run("info", "layouts/09-swan-names.csv", "--station Birch");
        QCOMPARE(idle.status, 2);
        VERIFY_CONTAINS(idle.err, "--column HEADING=station");
    }

    void aLonePeriodGivesNoPower()
    {
        const CsvRow row =
            run("series", "layouts/22-impossible-rows.csv", "--table seastates --from 2022-04-13T08:00").rows().at(0);
        QCOMPARE(row.at("status"), "suspect");
        QCOMPARE(row.at("power"), "");
    }

    void threeRowsOfASectorGiveNoReturnValue()
    {
        const std::vector<CsvRow> fits =
            run("extremes", "layouts/23-sparse-sector.csv", "--wave-sector 140:160 --table fits").rows();
        QVERIFY(!fits.empty());
        for (const CsvRow &fit : fits)
            QCOMPARE(fit.at("return_value"), "");
    }

    void everyColumnIsAccountedFor()
    {
        QStringList accounts;
        for (const CsvRow &row :
             run("info", "layouts/06-dead-direction.csv", "--table columns --column tp=tp:s,id=ignore").rows())
            accounts.append(QStringList{row.at("column"), row.at("role"), row.at("unit"), row.at("note")}.join('|'));
        QCOMPARE(accounts, QStringList({"id|||not used: it was dropped", "Time|time||", "hs|hs|m|unit assumed",
                                        "hx|hmax|m|unit assumed", "tp|tp|s|unit stated by the user",
                                        "tm02|tz|s|unit assumed", "dp|||not used: it is 0 in every row",
                                        "dpm|direction|deg|unit assumed; also peak_direction",
                                        "wsp|wind_speed|m/s|unit assumed", "wd|wind_direction|deg|unit assumed"}));
        accounts.clear();
        for (const CsvRow &row : run("info", "standards/flag-words.nc", "--table columns").rows())
            accounts.append(QStringList{row.at("file"), row.at("column"), row.at("role"), row.at("note")}.join('|'));
        QCOMPARE(accounts, QStringList({"flag-words.nc|time|time|", "flag-words.nc|hs|hs|unit stated in the file",
                                        "flag-words.nc|hs_qc|flag|"}));
    }
};

SPINDRIFT_TEST(TestCases);
#include "test_cases.moc"
