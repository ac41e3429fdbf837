#include "core/simulate/heave_simulator.h"
#include "tests/support/commands.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestReadingCommands : public QObject
{
    Q_OBJECT

    static double degreesApart(double first, double second) { return std::abs(std::remainder(first - second, 360.0)); }

private slots:
    void waveriderFileGivesBackItsDirection()
    {
        const Scratch scratch;
        RandomEngine random(3);
        for (const double fromDegrees : {2.0, 75.0, 160.0, 250.0, 310.0}) {
            const WaveSystem swell{.directionDegrees = fromDegrees, .spreadDegrees = 10.0};
            const Record record = simulateRecord(std::array{swell}, 0, 1.28, 2304, random);
            QByteArray text;
            for (std::size_t i = 0; i < record.size(); ++i)
                text += QString::asprintf(" 0,%5ld,%5ld,%5ld\r\n", std::lround(100.0 * record.heaveMetres[i]),
                                          std::lround(100.0 * record.northMetres[i]),
                                          std::lround(-100.0 * record.eastMetres[i]))
                            .toLatin1();
            const CsvRow shape =
                runCommand({"power", scratch.write("b}2005-07-01T00h00Z.raw", text), "--table", "shapes"}).rows().at(0);
            COMPARE_NEAR(degreesApart(shape.at("dp").toDouble(), fromDegrees), 0.0, 5.0);
            COMPARE_NEAR(degreesApart(shape.at("mean_direction").toDouble(), fromDegrees), 0.0, 5.0);
            COMPARE_NEAR(shape.at("dw").toDouble(), 2.0 * 1.2816 * swell.spreadDegrees, 6.0); // Of a normal law.
        }
    }

    void realHeaveFiles()
    {
        REAL_DATA(cdip, "raw/cdip-netcdf-extract");
        REAL_DATA(spotter, "raw/spotter-displacement");
        const auto recordsOf = [](const QString &path) {
            return runCommand({"records", path, "--spectrum", "welch", "--table", "records"}).rows();
        };
        const std::vector<CsvRow> records = recordsOf(cdip);
        QCOMPARE(records.size(), 9U);
        QCOMPARE(records[4].at("status") + records[5].at("status"), "failedfailed");
        COMPARE_NEAR(records[8].at("hs").toDouble(), 1.165, 6e-4);
        COMPARE_NEAR(recordsOf(spotter).at(0).at("hs").toDouble(), 3.115, 6e-4);
    }

    void summaryBesideSpectraCountsOnce()
    {
        const Scratch scratch;
        const QString spectra =
            scratch.write("41010.data_spec", "#YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) ... >\n"
                                             "2020 06 08 03 50 0.225 2.000 (0.100) 0.500 (0.200)\n");
        const QString summary =
            scratch.write("41010.spec", "#YY  MM DD hh mm WVHT SwD APD\n2020 06 08 03 40 1.1 SSW 4.9\n"
                                        "2020 06 08 02 40 1.2 SSW 4.9\n");
        for (const QStringList &paths : {QStringList{spectra, summary}, QStringList{summary, spectra}}) {
            const auto data = siteOf(paths);
            QCOMPARE(data->states.time, (std::vector{utc("2020-06-08T02:40"), utc("2020-06-08T03:50")}));
            COMPARE_NEAR(data->states[quantity::hs][1], 2.0, 1e-9);
        }

        const QString project = scratch.path("p.spindrift");
        const auto secondTime = [&] {
            const auto rows = runCommand({"series", project, "--table", "seastates"}).rows();
            return rows.size() == 2 ? rows[1].at("time") : QString();
        };
        for (const QString &file : {summary, spectra})
            runCommand({"import", project, file, "--site", "41010"});
        QCOMPARE(secondTime(), "2020-06-08T03:50:00Z");
        runCommand({"import", project, "--remove", "2"});
        QCOMPARE(secondTime(), "2020-06-08T03:40:00Z");
    }

    void doubtNamesTheFlagThatSettlesIt_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("flag");
        QTest::addColumn<QString>("value");
        const auto row = [](const char *flag, const char *value, const QByteArray &text) {
            QTest::addRow("%s %s", flag, value) << text << flag << value;
        };
        row("--date-order", "dmy", "time,Hs,Tz\n01/02/2020 00:00,1.5,6\n");
        row("--date-order", "mdy", "time,Hs,Tz\n02/01/2020 00:00,1.5,6\n");
        row("--column", "Period=tz", "time,Hs,Period\n2020-02-01,1.5,6\n");
        row("--column", "Hs=hs:cm", "time,Hs,Tz\n2020-02-01,150,6\n");
        row("--column", "1=time,2=hs,3=tz", "2020-02-01 00:00,1.5,6\n");
        row("--column", "Houle=hs", "quand,Houle,Tz\n2020-02-01 00:00,1.5,6\n");
        row("--zone", "-5", "Time (EST),Hs,Tz\n2020-01-31 19:00,1.5,6\n");
        row("--flags", "nonzero", "time,Hs,Tz,flag\n2020-02-01,1.5,6,0\n2020-02-02,9,6,1\n");
    }

    void doubtNamesTheFlagThatSettlesIt()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, flag);
        QFETCH(QString, value);
        const Scratch scratch;
        const QStringList command{"series", scratch.write("t.csv", text), "--table", "seastates"};
        QCOMPARE(runCommand(command).status, 1);
        VERIFY_CONTAINS(runCommand(command).err, flag);
        const std::vector<CsvRow> rows = runCommand(command + QStringList{flag, value}).rows();
        QCOMPARE(rows.size(), 1U);
        QCOMPARE(rows[0].at("time") + ' ' + rows[0].at("hs") + ' ' + rows[0].at("tz"), "2020-02-01T00:00:00Z 1.5 6");
    }
};

SPINDRIFT_TEST(TestReadingCommands);
#include "test_reading_commands.moc"
