#include "tests/support/buoy_project.h"

#include <memory>

using namespace spindrift;
using namespace spindrift::testing;

/// What one command leaves for the next.
class TestSuccessiveImports : public QObject
{
    Q_OBJECT

    std::unique_ptr<Scratch> m_scratch;
    QString m_project;

    [[nodiscard]] CommandResult importText(const QByteArray &text) const
    {
        return runCommand({"import", m_project, m_scratch->write("t.csv", text), "--site", "A"});
    }

    [[nodiscard]] QStringList columnOf(const char *command, const char *table, const char *column) const
    {
        QStringList values;
        for (const CsvRow &row : runCommand({command, m_project, "--table", table}).rows())
            values.append(row.at(column));
        return values;
    }

private slots:
    void init()
    {
        m_scratch = std::make_unique<Scratch>();
        m_project = m_scratch->path("p.spindrift");
    }

    void rejectionSparesWhatComesLater()
    {
        QCOMPARE(importText("time,Hs\n2020-01-01T00:00,1\n2020-01-01T01:00,2\n").status, 0);
        QCOMPARE(runCommand({"edit", m_project, "--all", "--reject"}).status, 0);
        QCOMPARE(importText("time,Hs\n2020-01-01T00:30,3\n2020-01-01T01:00,2\n").status, 0);
        QCOMPARE(columnOf("series", "seastates", "hs"), QStringList{"3"});
    }

    void removingAnImportWithdrawsItsDecisions()
    {
        QCOMPARE(importText("time,Hs\n2020-01-01T00:00,1\n").status, 0);
        QCOMPARE(importText("time,Hs\n2020-01-02T00:00,2\n").status, 0);
        for (const char *time : {"2020-01-01T00:00", "2020-01-02T00:00"})
            QCOMPARE(runCommand({"edit", m_project, "--record", time, "--reject"}).status, 0);
        QCOMPARE(runCommand({"import", m_project, "--remove", "2"}).status, 0);
        QCOMPARE(runForeignSql(m_project, "SELECT group_concat(in_force) FROM edit"), "1,0");
    }

    void correctedRowsThatLoseAreReported()
    {
        QCOMPARE(importText("time,Hs\n2020-01-01T00:00,1\n2020-01-01T01:00,2\n").err, "");
        const CommandResult again = importText("time,Hs\n2020-01-01T00:00,1\n2020-01-01T01:00,2.5\n");
        VERIFY_CONTAINS(again.out + again.err, "1 sea states differ");
    }

    void stationsThatShareASiteAreReported()
    {
        VERIFY_CONTAINS(runCommand({"series", m_scratch->write("a.csv", "station,time,Hs\nA,2020-01-01,1\n"),
                                    m_scratch->write("b.csv", "station,time,Hs\nB,2020-01-02,1\n")})
                            .err,
                        "different stations (A, B)");
    }

    void spectrumBesideItsRecordCountsOnce()
    {
        m_project = buoyProjectIn(*m_scratch, writeBuoyMonth(*m_scratch, 7, 1));
        const QString spectra = m_scratch->write(
            "00000w2005.txt", "#YY  MM DD hh mm .1000 .2000\n2005 07 01 00 03 2.00 1.00\n2005 07 01 00 33 2.00 1.00\n");
        const CommandResult added = runCommand({"import", m_project, spectra, "--site", "Buoy"});
        VERIFY_CONTAINS(added.out + added.err, "1 spectra lie within 20 minutes");
        QCOMPARE(columnOf("records", "records", "time"), (QStringList{"2005-07-01T00:00:00Z", "2005-07-01T00:33:00Z"}));
    }

    void cuttingAllRevivesNoRejectedRecord()
    {
        m_project = buoyProjectIn(*m_scratch, writeBuoyMonth(*m_scratch, 7, 2));
        QCOMPARE(runCommand({"edit", m_project, "--record", "2005-07-01T00:00", "--reject"}).status, 0);
        QCOMPARE(runCommand({"edit", m_project, "--all", "--cut", "0:9"}).status, 0);
        QCOMPARE(columnOf("records", "records", "status"), (QStringList{"rejected", "edited"}));
    }

    void exportOfSamplesSaysThatCorrectionsAreLeftOut()
    {
        m_project = buoyProjectIn(*m_scratch, writeBuoyMonth(*m_scratch, 7, 1));
        const QStringList command{"export", m_project, "--what", "records", "-o", m_scratch->path("z.csv")};
        QCOMPARE(runCommand(command).err, "");
        QCOMPARE(runCommand({"deployment", m_project, "--from", "2005", "--sensitivity", "-5.6", "--no-drift"}).status,
                 0);
        VERIFY_CONTAINS(runCommand(command).err, "not in the file");
    }

    void changingADeploymentKeepsItsOtherFields()
    {
        QCOMPARE(importText("time,Hs\n2020-01-01T00:00,1\n").status, 0);
        const QStringList deployment{"deployment", m_project, "--from", "2020"};
        QCOMPARE(runCommand(deployment + QStringList{"--sensitivity", "-20", "--no-drift"}).status, 0);
        QCOMPARE(runCommand(deployment + QStringList{"--notes", "serviced"}).status, 0);
        QCOMPARE(columnOf("series", "seastates", "hs"), QStringList{"1.25"});
    }

    void aSummaryLendsItsDirectionInEitherOrder()
    {
        const QString spectra =
            m_scratch->write("00000w2005.txt", "#YY  MM DD hh mm .1000 .2000\n2005 07 01 00 00 2.00 0.50\n");
        const QString summary = m_scratch->write("t.csv", "time,Hs,Direction\n2005-07-01T00:00,1.9,280\n");
        for (const QStringList &paths : {QStringList{spectra, summary}, QStringList{summary, spectra}}) {
            const auto data = siteOf(paths);
            COMPARE_NEAR(data->states[quantity::hs][0], 2.0, 1e-9);
            QCOMPARE(listed(data->states[quantity::direction]), std::vector{280.0});
        }
        for (int count = 0; count < 2; ++count)
            QCOMPARE(runCommand({"import", m_project, spectra, summary, "--site", "A"}).status, 0);
        QCOMPARE(runForeignSql(m_project, "SELECT count(*) FROM source"), "2");
    }

    void failedRecordsAreReported()
    {
        const QString file = m_scratch->write("z.txt", QByteArray("0.5\nNaN\n-0.5\n0\n").repeated(500));
        VERIFY_CONTAINS(runCommand({"power", file, "--rate", "2"}).err, "repaired or accepted: 1.");
    }

    void recordsTooFarApartHaveNoSpells()
    {
        QCOMPARE(importText("time,Hs\n2020-01-01,3\n2020-01-02,3\n2020-01-03,1\n").status, 0);
        const QStringList command{"persistence", m_project, "--thresholds", "2", "--table", "summary"};
        QVERIFY(runCommand(command).rows().empty());
        VERIFY_CONTAINS(runCommand(command).err, "--max-gap");
        QCOMPARE(runCommand(command + QStringList{"--max-gap", "24"}).rows().at(0).at("events"), "1");
    }

    void aSmallSubsetKeepsItsShareOfGales()
    {
        REAL_DATA(buoy, "series/ndbc/44005");
        QCOMPARE(runCommand({"import", m_project, buoy, "--site", "A"}).status, 0);
        constexpr int seedCount = 20;
        double ratio = 0.0;
        for (int seed = 1; seed <= seedCount; ++seed) {
            const CsvRow row =
                runCommand({"subset", m_project, "--size", "50", "--seed", QString::number(seed), "--table", "summary"})
                    .rows()
                    .at(0);
            ratio += row.at("mean_power").toDouble() / row.at("whole_mean_power").toDouble() / seedCount;
        }
        COMPARE_NEAR(ratio, 1.0, 0.12); // Quotas by largest remainder give 0.75.
    }

    void aSourceIsNeverWrittenOver()
    {
        const QByteArray text = "time,Hs\n2020-01-01,1\n";
        const QString file = m_scratch->write("t.csv", text);
        QCOMPARE(runCommand({"export", file, "-o", m_scratch->path("./t.csv")}).status, 2);
        QCOMPARE(fileBytes(file), text);
    }

    void flagsForReadingReachTheOtherSite()
    {
        QCOMPARE(importText("time,Hs,Tz\n2020-02-01,1,5\n").status, 0);
        const QStringList command{"compare", m_project, "--with",
                                  m_scratch->write("b.csv", "time,Hs,Tz\n01/02/2020,1,5\n")};
        QCOMPARE(runCommand(command).status, 1);
        QCOMPARE(runCommand(command + QStringList{"--date-order", "dmy"}).status, 0);
    }

    void tooShortASegmentIsReported()
    {
        const QString file = m_scratch->write("z.txt", QByteArray("0.5\n0\n-0.5\n0\n").repeated(500));
        const auto warningsAt = [&](const char *rateHz) {
            return runCommand({"records", file, "--rate", rateHz, "--spectrum", "welch"}).err;
        };
        VERIFY_CONTAINS(warningsAt("50"), "only 5.12 s");
        QVERIFY(!warningsAt("2").contains("long waves"));
    }
};

SPINDRIFT_TEST(TestSuccessiveImports);
#include "test_successive_imports.moc"
