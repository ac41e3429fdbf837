#include "core/project/record_store.h"
#include "core/series/selection.h"
#include "core/simulate/heave_simulator.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestQuality : public QObject
{
    Q_OBJECT

    static Record seaAt(double rateHz, double hsMetres = 3.0)
    {
        RandomEngine random(7);
        return simulateRecord(std::array{WaveSystem{hsMetres, 10.0}}, 0, rateHz,
                              static_cast<std::size_t>(1800.0 * rateHz), random);
    }

    static RecordAnalysis repaired(const Record &record)
    {
        return analyseRecord(record, {}, std::array{repairOf(record, {}, {})});
    }

    static bool isMarked(const RecordAnalysis &analysis, std::size_t sample)
    {
        return std::ranges::any_of(analysis.quality.toRepair, [sample](SampleRange range) {
            return sample >= range.first && sample <= range.last;
        });
    }

    // Returns the shares of trials that were caught, and that Repair brought close to the clean values.
    static std::pair<double, double> burstTrials(const std::vector<Record> &records, int trialsEach)
    {
        RandomEngine random(2005);
        double caught = 0.0;
        double mended = 0.0;
        for (const Record &clean : records) {
            const SeaState truth = analyseRecord(clean, {}).summary.state;
            for (int trial = 0; trial < trialsEach; ++trial) {
                Record record = clean;
                addInterference(record, std::uniform_int_distribution(1, 5)(random), 10.0, random);
                RecordAnalysis analysis = analyseRecord(record, {});
                caught += (analysis.summary.state.raisedTests & testBit(QualityTest::Spike)) != 0 ? 1 : 0;
                errorOf([&] { analysis = repaired(record); });
                const SeaState &state = analysis.summary.state;
                mended += counts(state.status) && std::abs(state.hsMetres / truth.hsMetres - 1.0) <= 0.02 &&
                                  std::abs(state.tzSeconds / truth.tzSeconds - 1.0) <= 0.03
                              ? 1
                              : 0;
            }
        }
        const auto total = static_cast<double>(records.size() * trialsEach);
        qInfo("%.0f trials: %.2f %% caught, %.2f %% mended", total, 100.0 * caught / total, 100.0 * mended / total);
        return {caught / total, mended / total};
    }

private slots:
    void faults_data()
    {
        QTest::addColumn<double>("rateHz");
        for (const double rateHz : {1.28, 2.0, 2.5})
            QTest::addRow("%g Hz", rateHz) << rateHz;
    }

    void faults()
    {
        QFETCH(double, rateHz);
        const Record clean = seaAt(rateHz);
        const SeaState truth = analyseRecord(clean, {}).summary.state;
        QVERIFY(truth.status == Status::Good);
        const std::size_t last = clean.size() - 1;
        const auto stuckCount = static_cast<std::size_t>(12.0 * rateHz);
        struct Fault
        {
            const char *name;
            QualityTest test;
            std::vector<std::pair<SampleRange, double>> values;
        };
        const std::vector<Fault> faults{
            {"full scale, repeated",
             QualityTest::Excursion,
             {{{500, 503}, 20.48}, {{900, 911}, 20.48}, {{1500, 1500}, 20.48}}},
            {"first and last sample",
             QualityTest::Spike,
             {{{0, 0}, clean.heaveMetres[0] + 3.0}, {{last, last}, clean.heaveMetres[last] - 3.0}}},
            {"spikes beside missing samples",
             QualityTest::Spike,
             {{{699, 699}, 4.5}, {{700, 704}, noValue}, {{705, 705}, -4.5}}},
            {"stuck value", QualityTest::FlatRun, {{{1000, 1000 + stuckCount}, clean.heaveMetres[1000]}}}};
        for (const Fault &fault : faults) {
            Record record = clean;
            for (const auto &[range, metres] : fault.values)
                std::ranges::fill(std::span(record.heaveMetres).subspan(range.first, range.size()), metres);
            const RecordAnalysis found = analyseRecord(record, {});
            QVERIFY2((found.summary.state.raisedTests & testBit(fault.test)) != 0, fault.name);
            for (const auto &[range, metres] : fault.values)
                QVERIFY2(isMarked(found, range.first) && isMarked(found, range.last), fault.name);
            QVERIFY2(sampleCountOf(found.quality.toRepair) < 45, fault.name);
            const SeaState after = repaired(record).summary.state;
            QVERIFY2(after.status == Status::Edited, fault.name);
            COMPARE_NEAR(after.hsMetres / truth.hsMetres, 1.0, 0.02);
            COMPARE_NEAR(after.tzSeconds / truth.tzSeconds, 1.0, 0.03);
        }

        Record shifted = clean;
        for (double &metres : std::span(shifted.heaveMetres).subspan(clean.size() * 9 / 16))
            metres += 1.2;
        QVERIFY((analyseRecord(shifted, {}).summary.failedTests & testBit(QualityTest::MeanShift)) != 0);
        const auto [caught, mended] = burstTrials({clean}, 50);
        QVERIFY(caught >= 0.98 && mended >= 0.96);
    }

    void aLongFillFailsLikeALongCut()
    {
        const Record record = seaAt(1.28);
        const auto afterFilling = [&record](std::size_t count) {
            return analyseRecord(record, {}, std::array{Edit{EditKind::Interpolate, {{500, 499 + count}}}}).summary;
        };
        QVERIFY(afterFilling(20).state.status == Status::Edited);
        QVERIFY(afterFilling(record.size() / 5).state.status == Status::Failed);
        QVERIFY((afterFilling(record.size() / 5).failedTests & testBit(QualityTest::ShortRecord)) != 0);
    }

    void completenessAndSteepness()
    {
        const auto statusOf = [](const Record &record) { return analyseRecord(record, {}).summary.state.status; };
        Record record = seaAt(1.28);
        record.flaggedByMaker = {5};
        QVERIFY(statusOf(record) == Status::Good);
        // Filling the highest crest from its neighbours takes over 2 % off Hmax.
        const Wave highest =
            std::ranges::max(upCrossingWaves(record.heaveMetres, record.rateHz), {},
                             [](const Wave &wave) { return std::abs(wave.crestMetres) + std::abs(wave.troughMetres); });
        const auto crest =
            std::max_element(record.heaveMetres.begin() + static_cast<std::ptrdiff_t>(highest.firstSample),
                             record.heaveMetres.begin() + static_cast<std::ptrdiff_t>(highest.lastSample));
        const auto crestSample = static_cast<std::uint32_t>(crest - record.heaveMetres.begin());
        record.flaggedByMaker = {crestSample, crestSample + 1};
        QCOMPARE(analyseRecord(record, {}).summary.state.raisedTests, testBit(QualityTest::MakerFlags));
        QVERIFY(statusOf(record) == Status::Suspect);
        record.flaggedByMaker.resize(24);
        std::iota(record.flaggedByMaker.begin(), record.flaggedByMaker.end(), 0U);
        QCOMPARE(analyseRecord(record, {}).summary.failedTests, testBit(QualityTest::MakerFlags));

        record = seaAt(1.28);
        record.usualSampleCount = 2570;
        QCOMPARE(analyseRecord(record, {}).summary.failedTests, testBit(QualityTest::ShortRecord));
        QCOMPARE(analyseRecord(seaAt(1.28, 18.0), {}).summary.failedTests, testBit(QualityTest::Steepness));
    }

    void calmIsNotStuckButDeadIs()
    {
        Record record = seaAt(1.28, 0.04);
        QVERIFY(analyseRecord(record, {}).summary.state.status == Status::Calm);
        const SeaState underRule = analyseRecord(record, {.deployments = {{.calmLimitMetres = 0.5}}}).summary.state;
        QCOMPARE(underRule.hsMetres, 0.25);
        QVERIFY(!hasValue(underRule.tzSeconds));
        std::ranges::fill(record.heaveMetres, 0.07);
        QCOMPARE(analyseRecord(record, {}).summary.failedTests, testBit(QualityTest::FlatRun));
    }

    void repairRefusesATenthOfTheRecord()
    {
        Record record = seaAt(2.0);
        QVERIFY(repairOf(record, {}, {}).samples.empty());
        std::ranges::fill(std::span(record.heaveMetres).subspan(100, 360), noValue);
        VERIFY_CONTAINS(errorOf([&] { repaired(record); }), "10 % of the record is at fault");
    }

    void realWavesPass()
    {
        REAL_DATA(folder, "raw/datawell-raw");
        REAL_DATA(fixedSensor, "raw/wafo/sea.dat");
        const auto project = projectOf({folder});
        const SeaStateSeries states = project->siteData(1)->states;
        QCOMPARE(std::ranges::count(states.status, Status::Failed), 0);
        QVERIFY(std::ranges::count(states.status, Status::Suspect) <= 2);
        QCOMPARE(states[quantity::hmax][14], 7.16);
        QCOMPARE(states.raisedTests[14], 0U);
        QVERIFY(counts(siteOf({fixedSensor})->states.status.at(0)));
    }

    void burstsInRealRecordsAreCaughtAndMended()
    {
        REAL_DATA(folder, "raw/datawell-raw");
        const auto project = projectOf({folder});
        std::vector<Record> records;
        for (const RecordSummary &summary : project->siteData(1)->records)
            records.push_back(loadRecord(*project, summary.id));
        const auto [caught, mended] = burstTrials(records, 10);
        QVERIFY(caught >= 0.98);
        QVERIFY(mended >= 0.96);
    }

    void realFaultsReachNoStatistic()
    {
        REAL_DATA(spotter, "raw/spotter-flt/0026_FLT.CSV");
        REAL_DATA(cdip, "raw/cdip-netcdf-extract/067.20201225_1200.20201225_1600.nc");
        const auto project = projectOf({spotter});
        const auto data = project->siteData(1);
        const Selection counted = select(*data, {});
        QVERIFY(counted.size() >= 36);
        for (const Row row : counted.rows) { // The sound hours are all under 0.7 m, and the faults pass 2 m.
            QVERIFY2(data->states[quantity::hs][row] < 0.7, formatIsoTime(data->states.time[row]).c_str());
            const Record record = loadRecord(*project, data->records[row].id);
            QVERIFY(std::ranges::all_of(record.heaveMetres, [](double metres) { return std::abs(metres) < 2.0; }));
        }
        const auto outage = siteOf({cdip});
        QVERIFY(select(*outage, {}).size() >= 6);
        for (const Row row : select(*outage, {}).rows)
            COMPARE_NEAR(outage->states[quantity::hs][row], 1.17, 0.2);
    }

    void importedSeaStatesAreChecked()
    {
        QByteArray text = "time,Hs,Tz\n";
        for (int hour = 0; hour < 24; ++hour)
            text += QString::asprintf("2001-01-01T%02d:00Z,%g,%g\n", hour,
                                      hour == 3   ? 0.5
                                      : hour < 10 ? 2.0 + 0.1 * hour
                                                  : 1.2,
                                      hour < 10 ? 5.0 + 0.1 * hour : 6.0)
                        .toLatin1();
        const SeaStateSeries states = siteOfText(text)->states;
        QCOMPARE(states.raisedTests[3], testBit(QualityTest::LoneJump));
        QCOMPARE(states.raisedTests[12], testBit(QualityTest::FlatLine));
        QCOMPARE(std::ranges::count(states.status, Status::Suspect), 15);

        REAL_DATA(hurricane, "series/ndbc/42040/42040h2005.txt.gz");
        const auto data = siteOf({hurricane});
        const Row peak = rowAtTime(data->states.time, utc("2005-08-29T11:00")).value();
        QCOMPARE(data->states[quantity::hs][peak], 16.91);
        QVERIFY(data->states.status[peak] == Status::Good);
    }
};

SPINDRIFT_TEST(TestQuality);
#include "test_quality.moc"
