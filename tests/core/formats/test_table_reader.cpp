#include "core/formats/input/lines.h"
#include "core/formats/input/time_stamps.h"
#include "tests/support/testing.h"

#include <random>

using namespace spindrift;
using namespace spindrift::testing;

class TestTableReader : public QObject
{
    Q_OBJECT

    static QByteArray utf16(const QString &text)
    {
        return QByteArray("\xff\xfe") +
               QByteArray(reinterpret_cast<const char *>(text.utf16()), static_cast<int>(text.size()) * 2);
    }

private slots:
    void oneSeaHoweverItIsSaved_data()
    {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char *name, const QByteArray &text) { QTest::newRow(name) << text; };
        row("plain", "time,Hs,Tz\n2020-01-25T13:30Z,1.524,6.5\n");
        row("mark and CRLF", "\xef\xbb\xbftime,Hs,Tz\r\n2020-01-25T13:30Z,1.524,6.5\r\n");
        row("bare CR", "time,Hs,Tz\r2020-01-25T13:30Z,1.524,6.5");
        row("UTF-16", utf16("TIME\tHS (M)\tTZ (S)\r\n25/01/2020 13:30\t1.524\t6.5\r\n"));
        row("Windows-1252", "Datum;Zeit;Hs [m];Tz [s];SST \xb0"
                            "C\n25.01.2020;13:30;1,524;6,5;9,1\n");
        row("quoted decimal commas", "\"time\",\"Hs\",\"Tz\"\n\"2020-01-25 13:30\",\"1,524\",\"6,5\"\n");
        row("spaces", "time Hs (m) Tz (s)\n2020-01-25 13:30:00  1.524  6.5\n");
        row("aligned words",
            "Date and time     Significant wave height   Zero crossing period\n25 Jan 2020 13:30   1.524   6.5\n");
        row("title, units, blanks, footer", "Time series of Hs and Tz\n,,\ntime,Hs,Tz\nUTC,cm,s\n\n2020-01-25 "
                                            "13:30,152.4,6.5\n,,\nMean,152.4,6.5\n1 row\n");
        row("feet", "time,Wave height (ft),Wave period (Tz)\n\"Jan 25, 2020 1:30 PM\",5,6.5\n");
        row("unit after the name", "time_utc,hs_cm,tm02_s\n202001251330,152.4,6.5\n");
        row("zone in the heading", "Date/Time (AEST),Hs,Tz\n2020-01-25T23:30,1.524,6.5\n");
        row("zone in a note", "# Time zone: UTC -03:30\ntime,Hs,Tz\n2020-01-25 10:00,1.524,6.5\n");
        row("UTC before local time", "Time (UTC),Time (AEST),Hs,Tz\n2020-01-25 13:30,2020-01-25 23:30,1.524,6.5\n");
        row("local time before UTC", "Time (local),Time (UTC),Hs,Tz\n2020-01-25 23:30,2020-01-25 13:30,1.524,6.5\n");
        row("all times", "All times AEST\ntime,Hs,Tz\n2020-01-25 23:30,1.524,6.5\n");
        row("zone in a column", "date,time,Time zone,Hs,Tz\n2020-01-25,23:30,AEST,1.524,6.5\n");
        row("zone column between blanks", "date time zone Hs Tz\n2020-01-25 23:30 +10 1.524 6.5\n");
        row("UTC beside the local zone", "time_utc,utc_offset,Hs,Tz\n2020-01-25 13:30,10,1.524,6.5\n");
        row("UTC and a remark", "# All times GMT (add 1 hour for BST)\ntime,Hs,Tz\n2020-01-25 13:30,1.524,6.5\n");
        row("title in capitals", "# TIMES ARE OF THE LAST BURST\ntime,Hs,Tz\n2020-01-25 13:30,1.524,6.5\n");
        row("heights in a unit", "# Wave heights are in cm\ntime,Hs,Tz\n2020-01-25 13:30,152.4,6.5\n");
        row("unit that was", "# Wave heights in feet, converted\ntime,Hs,Tz\n2020-01-25 13:30,1.524,6.5\n");
        row("unit of the swell", "# Swell wave height in ft\ntime,Hs,Tz\n2020-01-25 13:30,1.524,6.5\n");
        row("word that ends in ft", "time,Significant Wave Height FFT,Tz\n2020-01-25 13:30,1.524,6.5\n");
        row("millimetres with decimals", "time\tHs (mm)\tTz\n2020-01-25 13:30\t1524,000\t6,5\n");
        row("zone of the sea", "time,zone,Hs,Tz\n2020-01-25 13:30,7,1.524,6.5\n");
        row("Open-Meteo", "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n"
                          "-33.9,151.3,0.0,36000,Australia/Sydney,GMT+10\n\ntime,wave_height (m),Tz\n"
                          "2020-01-25T23:30,1.524,6.5\n");
        row("half of the day", "Date,Time,AM/PM,Hs,Tz\n2020-01-25,1:30,PM,1.524,6.5\n");
        row("day of the year", "year,doy,hour,minute,Hs,Tz\n2020,25,13,30,1.524,6.5\n");
        row("Unix date", "time,Hs,Tz\nSat Jan 25 13:30:00 UTC 2020,1.524,6.5\n");
        row("unit joined to the name", "time,SigWaveHeightFt,Tz\n2020-01-25 13:30,5,6.5\n");
        row("unit inside the name", "time,significant_wave_height_cm_avg,Tz\n2020-01-25 13:30,152.4,6.5\n");
        row("depth of the sensor", "time,Significant wave height at 30 ft,Tz\n2020-01-25 13:30,1.524,6.5\n");
        row("unit in a title", "Units: feet\ntime,Hs,Tz\n2020-01-25 13:30,5,6.5\n");
        row("unit of something else", "Mast height in feet\ntime,Hs,Tz\n2020-01-25 13:30,1.524,6.5\n");
        row("thousands", "time,Hs (mm),Tz\n2020-01-25 13:30,\"1,524\",6.5\n");
        row("swell before the whole sea", "time,Hs (swell),Hs (total),Tz\n2020-01-25 13:30,0.5,1.524,6.5\n");
        row("zone applied once", "Date/Time (AEST),Hs,Tz\n2020-01-25T23:30+10:00,1.524,6.5\n");
        row("parts of a date", "Year,M,D,H,Min,Hm0,Tm02\n20,1,25,13,30,1.524,6.5\n");
        row("date and compact clock", "date,time,Hs,Tz\n20200125,1330,1.524,6.5\n");
        row("seconds since 1970", "Epoch Time,Hs,Tz\n1579959000,1.524,6.5\n");
        row("spreadsheet days", "Date,Hs,Tz\n43855.5625,1.524,6.5\n");
        row("counted from an origin", "time,Hs,Tz\nhours since 2020-01-25,m,s\n13.5,1.524,6.5\n");
        row("time without a heading", ",Hs,Tz\n2020-01-25 13:30:00,1.524,6.5\n");
        row("note over two lines", "time,Hs,Tz,note\n2020-01-25T13:30Z,1.524,6.5,\"a, \"\"b\"\"\nc\"\n");
        row("JSON", "[\n {\"time\": \"2020-01-25T13:30:00Z\", \"hs\": 1.524, \"tz\": 6.5, \"tp\": null}\n]");
        row("Cefas WaveNet",
            "Time (GMT),Significant wave height (Hm0) (m),Significant wave height (m),Average (zero crossing) "
            "wave period (s),Dominant (peak) wave period (s)\n2020-01-25 13:30:00,,1.524,6.5,9\n");
        row("Manly Hydraulics",
            "MANLY\n\nDate Generated:,3-DEC-2020\n  Date/Time,  Hsig (m),  Tz (s),  T P1 (s),  WDIR_BUOY (deg, TN)\n"
            "25-JAN-2020 13:30,  1.524,  6.5,  9.5,   \n");
        row("ERDDAP", "station_id,CallSign,time,WaveHeight,WavePeriod,Tp,QC_Flag\n,,UTC,meters,seconds,seconds,\n"
                      "M4,62093,2020-01-25T13:30:00Z,1.524,6.5,NaN,0\n");
        row("Datawell .his", "2020-01-25T13:29:59.999Z,10,280,20,6.5,152.4,9,7,4,8,9,10,0.5,0.8,2,4.0E-2,25,9,3\r\n");
        row("Datawell 0xF25", "1579959000\t1\t17\t1.524\t9\t8\t7\t6.5\t5\t4\t0.5\t10\t0.7\t1.5\t0.4\n");
    }

    void oneSeaHoweverItIsSaved()
    {
        QFETCH(QByteArray, text);
        const auto data = siteOfText(text);
        QCOMPARE(data->states.time, std::vector{utc("2020-01-25T13:30")});
        COMPARE_NEAR(data->states[quantity::hs][0], 1.524, 1e-12);
        QCOMPARE(data->states[quantity::tz][0], 6.5);
        QVERIFY(data->states.status[0] == Status::Good);
    }

    void missingCodesDependOnTheQuantity()
    {
        const auto data = siteOfText("time,Hs (m),Tp,Direction,Wind speed (km/h),Wind direction\n"
                                     "2020-01-01T00:00,99.00,8,99,99,NNE\n2020-01-01T01:00,9.99,-99.9,99,999.9,99\n"
                                     "2020-01-01T02:00,2,8,999\n2020-01-01T03:00,7,8,1\n",
                                     "t.csv", {.missingCodes = {7.0}});
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{9.99, 2.0}));
        QCOMPARE(data->states[quantity::direction][0], 99.0);
        QVERIFY(!hasValue(data->states[quantity::tp][0]) && !hasValue(data->states[quantity::direction][1]));
        QCOMPARE(listed(data->wind[quantity::windSpeed]), std::vector{27.5});
        QCOMPARE(listed(data->wind[quantity::windDirection]), std::vector{22.5});
        QCOMPARE(listed(siteOfText("time,Hs (cm)\n2020-01-01T00:00,99\n")->states[quantity::hs]), std::vector{0.99});
    }

    void zoneWithoutOneOffsetIsAskedFor()
    {
        for (const QByteArray top :
             {"Time (PT)", "Time (LST/LDT)", "Time (GMT/BST)", "All times converted from UTC to BST\ntime",
              "Time zone: Pacific Standard Time\ntime"}) {
            const QByteArray text = top + ",Hs\n2020-07-25 13:30,1\n";
            VERIFY_CONTAINS(errorOf([&] { siteOfText(text); }), "--zone");
            QCOMPARE(siteOfText(text, "t.csv", {.zone = 3600})->states.time[0], utc("2020-07-25T12:30"));
        }
        const QByteArray seasons = "time,tz_cd,Hs\n2020-01-25 10:00,EST,1\n2020-07-25 10:00,EDT,1\n";
        VERIFY_CONTAINS(errorOf([&] { siteOfText(seasons); }), "--zone");
        QCOMPARE(siteOfText(seasons, "t.csv", {.zone = -5 * 3600})->states.time,
                 (std::vector{utc("2020-01-25T15:00"), utc("2020-07-25T14:00")}));
    }

    void windUnitJoinedToItsName()
    {
        for (const QByteArray heading : {"WindSpeedKnots", "wind_speed_10m_kts", "WSPDKT"})
            COMPARE_NEAR(siteOfText("time," + heading + "\n2020-01-01,18\n")->wind[quantity::windSpeed][0], 9.26,
                         1e-12);
    }

    void clockThatLostItsZeros()
    {
        QCOMPARE(siteOfText("date,time,Hs\n2020-01-25,0,1\n2020-01-25,15,1\n2020-01-25,930,1\n")->states.time,
                 (std::vector{utc("2020-01-25T00:00"), utc("2020-01-25T00:15"), utc("2020-01-25T09:30")}));
        QCOMPARE(siteOfText("Year Month Day Hour Hs\n2020 1 25 10 1\nNumber of records: 1200\n")->states.time[0],
                 utc("2020-01-25T10:00"));
    }

    void headingSettlesTheDateOrder()
    {
        QCOMPARE(siteOfText("Time (mm/dd/yyyy),Hs\n01/02/2021 10:00,1\n")->states.time[0], utc("2021-01-02T10:00"));
    }

    void blankCellsOfAnAlignedTable()
    {
        const auto data = siteOfText("Date       Time   Hs    Tz    Tp\n2021-07-13 01:00        6.1   9.1\n"
                                     "2021-07-13 02:00  1.5   6.0   9.0\n2021-07-13 03:00  1.6         9.2\n");
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{1.5, 1.6}));
        QCOMPARE(listed(data->states[quantity::tp]), (std::vector{9.0, 9.2}));
        QVERIFY(!hasValue(data->states[quantity::tz][1]));
    }

    void ninesCountOnlyAmongHighSeas()
    {
        const auto statusBeside = [](const QByteArray &millimetres) {
            return siteOfText("time,Hs (mm)\n2020-01-01,9999\n2020-01-02,9999\n2020-01-03," + millimetres + '\n')
                ->states.status[0];
        };
        QVERIFY(statusBeside("1200") == Status::Failed);
        QVERIFY(statusBeside("9400") == Status::Good);
    }

    void towardsIsTurnedRound()
    {
        const auto direction = [](const QByteArray &text) {
            return siteOfText(text + "\n2000-01-01 00:00,1,3,50\n")->states[quantity::direction][0];
        };
        QCOMPARE(direction("time,hs,tm2,Wave direction (towards)"), 230.0);
        QCOMPARE(direction("time,hs,tm2,sea_surface_wave_to_direction"), 230.0);
        QCOMPARE(direction("#NORA3_wave_sub DATA\ntime,hs,tm2,thq"), 230.0);
        QCOMPARE(direction("#thq;sea_surface_wave_from_direction;Mean;degree\ntime,hs,tm2,thq"), 50.0);
        QCOMPARE(direction("time,hs,tm2,Wave direction (0 to 360)"), 50.0);
    }

    void stormPeaksKeepTheirOtherFlag()
    {
        const auto data = siteOfText("Date/Time (GMT)\tFlag\tHs (Hm0)(m)\tTp (s)\n  01-Jan-2014 00:00:00\t1\t26.53\t9\n"
                                     "  01-Jan-2014 00:30:00\t6\t7.71\t9\n  01-Jan-2014 01:00:00\t2\t7.0\t28\n"
                                     "  01-Jan-2014 01:30:00\t0\t9999.000\t9\n");
        QVERIFY(data->states.status == (std::vector{Status::Failed, Status::Good, Status::Good}));
        QCOMPARE(data->states.raisedTests[0], testBit(QualityTest::SourceFlag));
        QVERIFY(!hasValue(data->states[quantity::tp][2]));
    }

    void medsCountsWestAndMonthsFirst()
    {
        const auto data = siteOfText("STN_ID,DATE,Q_FLAG,LATITUDE,LONGITUDE,DEPTH,VCAR,VTPK,WDIR,WSPD,WDIR,WSPD,\n"
                                     "C1,02/03/1991 11:14,4,45.9,51,80,97.04,12,40,11.7,46,11.3\nC1,02/03/1991 "
                                     "12:14,3,45.9,51,80,3,10,40,5,46,6\n");
        QCOMPARE(data->states.time[0], utc("1991-02-03T11:14"));
        QVERIFY(data->states.status == (std::vector{Status::Failed, Status::Suspect}));
        QCOMPARE(listed(data->wind[quantity::windSpeed]), (std::vector{11.7, 5.0}));
        QCOMPARE(data->site.longitudeDegrees, -51.0);
        QCOMPARE(data->site.depthMetres, 80.0);
    }

    void windInKnotsJoinsFromItsOwnFile()
    {
        const Scratch scratch;
        const auto data = siteOf(
            {scratch.write("waves.csv", "time,Hs\n1991-12-01T01:00,1\n"),
             scratch.write(
                 "wind.csv",
                 "Conventions,G,BADC-CSV,1\ndata\nob_end_time,ob_hour_count,mean_wind_dir,mean_wind_speed\n"
                 "1991-12-01 01:00:00,24,10,3\n1991-12-01 01:00:00,1,250,18\n1991-12-01 02:00:00,1,0,0\nend data\n")});
        COMPARE_NEAR(data->states[quantity::windSpeed][0], 9.26, 1e-12);
        QCOMPARE(data->wind.size(), 2U);
        QVERIFY(!hasValue(data->wind[quantity::windDirection][1]));
    }

    void stationsBecomeSites()
    {
        const Scratch scratch;
        const QString file = scratch.write(
            "t.csv", "buoy_id,Name,Date,Hs\n1,Scilly,17/04/2023 00:00,1.8\n2,Forth,17/04/2023 00:00,0.6\n");
        const auto project = projectOf({file});
        QCOMPARE(project->sites().size(), 2U);
        QCOMPARE(listed(project->siteData(project->findSite("Forth")->id)->states[quantity::hs]), std::vector{0.6});
        QCOMPARE(listed(siteOf({file}, {.station = "scilly"})->states[quantity::hs]), std::vector{1.8});
        VERIFY_CONTAINS(errorOf([&] { siteOf({file}, {.station = "Foula"}); }), "only Scilly, Forth");
    }

    void dateOrderThatChanges_data()
    {
        QTest::addColumn<int>("dayCount");
        QTest::newRow("the new order is proved") << 24;
        QTest::newRow("only the sequence shows it") << 10;
    }

    void dateOrderThatChanges()
    {
        QFETCH(int, dayCount);
        QByteArray text = "Date/Time,Hs\n";
        std::vector<UtcSeconds> times;
        for (int step = 0; step < 4 * dayCount; ++step) {
            const CivilTime c = toCivil(times.emplace_back(utc("2018-12-27T00:00") + step * 6 * secondsPerHour));
            const bool dayFirst = c.year == 2019;
            text += QString("%1/%2/%3 %4:00,1\n")
                        .arg(dayFirst ? c.day : c.month)
                        .arg(dayFirst ? c.month : c.day)
                        .arg(c.year)
                        .arg(c.hour)
                        .toUtf8();
        }
        QCOMPARE(siteOfText(text)->states.time, times);
    }

    void shortYearThatComesFirst()
    {
        const QByteArray text = "time,Hs\n20-01-25 23:00,1\n20-01-26 00:00,2\n";
        VERIFY_CONTAINS(errorOf([&] { siteOfText(text); }), "--date-order ymd");
        QCOMPARE(siteOfText(text, "t.csv", {.dateOrder = DateOrder::YearFirst})->states.time[1],
                 utc("2020-01-26T00:00"));
    }

    void blanksSplitAlikeAtAnyLength()
    {
        std::mt19937 random(1);
        Fields fields;
        for (int length = 0; length < 400; ++length) {
            QString line;
            for (int i = 0; i < length; ++i)
                line += QString(" \t7.é!").at(static_cast<int>(random() % 6));
            const std::string bytes = line.toStdString();
            splitFields(bytes, ' ', fields);
            QStringList texts;
            for (const std::string_view field : fields)
                texts.append(QString::fromStdString(std::string(field)));
            QCOMPARE(texts, line.simplified().split(' ', Qt::SkipEmptyParts));
        }
    }

    void joinedFilesChangeTheirHeadings()
    {
        const auto data = siteOfText(
            "YY MM DD hh WD WSPD WVHT APD\n98 12 31 23 10 5 1.5 4\n"
            "#YY MM DD hh mm WDIR WSPD WVHT APD\n#yr mo dy hr mn degT m/s m sec\n2007 01 01 00 50 10 5 2.5 4\n");
        QCOMPARE(data->states.time, (std::vector{utc("1998-12-31T23:00"), utc("2007-01-01T00:50")}));
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{1.5, 2.5}));
    }

    void faultsAreNamed_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const QByteArray start = "time,Hs,Tz\n2020-01-01T00:00,1,5\n";
        const QByteArray end = "2020-01-01T02:00,1,5\n";
        QTest::newRow("text among rows") << start + "link lost\n" + end << "line 3: \"link lost\" is not a row";
        QTest::newRow("first row") << "time,Hs,Tz\nsoon,1,5\n" + end << "line 2: \"soon,1,5\" is not a row";
        QTest::newRow("bare decimal commas") << start + "2020-01-01T01:00,1,5,5,2\n"
                                             << "line 3: expected 3 columns but found 5";
        QTest::newRow("cut in the date") << start + "2020-01-0" << "line 3: the file is cut short";
        QTest::newRow("headings only") << QByteArray("time,Hs,Tz\n") << "no row with a date";
        QTest::newRow("empty") << QByteArray() << "the file is empty";
        QTest::newRow("Beaufort") << QByteArray("time,Wind speed (Bft)\n2020-01-01,5\n") << "\"Bft\" is not a unit";
        QTest::newRow("long line") << start + QByteArray(1'100'000, '1') << "line 3: the line is longer than the limit";
        QTest::newRow("many columns") << start + QByteArray(30'000, ',') << "line 3: the line has more than the limit";
    }

    void faultsAreNamed()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { siteOfText(text); }), message);
    }

    void misspeltColumnIsRefused()
    {
        const ImportOptions options{.columns = parseColumnChoices("Hsig=hs:ft")};
        VERIFY_CONTAINS(errorOf([&] { siteOfText("time,Hs\n2020-01-01,5\n", "t.csv", options); }),
                        "no file has a column \"Hsig\"");
    }

    void spellingsOfOneInstant()
    {
        for (const char *text :
             {"2005-07-21T14:30:00.000Z", "2005/7/21 14:30", "21-JUL-05 14:30", "Thursday, July 21st, 2005 2:30 pm",
              "20050721.143000", "2005-07-21 09:30-05:00", "2005-07-22 00:30 AEST", "21.07.2005 14.30",
              "2005-07-21T14h30Z", "21Jul2005:14:30:00", "1121956200000", "2005-07-21 20:00 +0530"}) {
            const auto stamp = parseTimeStamp(text);
            QVERIFY2(stamp && stamp->dayFirstSeconds - stamp->zoneSeconds.value_or(0) == 1121956200.0, text);
        }
        for (const char *text :
             {"2005-02-30", "2005-07-21 25:00", "2005-07-21 14:30 EST", "13/13/2005", "1.5", "2005-07-21 13:00 pm"})
            QVERIFY2(!parseTimeStamp(text), text);
    }
};

SPINDRIFT_TEST(TestTableReader);
#include "test_table_reader.moc"
