#include "core/formats/spectra/spreading.h"
#include "core/project/record_store.h"
#include "core/project/spectrum_store.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

/// Spectra and heave in text files.
class TestSpectrumReaders : public QObject
{
    Q_OBJECT

    static Spectrum spectrumAt(Project &project, const char *time)
    {
        return loadSpectrum(project, 1, utc(time)).value();
    }

private slots:
    void ndbcBandsChangeAndEmptySpectraAreNoSea()
    {
        const Scratch scratch;
        scratch.write("b/46042w1996.txt", "YY MM DD hh .100 .200 .300\n96 01 01 00 1.00 1.00 .50\n"
                                          "96 01 01 01 999.00 999.00 999.00\n96 01 01 02 .00 .00 .00\n");
        scratch.write("b/46042w2010.txt", "#YY  MM DD hh mm .1000 .1100 .1300\n2010 01 01 00 40 0.00 6.00 0.00\n");
        const auto data = siteOf({scratch.path("b")});
        QCOMPARE(data->states.time, (std::vector{utc("1996-01-01T00:00"), utc("2010-01-01T00:40")}));
        COMPARE_NEAR(data->states[quantity::hs][0], 4.0 * std::sqrt(2.5 * 0.1), 1e-9);
        COMPARE_NEAR(data->states[quantity::hs][1], 4.0 * std::sqrt(6.0 * 0.015), 1e-9);
    }

    void ndbcCompanionsJoinByTime()
    {
        const Scratch scratch;
        const QByteArray heading = "#YY  MM DD hh mm .1000 .2000\n";
        scratch.write("b/41010w2019.txt", heading + "2019 01 01 00 40 2.00 1.00\n2019 01 01 01 40 2.00 1.00\n");
        const QString alpha1 = scratch.write("b/41010d2019.txt", heading + "2019 01 01 01 40 90 999\n");
        scratch.write("b/41010j2019.txt", heading + "2018 12 31 23 40 10 10\n2019 01 01 01 40 88 999\n");
        scratch.write("b/41010i2019.txt", heading + "2019 01 01 01 40 90 999\n");
        scratch.write("b/41010k2019.txt", heading + "2019 01 01 01 40 66 999\n");
        const auto project = projectOf({scratch.path("b")});
        QVERIFY(!spectrumAt(*project, "2019-01-01T00:40").hasDirections());
        const Spectrum joined = spectrumAt(*project, "2019-01-01T01:40");
        COMPARE_NEAR(joined.b1[0], 0.88, 1e-4);
        COMPARE_NEAR(joined.a2[0], -0.66, 1e-4);
        QVERIFY(!hasValue(joined.a1[1]));
        QCOMPARE(joined.densityM2PerHz[1], 1.0);
        QCOMPARE(sourcesOf(*project, 1).size(), 5U);
        VERIFY_CONTAINS(errorOf([&] { siteOf({alpha1}); }), "holds only the directions");
    }

    void datawellSptHasUnevenBands()
    {
        QByteArray text = "10\r\n85.0\r\n4.5\r\n2.0E+1\r\n25\r\n19\r\n7\r\n0\r\n0\r\n0\r\n213\r\n68\r\n";
        for (int millihertz = 25; millihertz <= 580; millihertz += millihertz < 100 ? 5 : 10)
            text += QByteArray::number(millihertz / 1000.0) + (millihertz == 100 ? ",1" : ",0") + ",270,30,0,3\r\n";
        const auto data = siteOfText(text, "b}2024-09-09T01h15Z.spt");
        QCOMPARE(data->states.time, std::vector{utc("2024-09-09T01:15")});
        COMPARE_NEAR(data->states[quantity::hs][0], 4.0 * std::sqrt(20.0 * 0.0075), 1e-9);
        COMPARE_NEAR(data->states[quantity::direction][0], 270.0, 1e-6);
    }

    void shapeGivesBackTheCoefficients()
    {
        // Half the energy from 10 degrees and half from 70: about 40, m1 is cos(30) and m2 is cos(60).
        const double m1 = std::sqrt(0.75);
        const double variance = 2.0 * (1.0 - m1);
        const SpreadingCoefficients found =
            spreadingFromShape(40.0, std::sqrt(variance) / radiansPerDegree, 0.0, (7.0 - 8.0 * m1) / squared(variance));
        COMPARE_NEAR(found.a1, (std::cos(10 * radiansPerDegree) + std::cos(70 * radiansPerDegree)) / 2.0, 1e-12);
        COMPARE_NEAR(found.b2, (std::sin(20 * radiansPerDegree) + std::sin(140 * radiansPerDegree)) / 2.0, 1e-12);
    }

    void datawellDwr4()
    {
        const Scratch scratch;
        const QByteArray start = "1580513400\t31134\t17";
        scratch.write("b/x{0xF20}2020-02.csv",
                      start + QByteArray("\t0").repeated(46) + "\t25" + QByteArray("\t0").repeated(53) + '\n');
        scratch.write("b/x{0xF21}2020-02.csv",
                      start + QByteArray("\t1").repeated(100) + QByteArray("\t0.5").repeated(100) + '\n');
        const auto data = siteOf({scratch.path("b")});
        COMPARE_NEAR(data->states[quantity::hs][0], 2.0, 1e-9);
        COMPARE_NEAR(data->states[quantity::tp][0], 1.0 / 0.26, 1e-9);
        COMPARE_NEAR(data->states[quantity::direction][0], 57.29578, 1e-4);
    }

    void spotterExport()
    {
        // Waves that go east come from 270 degrees.
        const auto data = siteOfText(
            "Epoch Time ,Significant Wave Height (m) ,Mean Period (s) ,f_0 ,f_1 ,df_0 ,df_1 ,a1_0 ,a1_1 ,b1_0 ,b1_1 ,"
            "varianceDensity_0 ,varianceDensity_1 ,Wind Speed (m/s)\n"
            "1630901521 ,2.1 ,5 ,0.1 ,0.2 ,0.01 ,0.05 ,0.8 ,0.1 ,0 ,0 ,20 ,1 ,4\n"
            "1630905121 ,2.2 ,5 ,- ,- ,- ,- ,- ,- ,- ,- ,- ,- ,-\n");
        COMPARE_NEAR(data->states[quantity::hs][0], 2.0, 1e-9);
        COMPARE_NEAR(data->states[quantity::direction][0], 270.0, 1e-9);
        QCOMPARE(data->states[quantity::hs][1], 2.2);
        QCOMPARE(listed(data->wind[quantity::windSpeed]), std::vector{4.0});
    }

    void spotterExportWithItsDatesRewritten()
    {
        const auto data =
            siteOfText("Time,Significant Wave Height (m),f_0,f_1,df_0,df_1,varianceDensity_0,varianceDensity_1\n"
                       "06/09/2021 04:12,2.1,0.1,0.2,0.01,0.05,20,1\n",
                       "s.csv", {.dateOrder = DateOrder::DayFirst});
        QCOMPARE(data->states.time, std::vector{utc("2021-09-06T04:12")});
        COMPARE_NEAR(data->states[quantity::hs][0], 2.0, 1e-9);
    }

    void heaveWithoutItsFractionsOfSecondsIsRefused()
    {
        VERIFY_CONTAINS(errorOf([] {
                            siteOfText("time,heave\n2020-01-01 00:00:00,1\n2020-01-01 00:00:00,2\n"
                                       "2020-01-01 00:00:01,1\n2020-01-01 00:00:01,0\n");
                        }),
                        "share one time");
    }

    void spotterCardKeepsFlagsAndGaps()
    {
        const Scratch scratch;
        const QByteArray heading = "millis,GPS_Epoch_Time(s),outx(mm),outy(mm),outz(mm)\n";
        scratch.write("b/0003_FLT.csv", heading);
        scratch.write("b/0026_SYS.CSV", "1,SHA: 1446ABC\n"); // Early firmware, whose phase needs no correction.
        scratch.write("b/0009_FLT.csv", heading + "1,1752014599.00,0.00,0.00,0.00,I\n");
        scratch.write("b/0026_FLT.CSV",
                      heading + "1,1630686599.20,1,2,3,I\n2,1630686599.60,1,2,3, \n3,1630686600.00,100,200,300,\n"
                                "4,1630686600.40,1,2,3,V\n5,1630686601.60,1,2,-500,\n6,1630686602.00,1");
        const auto project = projectOf({scratch.path("b")});
        QCOMPARE(project->siteData(1)->states.time, (std::vector{utc("2021-09-03T16:29:59"), utc("2021-09-03T16:30")}));
        const Record record = loadRecord(*project, 2);
        QCOMPARE(record.rateHz, 2.5);
        QCOMPARE(record.size(), 5U);
        QCOMPARE((std::array{record.eastMetres[0], record.northMetres[0], record.heaveMetres[0]}),
                 (std::array{0.1, 0.2, 0.3}));
        QVERIFY(!hasValue(record.heaveMetres[2]));
        QCOMPARE(record.flaggedByMaker, std::vector<std::uint32_t>{1});
    }

    void spotterDisplacement()
    {
        const Scratch scratch;
        const Record record =
            loadRecord(*projectOf({scratch.write(
                           "displacement.csv",
                           "# year,month,day,hour,min,sec,msec, x (m), y(m), z(m)\n2020,8,20,9,0,0,0,1e-1,2e-1,3e-1\n"
                           "2020,8,20,9,0,0,399,0,0,1\n2020,8,20,9,0,0,800,0,0,2\n")}),
                       1);
        QCOMPARE(record.start, utc("2020-08-20T09:00"));
        QCOMPARE(record.usualSampleCount, 4500U);
        QCOMPARE(record.heaveMetres, (std::vector{0.3, 1.0, 2.0}));
        QCOMPARE(record.eastMetres[0], 0.1);
    }

    void unreadFormatsAreNamed()
    {
        for (const auto &[start, name] : {std::pair{"TRIAXYS BUOY DATA REPORT - TAS01\n", "TRIAXYS"},
                                          {"type,millis,t0,tN,ens_count,Sxx_re,Syy_re,Szz_re\n", "Spotter SPC"}})
            VERIFY_CONTAINS(errorOf([text = start] { siteOfText(text); }), name);
    }
};

SPINDRIFT_TEST(TestSpectrumReaders);
#include "test_spectrum_readers.moc"
