#include "tests/support/commands.h"
#include "widgets/ui/dialogs/import_preview.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestSwanExport : public QObject
{
    Q_OBJECT

private slots:
    void spectraWithoutDirectionsHaveOneDimension()
    {
        const Scratch scratch;
        const QString source = scratch.write("46042w1996.txt", "YY MM DD hh .100 .200\n96 01 01 00 2.00 .50\n");
        VERIFY_CONTAINS(runCommand({"export", source, "-o", scratch.path("a.sp2")}).err, "no directions");
        QVERIFY(!QFile::exists(scratch.path("a.sp2")));
        VERIFY_CONTAINS(runCommand({"export", source, "-o", scratch.path("a.spc")}).err, "one dimension");
        COMPARE_NEAR(siteOf({scratch.path("a.spc")})->states[quantity::hs][0], 2.0, 1e-9);
    }

    void whatNoSwanFileCanHoldIsRefused()
    {
        const Scratch scratch;
        const QString table = scratch.write("a.csv", "time,Hs\n2020-01-01,1\n");
        VERIFY_CONTAINS(runCommand({"export", table, "-o", scratch.path("a.spc")}).err, "no spectra");
        scratch.write("b/46042w1996.txt", "YY MM DD hh .100 .200\n96 01 01 00 2.00 .50\n");
        scratch.write("b/46042w1997.txt", "YY MM DD hh .200 .400\n97 01 01 00 .10 .10\n");
        VERIFY_CONTAINS(runCommand({"export", scratch.path("b"), "-o", scratch.path("a.spc")}).err,
                        "spectrum of 1997-01-01T00:00:00Z reaches beyond");
        QVERIFY(!QFile::exists(scratch.path("a.spc")));
    }

    void otherBandsKeepTheirVariance()
    {
        const Scratch scratch;
        scratch.write("b/46042w1996.txt", "YY MM DD hh .100 .200\n96 01 01 00 2.00 .50\n");
        scratch.write("b/46042w1997.txt", "YY MM DD hh .100 .150\n97 01 01 00 3.00 2.00\n");
        VERIFY_CONTAINS(runCommand({"export", scratch.path("b"), "-o", scratch.path("a.spc")}).err, "keeps Hs");
        // Half of the band at 0.15 Hz goes each way, which leaves 0.2 m2 at 0.1 Hz and 0.05 m2 at 0.2 Hz.
        const auto data = siteOf({scratch.path("a.spc")});
        COMPARE_NEAR(data->states[quantity::hs][1], 2.0, 1e-6);
        COMPARE_NEAR(data->states[quantity::te][1], 9.0, 1e-6);
    }

    void previewShowsPointsAndColumns()
    {
        REAL_DATA(folder, "instruments/swan");
        const auto previewOf = [&folder](const char *name) {
            return previewImport(batchesUnder(std::array{std::filesystem::path(folder.toStdString()) / name}), {}, {});
        };
        const ImportPreview table = previewOf("TBL2NS.tbl");
        QCOMPARE(table.topic, "model");
        VERIFY_CONTAINS(table.summary, "8 stations");
        QCOMPARE(table.table.columns.at(4).heading, "Hsig");
        QVERIFY(!table.hasFixedColumns);
        QVERIFY(previewOf("spectrum.spc").hasFixedColumns);
        QCOMPARE(previewOf("table.txt").table.columns.size(), 9U);
    }

    void realSpectraImportAgain_data()
    {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("toleranceDegrees");
        QTest::newRow("model") << "instruments/ww3/W001933N55743_201605.nc" << "a.sp2" << 0.01;
        QTest::newRow("buoy") << "spectra/datawell-spt" << "a.spc" << 2.5; // Half a bin.
        QTest::newRow("buoy in one dimension") << "spectra/datawell-spt" << "a.sp1" << 0.01;
    }

    void realSpectraImportAgain()
    {
        QFETCH(QString, source);
        QFETCH(QString, name);
        QFETCH(double, toleranceDegrees);
        REAL_DATA(path, source);
        const Scratch scratch;
        QCOMPARE(runCommand({"export", path, "-o", scratch.path(name)}).status, 0);
        const auto before = siteOf({path});
        const auto after = siteOf({scratch.path(name)});
        QCOMPARE(after->states.time, before->states.time);
        // The file holds seven digits of the largest density.
        for (const char *id : {quantity::hs, quantity::te, quantity::tz, quantity::tp, quantity::power})
            QCOMPARE(differenceOf(after->states[id], 1e-4, listed(before->states[id])), QString());
        for (std::size_t row = 0; row < before->states.size(); ++row)
            COMPARE_NEAR(std::remainder(
                             after->states[quantity::direction][row] - before->states[quantity::direction][row], 360.0),
                         0.0, toleranceDegrees);
    }
};

SPINDRIFT_TEST(TestSwanExport);
#include "test_swan_export.moc"
