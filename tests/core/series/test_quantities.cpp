#include "core/project/importer.h"
#include "core/series/selection.h"
#include "tests/support/testing.h"

#include <set>

using namespace spindrift;
using namespace spindrift::testing;

class TestQuantities : public QObject
{
    Q_OBJECT

private slots:
    void builtInQuantitiesAreReadInTheirUnits()
    {
        const auto data = siteOfText("time,Hs,fp (Hz),Swell height (cm),Gust (knots),Sea temperature "
                                     "(degF),H1/10\n2020-01-01T00:00Z,2,0.125,150,20,50,2.6\n");
        QCOMPARE(data->states[quantity::tp][0], 8.0);
        QCOMPARE(data->states["swell_hs"][0], 1.5);
        QCOMPARE(data->states[quantity::h110][0], 2.6);
        QVERIFY(!data->has(quantity::hmax));
        COMPARE_NEAR(observationsOf(*data, "gust").values[0], 20.0 * 1852.0 / 3600.0, 1e-9);
        COMPARE_NEAR(observationsOf(*data, "sea_temperature").values[0], 10.0, 1e-9);
    }

    void otherColumnsAreKeptUnlessDropped()
    {
        const QByteArray text = "time,Hs,Silt load (mg/l),Battery (V)\n2020-01-01T00:00Z,2,31.5,12\n";
        const auto data = siteOfText(text, "table.csv", {.columns = parseColumnChoices("Battery (V)=ignore")});
        QCOMPARE(data->quantity("silt_load").unit, "mg/l");
        QCOMPARE(observationsOf(*data, "silt_load").values[0], 31.5);
        QVERIFY(!data->has("battery") && siteOfText(text)->has("battery"));
    }

    void rangesPickRows_data()
    {
        QTest::addColumn<QString>("range");
        QTest::addColumn<std::vector<Row>>("rows");
        QTest::newRow("over leaves its limit out") << "Hs over 3 m" << std::vector<Row>{3};
        QTest::newRow("at least takes it in") << "hs>=3" << std::vector<Row>{2, 3};
        QTest::newRow("between") << "hs=2:3" << std::vector<Row>{1, 2};
        QTest::newRow("joined by time; missing is out") << "current under 0.5 m/s" << std::vector<Row>{0};
        QTest::newRow("sector across north") << "direction=340:20" << std::vector<Row>{0, 1};
    }

    void rangesPickRows()
    {
        QFETCH(const QString, range);
        QFETCH(const std::vector<Row>, rows);
        const Scratch scratch;
        const auto data =
            siteOf({scratch.write("waves.csv", "time,Hs,direction\n2020-01-01T00:00Z,1,350\n2020-01-01T03:00Z,2,"
                                               "10\n2020-01-01T06:00Z,3,180\n2020-01-02T09:00Z,4,90\n"),
                    scratch.write(
                        "current.csv",
                        "time,current_speed\n2020-01-01T00:10Z,0.2\n2020-01-01T03:10Z,0.7\n2020-01-01T06:10Z,0.5\n")});
        QCOMPARE(select(*data, {.ranges = {parseRange(range.toStdString(), data->quantities)}}).rows, rows);
    }

    void senselessRangesAreRefused()
    {
        for (const char *text : {"direction>200", "hs over 3 s", "hs=3:2", "depth>3", "hs"})
            QVERIFY2(!errorOf([&] { std::ignore = parseRange(text, catalogue()); }).isEmpty(), text);
    }

    void sourcesMergeQuantityByQuantity()
    {
        const Scratch scratch;
        const auto project = projectOf(
            {scratch.write("a.csv", "time,Hs,Silt (mg/l)\n2020-01-01T00:00Z,1,10\n2020-01-01T01:00Z,2,20\n")});
        importFiles(*project,
                    std::array{std::filesystem::path(
                        scratch.write("b.csv", "time,Hs,Silt (mg/l)\n2020-01-01T01:00Z,2,20\n2020-01-01T02:00Z,3,30\n")
                            .toStdString())},
                    {.siteName = "Test"});
        const auto data = project->siteData(1);
        QCOMPARE(listed(data->states[quantity::hs]), (std::vector{1.0, 2.0, 3.0}));
        QCOMPARE(listed(observationsOf(*data, "silt").values), (std::vector{10.0, 20.0, 30.0}));
    }

    void namesThatDifferOnlyInSignsOrScriptStayApart()
    {
        const std::array names{
            "水温",     "気温",     "Температура воды", "Температура воздуха", "NO₂",      "NO₃", "σ", "τ",
            "Temp +5m", "Temp -5m", "Temp 5m",          "Grain <63",           "Grain >63"};
        std::set<QuantityId> ids;
        for (const char *name : names)
            ids.insert(idFromWords(name));
        QCOMPARE(ids.size(), names.size());
        QCOMPARE(idFromWords("Salinité"), "salinite");
    }

    void anglesRoundTheCompassAreDirections()
    {
        const auto data = siteOfText(
            "time,Wind speed,Wind towards (deg),Current speed (mm/s),Current from (deg),COG (deg),Pitch (deg)\n"
            "2020-01-01T00:00Z,5,350,200,350,350,-3\n2020-01-01T01:00Z,5,10,200,10,10,4\n");
        QCOMPARE(data->wind[quantity::windDirection][0], 170.0);
        QCOMPARE(observationsOf(*data, quantity::currentSpeed).values[0], 0.2);
        QCOMPARE(observationsOf(*data, quantity::currentDirection).values[0], 170.0);
        QVERIFY(data->quantity("cog").isDirection() && !data->quantity("pitch").isDirection());
    }

    void commasAndUnitsAreSettledByTheirNeighbours()
    {
        const auto data =
            siteOfText("time,Wind speed (kn),Gust,Load "
                       "(N),Ratio\n2020-01-01T00:00Z,10,18,\"1,234\",\"1,234\"\n2020-01-01T01:00Z,10,18,900,\"0,5\"\n");
        COMPARE_NEAR(observationsOf(*data, "gust").values[0], 9.26, 1e-9);
        QCOMPARE(listed(observationsOf(*data, "load").values), (std::vector{1234.0, 900.0}));
        QCOMPARE(observationsOf(*siteOfText("time;Hs;Load (N)\n2020-01-01;1;1 234,5\n"), "load").values[0], 1234.5);
        QCOMPARE(listed(observationsOf(*data, "ratio").values), (std::vector{1.234, 0.5}));
    }

    void noValueIsCarriedIntoAMonthWithoutAny()
    {
        const Scratch scratch;
        const auto data = siteOf(
            {scratch.write("waves.csv", "time,Hs\n2020-01-31T23:00Z,1\n2020-02-01T00:00Z,2\n"),
             scratch.write("current.csv", "time,current_speed\n2020-01-31T22:55Z,0.2\n2020-01-31T23:55Z,0.3\n")});
        QCOMPARE(selectPairs(*data, {}, observationsOf(*data, quantity::hs), quantity::currentSpeed).rows,
                 std::vector<Row>{0});
    }

    void oneNameInTwoUnitsIsNeverMixed()
    {
        const Scratch scratch;
        const auto data = siteOf({scratch.write("a.csv", "time,Hs,Silt (mg/l)\n2020-01-01T00:00Z,1,10\n"),
                                  scratch.write("b.csv", "time,Hs,Silt (g/l)\n2020-01-01T01:00Z,1,0.02\n")});
        QCOMPARE(std::ranges::count_if(data->quantities, &Quantity::isOwn), 2);
        QCOMPARE(listed(observationsOf(*data, "silt").values), std::vector{10.0});
    }
};

SPINDRIFT_TEST(TestQuantities);
#include "test_quantities.moc"
