#include "core/formats/file_batches.h"
#include "core/formats/models/swan_writer.h"
#include "core/formats/netcdf/netcdf_writer.h"
#include "core/project/spectrum_store.h"
#include "core/spectra/two_dimensional.h"
#include "core/support/strings.h"
#include "tests/support/testing.h"

#include <QProcess>

#include <numeric>

using namespace spindrift;
using namespace spindrift::testing;

/// SWAN, WAVEWATCH III and ERA5. The values for real files are those of the data's README.
class TestModelReaders : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    static FileContent contentOf(const QString &path, const ImportOptions &options = {})
    {
        return readInputFile(loadInputFile(path.toStdString()), options).content;
    }

    FileContent contentOfText(const QByteArray &text, const ImportOptions &options = {})
    {
        return contentOf(m_scratch.write("model.txt", text), options);
    }

    Spectrum firstSpectrumOf(const QByteArray &text) { return contentOfText(text).stations.at(0).spectra.at(0); }

    QString errorOfText(const QByteArray &text)
    {
        return errorOf([&] { contentOfText(text); });
    }

    static QString warningsOf(const FileContent &content)
    {
        return QString::fromStdString(joined(content.warnings, "\n"));
    }

    /// The file that Unidata's ncgen makes of a description with one time.
    QString made(const QByteArray &dimensions, const QByteArray &variables, const QByteArray &data)
    {
        const QString path = m_scratch.path("made.nc");
        const QByteArray description = "netcdf made { dimensions: time = 1; " + dimensions +
                                       R"( variables: double time(time); time:units = "days since 1990-01-01"; )" +
                                       variables + " data: time = 1; " + data + '}';
        QProcess::execute("ncgen", {"-k", "nc4", "-o", path, m_scratch.write("made.cdl", description)});
        return path;
    }

    static double hsOf(const Spectrum &spectrum) { return parametersOf(spectrum).hsMetres; }

    static double meanHsOf(const std::vector<Spectrum> &spectra)
    {
        double sum = 0.0;
        for (const Spectrum &spectrum : spectra)
            sum += hsOf(spectrum);
        return sum / static_cast<double>(spectra.size());
    }

    static double meanDirectionOf(const Spectrum &spectrum)
    {
        double north = 0.0;
        double east = 0.0;
        for (std::size_t band = 0; band < spectrum.size(); ++band) {
            if (const double variance = spectrum.densityM2PerHz[band] * spectrum.bandwidthHz[band]; variance > 0.0) {
                north += variance * spectrum.a1.at(band);
                east += variance * spectrum.b1.at(band);
            }
        }
        return wrappedDegrees(std::atan2(east, north) / radiansPerDegree);
    }

    /// Hm0, Te, Tz, Tp and the mean direction, to the README's digits.
    static QString valuesOf(const Spectrum &spectrum)
    {
        const SpectralParameters values = parametersOf(spectrum);
        return QString::asprintf("%.3f, %.3f, %.3f, %.3f, %.1f", values.hsMetres, values.teSeconds, values.tzSeconds,
                                 values.tpSeconds, meanDirectionOf(spectrum));
    }

    static QByteArray swanFile(const QByteArray &directions, const QByteArray &quantities, const QByteArray &body)
    {
        return "SWAN   1   Swan standard spectral file\n$ A comment\nTIME\n 1\nLONLAT\n 1\n 350.5 50\nAFREQ\n 2\n "
               "0.1\n 0.2\n" +
               directions + "QUANT\n" + quantities + "20200101.060000  date and time\n" + body;
    }

    /// 0.5 m2/Hz/degree in the second of four directions at 0.1 Hz: m0 = 0.5 * 90 * 0.1.
    static QByteArray swanTwoDimensions(const QByteArray &directions = "NDIR\n4\n0\n-90\n-180\n-270\n",
                                        const QByteArray &name = "VaDens")
    {
        return swanFile(directions, "1\n" + name + "\nm2/Hz/degr\n-99\n", "FACTOR\n0.5E-02\n 0 100 0 0\n 0   0 0 0\n");
    }

    /// 1 m2/Hz/radian going east at 0.1 Hz: m0 = pi / 2 * 0.1.
    static QByteArray ww3Point(const QByteArray &name)
    {
        return '\'' + name +
               "'  21.67-158.12      46.6   7.50 225.6   0.18  94.1\n"
               "  0.100E+01  0.000E+00  0.000E+00  0.000E+00  0.000E+00\n"
               "  0.000E+00  0.000E+00  0.100E-17\n";
    }

    static QByteArray ww3File()
    {
        const QByteArray points = ww3Point("Buoy one  ") + ww3Point("51201     ");
        return "'WAVEWATCH III SPECTRA'      2     4     2 'grid'\n 0.100E+00 0.200E+00\n"
               "  0.157E+01  0.000E+00  0.471E+01  0.314E+01\n20220912 060000\n" +
               points + "20220912 070000\n" + points;
    }

    static QByteArray swanTable(const QByteArray &headings, const QByteArray &units, const QByteArray &rows)
    {
        return "%\n%\n% Run:1  Table:P   SWAN version:41.10\n%\n% " + headings + "\n% " + units + "\n%\n" + rows;
    }

private slots:
    void swanWaveFromTheWest()
    {
        for (QByteArray text : {swanTwoDimensions(), swanTwoDimensions("CDIR\n4\n-90\n0\n90\n180\n")}) {
            const auto data = siteOfText(text.replace("\n", "\r\n"));
            QCOMPARE(data->states.time, std::vector{utc("2020-01-01T06:00")});
            COMPARE_NEAR(data->states[quantity::hs][0], 4.0 * std::sqrt(4.5), 1e-9);
            COMPARE_NEAR(data->states[quantity::direction][0], 270.0, 1e-9);
            QCOMPARE(data->site.longitudeDegrees, -9.5);
        }
        for (const auto &[name, degrees] : {std::pair<QByteArray, QByteArray>{"NDIR", "270"}, {"CDIR", "0"}}) {
            const Spectrum spectrum =
                firstSpectrumOf(swanFile("", "3\nVaDens\nm2/Hz\n-99\n" + name + "\ndegr\n-999\nDSPRDEGR\ndegr\n-9\n",
                                         "LOCATION 1\n2.5 " + degrees + " 30\n-0.9900E+02 -999.0 -9.0\n"));
            COMPARE_NEAR(hsOf(spectrum), 2.0, 1e-9);
            COMPARE_NEAR(meanDirectionOf(spectrum), 270.0, 1e-9);
            COMPARE_NEAR(spectrum.b1[0], -(1.0 - squared(pi / 6.0) / 2.0), 1e-9);
        }
    }

    void swanEnergyZoneAndEmptySpectra()
    {
        const QByteArray text = swanTwoDimensions("NDIR\n4\n10\n0\n-10\n-20\n", "EnDens") +
                                "20200101.070000\nZERO\n20200101.080000\nNODATA";
        const FileContent content = contentOfText(text, {.zone = TimeZone(3600)});
        const StationData &station = content.stations.at(0);
        QCOMPARE(station.rowsRead, 3U);
        QCOMPARE(station.spectra.size(), 1U);
        QCOMPARE(station.spectra[0].time, utc("2020-01-01T05:00"));
        COMPARE_NEAR(hsOf(station.spectra[0]), 4.0 * std::sqrt(0.5 * 10.0 * 0.1 / (1025.0 * 9.81)), 1e-9);
        VERIFY_CONTAINS(warningsOf(content), "EnDens");
        VERIFY_CONTAINS(warningsOf(contentOfText(text)), "read as UTC");
    }

    void swanFaultsAreNamed()
    {
        const auto with = [this](const char *old, const char *other) {
            return errorOfText(swanTwoDimensions().replace(old, other));
        };
        VERIFY_CONTAINS(with("VaDens", "AcDens"), "restart file");
        VERIFY_CONTAINS(with("TIME", "ITER"), "test output");
        VERIFY_CONTAINS(with("QUANT\n1", "QUANT\n7"), "test output");
        VERIFY_CONTAINS(with("TIME\n 1", "TIME\n 3"), "line 4: its time coding option is 3");
        VERIFY_CONTAINS(with("AFREQ\n 2", "AFREQ\n 2000000000"), "line 9: the number of frequencies");
        VERIFY_CONTAINS(with("-180", "-150"), "even steps");
        VERIFY_CONTAINS(with("100", "***"), "line 26");
        VERIFY_CONTAINS(with(" 100 ", " 100 0 "), "expected 8 numbers");
        VERIFY_CONTAINS(with(" 100 ", " -99 "), "no spectrum");
        VERIFY_CONTAINS(with("20200101", "20201301"), "YYYYMMDD.hhmmss");
        VERIFY_CONTAINS(errorOfText(swanTwoDimensions().chopped(5)), "cut short");
    }

    void twoDimensionsSurviveTheProjectFileAndExports()
    {
        const auto project = projectOf({m_scratch.write(
            "a.sp2", swanTwoDimensions("NDIR\n4\n10\n0\n-10\n-20\n").replace(" 0 100 0 0", " 0 75 0 25"))});
        const Spectrum spectrum = loadSpectrum(*project, 1, utc("2020-01-01T06:00")).value();
        QCOMPARE(spectrum.directionsDegrees, (std::vector{0.0, 10.0, 340.0, 350.0}));
        QCOMPARE(spectrum.directionShares, (std::vector{0.75, 0.0, 0.25, 0.0, 0.0, 0.0, 0.0, 0.0}));
        QCOMPARE(directionStepDegrees(spectrum), 10.0);

        Spectrum split = spectrum;
        split.splitHz = 0.15;
        const Spectrum ofNetcdf = firstSpectrumOf(QByteArray::fromStdString(netcdfBytes("a.nc", {.spectra = {split}})));
        QCOMPARE(ofNetcdf.directionsDegrees, spectrum.directionsDegrees);
        QCOMPARE(ofNetcdf.directionShares, spectrum.directionShares);
        QCOMPARE(ofNetcdf.splitHz, 0.15);

        const SwanGrid grid = swanGridOf(spectrum);
        const std::string text = swanHeaderText({}, grid) + swanSpectrumText(spectrum, grid);
        VERIFY_CONTAINS(text.c_str(), "\n4\n-20\n-10\n0\n10\n");
        const Spectrum again = firstSpectrumOf(text.c_str());
        QCOMPARE(again.directionsDegrees, spectrum.directionsDegrees);
        COMPARE_NEAR(again.directionShares[2], 0.25, 1e-6);
        COMPARE_NEAR(hsOf(again), hsOf(spectrum), 1e-6);
    }

    void measuredSpectraAreWrittenForSwan()
    {
        // The band at 0 Hz is not in use, and the widths are not those that the centres suggest.
        const Spectrum measured{.time = utc("2021-02-03T04:05:06"),
                                .frequencyHz = {0.0, 0.1, 0.2},
                                .bandwidthHz = {0.1, 0.02, 0.05},
                                .densityM2PerHz = {9.0, 10.0, 1.0},
                                .a1 = {0.0, 0.0, 0.0},
                                .b1 = {0.0, -0.8, -0.5},
                                .a2 = {0.0, -0.5, -0.2},
                                .b2 = {0.0, 0.0, 0.0}};
        SwanGrid grid = swanGridOf(measured);
        for (const std::size_t directionCount : {72U, 0U}) {
            grid.directionsDegrees.resize(directionCount);
            const std::string text =
                swanHeaderText({.depthMetres = 12.5, .latitudeDegrees = 50.0, .longitudeDegrees = -4.0}, grid) +
                swanSpectrumText(measured, grid);
            const FileContent content = contentOfText(text.c_str());
            QCOMPARE(warningsOf(content), QString());
            QCOMPARE(content.stations.at(0).depthMetres, 12.5);
            QCOMPARE(content.stations[0].latitudeDegrees, 50.0);
            const Spectrum &again = content.stations[0].spectra.at(0);
            QCOMPARE(again.time, measured.time);
            QCOMPARE(again.directionsDegrees.size(), directionCount);
            COMPARE_NEAR(hsOf(again), 2.0, 1e-6);
            COMPARE_NEAR(meanDirectionOf(again), 270.0, 1e-4);
            COMPARE_NEAR(again.b1[0], -0.8, 1e-3); // Bins of 5 degrees widen the spread a little.
        }
    }

    void swanTablePointsAndCodes()
    {
        const QByteArray text = swanTable("Time Xp Yp Depth Hsig Dir Tm_10 X-Windv Y-Windv",
                                          "[ ] [degr] [degr] [m] [m] [degr] [sec] [m/s] [m/s]",
                                          "20200101.000000 3.5 52. 20. 1.5 0. 7. -9.0000 0.\n"
                                          "20200101.000000 4.0 52. -99. -9. -999. -9. 0. 0.\n"
                                          "20200101.010000 3.5 52. 20. 1.6 0. -9. -9.0000 0.\n"
                                          "20200101.010000 4.0 52. 1.0 0.2 10. 3. 0. 0.\n20200101.020000 3.5");
        const FileContent content = contentOfText(text);
        QCOMPARE(content.stations.size(), 2U);
        QCOMPARE(content.stations[1].name, "52N 4E");
        VERIFY_CONTAINS(warningsOf(content), "--column Dir=direction:cartesian");
        VERIFY_CONTAINS(warningsOf(content), "line 12: the file is cut short");

        const auto data =
            siteOfText(text, "t.tab", {.columns = parseColumnChoices("Dir=direction:cartesian"), .station = "1"});
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{1.5, 1.6}));
        QCOMPARE(data->states[quantity::direction][0], 270.0);
        QCOMPARE(data->states[quantity::te][0], 7.0);
        QCOMPARE(data->wind[quantity::windSpeed][0], 9.0);
        QCOMPARE(data->wind[quantity::windDirection][0], 90.0);
        QCOMPARE(data->windHeightsMetres, std::vector{10.0});
        QCOMPARE(data->site.depthMetres, 20.0);
        QCOMPARE(data->site.longitudeDegrees, 3.5);

        VERIFY_CONTAINS(errorOfText(swanTable("Xp Yp Hsig", "[m] [m] [m]", "1. 2. 1.5\n1. 2. 1.6\n")), "Add TIME");
        VERIFY_CONTAINS(errorOfText(swanTable("Xp Yp Hsig", "[m] [m] [m]", "1. 2.\n")), "line 8");
    }

    void ww3TextFromTheWest()
    {
        const FileContent content = contentOfText(ww3File());
        QCOMPARE(content.stations.size(), 2U);
        QCOMPARE(content.stations[0].name, "Buoy one");
        const auto data = siteOfText(ww3File(), "a.spec", {.station = "51201"});
        QCOMPARE(data->states.size(), 2U);
        COMPARE_NEAR(data->states[quantity::hs][0], 4.0 * std::sqrt(pi / 20.0), 1e-9);
        COMPARE_NEAR(data->states[quantity::direction][0], 270.0, 1e-9);
        QCOMPARE(data->site.longitudeDegrees, -158.12);
        QCOMPARE(data->site.depthMetres, 46.6);
        QCOMPARE(data->wind[quantity::windSpeed][1], 7.5);
        QCOMPARE(data->wind[quantity::windDirection][1], 225.6);
        QCOMPARE(data->windHeightsMetres, std::vector{10.0});
    }

    // 0.100E-17 must not be read as 0.100E-1.
    void ww3TextCutAnywhereGivesNoWrongValue()
    {
        const QByteArray whole = ww3File();
        QCOMPARE(contentOfText(whole.chopped(1)).stations.at(1).spectra.size(), 2U);
        VERIFY_CONTAINS(warningsOf(contentOfText(whole.chopped(2))), "cut short");
        for (int length = 30; length < whole.size(); ++length) {
            FileContent content;
            errorOf([&] { content = contentOfText(whole.left(length)); });
            for (const StationData &station : content.stations)
                for (const Spectrum &spectrum : station.spectra)
                    COMPARE_NEAR(hsOf(spectrum), 4.0 * std::sqrt(pi / 20.0), 1e-9);
        }
    }

    void netcdfFromTheWest()
    {
        const QByteArray dimensions = "frequency = 2; direction = 4;";
        const QByteArray axes = "float frequency(frequency); double direction(direction); ";
        const QByteArray ofSwan = axes + R"(direction:units = "radians"; float density(time, frequency, direction);
                                            density:units = "m2 s rad-1";)";
        const QByteArray swanData = "frequency = 0.1, 0.2; direction = 0, 1.5708, 3.1416, -1.5708; density = ";
        const auto check = [](const QString &path, const ImportOptions &options = {}) {
            const auto data = siteOf({path}, options);
            COMPARE_NEAR(data->states[quantity::hs][0], 4.0 * std::sqrt(pi / 20.0), 1e-9);
            COMPARE_NEAR(data->states[quantity::direction][0], 270.0, 1e-9);
        };
        check(made(dimensions, ofSwan + R"(:Directional_convention = "nautical";)", swanData + "0,0,0,1, 0,0,0,0;"));
        check(made(dimensions, ofSwan + R"(:Directional_convention = "cartesian";)", swanData + "1,0,0,0, 0,0,0,0;"));
        const QString silent = made(dimensions, ofSwan, swanData + "0,1,0,0, 0,0,0,0;");
        VERIFY_CONTAINS(errorOf([&] { siteOf({silent}); }), "--column direction=direction:from");
        check(silent, {.columns = parseColumnChoices("direction=direction:towards")});
        check(made(dimensions, axes + R"cdl(direction:standard_name = "sea_surface_wave_to_direction";
                       float efth(time, direction, frequency); efth:units = "log10(m2 s rad-1 +1E-12)";
                       efth:valid_min = 0.f;)cdl",
                   "frequency = 0.1, 0.2; direction = 90, 0, 270, 180; efth = 0,-12, -12,-12, -12,-12, -12,-12;"));
        VERIFY_CONTAINS(errorOf([&] {
                            siteOf({made(dimensions, QByteArray(ofSwan).replace("m2 s", "J m-2 s"), swanData + "1;")});
                        }),
                        "the unit of density");
    }

    void ww3InOneDimension()
    {
        const FileContent content = contentOf(
            made("frequency = 2;",
                 R"(float frequency(frequency), frequency1(frequency), frequency2(frequency), ef(time, frequency),
               th1m(time, frequency), sth1m(time, frequency), th2m(time, frequency), sth2m(time, frequency), hs(time);
               ef:units = "m2 s";)",
                 "frequency = 0.1, 0.2; frequency1 = 0.1, 0.15; frequency2 = 0.15, 0.2; ef = 5, 0; th1m = 270, _; "
                 "sth1m = 30, _; th2m = 90, _; sth2m = 30, _; hs = 2.5;"));
        const Spectrum &spectrum = content.stations.at(0).spectra.at(0);
        COMPARE_NEAR(hsOf(spectrum), 2.0, 1e-9);
        COMPARE_NEAR(meanDirectionOf(spectrum), 270.0, 1e-9);
        COMPARE_NEAR(spectrum.a2[0], -(1.0 - 2.0 * squared(pi / 6.0)), 1e-9);
        VERIFY_CONTAINS(warningsOf(content), "0.8 times its own");
        const auto own = siteOf({m_scratch.path("made.nc")}, {.columns = parseColumnChoices("ef=ignore")});
        QCOMPARE(own->states[quantity::hs][0], 2.5);
    }

    void era5FromTheWest()
    {
        const auto numbersTo = [](int last) {
            QByteArray text = "1";
            for (int number = 2; number <= last; ++number)
                text += ',' + QByteArray::number(number);
            return text + ';';
        };
        // The sixth and seventh bins go to 82.5 and 97.5 degrees. The first band is 0.003453 Hz wide.
        const auto data = siteOf({made("frequencyNumber = 30; directionNumber = 24;",
                                       R"(int frequencyNumber(frequencyNumber), directionNumber(directionNumber);
                                          float d2fd(time, frequencyNumber, directionNumber);
                                          d2fd:units = "m**2 s radian**-1";)",
                                       "frequencyNumber = " + numbersTo(30) + "directionNumber = " + numbersTo(24) +
                                           "d2fd = _, _, _, _, _, 2, 2;")});
        COMPARE_NEAR(data->states[quantity::hs][0], 4.0 * std::sqrt(200.0 * pi / 12.0 * 0.003453), 1e-9);
        COMPARE_NEAR(data->states[quantity::direction][0], 270.0, 1e-9);
    }

    void realSwanSpectra()
    {
        REAL_DATA(folder, "instruments/swan");
        const StationData run = contentOf(folder + "/spectrum.spc").stations.at(0);
        QCOMPARE(run.spectra.size(), 25U);
        QCOMPARE(run.spectra[0].time, utc("2000-01-01T00:00"));
        COMPARE_NEAR(run.latitudeDegrees.value(), -32.167, 5e-4);
        QCOMPARE(valuesOf(run.spectra[0]), "0.315, 1.827, 1.705, 2.012, 225.0");
        QCOMPARE(valuesOf(run.spectra[12]), "0.897, 7.813, 3.507, 13.423, 157.1");
        QCOMPARE(valuesOf(run.spectra[24]), "2.403, 10.849, 6.818, 12.136, 106.9");
        COMPARE_NEAR(meanHsOf(run.spectra), 1.120, 5e-4);

        const FileContent grid = contentOf(folder + "/swanhot.spec");
        QCOMPARE(grid.stations.size(), 240U - 32U);
        QCOMPARE(grid.stations[0].name, "48S 165E");
        QCOMPARE(valuesOf(grid.stations[0].spectra.at(0)), "3.254, 10.896, 8.781, 11.468, 238.7");
        COMPARE_NEAR(siteOf({folder + "/swanhot.spec"}, {.station = "225"})->states[quantity::hs][0], 5.544, 5e-4);
        COMPARE_NEAR(siteOf({folder + "/swanhot.spec"}, {.point = GridPoint{-48.1, 165.0}})->states[quantity::hs][0],
                     3.254, 5e-4);

        VERIFY_CONTAINS(errorOf([&] { contentOf(folder + "/a111uref01.sp2"); }), "any of its 13 points");

        const FileContent flat = contentOf(folder + "/P1b.SP1");
        std::vector<double> directions;
        for (const StationData &station : flat.stations) {
            QCOMPARE(valuesOf(station.spectra.at(0)).left(19), "4.455, 3.615, 1.376");
            directions.push_back(meanDirectionOf(station.spectra[0]));
        }
        // The last point's rows say 50 degrees. The README has 230, because their impossible spread makes m1 negative.
        VERIFY_NEAR_ALL(directions, 1e-6, 300.0, 200.0, 100.0, 50.0);
        VERIFY_CONTAINS(warningsOf(flat), "spread above 81");

        const StationData netcdf = contentOf(folder + "/swanfile.nc").stations.at(0);
        QCOMPARE(valuesOf(netcdf.spectra.at(0)), "0.203, 5.223, 2.718, 12.461, 292.1");
        const auto data = siteOf({folder + "/swanfile.nc"});
        VERIFY_NEAR_ALL(data->states[quantity::hs], 0.003, 0.203, 0.192, 0.180);
        COMPARE_NEAR(data->site.depthMetres.value(), 31.5375, 1e-4);
        QCOMPARE(data->windHeightsMetres, std::vector{10.0});

        REAL_DATA(days, "spectra/swan/swanfile.spec");
        const auto daily = siteOf({days});
        VERIFY_NEAR_ALL(daily->states[quantity::hs], 3e-4, 1.716, 2.762, 2.926, 2.674, 4.260);
        COMPARE_NEAR(daily->states[quantity::te][0], 10.721, 5e-4);
        COMPARE_NEAR(daily->states[quantity::tz][0], 7.624, 5e-4);
    }

    void realSwanTables()
    {
        REAL_DATA(folder, "instruments/swan");
        const auto meanOf = [](const FileContent &content, double rowCount) {
            double sum = 0.0;
            for (const StationData &station : content.stations)
                sum = std::accumulate(station.states[quantity::hs].begin(), station.states[quantity::hs].end(), sum);
            return sum / rowCount;
        };
        const FileContent run = contentOf(folder + "/TBL2NS.tbl");
        QCOMPARE(run.stations.size(), 8U);
        const SeaStateSeries &first = run.stations[0].states;
        QCOMPARE(first.time.at(0), utc("1982-10-14T21:00"));
        QCOMPARE(first[quantity::hs][0], 3.19125);
        QCOMPARE(first[quantity::tz][0], 6.3431);
        QCOMPARE(first[quantity::tp][0], 8.1401);
        QCOMPARE(first[quantity::hs][6], 3.18884);
        QCOMPARE(run.stations[0].depthMetres, 15.0763);
        COMPARE_NEAR(meanOf(run, 56.0), 1.2602, 5e-5);

        const FileContent stationary = contentOf(folder + "/TBL2.tbl");
        QCOMPARE(stationary.stations.at(0).states[quantity::hs][0], 3.18798);
        QCOMPARE(stationary.stations.at(7).states[quantity::hs][0], 0.74541);

        for (const char *name : {"/TBL1.tbl", "/table.txt"})
            VERIFY_CONTAINS(errorOf([&] { contentOf(folder + name); }), "SWAN table without a header");
        const FileContent bare = contentOf(folder + "/TBL1.tbl", {.columns = parseColumnChoices("4=hs")});
        QCOMPARE(bare.stations.size(), 8U);
        QCOMPARE(bare.stations[0].states[quantity::hs][0], 3.188);
        COMPARE_NEAR(meanOf(contentOf(folder + "/table.txt", {.columns = parseColumnChoices("2=hs")}), 25.0), 1.1252,
                     5e-5);

        REAL_DATA(days, "spectra/swan/swanfile.tab");
        VERIFY_NEAR_ALL(siteOf({days})->states[quantity::hs].first(3), 3e-4, 1.719, 2.767, 2.930);
    }

    void realWw3()
    {
        REAL_DATA(folder, "instruments/ww3");
        const StationData text = contentOf(folder + "/ww3station.spec").stations.at(0);
        QCOMPARE(valuesOf(text.spectra.at(0)), "1.157, 11.538, 8.100, 13.569, 113.5");
        QCOMPARE(text.spectra[0].directionsDegrees.at(0), 5.0);
        COMPARE_NEAR(hsOf(text.spectra.at(3)), 1.082, 5e-4);
        QCOMPARE(text.depthMetres, 46.6);

        const StationData month = contentOf(folder + "/W001933N55743_201605.nc").stations.at(0);
        QCOMPARE(month.spectra.size(), 744U);
        QCOMPARE(valuesOf(month.spectra[0]), "0.706, 7.021, 4.381, 9.399, 24.1");
        COMPARE_NEAR(meanHsOf(month.spectra), 0.9125, 5e-5);
        const Spectrum largest = std::ranges::max(month.spectra, {}, hsOf);
        COMPARE_NEAR(hsOf(largest), 2.314, 5e-4);
        QCOMPARE(largest.time, utc("2016-05-25T12:00"));
        QCOMPARE(month.wind.size(), 744U);
        QVERIFY(month.depthMetres);
        COMPARE_NEAR(month.others["current_direction"][0], 323.3, 1e-4); // The file has it coming from 143.3.

        REAL_DATA(path, "spectra/ww3/ww3file.nc");
        const FileContent two = contentOf(path);
        QCOMPARE(valuesOf(two.stations.at(0).spectra.at(0)).left(19), "0.743, 9.888, 6.635");
        QCOMPARE(valuesOf(two.stations.at(1).spectra.at(0)).left(19), "0.787, 9.707, 6.297");
        COMPARE_NEAR(meanDirectionOf(two.stations[0].spectra[0]), 209.6, 0.05);
        const auto second = siteOf({path}, {.station = "2"}); // The rest are as ncdump prints them.
        COMPARE_NEAR(second->site.depthMetres.value(), 818.6647, 1e-4);
        COMPARE_NEAR(second->wind[quantity::windSpeed][0], 5.478037, 1e-6);
        COMPARE_NEAR(second->wind[quantity::windDirection][0], 21.9762, 1e-4);
        QCOMPARE(second->windHeightsMetres, std::vector{10.0});
    }

    void realEra5()
    {
        REAL_DATA(path, "instruments/era5-spectra/era5file.nc");
        const auto at = [&](double latitude, double longitude) {
            return contentOf(path, {.point = GridPoint{latitude, longitude}}).stations.at(0).spectra.at(0);
        };
        QCOMPARE(valuesOf(at(72.0, 0.0)), "4.600, 9.763, 7.457, 13.510, 15.4");
        QCOMPARE(valuesOf(at(36.0, 216.0)), "8.373, 11.890, 9.740, 13.510, 330.4");
        QCOMPARE(valuesOf(at(0.0, 0.0)), "1.177, 7.954, 5.493, 11.165, 192.4");
        std::vector<Spectrum> atSea;
        for (int latitude = -72; latitude <= 72; latitude += 36)
            for (int longitude = 0; longitude < 360; longitude += 36)
                if (const QString error = errorOf([&] { atSea.push_back(at(latitude, longitude)); }); !error.isEmpty())
                    VERIFY_CONTAINS(error, "may lie on land");
        QCOMPARE(atSea.size(), 27U);
        COMPARE_NEAR(meanHsOf(atSea), 2.264, 5e-4);
        VERIFY_CONTAINS(errorOf([&] { contentOf(path); }), "--point");
    }
};

SPINDRIFT_TEST(TestModelReaders);
#include "test_model_readers.moc"
