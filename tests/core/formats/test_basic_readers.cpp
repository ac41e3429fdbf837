#include "core/formats/registry.h"
#include "core/project/record_store.h"
#include "core/series/selection.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

using namespace spindrift;
using namespace spindrift::testing;

class TestBasicReaders : public QObject
{
    Q_OBJECT

private slots:
    void datawellRaw()
    {
        const Scratch scratch;
        const Record record =
            loadRecord(*projectOf({scratch.write("4183}2020-02-03T04h30Z.raw",
                                                 " 0,  -67,  -37, -108\r\n 1,  120,    5,    0\r\n")}),
                       1);
        QCOMPARE(record.start, utc("2020-02-03T04:30"));
        QCOMPARE(record.rateHz, 1.28);
        QCOMPARE(record.heaveMetres, (std::vector{-0.67, 1.2}));
        QCOMPARE(record.eastMetres, (std::vector{1.08, 0.0}));
        QCOMPARE(record.flaggedByMaker, std::vector<std::uint32_t>{1});
    }

    // Every arrangement of some telling characters in one field, against Qt's reading of it.
    void paddedFieldsAreReadExactlyOrRefused()
    {
        const QByteArray signs = " -09:=\xb7";
        const QRegularExpression number("^ *-?[0-9]+ *$");
        for (int code = 0; code < 7 * 7 * 7 * 7 * 7; ++code) {
            QByteArray field;
            for (int rest = code; field.size() < 5; rest /= 7)
                field += signs[rest % 7];
            const InputFile file{"b}2005-07-01T00h00Z.raw", (" 0," + field + ",12345,-6789\r\n").toStdString()};
            FileContent content;
            const QString error = errorOf([&] { content = readerFor(file)->read(file, {}); });
            QVERIFY2(error.isEmpty() == number.match(QString::fromLatin1(field)).hasMatch(), field.constData());
            if (error.isEmpty()) {
                const Record &record = content.stations[0].records[0];
                QCOMPARE((std::array{record.heaveMetres[0], record.northMetres[0], record.eastMetres[0]}),
                         (std::array{field.trimmed().toInt() / 100.0, 123.45, 67.89}));
            }
        }
    }

    void elevationKeepsItsGaps()
    {
        const Scratch scratch;
        const QString file = scratch.write("probe.dat", "t z\n0.05 1.0\n0.30 -1e-1\n0.55 NaN\n0.80 0.5\n1.55 2\n");
        const Record record = loadRecord(*projectOf({file}, {.start = utc("2001-01-01T12:00")}), 1);
        QCOMPARE(record.start, utc("2001-01-01T12:00"));
        QCOMPARE(record.rateHz, 4.0);
        QCOMPARE(record.size(), 7U);
        QCOMPARE(std::ranges::count_if(record.heaveMetres, hasValue), 4);
        QCOMPARE(record.heaveMetres.back(), 2.0);
    }

    void oneElevationHoweverItIsSaved_data()
    {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char *name, const QByteArray &text) { QTest::newRow(name) << text; };
        row("feet", "time (s),elevation (ft)\n0,5\n0.5,-10\n1,\n1.5,0\n2,0\n");
        row("units between blanks", "# t [ms] eta [cm]\n0 152.4\n500 -304.8\n1000 NaN\n1500 0\n2000 0\n");
        row("row of units", "t;z\ns;cm\n0,0;152,4\n0,5;-304,8\n1,0;-999\n1,5;0\n2,0;0\n");
        row("sample numbers", "sample,elevation\n0,1.524\n1,-3.048\n3,0\n4,0\n");
        row("index of a data frame", ",eta\n0,1.524\n1,-3.048\n2,\n3,0\n4,0\n");
        row("blank line", "Gauge at 30 ft\n1.524\n-3.048\n\n0\n0\n");
        row("unit above a remark", "eta (cm)\nFt. Pierce, converted from feet\n152.4\n-304.8\nNaN\n0\n0\n");
        row("title that is no heading", "Storm of 20 min, Draupner\n0,1.524\n0.5,-3.048\n1,\n1.5,0\n2,0\n");
        row("blocks", "1.524\n-3.048\n\nNaN\n0\n\n0\n");
        row("double spacing", "1.524\n\n-3.048\n\nNA\n\n0\n\n0\n");
        row("decimal commas", "1,524\n-3,048\nNaN\n0,0\n0,0\n");
    }

    void oneElevationHoweverItIsSaved()
    {
        QFETCH(QByteArray, text);
        const Scratch scratch;
        const Record record =
            loadRecord(*projectOf({scratch.write("z.txt", text)}, {.rateHz = 2.0, .missingCodes = {-999.0}}), 1);
        QCOMPARE(record.size(), 5U);
        COMPARE_NEAR(record.heaveMetres[0], 1.524, 1e-12);
        COMPARE_NEAR(record.heaveMetres[1], -3.048, 1e-12);
        QVERIFY(!hasValue(record.heaveMetres[2]));
    }

    void zoneOfAFileName()
    {
        const auto startOf = [](const char *name) {
            return siteOfText("0;10;0;0\n0\t-10\t0\t0\n", name, {.zone = 36000})->states.time.at(0);
        };
        QCOMPARE(startOf("b}2005-07-01T12h00Z.raw"), utc("2005-07-01T12:00"));
        QCOMPARE(startOf("b}2005-07-01T12h00+0100.raw"), utc("2005-07-01T11:00"));
        QCOMPARE(startOf("b}2005-07-01T12h00.raw"), utc("2005-07-01T02:00"));
    }

    void unitOfElevationMayBeGiven()
    {
        const Scratch scratch;
        const auto project =
            projectOf({scratch.write("z.txt", "0 5\n0.5 -5\n")}, {.columns = parseColumnChoices("2=heave:ft")});
        COMPARE_NEAR(loadRecord(*project, 1).heaveMetres[0], 1.524, 1e-12);
    }

    void eachBurstIsARecord()
    {
        QByteArray text = "time,heave\n";
        const UtcSeconds first = utc("2020-01-01T00:20");
        for (int burst = 0; burst < 4; ++burst)
            for (int sample = 0; sample < (burst == 3 ? 400 : 1024); ++sample)
                if (burst != 2 || sample < 300 || sample >= 400)
                    text += formatIsoTime(first + burst * 3 * secondsPerHour + sample).c_str() +
                            (',' + QByteArray::number(std::sin(0.7 * sample) + std::sin(0.93 * sample))) + '\n';
        const auto data = siteOfText(text);
        QCOMPARE(data->records.size(), 4U);
        QCOMPARE(data->states.time[1], utc("2020-01-01T03:20"));
        QCOMPARE(data->records[1].sampleCount, 1024U);
        QVERIFY(counts(data->states.status[1]));
        QVERIFY((data->records[2].failedTests & testBit(QualityTest::MissingSamples)) != 0);
        QVERIFY((data->records[3].failedTests & testBit(QualityTest::ShortRecord)) != 0);
    }

    void lineOfControlCharactersIsRefused()
    {
        VERIFY_CONTAINS(errorOf([] { siteOfText("\x04\x05", "noise.txt"); }), "noise.txt");
        VERIFY_CONTAINS(errorOf([] { siteOfText("0.5\n\x04\n-0.5\n", "z.txt", {.rateHz = 2.0}); }), "line 2");
    }

    void longElevationIsSplitOnTheClock()
    {
        const auto data = siteOfText(QByteArray("0.5\n-0.5\n").repeated(3000), "z.txt",
                                     {.rateHz = 2.0, .start = utc("2001-01-01T12:10"), .recordMinutes = 20.0});
        QCOMPARE(data->states.time,
                 (std::vector{utc("2001-01-01T12:10"), utc("2001-01-01T12:20"), utc("2001-01-01T12:40")}));
        QCOMPARE(data->records[0].sampleCount, 1200U);
        QCOMPARE(data->records[1].sampleCount, 2400U);
    }

    void ndbcGenerations_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("time");
        QTest::newRow("two-digit year") << QByteArray("YY MM DD hh WD WSPD GST WVHT DPD APD MWD BAR\n83 02 01 07 099 "
                                                      "05.5 99.0 01.70 99.00 04.30 999 1017.5\n")
                                        << QByteArray("1983-02-01T07:00");
        QTest::newRow("row shorter than header")
            << QByteArray("YYYY MM DD hh WD WSPD GST WVHT DPD APD MWD BAR TIDE\n2000 02 01 07 99 5.5 6.0 1.70 99.00 "
                          "4.30 999 1017.5\n")
            << QByteArray("2000-02-01T07:00");
        QTest::newRow("minutes")
            << QByteArray(
                   "YYYY MM DD hh mm WD WSPD GST WVHT DPD APD MWD\n2005 02 01 07 50 99 5.5 6.0 1.70 99.00 4.30 999\n")
            << QByteArray("2005-02-01T07:50");
        QTest::newRow("units line") << QByteArray(
                                           "#YY  MM DD hh mm WDIR WSPD GST WVHT DPD APD MWD\n#yr  mo dy hr mn degT m/s "
                                           "m/s m sec sec degT\n2009 02 01 07 50 99 5.5 6.0 1.70 MM 4.30 MM\n")
                                    << QByteArray("2009-02-01T07:50");
    }

    void ndbcGenerations()
    {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, time);
        const auto data = siteOfText(text, "buoy.txt");
        QCOMPARE(data->states.size(), 1U);
        const SeaState state = data->states.at(0);
        QCOMPARE(state.time, utc(time));
        QCOMPARE(state.hsMetres, 1.7);
        QCOMPARE(state.tzSeconds, 4.3);
        QCOMPARE(state.teSeconds, 1.2 * 4.3);
        QCOMPARE(state.windMetresPerSecond, 5.5);
        QCOMPARE(state.windDirectionDegrees, 99.0);
        QVERIFY(!hasValue(state.tpSeconds) && !hasValue(state.directionDegrees));
    }

    void firstOfRepeatedTimesIsKeptAndZeroFails()
    {
        const auto data =
            siteOfText("time,Hs,Tz\n2001-01-01T02:00Z,0,0\n2001-01-01T01:00Z,1.5,5\n2001-01-01T01:00Z,9,9\n");
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{1.5, 0.0}));
        QVERIFY(data->states.status == (std::vector{Status::Good, Status::Failed}));
    }

    void badFiles_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const QString raw = "b}2005-07-01T00h00Z.raw";
        QTest::newRow("raw, letters") << raw << QByteArray(" 0,  -67,  -37, -108\r\n 0,  x67,  -37, -108\r\n")
                                      << "line 2: expected four whole numbers";
        QTest::newRow("raw, broken number") << raw << QByteArray(" 0,  -67,  -37, -108\r\n 0, 1-67,  3 7, -108\r\n")
                                            << "line 2: expected four whole numbers";
        QTest::newRow("raw, cut in a number")
            << raw << QByteArray(" 0,  -67,  -37, -108\r\n 0,  -67,  -37, -1") << "line 2: the file is cut short";
        QTest::newRow("table, letters") << "t.csv"
                                        << QByteArray("time,Hs,Tz\n2001-01-01T00:00,1,5\n2001-01-01T01:00,1.x,5\n")
                                        << "line 3: Hs is \"1.x\"";
        QTest::newRow("table, no such day") << "t.csv" << QByteArray("time,Hs,Tz\n2001-02-30T00:00,1,5\n")
                                            << "line 2: \"2001-02-30T00:00\" is not a date";
        QTest::newRow("table, cut") << "t.csv" << QByteArray("time,Hs,Tz\n2001-01-01T00:00,1,5\n2001-01-01T01:00,1")
                                    << "line 3: the file is cut short";
        QTest::newRow("gzip, cut") << "t.csv.gz" << QByteArray::fromHex("1f8b08000000000000032bc9cc4dd5f128")
                                   << "line 1: the compressed file is cut short";
        QTest::newRow("time runs back") << "z.dat" << QByteArray("0 1\n0.5 2\n0.25 1\n")
                                        << "line 3: the time 0.25 s does not follow";
        QTest::newRow("no rate") << "z.dat" << QByteArray("1\n2\n") << "--rate";
        QTest::newRow("prose") << "notes.txt" << QByteArray("Some notes\nabout a buoy.\n")
                               << "line 1: this is not the start of any";
    }

    void badFiles()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        const QString error = errorOf([&] { siteOfText(bytes, name); });
        VERIFY_CONTAINS(error, name);
        VERIFY_CONTAINS(error, message);
    }

    void fortyYearsOfNdbc()
    {
        REAL_DATA(folder, "series/ndbc/44005");
        const auto data = siteOf({folder});
        const Selection counted = select(*data, {.weighting = Weighting::None});
        // By pandas: each time's first value in each column, less the seven impossible seas.
        QCOMPARE(counted.size(), 265032U);
        COMPARE_NEAR(weightedMean(data->states[quantity::hs], counted), 1.539385, 1e-6);
    }
};

SPINDRIFT_TEST(TestBasicReaders);
#include "test_basic_readers.moc"
