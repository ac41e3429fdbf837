#include "core/formats/grids/job_grid.h"
#include "core/operations/job_durations.h"
#include "core/support/strings.h"
#include "tests/support/testing.h"

#include <numeric>
#include <random>

using namespace spindrift;
using namespace spindrift::testing;

class TestJobs : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    static SiteData hourlySite(const std::vector<double> &heightsMetres)
    {
        SeaStateSeries states;
        for (std::size_t hour = 0; hour < heightsMetres.size(); ++hour)
            if (hasValue(heightsMetres[hour]))
                states.append(
                    {.time = static_cast<UtcSeconds>(hour) * secondsPerHour, .hsMetres = heightsMetres[hour]});
        return siteWith(states);
    }

    static JobRuns runsOf(const SiteData &data, const Job &job)
    {
        return {job, HourlyWeather(data, quantity::hs, {}, {})};
    }

    static Job referenceJob()
    {
        return {{.hours = 6, .mayPause = true, .hsMetres = 2.5},
                {.hours = 12, .windowHours = 18, .hsMetres = 2.0, .alpha = 0.76, .windMetresPerSecond = 12.0},
                {.hours = 24, .mayPause = true, .hsByPeriod = {{quantity::tp, {{6.0, 2.0}, {12.0, 1.0}}}}}};
    }

    static std::array<double, 3> percentilesOf(const Durations &durations)
    {
        return {durations.p10Hours, durations.p50Hours, durations.p90Hours};
    }

    Job jobOfText(const QByteArray &text) const
    {
        return jobOf(readJobGrid(m_scratch.write("job.csv", text).toStdString()), {});
    }

private slots:
    void aTaskThatMayPauseWorksEachGoodHour()
    {
        const SiteData data = hourlySite({1, 3, 2, 3, 3, 1, 1, 1});
        const JobRuns runs = runsOf(data, {{.hours = 3, .mayPause = true, .hsMetres = 2.0}});
        QCOMPARE(runs.hoursFrom(0), 6U); // A value at the limit is workable.
        QCOMPARE(runs.hoursFrom(3), 5U);
        QVERIFY(!runs.hasFinished(6));
    }

    void theNextTaskStartsWhenTheWorkEndsAndNotTheWindow()
    {
        const SiteData data = hourlySite({1, 1, 1, 3, 1, 1, 1, 1, 3, 3});
        const JobRuns runs =
            runsOf(data, {{.hours = 2, .windowHours = 4, .hsMetres = 2.0}, {.hours = 2, .hsMetres = 2.0}});
        QCOMPARE(runs.hoursFrom(0), 8U);
    }

    void aGapIsNeitherGoodNorBadWeather()
    {
        std::vector<double> heights(40, 1.0);
        std::fill_n(heights.begin() + 10, 13, noValue);
        const SiteData data = hourlySite(heights);
        const JobRuns runs = runsOf(data, {{.hours = 4, .mayPause = true, .hsMetres = 2.0}});
        const Durations all = durationsOf(runs).all;
        QCOMPARE(all.startCount, 27U);
        QCOMPARE(all.censoredCount, 6U);
        QCOMPARE(all.p90Hours, 4.0);
    }

    void runsAgreeWithSteppingHourByHour()
    {
        std::mt19937 random(12);
        std::vector<double> heights{1.0};
        while (heights.size() < 600)
            heights.push_back(std::clamp(heights.back() + 0.25 * (static_cast<int>(random() % 3) - 1), 0.5, 2.5));
        const SiteData data = hourlySite(heights);
        const Job job{{.hours = 5, .mayPause = true, .hsMetres = 1.5},
                      {.hours = 3, .windowHours = 6, .hsMetres = 1.25}};
        const JobRuns runs = runsOf(data, job);
        double waitedHours = 0.0, finishedCount = 0.0;
        for (Hour start = 0; start < heights.size(); ++start) {
            std::size_t hour = start;
            for (int done = 0; done < 5 && hour < heights.size(); ++hour)
                done += heights[hour] <= 1.5 ? 1 : 0;
            while (hour + 6 <= heights.size() && std::ranges::max(std::span(heights).subspan(hour, 6)) > 1.25)
                ++hour;
            QCOMPARE(runs.hasFinished(start), hour + 6 <= heights.size());
            if (!runs.hasFinished(start))
                continue;
            QCOMPARE(runs.hoursFrom(start), hour + 3 - start);
            waitedHours += static_cast<double>(hour - start) - 5.0;
            finishedCount += 1.0;
        }
        const std::vector<TaskWaiting> waiting = runs.waiting();
        COMPARE_NEAR(waiting[0].hoursByLimit[0] + waiting[1].hoursByLimit[0], waitedHours / finishedCount, 1e-9);
    }

    void theReferenceJobOnAHindcast()
    {
        REAL_DATA(folder, "series/nora3");
        const auto data = siteOf({folder});
        const JobDurations durations = durationsOf(runsOf(*data, referenceJob()));
        QCOMPARE(durations.all.startCount, 8784U);
        QCOMPARE(durations.all.censoredCount, 89U);
        VERIFY_NEAR_ALL(percentilesOf(durations.all), 0.0, 42, 45, 122);
        VERIFY_NEAR_ALL(percentilesOf(durations.byMonth[0]), 0.0, 42, 88, 165);
        COMPARE_NEAR(24.0 + runsOf(*data, {{.hours = 24, .hsMetres = 1.5}}).waiting().front().hours, 51.745, 0.001);
    }

    void theReferenceJobOnABuoyWithGaps()
    {
        REAL_DATA(folder, "series/ndbc/44005");
        const auto data = withImpossibleSeas(*siteOf({folder}));
        const JobDurations durations = durationsOf(runsOf(*data, referenceJob()));
        VERIFY_NEAR_ALL((std::array{static_cast<double>(durations.all.startCount),
                                    static_cast<double>(durations.all.censoredCount)}),
                        0.002, 252172, 9304);
        VERIFY_NEAR_ALL(percentilesOf(durations.all), 0.0, 42, 68, 195);
        VERIFY_NEAR_ALL(percentilesOf(durations.byMonth[0]), 0.0, 53, 128, 277);
        VERIFY_NEAR_ALL(percentilesOf(durations.byMonth[6]), 0.0, 42, 42, 67);
    }

    void windIsBroughtToAHundredMetres()
    {
        REAL_DATA(folder, "series/nora3");
        const auto data = siteOf({folder});
        const auto meanWith = [&data](const WindProfile &profile) {
            const std::vector<double> speeds = windSpeedsAt(*data, 100.0, profile);
            return std::reduce(speeds.begin(), speeds.end()) / static_cast<double>(speeds.size());
        };
        COMPARE_NEAR(meanWith({}), 9.254, 0.001);
        COMPARE_NEAR(meanWith({0.14}), 10.532, 0.001);
        COMPARE_NEAR(fittedWindExponent(*data, 100.0).value(), 0.0993, 0.0001);
    }

    void aJobIsReadFromWhatSpreadsheetsWrite()
    {
        for (const char *text :
             {"task,hours,pause,Hs (m),hs_by_tp,current_speed\nLay the cable,24,yes,2.5,6:2 12:1,0.5\n",
              "Task;Hours;Pause;Hs;Hs by Tp;Limits\r\nLay the cable;24;oui;2,5;6:2,0 12:1,0;current_speed<=0.5\r\n",
              "# A note\ntask\thours\tpause\ths\ths_by_tp\tcurrent_speed\nLay the cable\t24\t1\t2.5\t6:2 "
              "12:1\t<=0.5\n"}) {
            const NamedGrid grid = gridOfJob(jobOfText(text));
            QCOMPARE(QString::fromStdString(joined(grid.rows.at(1), "|")),
                     "Lay the cable|24|yes||2.5|6:2 12:1||||||current_speed<=0.5");
        }
    }

    void aMalformedJobNamesItsRowAndCause()
    {
        const std::vector<std::pair<QByteArray, QString>> cases{
            {"task,hours,hs\na,6,2\n\nLift,1.5,2\n", "row 4 (Lift): hours must be a whole number"},
            {"task,hours,hs\nLift,6,two\n", "row 2 (Lift): hs must be a number"},
            {"task,hours,window\nLift,6,4\n", "row 2 (Lift): the window of 4 h is shorter"},
            {"task,hours,hs_by_tp\nLift,6,12:1 6:2\n", "periods of hs_by_tp must rise"},
            {"task,hours,alpha\nLift,6,76\n", "alpha must be a number above 0 and at most 1"},
            {"task,hours,hs (ft)\nLift,6,6\n", "row 1: hs must be in m"},
            {"task,hours,colour\nLift,6,6\n", "row 1: the heading \"colour\""},
            {"task,hs\nLift,6\n", "no column \"hours\""},
            {"task,hours\n", "holds no task"}};
        for (const auto &[text, message] : cases)
            VERIFY_CONTAINS(errorOf([&] { jobOfText(text); }), message);
    }
};

SPINDRIFT_TEST(TestJobs);
#include "test_jobs.moc"
