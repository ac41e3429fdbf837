#include "core/energy/wind_matched_subset.h"
#include "core/project/spectrum_store.h"
#include "core/spectra/directional_spectrum.h"
#include "tests/support/commands.h"

#include <complex>
#include <numeric>

using namespace spindrift;
using namespace spindrift::testing;

class TestEnergyOnRealData : public QObject
{
    Q_OBJECT

    static QStringList filesOf41010(const QString &folder)
    {
        QStringList paths;
        for (const char *letter : {"w", "d", "i", "j", "k"})
            paths.append(folder + QString("/41010%1").arg(letter) + "2019.txt.gz");
        return paths;
    }

private slots:
    void powerFollowsDepth()
    {
        REAL_DATA(path, "spectra/ndbc-historical/46042w1996.txt.gz");
        // The first spectrum, by numpy and scipy.
        for (const auto &[depth, kwPerMetre] : {std::pair{"20", 83.759}, {"50", 95.461}, {"2000", 83.990}}) {
            const auto rows =
                runCommand({"power", path, "--depth", depth, "--to", "1996-01-01T00:00Z", "--table", "summary"}).rows();
            COMPARE_NEAR(rows.at(0).at("mean_power").toDouble(), kwPerMetre, 1e-3);
        }
    }

    void directionalSpectraOf41010()
    {
        REAL_DATA(folder, "spectra/ndbc-historical");
        const auto project = projectOf(filesOf41010(folder));
        // FW and DW are from numpy, with NDBC's band widths and in steps of 0.01 degrees. The direction is the file's
        // alpha1 at the peak.
        for (const auto &[time, fwHz, dwDegrees, alpha1] : {std::tuple{"2019-02-06T00:40", 0.062618, 68.83, 29.0},
                                                            {"2019-03-20T13:40", 0.101346, 85.70, 42.0},
                                                            {"2019-09-04T12:40", 0.039934, 89.86, 213.0}}) {
            const Spectrum spectrum = loadSpectrum(*project, 1, utc(time)).value();
            const SpectrumShape shape = shapeOf(spectrum, std::nullopt);
            COMPARE_NEAR(shape.fwHz, fwHz, 1e-5);
            COMPARE_NEAR(shape.dwDegrees, dwDegrees,
                         0.1 * directionBinDegrees); // Shares are taken as even within a bin.
            COMPARE_NEAR(shape.dpDegrees, alpha1, 0.01);

            const std::vector<Spreading> densities = directionalDensities(spectrum);
            for (std::size_t band = 0; band < spectrum.size(); ++band)
                COMPARE_NEAR(std::accumulate(densities[band].begin(), densities[band].end(), 0.0) * directionBinDegrees,
                             spectrum.densityM2PerHz[band], 1e-8);
            const Spreading &atPeak =
                densities[std::ranges::max_element(spectrum.densityM2PerHz) - spectrum.densityM2PerHz.begin()];
            std::complex<double> sum;
            for (std::size_t bin = 0; bin < atPeak.size(); ++bin)
                sum += std::polar(atPeak[bin], static_cast<double>(bin) * directionBinDegrees * radiansPerDegree);
            COMPARE_NEAR(wrappedDegrees(std::arg(sum) / radiansPerDegree), alpha1, 0.1);
        }
    }

    void setOneOf41010HasTheYearsPower()
    {
        REAL_DATA(folder, "spectra/ndbc-historical");
        double weight = 0.0;
        double sum = 0.0;
        for (const CsvRow &row :
             runCommand(QStringList{"testset", "--table", "members"} + filesOf41010(folder)).rows()) {
            QVERIFY(!row.at("dw").isEmpty());
            weight += row.at("weight").toDouble();
            sum += row.at("weight").toDouble() * row.at("power").toDouble();
        }
        QCOMPARE(weight, 7389.0);
        COMPARE_NEAR(sum / weight, 11.890, 0.05 * 11.890); // The year's mean in deep water, by numpy.
    }

    void subsetsOf44005AreUnbiasedWithinTheirError()
    {
        REAL_DATA(folder, "series/ndbc/44005");
        const auto data = siteOf({folder});
        const Selection whole = select(*data, {}, quantity::power);
        const WindTable longTerm = windTableOf(*data, {});
        const double wholeMean = weightedMean(data->states[quantity::power], whole);
        double bias = 0.0;
        double statedError = 0.0;
        int covered = 0;
        for (std::uint64_t seed = 1; seed <= 100; ++seed) {
            std::vector<Row> rows;
            for (const SubsetMember &member : drawSubset(*data, whole.rows, data->wind, longTerm, 400, seed).members)
                rows.push_back(rowAtTime(data->states.time, member.time).value());
            QCOMPARE(rows.size(), 400U);
            const SampleMean power = sampleMean(data->states[quantity::power], rows);
            bias += (power.mean - wholeMean) / 100.0;
            statedError += power.standardError / 100.0;
            covered += std::abs(power.mean - wholeMean) <= 2.0 * power.standardError ? 1 : 0;
        }
        qInfo("whole %.3f kW/m, bias %.3f, stated error %.3f, within two errors %d", wholeMean, bias, statedError,
              covered);
        COMPARE_NEAR(bias, 0.0, 0.5 * statedError);
        QVERIFY(covered >= 90);
    }

    void pelamisMatrixIsRead()
    {
        REAL_DATA(matrix, "series/power-matrix/pelamis.csv");
        const Scratch scratch;
        const QString source = scratch.write("sea.csv", "time,Hs,Te\n2001-01-01T00:00Z,3,8\n2001-01-01T01:00Z,3,14\n");
        const auto firstRow = [&](const char *table) {
            return runCommand({"yield", source, "--matrix", matrix, "--matrix-period", "te", "--table", table})
                .rows()
                .at(0);
        };
        // The matrix has 332 kW at 3 m and 8 s, ends at 13 s and is capped at 750 kW.
        COMPARE_NEAR(firstRow("yield").at("capacity_factor").toDouble(), 0.5 * 332.0 / 750.0, 1e-9);
        QCOMPARE(firstRow("summary").at("percent_time_outside"), "50");
    }
};

SPINDRIFT_TEST(TestEnergyOnRealData);
#include "test_energy_on_real_data.moc"
