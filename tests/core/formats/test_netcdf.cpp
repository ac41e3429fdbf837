#include "core/formats/netcdf/netcdf_writer.h"
#include "core/project/record_store.h"
#include "core/project/spectrum_store.h"
#include "tests/support/testing.h"

#include <QProcess>

using namespace spindrift;
using namespace spindrift::testing;

class TestNetcdf : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    /// The file that Unidata's ncgen makes of a description.
    QString made(const QByteArray &description, const char *kind = "nc4")
    {
        const QString path = m_scratch.path("made.nc");
        QProcess::execute("ncgen",
                          {"-k", kind, "-o", path, m_scratch.write("made.cdl", "netcdf made {" + description + '}')});
        return path;
    }

private slots:
    void copernicusPackingLevelsAndFlags()
    {
        const auto data = siteOf({made(R"(
            dimensions: TIME = 3; DEPTH = 2;
            variables: double TIME(TIME); TIME:units = "days since 1950-01-01T00:00:00Z";
              int VAVH(TIME, DEPTH); VAVH:scale_factor = 0.001; VAVH:_FillValue = -9; VAVH:units = "m"; byte VAVH_QC(TIME, DEPTH);
              int VHM0(TIME, DEPTH); VHM0:_FillValue = -9;
              float VTZA(TIME, DEPTH); VTZA:standard_name = "sea_surface_wave_mean_period"; byte VTZA_QC(TIME, DEPTH);
              float WSPD(TIME, DEPTH); WSPD:units = "knots";
            data: TIME = 25567, 25567.00694444, 25567.01388888;
              VAVH = _, 1234, _, 9000, _, _; VAVH_QC = 9, 1, 9, 4, 9, 9;
              VTZA = _, 5.1, _, 6, _, 7; VTZA_QC = 9, 1, 9, 4, 9, 1; WSPD = 18, _, _, _, _, _;)",
                                       "classic")});
        QCOMPARE(data->states.time, (std::vector{utc("2020-01-01T00:00"), utc("2020-01-01T00:10")}));
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{1.234, 9.0}));
        QVERIFY(data->states.status == (std::vector{Status::Good, Status::Failed}));
        QCOMPARE(data->states[quantity::tz][0], 5.1);
        QVERIFY(!hasValue(data->states[quantity::tz][1]));
        COMPARE_NEAR(data->wind[quantity::windSpeed][0], 9.26, 1e-9);
    }

    void levelsAndLongNamesSettleWhatNamesLeaveOpen()
    {
        const auto data = siteOf({made(R"(
            dimensions: time = 1; height = 2;
            variables: double time(time); time:units = "hours since 2000-01-01"; float height(height);
              float hs(time); float mwp(time); mwp:long_name = "mean wave period Tm02";
              float t0m1(time); t0m1:standard_name = "sea_surface_wind_wave_mean_period_from_variance_spectral_density_inverse_frequency_moment";
              float mwd(time); mwd:long_name = "mean direction, going to";
              float wind_speed(time, height);
            data: time = 0; height = 100, 10; hs = 2; mwp = 5; t0m1 = 8; mwd = 50; wind_speed = 13, 10;)")});
        QCOMPARE(data->states[quantity::tz][0], 5.0);
        QCOMPARE(data->states[quantity::te][0], 8.0);
        QCOMPARE(data->states[quantity::direction][0], 230.0);
        QCOMPARE(listed(data->wind[quantity::windSpeed]), std::vector{10.0});
    }

    void anotherVariableTakesOverAfterAChangeOfSensor()
    {
        const auto data = siteOf({made(R"(
            dimensions: time = 4;
            variables: double time(time); time:units = "hours since 2000-01-01"; float VAVH(time); float VHM0(time);
            data: time = 0, 1, 2, 3; VAVH = 1, 1.5, 1.5, _; VHM0 = _, 2, _, 3;)")});
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{1.0, 2.0, 3.0}));
    }

    void era5AtAPoint()
    {
        const QString path = made(R"(
            dimensions: valid_time = 1; latitude = 2; longitude = 2;
            variables: int64 valid_time(valid_time); valid_time:units = "seconds since 1970-01-01"; string expver(valid_time);
              double latitude(latitude); double longitude(longitude);
              short swh(valid_time, latitude, longitude); swh:scale_factor = 0.5; swh:add_offset = 1.; swh:units = "m";
              float mwp(valid_time, latitude, longitude); mwp:units = "s"; mwp:standard_name = "unknown";
              float tp(valid_time, latitude, longitude); tp:units = "m";
              float u10(valid_time, latitude, longitude); u10:units = "m s**-1"; float v10(valid_time, latitude, longitude);
            data: valid_time = 1577836800; expver = "0001"; latitude = 54, 53.5; longitude = 356.5, 357;
              swh = _, 2, 3, 4; mwp = _, 7, 8, 9; tp = _, 1, 1, 1; u10 = _, 0, 3, 0; v10 = _, 0, 4, 0;)");
        const auto data = siteOf({path}, {.point = GridPoint{53.6, -3.4}});
        QCOMPARE(listed(data->states[quantity::hs]), std::vector{2.5});
        QCOMPARE(listed(data->states[quantity::te]), std::vector{8.0});
        QVERIFY(!hasValue(data->states[quantity::tp][0]));
        QCOMPARE(listed(data->wind[quantity::windSpeed]), std::vector{5.0});
        COMPARE_NEAR(data->wind[quantity::windDirection][0], 216.8699, 1e-4);
        QCOMPARE(data->site.longitudeDegrees, -3.5);
        VERIFY_CONTAINS(errorOf([&] { siteOf({path}); }), "--point");
        VERIFY_CONTAINS(errorOf([&] { siteOf({path}, {.point = GridPoint{54.0, -3.5}}); }), "land");
        VERIFY_CONTAINS(errorOf([&] { siteOf({path}, {.point = GridPoint{53.5, 3.5}}); }), "does not cover");
    }

    void ndbcStandardMeteorology()
    {
        const auto data = siteOf({made(R"(
            dimensions: time = 2; latitude = 1; longitude = 1;
            variables: int time(time); time:units = "seconds since 1970-01-01 00:00:00 UTC";
              float wave_height(time, latitude, longitude); wave_height:_FillValue = 99.f; wave_height:units = "meters";
              wave_height:standard_name = "significant_height_of_wave";
              float average_wpd(time, latitude, longitude); average_wpd:standard_name = "average_wave_period";
              float dominant_wpd(time, latitude, longitude); int mean_wave_dir(time, latitude, longitude);
              mean_wave_dir:units = "degrees_true";
            data: time = 0, 3600; wave_height = 1.7, 99; average_wpd = 4.3, 99; dominant_wpd = 9, 99; mean_wave_dir = 99, 999;)")});
        QCOMPARE(data->states.size(), 1U);
        const SeaState state = data->states.at(0);
        QCOMPARE((std::array{state.hsMetres, state.tzSeconds, state.tpSeconds, state.directionDegrees}),
                 (std::array{1.7, 4.3, 9.0, 99.0}));
    }

    void stationsAndTowards()
    {
        const auto project = projectOf({made(R"(
            dimensions: station = 2; time = 1;
            variables: string name(station); name:cf_role = "timeseries_id"; double time(time); time:units = "hours since 2020-1-1 0:0:0 +10:00";
              float a(station, time); a:standard_name = "sea_surface_wave_significant_height"; a:units = "cm";
              float b(station, time); b:standard_name = "sea_surface_wave_to_direction"; b:units = "degree";
            data: name = "North", "South"; time = 10; a = 100, 200; b = 10, 200;)")});
        const SeaState state = project->siteData(project->findSite("South").value().id)->states.at(0);
        QCOMPARE(state.time, utc("2020-01-01T00:00"));
        QCOMPARE(state.hsMetres, 2.0);
        QCOMPARE(state.directionDegrees, 20.0);
    }

    void cdipHeaveOrSpectra()
    {
        const QString path = made(R"(
            dimensions: xyzCount = 4; waveTime = 2; waveFrequency = 2;
            variables: int xyzStartTime; xyzStartTime:units = "seconds since 1970-01-01 00:00:00 UTC"; float xyzSampleRate; float xyzFilterDelay;
              float xyzZDisplacement(xyzCount); float xyzXDisplacement(xyzCount); float xyzYDisplacement(xyzCount); byte xyzFlagPrimary(xyzCount);
              int waveTime(waveTime); waveTime:units = "seconds since 1970-01-01 00:00:00 UTC"; byte waveFlagPrimary(waveTime);
              float waveFrequency(waveFrequency); float waveBandwidth(waveFrequency); float waveEnergyDensity(waveTime, waveFrequency);
              float metaWaterDepth;
            data: xyzStartTime = 1934; xyzSampleRate = 1.28; xyzFilterDelay = 133.3;
              xyzZDisplacement = 0.5, -999.99, 7, 0.25; xyzXDisplacement = 1, 1, 1, 1; xyzYDisplacement = 2, 2, 2, 2; xyzFlagPrimary = 2, 2, 4, 3;
              waveTime = 1800, 3600; waveFlagPrimary = 1, 4; waveFrequency = 0.1, 0.2; waveBandwidth = 0.0075, 0.01;
              waveEnergyDensity = 20, 10, 20, 10; metaWaterDepth = 262;)",
                                  "classic");
        const Record record = loadRecord(*projectOf({path}), 1);
        QCOMPARE(record.start, 1800);
        QCOMPARE(record.rateHz, 1.28);
        QCOMPARE(std::ranges::count_if(record.heaveMetres, hasValue), 2);
        QCOMPARE(record.eastMetres[0], -2.0);
        QCOMPARE(record.flaggedByMaker, std::vector<std::uint32_t>{3});

        const auto data = siteOf({path}, {.skipHeave = true});
        COMPARE_NEAR(data->states[quantity::hs][0], 2.0, 1e-9);
        QVERIFY(data->states.status == (std::vector{Status::Good, Status::Failed}));
        QCOMPARE(data->site.depthMetres, 262.0);
    }

    void faultsAreNamed()
    {
        const QByteArray start =
            R"(dimensions: time = 5000; variables: float hs(time); int time(time); time:units = "days since 2000-01-01";)";
        VERIFY_CONTAINS(errorOf([&] { siteOf({made(start + R"(time:calendar = "360_day";)")}); }), "Gregorian");
        VERIFY_CONTAINS(errorOf([&] { siteOf({made(start + R"(hs:units = "fathom"; data: hs = 1;)")}); }),
                        "--column hs=hs:UNIT");
        VERIFY_CONTAINS(errorOf([&] { siteOf({made(start + "float efth(time);")}); }), "efth, lack");
        for (const char *kind : {"classic", "nc4"})
            VERIFY_CONTAINS(
                errorOf([&] { siteOfText(fileBytes(made(start + "data: hs = 1;", kind)).chopped(100), "cut.nc"); }),
                "cut.nc: the NetCDF file is damaged or cut short");
    }

    void damagedCountInAClassicHeaderIsRefused()
    {
        const QByteArray description = R"(dimensions: time = 1; variables: float hs(time); int time(time);
            time:units = "days since 2000-01-01"; time:step = 1s; :title = "odd"; data: time = 1; hs = 2;)";
        for (const auto &[kind, countOffset] : {std::pair{"classic", 12}, {"64-bit-offset", 12}, {"cdf5", 16}}) {
            QByteArray bytes = fileBytes(made(description, kind));
            QCOMPARE(listed(siteOfText(bytes, "sound.nc")->states[quantity::hs]), std::vector{2.0});
            VERIFY_CONTAINS(errorOf([&] { siteOfText(bytes.replace(countOffset, 4, "\x80\xff\xff\xff"), "bad.nc"); }),
                            "bad.nc: the NetCDF file is damaged");
        }
    }

    void unknownTypeInAClassicHeaderIsRefused()
    {
        QByteArray bytes = fileBytes(made("dimensions: time = 1; variables: float hs(time);", "classic"));
        const auto typeOffset = static_cast<int>(bytes.indexOf("hs")) + 23; // Past one dimension and no attributes.
        QCOMPARE(bytes.at(typeOffset), '\x05');
        bytes[typeOffset] = '\x0c';
        VERIFY_CONTAINS(errorOf([&] { siteOfText(bytes, "bad.nc"); }), "bad.nc: the NetCDF file is damaged");
    }

    void writtenFileImportsUnchanged()
    {
        SeaStateSeries states;
        states.append({.time = 0,
                       .hsMetres = 2.01,
                       .tzSeconds = 6.0,
                       .teSeconds = 8.0,
                       .powerKwPerMetre = 17.0,
                       .status = Status::Edited});
        states.append({.time = 3600, .hsMetres = 0.25, .powerKwPerMetre = 0.0, .status = Status::Calm});
        states.append({.time = 7200,
                       .hsMetres = 1.0,
                       .teSeconds = 9.0,
                       .tpSeconds = 10.0,
                       .status = Status::Suspect,
                       .teRule = TeRule::FromTp});
        const std::vector<Spectrum> spectra{{.frequencyHz = {0.1, 0.2},
                                             .bandwidthHz = {0.1, 0.1},
                                             .densityM2PerHz = {2.0, 0.5},
                                             .a1 = {0.5, 0.0},
                                             .b1 = {0.0, 0.5},
                                             .a2 = {0.25, 0.0},
                                             .b2 = {0.0, 0.25},
                                             .lowestHz = 0.04,
                                             .highestHz = 0.6},
                                            {10800, {0.05, 0.1, 0.15}, {0.05, 0.05, 0.05}, {0.0, 5.0, 0.0}}};

        const std::string bytes =
            netcdfBytes("out.nc", {.site = {.name = "=A1", .depthMetres = 20.0, .latitudeDegrees = -30.0},
                                   .states = states,
                                   .spectra = spectra});

        const auto project = projectOf({m_scratch.write("out.nc", QByteArray::fromStdString(bytes))});
        const auto data = project->siteData(1);
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{2.01, 0.25, 1.0, 2.0}));
        QVERIFY(data->states.status == (std::vector{Status::Edited, Status::Calm, Status::Suspect, Status::Good}));
        QCOMPARE(data->states[quantity::power][0], 17.0);
        QVERIFY(data->states.teRule[2] == TeRule::FromTp);
        QCOMPARE(data->site.depthMetres, 20.0);
        QCOMPARE(data->site.latitudeDegrees, -30.0);
        const Spectrum first = loadSpectrum(*project, 1, 0).value();
        QCOMPARE(first.frequencyHz, spectra[0].frequencyHz);
        QCOMPARE(first.b2, spectra[0].b2);
        QCOMPARE(first.highestHz, 0.6);
        QCOMPARE(loadSpectrum(*project, 1, 10800).value().densityM2PerHz, spectra[1].densityM2PerHz);
    }
};

SPINDRIFT_TEST(TestNetcdf);
#include "test_netcdf.moc"
