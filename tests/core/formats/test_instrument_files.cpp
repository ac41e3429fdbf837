#include "core/formats/file_batches.h"
#include "core/project/record_store.h"
#include "core/records/spectral_estimate.h"
#include "tests/support/testing.h"

#include <numeric>

using namespace spindrift;
using namespace spindrift::testing;

/// Real files of further instruments, against the values that the data's READMEs give. Those were worked out with
/// numpy and have three decimals, or one for a direction.
class TestInstrumentFiles : public QObject
{
    Q_OBJECT

    static constexpr double lastDigit = 6e-4;

    /// Of the first file with spectra or records.
    static StationData stationIn(const QString &path)
    {
        for (const FileBatch &batch : batchesUnder(std::array{std::filesystem::path(path.toStdString())}))
            for (ReadFile &file : readBatch(batch, {}).files)
                if (StationData &station = file.content.stations.front();
                    !station.spectra.empty() || !station.records.empty())
                    return std::move(station);
        return {};
    }

    static double meanDirectionDegrees(const Spectrum &spectrum)
    {
        double east = 0.0;
        double north = 0.0;
        for (std::size_t band = 0; band < spectrum.a1.size(); ++band) {
            const double varianceM2 = spectrum.densityM2PerHz[band] * spectrum.bandwidthHz[band];
            north += hasValue(spectrum.a1[band]) ? varianceM2 * spectrum.a1[band] : 0.0;
            east += hasValue(spectrum.b1[band]) ? varianceM2 * spectrum.b1[band] : 0.0;
        }
        return wrappedDegrees(std::atan2(east, north) / radiansPerDegree);
    }

    static double sumOf(std::span<const double> values) { return std::accumulate(values.begin(), values.end(), 0.0); }

private slots:
    void spectra_data()
    {
        QTest::addColumn<QString>("relative");
        QTest::addColumn<int>("number");
        QTest::addColumn<QByteArray>("time");
        QTest::addColumn<QList<double>>("expected"); // Hm0, Te, Tz, Tp and the mean direction.
        const auto row = [](const char *path, int number, const QByteArray &time, const QList<double> &expected) {
            QTest::addRow("%s %d", path, number) << QString(path) << number << time << expected;
        };
        row("spectra/triaxys/triaxys.NONDIRSPEC", 1, "2018-01-31T21:00", {3.435, 9.129, 6.925, 11.111});
        row("spectra/triaxys/triaxys.DIRSPEC", 1, "2018-01-31T21:00", {3.413, 9.151, 7.234, noValue, 230.8});
        row("instruments/triaxys", 1, "2019-01-01T00:00", {1.201, 5.784, 4.310, 6.250});
        row("spectra/spotter-spc/0026_SPC.CSV", 2, "", {0.396, 4.240, 3.452, 4.655});
        row("spectra/spotter-spc/0026_SPC.CSV", 31, "", {0.307, 6.294, 4.170, 9.309});
        for (const char *path : {"spectra/spotter-spc/0005_SPC.csv", "instruments/spotter-parser"}) {
            row(path, 1, "2025-01-10T20:12:30", {0.135, 9.372, 4.725, 12.800, 56.8});
            row(path, 4, "2025-01-10T21:42:57", {0.781, 4.341, 3.181, 3.657, 312.6});
            row(path, 5, "2025-01-10T22:12:49", {0.885, 4.408, 3.127, 3.531, 313.6});
        }
        row("instruments/sofar-json/spotter_20180214.json", 1, "2018-02-14T00:27:19",
            {1.622, 9.977, 8.183, 10.240, 349.2});
        row("instruments/obscape", 1, "2024-02-13T23:00", {1.732, 6.585, 5.048, 9.102, 79.0});
        row("instruments/datawell-hxv", 1, "", {0.021, 24.695, 6.579, 40.000});
        row("instruments/datawell-hxv", 2, "", {0.015, 17.203, 4.222, 33.333});
        row("instruments/datawell-hxv", 3, "", {0.022, 20.133, 4.570, 40.000});
        row("instruments/nortek/nortec_awac.nmea", 1, "2020-05-01T00:01:01", {2.299, 10.962, 8.371, 12.500, 158.1});
    }

    void spectra()
    {
        QFETCH(QString, relative);
        QFETCH(int, number);
        QFETCH(QByteArray, time);
        QFETCH(QList<double>, expected);
        REAL_DATA(path, relative);
        const Spectrum spectrum = stationIn(path).spectra.at(static_cast<std::size_t>(number - 1));
        if (!time.isEmpty())
            QCOMPARE(spectrum.time, utc(time));
        const SpectralParameters found = parametersOf(spectrum);
        COMPARE_NEAR(found.hsMetres, expected[0], lastDigit);
        COMPARE_NEAR(found.teSeconds, expected[1], lastDigit);
        COMPARE_NEAR(found.tzSeconds, expected[2], lastDigit);
        if (hasValue(expected[3]))
            COMPARE_NEAR(found.tpSeconds, expected[3], lastDigit);
        if (expected.size() > 4)
            COMPARE_NEAR(meanDirectionDegrees(spectrum), expected[4], 0.06);
    }

    void heightsOfWholeImports()
    {
        REAL_DATA(triaxys, "instruments/triaxys");
        REAL_DATA(nmea, "instruments/nortek/nortec_awac.nmea");
        VERIFY_NEAR_ALL(siteOf({triaxys})->states[quantity::hs], lastDigit, 1.201, 1.240, 1.174, 1.202, 1.164, 1.174,
                        1.214, 1.090, 1.173, 1.163);
        const auto awac = siteOf({nmea});
        VERIFY_NEAR_ALL(awac->states[quantity::hs], lastDigit, 2.299, 2.389, 2.411, 2.543, 2.221);
        COMPARE_NEAR(awac->states["mean_direction"][0], 158.27, 1e-4);
    }

    void eachSeaCountsOnce()
    {
        for (const auto &[relative, count] : {std::pair{"spectra/triaxys", 1U},
                                              {"instruments/spotter-parser", 7U},
                                              {"instruments/sofar-json/spotter_20180214.json", 8U},
                                              {"spectra/datawell-his", 48U}}) {
            REAL_DATA(path, relative);
            QCOMPARE(siteOf({path})->states.size(), count);
        }
    }

    void fullSpectraAreKept()
    {
        REAL_DATA(triaxys, "spectra/triaxys/triaxys.DIRSPEC");
        REAL_DATA(obscape, "instruments/obscape");
        QCOMPARE(stationIn(triaxys).spectra.at(0).directionShares.size(), 63U * 120U);
        QCOMPARE(stationIn(obscape).spectra.at(0).directionShares.size(), 100U * 120U);
    }

    void cardGivesTheCoefficientsOfSofarsParser()
    {
        REAL_DATA(card, "spectra/spotter-spc/0005_SPC.csv");
        REAL_DATA(parsed, "instruments/spotter-parser");
        const Spectrum ours = stationIn(card).spectra.at(4);
        const Spectrum theirs = stationIn(parsed).spectra.at(4);
        QCOMPARE(ours.size(), theirs.size());
        for (const auto coefficient : {&Spectrum::a1, &Spectrum::b1, &Spectrum::a2, &Spectrum::b2})
            for (std::size_t band = 0; band < ours.size(); ++band)
                COMPARE_NEAR((ours.*coefficient).at(band), (theirs.*coefficient).at(band), 1e-4);
    }

    void sofarRepliesWithoutSpectra()
    {
        REAL_DATA(folder, "instruments/sofar-json");
        const auto data = siteOf({folder + "/spot-30903c.20250111T000000Z.json"});
        QCOMPARE(data->states.size(), 47U);
        QCOMPARE(data->states.time[0], utc("2025-01-11T00:30"));
        COMPARE_NEAR(data->states["mean_direction"][0], 287.957, 1e-4);
        COMPARE_NEAR(sumOf(data->states[quantity::hs]) / 47.0, 3.248, lastDigit);
        VERIFY_CONTAINS(errorOf([&] { siteOf({folder + "/spot-0486.00.20250127T000000Z.json"}); }), "holds no wave");
        VERIFY_CONTAINS(errorOf([&] { siteOf({folder + "/spot-0401.00.20250224T000000Z.json"}); }), "Authentication");
    }

    void hexadecimalDisplacements()
    {
        REAL_DATA(path, "instruments/datawell-hxv");
        const StationData station = stationIn(path);
        QCOMPARE(station.spectra.size(), 3U);
        std::vector<double> heave, north, east;
        std::size_t flagCount = 0;
        for (const Record &record : station.records) {
            heave.insert(heave.end(), record.heaveMetres.begin(), record.heaveMetres.end());
            north.insert(north.end(), record.northMetres.begin(), record.northMetres.end());
            east.insert(east.end(), record.eastMetres.begin(), record.eastMetres.end());
            flagCount += record.flaggedByMaker.size();
        }
        QCOMPARE(heave.size(), 4988U);
        QCOMPARE(listed(std::span(heave).first(5)), (std::vector{-0.01, 0.0, -0.01, -0.01, -0.01}));
        VERIFY_NEAR_ALL(
            (std::array{sumOf(heave), sumOf(north), sumOf(east), std::ranges::min(heave), std::ranges::max(heave)}),
            1e-9, -0.24, 0.03, -0.32, -0.06, 0.07);
        QCOMPARE(flagCount, 1U);
        QCOMPARE(station.records[0].flaggedByMaker, std::vector<std::uint32_t>{657});
        QVERIFY(siteOf({path})->records.size() == 3);
    }

    void waveByWaveResults()
    {
        REAL_DATA(folder, "spectra/datawell-his");
        const auto alone = siteOf({folder + "/buoy}2005-07.hiw"});
        QCOMPARE(alone->states.size(), 48U);
        COMPARE_NEAR(alone->states[quantity::hs][0], 3.0866, 1e-6);
        COMPARE_NEAR(alone->states[quantity::hmax][0], 5.11, 1e-6);
        COMPARE_NEAR(alone->states[quantity::tz][0], 7.79, 1e-6);
        const auto both = siteOf({folder});
        COMPARE_NEAR(both->states[quantity::hs][0], 3.47, 1e-6);
        COMPARE_NEAR(both->states[quantity::h13][0], 3.0866, 1e-6);
        COMPARE_NEAR(both->states[quantity::hmax][0], 5.11, 1e-6);
    }

    void nortekParameters()
    {
        REAL_DATA(path, "instruments/nortek/test_data.wap");
        const auto data = siteOf({path});
        const SeaStateSeries &states = data->states;
        QCOMPARE(states.size(), 48U);
        QCOMPARE(states.time.front(), utc("2008-07-20T10:45:25"));
        QCOMPARE(states.time.back(), utc("2008-07-22T09:47:46"));
        QCOMPARE(states.status[0], Status::Failed);
        QCOMPARE(std::ranges::count_if(states.status, counts), 47);
        VERIFY_NEAR_ALL((std::array{states[quantity::hs][1], states[quantity::tz][1], states[quantity::tp][1],
                                    states["mean_direction"][1]}),
                        1e-6, 0.83, 3.52, 8.30, 339.92);
        COMPARE_NEAR(sumOf(states[quantity::hs].subspan(1)) / 47.0, 1.007, lastDigit);
    }

    void nortekSurfaceTrack()
    {
        REAL_DATA(path, "instruments/nortek/test_data.wad");
        const auto project = projectOf({path});
        const Record record = loadRecord(*project, 1);
        QCOMPARE(record.start, utc("2008-01-17T15:01:01"));
        QCOMPARE(record.rateHz, 2.0);
        QCOMPARE(record.size(), 1998U);
        COMPARE_NEAR(sumOf(record.heaveMetres) / 1998.0, 12.735, lastDigit);
        QVERIFY(counts(project->siteData(1)->states.status.at(0)));
        const SpectralParameters found =
            estimateSpectrum(record, {.preset = SpectrumPreset::Welch, .segmentSamples = 256}).parameters;
        COMPARE_NEAR(found.hsMetres, 1.543, lastDigit);
        COMPARE_NEAR(found.teSeconds, 9.554, lastDigit);
        COMPARE_NEAR(found.tzSeconds, 7.134, lastDigit);
        COMPARE_NEAR(found.tpSeconds, 10.667, lastDigit);
    }

    void ndbcSeparationFrequency()
    {
        REAL_DATA(path, "spectra/ndbc-realtime/41010.data_spec");
        QCOMPARE(stationIn(path).spectra.at(0).splitHz, 0.225);
    }

    void rbrContainersAreRefused()
    {
        REAL_DATA(database, "instruments/rbr/060130_20150904_1159.rsk");
        REAL_DATA(metadata, "instruments/rbr/055109_20220808_1605_metadata.txt");
        QVERIFY(!Project::looksLikeOne(database.toStdString()));
        for (const QString &path : {database, metadata}) {
            const QString message = errorOf([&] { siteOf({path}); });
            VERIFY_CONTAINS(message, "its format, RBR");
            VERIFY_CONTAINS(message, "_burst.txt");
        }
    }
};

SPINDRIFT_TEST(TestInstrumentFiles);
#include "test_instrument_files.moc"
