#include "core/formats/registry.h"
#include "core/series/selection.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

/// The expected values were worked out with pandas and numpy, and are listed in the READMEs of the real data.
class TestRealFiles : public QObject
{
    Q_OBJECT

private slots:
    void seaStates_data()
    {
        QTest::addColumn<int>("count");
        QTest::addColumn<double>("meanMetres");
        QTest::addColumn<QByteArray>("highestAt");
        QTest::addColumn<double>("meanTzSeconds");
        const auto row = [](const char *path, int count, double mean, const QByteArray &highestAt,
                            double tz = noValue) { QTest::newRow(path) << count << mean << highestAt << tz; };
        row("series/ec-benchmark/A.txt.gz", 82805, 0.9444, "2003-12-07T05:00", 5.3409);
        row("series/ndbc/44005/44005h2000.txt.gz", 7685, 1.6054, "2000-12-18T15:00", 5.2163);
        row("series/ndbc/other/44013.txt", 1717, 0.8465, "2022-05-10T10:50", 4.6634);
        row("series/cco/Bdf_waves2016.txt.gz", 17383, 1.1960, "2016-02-08T14:00");
        row("series/nsw-mhl/CRHDOW 10-10-1985 to 1-11-2014.csv.gz", 219237, 1.6078, "1995-03-04T13:00", 5.8657);
        row("series/queensland/brisbane-mk4_2022-01-01t00_00-2022-12-31t23_30_waveverifieddata.csv", 16112, 1.8822,
            "2022-07-22T17:00", 6.0255);
        row("series/queensland/Coastal Data System - Waves (Mooloolaba) 01-2017 to 06 - 2019.csv.gz", 43643, 1.2377,
            "2018-10-15T23:00", 5.6174);
        row("series/meds/meds210.csv", 2316, 2.6584, "1984-03-10T16:03");
        row("series/copernicus-insitu/IR_201511_TS_MO_61198.nc", 668, 0.8283, "2015-11-01T15:00", 3.9304);
        row("series/copernicus-insitu/AR_TS_MO_Draugen_202307.nc", 2952, 1.1545, "2023-07-03T06:30", 6.1060);
        row("series/era5/ERA5_DutchCoast.nc", 67, 2.9003, "2017-10-29T07:00", 5.2777);
        row("series/nora3", 8784, 1.1576, "2000-04-04T13:00", 3.9399);
        row("spectra/datawell-his", 48, 3.3115, "");
        row("spectra/datawell-dwr4", 1392, 2.0472, "2020-02-04T05:00");
    }

    void seaStates()
    {
        REAL_DATA(path, QTest::currentDataTag());
        QFETCH(int, count);
        QFETCH(double, meanMetres);
        QFETCH(QByteArray, highestAt);
        QFETCH(double, meanTzSeconds);
        const auto data =
            withImpossibleSeas(*siteOf({path}, {.point = GridPoint{53.5, 3.0}, .mayBeForOtherFiles = true}));
        const Selection counted = select(*data, {.weighting = Weighting::None});
        QCOMPARE(static_cast<int>(counted.size()), count);
        COMPARE_NEAR(weightedMean(data->states[quantity::hs], counted), meanMetres, 6e-5);
        if (hasValue(meanTzSeconds))
            COMPARE_NEAR(weightedMean(data->states[quantity::tz], counted), meanTzSeconds, 6e-5);
        const Row highest =
            std::ranges::max(counted.rows, {}, [&data](Row row) { return data->states[quantity::hs][row]; });
        if (!highestAt.isEmpty())
            QCOMPARE(data->states.time[highest], utc(highestAt));
    }

    void spectra_data()
    {
        QTest::addColumn<QByteArray>("time");
        QTest::addColumn<QList<double>>("hsTeTz");
        QTest::addColumn<double>("peakDegrees");
        const auto row = [](const char *path, const QByteArray &time, const QList<double> &hsTeTz,
                            double degrees = noValue) { QTest::newRow(path) << time << hsTeTz << degrees; };
        row("spectra/ndbc-historical/46042w1996.txt.gz", "1996-01-01T00:00", {3.732, 12.292, 8.298});
        // These two are by numpy, with NDBC's own band widths.
        row("spectra/ndbc-historical", "2019-02-06T00:40", {1.905, 8.037, 7.1425}, 29.0);
        row("spectra/ndbc-realtime", "2020-06-08T03:50", {1.119, 5.921, 5.032}, 196.0);
        row("spectra/ndbc-netcdf", "2015-06-09T11:00", {0.179, 3.301, 2.863});
        row("spectra/cdip-netcdf", "2024-12-19T17:00", {0.877, 9.271, 5.771});
        row("spectra/datawell-spt", "2024-09-09T01:15", {0.849, 5.595, 4.563});
        row("spectra/datawell-dwr4", "2020-01-31T23:30", {1.061, 6.206, 4.640});
        row("spectra/spotter-csv", "2021-09-06T04:12:01", {0.878, 6.382, 4.365}, 288.026);
    }

    void spectra()
    {
        REAL_DATA(path, QTest::currentDataTag());
        QFETCH(QByteArray, time);
        QFETCH(QList<double>, hsTeTz);
        QFETCH(double, peakDegrees);
        const auto data = siteOf({path});
        const SeaState state = data->states.at(rowAtTime(data->states.time, utc(time)).value());
        COMPARE_NEAR(state.hsMetres, hsTeTz[0], 6e-4);
        COMPARE_NEAR(state.teSeconds, hsTeTz[1], 6e-4);
        COMPARE_NEAR(state.tzSeconds, hsTeTz[2], 6e-4);
        if (hasValue(peakDegrees))
            COMPARE_NEAR(state.directionDegrees, peakDegrees, 1e-2);
    }

    void windInKnots()
    {
        for (const auto &[folder, count, meanKnots] :
             {std::tuple{"series/marine-institute", 40592U, 14.0258}, {"series/midas", 702U, 2.8732}}) {
            REAL_DATA(path, folder);
            const std::vector<double> speeds = listed(siteOf({path})->wind[quantity::windSpeed]);
            QCOMPARE(speeds.size(), count);
            COMPARE_NEAR(std::accumulate(speeds.begin(), speeds.end(), 0.0) / count / metresPerSecondPerKnot, meanKnots,
                         6e-5);
        }
    }

    void documentsAreNotTakenForData()
    {
        for (const char *name : {"raw/README.md", "spectra/README.md", "series/README.md"}) {
            REAL_DATA(path, name);
            QVERIFY2(readerFor(loadInputFile(path.toStdString())) == nullptr, name);
        }
    }
};

SPINDRIFT_TEST(TestRealFiles);
#include "test_real_files.moc"
