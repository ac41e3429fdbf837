#include "core/project/importer.h"
#include "core/project/packing.h"
#include "core/project/site_store.h"
#include "core/project/source_store.h"
#include "core/series/selection.h"
#include "core/simulate/demo.h"
#include "tests/support/testing.h"

#include <QCryptographicHash>

using namespace spindrift;
using namespace spindrift::testing;

class TestProject : public QObject
{
    Q_OBJECT

    static ImportReport import(Project &project, const QString &path, const std::string &site = "Test")
    {
        return importFiles(project, std::array{std::filesystem::path(path.toStdString())}, {.siteName = site});
    }

private slots:
    void columnsComeBackBitForBit()
    {
        const std::vector<std::vector<double>> columns{
            {},           {noValue, noValue},   {0.67, -1.08, noValue},
            {0.0, -0.0},  {327.68, -327.68},    {7.0994, 11.7976},
            {0.1F, 0.2F}, {pi, 1e300, -1e-300}, {4102444800.0, -2208988800.0}};
        Blob block;
        for (const auto &column : columns)
            packColumn(block, column);
        const auto project = Project::temporary();
        BlockReader reader(project->database(), block);
        for (const auto &column : columns)
            QVERIFY(std::ranges::equal(reader.column(), column, {}, std::bit_cast<std::uint64_t, double>,
                                       std::bit_cast<std::uint64_t, double>));
        VERIFY_CONTAINS(errorOf([&] { std::ignore = reader.column(); }), "damaged");
    }

    void dataAndSettingsSurviveReopening()
    {
        const Scratch scratch;
        const auto path = scratch.path("a.spindrift").toStdString();
        const std::string name = "Robert'); DROP TABLE site;-- 波";
        {
            const auto project = Project::openOrCreate(path);
            importFiles(*project,
                        std::array<std::filesystem::path, 1>{
                            scratch.write("t.csv", "time,Hs,Tz\n2001-01-01T00:00Z,1.2345,5\n").toStdString()},
                        {.siteName = name, .depthMetres = 26.0});
            project->setSetting(0, "view", "scatter");
        }
        const auto project = Project::open(path);
        const Site site = project->findSite(name).value();
        QVERIFY(site.depthMetres == 26.0);
        QCOMPARE(listed(project->siteData(site.id)->states[quantity::hs]), std::vector{1.2345});
        QVERIFY(project->setting(0, "view") == "scatter");
        QCOMPARE(QString::fromStdString(sourcesOf(*project, site.id).at(0).sha256),
                 QCryptographicHash::hash(fileBytes(scratch.path("t.csv")), QCryptographicHash::Sha256).toHex());
    }

    void aBadFileLeavesTheProjectAsItWas()
    {
        const Scratch scratch;
        const auto project = Project::openOrCreate(scratch.path("a.spindrift").toStdString());
        import(*project, scratch.write("first.csv", "time,Hs,Tz\n2001-01-01T00:00Z,1,5\n"));
        const QByteArray before = fileBytes(scratch.path("a.spindrift"));
        scratch.write("more/a.csv", "time,Hs,Tz\n2002-01-01T00:00Z,1,5\n");
        scratch.write("more/b.csv", "time,Hs,Tz\n2003-01-01T00:00Z,1,5\n2003-01-01T01:00Z,high,5\n");
        for (const char *site : {"Test", "Another"})
            VERIFY_CONTAINS(errorOf([&] { import(*project, scratch.path("more"), site); }), "b.csv, line 3");
        QCOMPARE(fileBytes(scratch.path("a.spindrift")), before);
        QCOMPARE(project->sites().size(), 1U);
        QCOMPARE(project->siteData(1)->states.size(), 1U);
    }

    void importingAgainAddsOnlyWhatIsNew()
    {
        const Scratch scratch;
        const auto project = Project::temporary();
        const QString first = scratch.write("a.csv", "time,Hs,Tz\n2001-01-01T00:00Z,1,5\n2001-01-01T01:00Z,2,5\n");
        QCOMPARE(import(*project, first).seaStatesAdded, 2U);
        QCOMPARE(import(*project, first).seaStatesAdded, 0U);
        QCOMPARE(sourcesOf(*project, 1).size(), 1U);
        QCOMPARE(import(*project, scratch.write("b.csv", "time,Hs,Tz\n2001-01-01T01:00Z,7,5\n2001-01-01T02:00Z,3,5\n"))
                     .seaStatesAdded,
                 1U);
        QCOMPARE(listed(project->siteData(1)->states[quantity::hs]), (std::vector{1.0, 2.0, 3.0}));
    }

    void depthChangesThePowerOfRecords()
    {
        QByteArray swell;
        for (int i = 0; i < 2048; ++i)
            swell += QByteArray::number(i / 2.0) + ' ' + QByteArray::number(std::sin(2.0 * pi * i / 20.0)) + '\n';
        const auto project = projectOf({Scratch().write("swell.dat", swell)});
        const double deepPower = project->siteData(1)->states[quantity::power][0];
        COMPARE_NEAR(deepPower, 0.4906 * 8.0 * 10.0, 0.1);
        updateSite(*project, {1, "Test", 25.0});
        COMPARE_NEAR(project->siteData(1)->states[quantity::power][0] / deepPower, 1.2,
                     0.005); // cg is greatest, 1.2 times its deep value, here.
    }

    void demoIsPlausibleAndTheSameEachTime()
    {
        const auto project = Project::temporary();
        const auto again = Project::temporary();
        fillWithDemo(*project);
        fillWithDemo(*again);
        QCOMPARE(project->sites().size(), 3U);
        const auto data = project->siteData(1);
        QVERIFY(data->site.synthetic);
        QCOMPARE(data->states.time, again->siteData(1)->states.time);
        QCOMPARE(data->records.size(), 31U * 8U);
        QCOMPARE(data->months.front().intervalSeconds, 3 * secondsPerHour);
        QCOMPARE(data->months[60].intervalSeconds, secondsPerHour);
        const Selection winter = select(*data, {.months = seasonMonths(Season::Winter, false)});
        const Selection summer = select(*data, {.months = seasonMonths(Season::Summer, false)});
        QVERIFY(weightedMean(data->states[quantity::hs], winter) >
                1.4 * weightedMean(data->states[quantity::hs], summer));
        QVERIFY(winter.returnFraction < summer.returnFraction);
        VERIFY_CONTAINS(errorOf([&] { fillWithDemo(*project); }), "already holds data");
    }
};

SPINDRIFT_TEST(TestProject);
#include "test_project.moc"
