#include "core/formats/registry.h"
#include "core/formats/spectra/foula_file.h"
#include "core/simulate/heave_simulator.h"
#include "core/spectra/rebinning.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestFoulaFile : public QObject
{
    Q_OBJECT

    static Spectrum seaOn(Spectrum bands)
    {
        for (std::size_t band = 0; band < bands.size(); ++band)
            bands.densityM2PerHz[band] = jonswapDensity({.hsMetres = 1.93}, bands.frequencyHz[band]);
        return bands;
    }

    static QString textOf(const Spectrum &spectrum, double windKnots = 32.0)
    {
        const SeaState state{.time = utc("1979-08-26T06:00"),
                             .hsMetres = 1.93,
                             .tzSeconds = 5.65,
                             .teSeconds = 7.51,
                             .windMetresPerSecond = windKnots * metresPerSecondPerKnot,
                             .windDirectionDegrees = 212.0};
        return QString::fromStdString(
            foulaFileText(100, state, {15.13, 1.7538, 0.23354, 0.037072, 0.0073054, 0.0018496, 0.00060273}, spectrum));
    }

    static FileContent contentOf(const QString &text)
    {
        const InputFile file{"s.txt", text.toStdString()};
        return readerFor(file)->read(file, {});
    }

    const Spectrum m_sea = seaOn(evenBands(0.0255, 0.01, 64));

private slots:
    void layoutIsTheReports()
    {
        // The values are those of the report's sample, spectrum 100.
        const QStringList lines = textOf(m_sea).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 76);
        for (const QString &line : lines)
            QCOMPARE(line.size(), 21);
        QCOMPARE(lines.mid(0, 5),
                 (QStringList{"FOULA SPECTRUM  100  ", "1979 238   6   0     ", "  1.93  7.51  5.65   ",
                              "2132                 ", "0.151300E+02         "}));
        QCOMPARE(lines[10].trimmed(), "0.602730E-03");
        QCOMPARE(lines[12].left(11), "0.0255   0.");
        QCOMPARE(lines[75].left(6), "0.6555");
    }

    void survivesWritingAndReading()
    {
        const QString text = textOf(m_sea);
        const QString oldStyle = QString(text).replace("E+", "E ").replace("1979", "  79");
        for (const QString &variant :
             {text, oldStyle, QString(text).remove('\n'), QString(text).replace("\n", "\r\n")}) {
            QVERIFY(readerFor({"s", variant.toStdString()})->id == "foula");
            const FileContent content = contentOf(variant);
            const StationData &station = content.stations.at(0);
            QVERIFY(content.warnings.empty());
            QCOMPARE(station.spectra.at(0).time, utc("1979-08-26T06:00"));
            for (std::size_t band = 0; band < 64; ++band) // Six digits are written.
                COMPARE_NEAR(station.spectra[0].densityM2PerHz.at(band), m_sea.densityM2PerHz[band],
                             5e-6 * m_sea.densityM2PerHz[band] + 1e-99);
            QVERIFY(!station.spectra[0].inBand(1) && station.spectra[0].inBand(2));
            COMPARE_NEAR(station.wind[quantity::windSpeed][0], 16.462, 1e-3);
            QCOMPARE(station.wind[quantity::windDirection][0], 210.0);
        }
        QCOMPARE(contentOf(text + text).stations[0].spectra.size(), 2U);
        QVERIFY(contentOf(textOf(m_sea, noValue)).stations[0].wind.empty());
        COMPARE_NEAR(contentOf(textOf(m_sea, 5.0)).stations[0].wind[quantity::windSpeed][0], 2.572, 1e-3);
    }

    void otherBandsKeepTheirVariance()
    {
        const Spectrum fine = seaOn(evenBands(0.044, 0.007324, 80));
        COMPARE_NEAR(momentsOf(contentOf(textOf(fine)).stations[0].spectra.at(0))(0), momentsOf(fine)(0), 1e-6);
    }

    void readsFortranExponents()
    {
        QCOMPARE(parseFortranNumber("0.15130E 02").value(), 15.13);
        QCOMPARE(parseFortranNumber(" .37072D-01").value(), 0.037072);
        QCOMPARE(parseFortranNumber("0.5-102").value(), 0.5e-102);
        QVERIFY(!parseFortranNumber("0.1 5") && !parseFortranNumber("************"));
    }

    void damageIsNamed()
    {
        const QString text = textOf(m_sea);
        VERIFY_CONTAINS(errorOf([&] { contentOf(text.left(22 * 40)); }), "short of its 76 lines");
        VERIFY_CONTAINS(errorOf([&] { contentOf(text.chopped(6)); }), "line 76: the file is cut short");
        VERIFY_CONTAINS(errorOf([&] { contentOf(QString(text).replace(" 238", " 366")); }), "s.txt, line 2");
        VERIFY_CONTAINS(QString::fromStdString(contentOf(QString(text).replace("  1.93", "  3.93")).warnings.at(0)),
                        "Hs is given as 3.93 m");
    }
};

SPINDRIFT_TEST(TestFoulaFile);
#include "test_foula_file.moc"
