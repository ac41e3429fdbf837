#include "core/formats/file_batches.h"
#include "core/project/spectrum_store.h"
#include "core/support/strings.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

/// Written samples of further instruments. Each directional one holds a wave from the west.
class TestInstrumentReaders : public QObject
{
    Q_OBJECT

    static FileContent contentOf(const QByteArray &bytes, const char *name, const ImportOptions &options = {})
    {
        return readInputFile(unpackInputFiles(name, bytes.toStdString()).at(0), options).content;
    }

    static QString warningsOf(const FileContent &content)
    {
        return QString::fromStdString(joined(content.warnings, "\n"));
    }

    // In each, m0 is 0.25 m2, so Hs is 2 m.
    static QByteArray triaxysDirectional()
    {
        return "TRIAXYS BUOY DATA REPORT - TAS1 - TAB1 - 4830.0000S16615.0000W\r\nTYPE\t= DIRECTIONAL SPECTRUM\r\n"
               "DATE = 2018-01-31 21:00(UTC)\r\nNUMBER OF FREQUENCIES = 2\r\nINITIAL FREQUENCY (Hz) = 0.000\r\n"
               "FREQUENCY SPACING (Hz) = 0.125\r\nNUMBER OF DIRECTIONS = 5\r\nDIRECTION SPACING (DEG) = 90\r\n"
               "COLUMNS = 0.00 TO 360.00 DEG\r\n0 0 0 0 0\r\n5.55556E-03 0 5.55556E-03 1.11111E-02 5.55556E-03\r\n";
    }

    static QByteArray obscape()
    {
        return "# Timestamp = 1649808000\n# Directions = True North\n# Columns [deg] = 0,90,... 270\n"
               "# Rows [Hz] = 0.1,0.2\n# Variance-density [m2/Hz/rad]\n0,0,0,1.591549\n0,0,0,0\n";
    }

    static QByteArray spotterCard()
    {
        const QByteArray still = QByteArray("0,").repeated(12);
        return "type,millis,t0_GPS_Epoch_Time(s),tN_GPS_Epoch_Time(s),ens_count,Sxx_re,Syy_re,Szz_re\n"
               "SPECA,1,1736539950.00,1736540052.00,31," +
               QByteArray("NaN,").repeated(36) + still.repeated(7) + "250000,0,250000,0,0,0,0,0,0,0,250000,0," +
               still.repeated(70) + QByteArray("NaN,").repeated(47 * 12) + '\n';
    }

    static QByteArray sofarReply(const QByteArray &summaryTime = "00:00", const QByteArray &summaryMetres = "2.0")
    {
        QByteArray text = "{'data':{'spotterId':'S','waves':[{'significantWaveHeight':" + summaryMetres +
                          ",'timestamp':'2020-01-01T" + summaryTime +
                          ":00.000Z'}],'frequencyData':[{'frequency':[0.1,0.2],'df':[0.01,0.05],'a1':[0.8,null],"
                          "'b1':[0,null],'varianceDensity':[20,1],'timestamp':'2020-01-01T00:00:00.000Z'}]}}";
        return text.replace('\'', '"');
    }

    static QByteArray sentence(const QByteArray &body)
    {
        int sum = 0;
        for (const char character : body)
            sum ^= character;
        return '$' + body + '*' + QByteArray::number(sum, 16).rightJustified(2, '0').toUpper() + "\r\n";
    }

    static QByteArray nmea()
    {
        return sentence("PNORE,050120,000101,3,0.10,0.10,3,2.5,0.0,-9.000") +
               sentence("PNORF,A1,050120,000101,3,0.10,0.10,2,0.0,-9.0") +
               sentence("PNORF,B1,050120,000101,3,0.10,0.10,2,-0.9,-9.0");
    }

    static QByteArray shortWap() { return "07 02 2008 10 45 25 2.00 6.0 8.0 270.0 30.0 265.0 11.0 0.9 0\r\n"; }

    // The third transmission of a spectrum with Smax = 5000 exp(-5) at 0.11 Hz. Every sample is 5 cm down, 2 cm north
    // and 3 cm west.
    static QByteArray hexadecimal()
    {
        std::vector<unsigned> words;
        const std::map<unsigned, unsigned> system{{0, 3}, {3, 1000}};
        for (unsigned block = 0; block < 16; ++block) {
            words.insert(words.end(), {0x7FFF, block << 12 | (system.contains(block) ? system.at(block) : 0)});
            for (unsigned band = 4 * block; band < 4 * block + 4; ++band)
                words.insert(words.end(), {band << 8 | 192, band == 16 ? 0U : 0xFFFU, 0x4080, 0x8064});
        }
        QByteArray text;
        for (unsigned i = 0; i < words.size(); ++i)
            text += QString::asprintf("00%02X,%04X,8050,0200,3000\r", i % 256, words[i]).toLatin1();
        return text;
    }

    static QByteArray wadRows(int hour, int rowCount)
    {
        QByteArray text;
        for (int row = 0; row < rowCount; ++row)
            text += QString::asprintf("01 02 2008 %02d %02d %02d.0 13.0 12.100 %s 103 0 0.3 0.3 0.2 81 95 78\r\n", hour,
                                      row / 60, row % 60, row == 1 ? "0.000" : "12.200")
                        .toLatin1();
        return text;
    }

private slots:
    void aWaveFromTheWestReads270_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<double>("hsMetres");
        QTest::newRow("a.DIRSPEC") << triaxysDirectional() << 2.0;
        QTest::newRow("obscape.csv") << obscape() << 2.0;
        QTest::newRow("0001_SPC.csv") << spotterCard() << 2.0;
        QTest::newRow("sofar.json") << sofarReply() << 2.0;
        QTest::newRow("a.nmea") << nmea() << 2.0;
        QTest::newRow("a.wap") << shortWap() << 2.0;
        QTest::newRow("b}2020-01-01T12h00Z.hxv") << hexadecimal() << 4.0 * std::sqrt(5000.0 * std::exp(-5.0) * 0.01);
    }

    void aWaveFromTheWestReads270()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(double, hsMetres);
        const auto data = siteOfText(bytes, QTest::currentDataTag());
        COMPARE_NEAR(data->states[quantity::hs][0], hsMetres, 1e-5);
        COMPARE_NEAR(data->states[quantity::direction][0], 270.0, 1e-3);
    }

    void everyTruncationIsReadOrRefused_data() { aWaveFromTheWestReads270_data(); }

    void everyTruncationIsReadOrRefused()
    {
        QFETCH(QByteArray, bytes);
        for (int size = 1; size < bytes.size(); size += size < 500 ? 1 : 37) {
            try {
                static_cast<void>(contentOf(bytes.left(size), QTest::currentDataTag()));
            } catch (const DataError &error) {
                VERIFY_CONTAINS(error.what(), QTest::currentDataTag());
            }
        }
    }

    void aBrokenRowOfATableWithoutHeadingsIsRefused()
    {
        const QByteArray rest = "370.00,10.00,300.00,10.00,190.00,7.00,0.800,230\n";
        const QByteArray row = ":00.000Z,100%,500.00,11.00," + rest;
        const QByteArray bytes = "2020-01-01T00:00" + row + "   .60," + rest + "2020-01-01T00:30" + row;
        VERIFY_CONTAINS(errorOf([&] { siteOfText(bytes, "broken.hiw"); }), "line 2");
    }

    void triaxysHeader()
    {
        const FileContent directional = contentOf(triaxysDirectional(), "a");
        QCOMPARE(directional.stations[0].latitudeDegrees.value(), -48.5);
        QCOMPARE(directional.stations[0].longitudeDegrees.value(), -166.25);
        QCOMPARE(directional.stations[0].spectra[0].directionsDegrees, (std::vector{0.0, 90.0, 180.0, 270.0}));
        VERIFY_CONTAINS(warningsOf(directional), "coming from");
        const QByteArray zoneless = "TRIAXYS BUOY DATA REPORT\nTYPE = NON-DIRECTIONAL SPECTRUM\n"
                                    "DATE = 2019 Jan 02 10:00\nNUMBER OF FREQUENCIES = 2\n0.1 2.5\n0.2 0.0\n";
        VERIFY_CONTAINS(warningsOf(contentOf(zoneless, "a")), "taken as UTC");
        QCOMPARE(siteOfText(zoneless, "a", {.zone = 36000})->states.time, std::vector{utc("2019-01-02T00:00")});
    }

    void spotterParserJoinsByNameAndTime()
    {
        const Scratch scratch;
        const QByteArray start =
            "# year,month,day,hour,min,sec,milisec,dof,0.0,0.1,0.2\n2025 , 1 , 10 , 20 , 12 , 30 , 0 , 62 , nan , ";
        scratch.write("b/Szz.csv", start + "2.5e+00 , 0.0e+00\n");
        const QString sideways = scratch.write("b/Sxx.csv", start + "9.0e+00 , 0.0e+00\n");
        scratch.write("b/a1.csv", start + "8.0e-01 , nan\n");
        scratch.write("b/b1.csv", start + "0.0e+00 , nan\n");
        const auto data = siteOf({scratch.path("b")});
        QCOMPARE(data->states.time, std::vector{utc("2025-01-10T20:12:30")});
        COMPARE_NEAR(data->states[quantity::hs][0], 2.0, 1e-9);
        COMPARE_NEAR(data->states[quantity::direction][0], 270.0, 1e-9);
        VERIFY_CONTAINS(errorOf([&] { siteOf({sideways}); }), "Import Szz.csv");
    }

    void spotterCardMayEndInHalfARow()
    {
        const StationData station = contentOf(spotterCard() + "SPECA,2,1736541793.20,17", "a").stations.at(0);
        QCOMPARE(station.spectra.size(), 1U);
        QCOMPARE(station.spectra[0].size(), 78U);
        QCOMPARE(station.rowsLeftOut.at("last line cut short"), 1U);
    }

    void sofarsLateSummaryCountsOnce()
    {
        QCOMPARE(siteOfText(sofarReply("01:00"), "a.json")->states.time, std::vector{utc("2020-01-01T00:00")});
        VERIFY_CONTAINS(warningsOf(contentOf(sofarReply("01:00"), "a.json")), "counted once");
        QCOMPARE(siteOfText(sofarReply("01:00", "2.3"), "a.json")->states.size(), 2U);
    }

    void hexadecimalTimesAndGaps()
    {
        const QByteArray lostTwoThenBad = "0022,0000,0010,0000,0000\r0223,0000,7FF0,0000,0000\r0024,00";
        const FileContent content = contentOf(hexadecimal() + lostTwoThenBad, "b}2020-01-01T12h00Z.hxv");
        const Record &record = content.stations.at(0).records.at(0);
        QCOMPARE(record.start, utc("2020-01-01T12:00"));
        QCOMPARE((std::array{record.heaveMetres[0], record.northMetres[0], record.eastMetres[0]}),
                 (std::array{-0.05, 0.02, -0.03}));
        QCOMPARE(record.size(), 292U);
        QCOMPARE(std::ranges::count_if(record.heaveMetres, hasValue), 289);
        QCOMPARE(record.heaveMetres[290], 0.01);
        VERIFY_CONTAINS(warningsOf(content), "lost samples");
        // Its first transmission began 450 s before the file, and half an hour after its samples.
        COMPARE_NEAR(content.stations[0].spectra.at(0).time, utc("2020-01-01T11:22:30"), 30.0);

        QByteArray spoilt = hexadecimal();
        spoilt[25 * 100 + 1] = '2';
        QVERIFY(contentOf(spoilt, "a.hxv").stations.at(0).spectra.empty());
    }

    void waveByWaveHeightsJoinTheSpectralResults()
    {
        const Scratch scratch;
        const QByteArray waves =
            "2005-07-01T00:00:04.657Z,100%,500.00,11.00,380.00,10.60,300.00,10.40,190.00,7.80,0.800,230\r\n"
            "2005-07-01T00:30:01.822Z,98%,400.00,11.00,350.00,10.60,280.00,10.40,180.00,7.10,0.800,250\r\n";
        const QString hiw = scratch.write("b/x}2005-07.hiw", waves);
        scratch.write("b/x}2005-07.his",
                      "2005-07-01T00:48:00.000Z,12.50,270.0,27.0,7.200,320.0,10.30,8.20,3.80,9.00,11.50,"
                      "13.00,0.560,0.840,2.00,3.900E-2,25.00,9.90,3\r\n");
        VERIFY_NEAR_ALL(siteOf({hiw})->states[quantity::hs], 1e-6, 3.0, 2.8);
        VERIFY_CONTAINS(warningsOf(contentOf(waves, "x.hiw")), "stands for Hs");
        const auto both = siteOf({scratch.path("b")});
        VERIFY_NEAR_ALL(both->states[quantity::hs], 1e-6, 3.2);
        VERIFY_NEAR_ALL(both->states[quantity::hmax], 1e-6, 4.0);
    }

    void nortekErrorCodesAndZones()
    {
        const QByteArray rows = shortWap() + "07 02 2008 11 45 25 2.10 6.0 -9.00 270.0 30.0 265.0 11.0 0.9 1024\r\n";
        const auto data = siteOfText(rows, "a.wap", {.zone = namedZone("Europe/London")});
        QCOMPARE(data->states.time[0], utc("2008-07-02T09:45:25"));
        QCOMPARE(data->states.status, (std::vector{Status::Good, Status::Failed}));
        QVERIFY(!hasValue(data->states[quantity::tp][1]));
        QCOMPARE(siteOfText(rows, "a.wap", {.flagScheme = FlagScheme::None})->states.status[1], Status::Good);
        VERIFY_CONTAINS(warningsOf(contentOf(rows, "a.wap")), "taken as UTC");
    }

    void nortekSentencesAreChecked()
    {
        const QByteArray failed =
            sentence("PNORW,050120,000101,3,4,2.00,1.90,2.40,3.00,8.0,10.0,8.0,270.0,8.0,270.0,1.00,"
                     "16.0,0,0,0.13,76.0,0A00");
        QCOMPARE(siteOfText(failed + nmea(), "a.nmea")->states.status, std::vector{Status::Failed});
        const StationData station = contentOf(nmea().replace("-0.9", "+0.9"), "a.nmea").stations.at(0);
        QCOMPARE(station.rowsLeftOut.at("sentence with a wrong checksum"), 1U);
        QVERIFY(!station.spectra.at(0).hasDirections());
    }

    void nortekBurstsAreRecordsAtTwiceTheRate()
    {
        const std::vector<Record> records =
            contentOf(wadRows(1, 512) + wadRows(2, 512), "a.wad").stations.at(0).records;
        QCOMPARE(records.size(), 2U);
        QCOMPARE(records[1].start, utc("2008-01-02T02:00"));
        QCOMPARE(records[1].rateHz, 2.0);
        QCOMPARE(records[1].size(), 1024U);
        QCOMPARE(listed(std::span(records[1].heaveMetres).first(3)), (std::vector{12.1, 12.2, 12.1}));
        QVERIFY(!hasValue(records[1].heaveMetres[3]));
    }

    void ndbcSeparationFrequency()
    {
        const Scratch scratch;
        const auto project = projectOf(
            {scratch.write("41010.data_spec", "#YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) spec_2 (freq_2) ... >\n"
                                              "2020 06 08 03 50 0.125 1.000 (0.100) 1.000 (0.200)\n"
                                              "2020 06 08 02 50 9.999 1.000 (0.100) 1.000 (0.200)\n")});
        COMPARE_NEAR(loadSpectrum(*project, 1, utc("2020-06-08T03:50")).value().splitHz, 0.125, 1e-6);
        QVERIFY(!hasValue(loadSpectrum(*project, 1, utc("2020-06-08T02:50")).value().splitHz));
    }

    void refusals_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *name, const QByteArray &bytes, const char *message) {
            QTest::addRow("%s: %s", name, message) << QString(name) << bytes << QString(message);
        };
        const QByteArray binary("\x2A\x30\x36\x0A\x26\x00\x00\x01", 8);
        row("01059ABC.RDT", binary, "Datawell .rdt, is not one that Spindrift reads. Convert it to .raw");
        row("S12-2019.SDT", binary, "Datawell .sdt, is not one that Spindrift reads. Convert it to .spt");
        row("a.bva", binary, "import the {disp} or {0xF20} CSV files");
        row("a.rsk", binary, "Export it from Ruskin as text");
        row("WLOG_000.CSV", "Y16,M08,D19,H18,M20,S00,F10\r\n1,2,3\r\n",
            "OSSI wave gauge, is not one that Spindrift reads. Convert it to a CSV");
        row("a.was", "0.02 0.03\n1.0 2.0\n", "Import the .wap or .wad");
        row("a.wad", "1 1 13.0 12.1 12.2 103 0 0.3 0.3 0.2 81 95 78\n", "Import the .wap file");
        row("a.HNE", "TRIAXYS BUOY DATA REPORT\nTYPE = HNE\n", "Import the DIRSPEC or NONDIRSPEC");
        row("a.wap", "07 02 2008 10 45 25 2.00 6.0 8.0\n", "it has 9 columns");

        row("a.DIRSPEC", triaxysDirectional().replace("CIES = 2", "CIES = 2000000000000"), "but found 2");
        row("a.DIRSPEC", triaxysDirectional().replace("(DEG) = 90", "(DEG) = 0"), "once round the circle");
        row("a.DIRSPEC", triaxysDirectional().replace("2018-01-31", "2018-02-31"), "is not a date");
        row("a.DIRSPEC", triaxysDirectional().replace("0 0 0 0 0", "0 0 0 0 0.00000E+00").chopped(6),
            "line 11: the file is cut short");
        row("o.csv", obscape().replace("0,90,", "0,45,"), "once round the circle");
        row("1_SPC.csv", spotterCard() + "SPECA,2,3\n", "line 3: expected 1541 columns");
        row("s.json", sofarReply().replace("[20,1]", "[20]"), "has 1 values for 2 frequencies");
        row("a.hxv", hexadecimal() + "0020,00G0,0000,0000,0000\r", "line 289: expected five groups");
        row("a.wap", shortWap() + shortWap().replace("07 02", "13 02"), "line 2");
        row("a.wad", wadRows(1, 3) + "01 02 2008 01 00 03.0 13.0 12.", "line 4: the file is cut short");
        row("a.nmea", sentence("PNORE,050120,000101,3,0.10,0.10,98,2.5,0.0"), "expected 98 bands");
    }

    void refusals()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { siteOfText(bytes, name); }), message);
    }
};

SPINDRIFT_TEST(TestInstrumentReaders);
#include "test_instrument_readers.moc"
