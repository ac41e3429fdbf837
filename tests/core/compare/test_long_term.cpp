#include "core/compare/long_term_checks.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestLongTerm : public QObject
{
    Q_OBJECT

    struct Sea
    {
        double hsMetres = 0.0;
        double tzSeconds = 0.0;
    };

    /// The pairs of one year, and those of the others with their estimates.
    struct Trial
    {
        std::vector<Sea> training;
        std::vector<Sea> truth;
        std::vector<Sea> estimate;
    };

    // Mean Hs, mean power in deep water and the 99th percentile, with each sea state counted once.
    static std::array<double, 3> figuresOf(std::vector<Sea> seas)
    {
        std::ranges::sort(seas, {}, &Sea::hsMetres);
        double heights = 0.0, powers = 0.0, powerCount = 0.0;
        for (const Sea &sea : seas) {
            heights += sea.hsMetres;
            if (hasValue(sea.tzSeconds)) {
                powers += 0.4906 * 1.2 * squared(sea.hsMetres) * sea.tzSeconds;
                powerCount += 1.0;
            }
        }
        const double place = 0.99 * static_cast<double>(seas.size() - 1);
        const auto below = static_cast<std::size_t>(place);
        return {heights / static_cast<double>(seas.size()), powers / powerCount,
                std::lerp(seas[below].hsMetres, seas[below + 1].hsMetres, place - std::floor(place))};
    }

    static Trial trialOf(const LongTermCorrection &whole, const LongTermCorrection &trained, int year)
    {
        const SeaStateSeries estimates = trained.estimatedStates();
        const SeaStateSeries &measured = whole.site().states;
        const auto seasOf = [](const SeaStateSeries &states) {
            return [hs = states[quantity::hs], tz = states[quantity::tz]](Row row) { return Sea{hs[row], tz[row]}; };
        };
        const auto measuredAt = seasOf(measured);
        const auto estimateAt = seasOf(estimates);
        Trial trial;
        for (const LongTermCorrection::Pair &pair : whole.pairs()) {
            if (monthOfRow(whole.site().months, pair.siteRow).year == year) {
                trial.training.push_back(measuredAt(pair.siteRow));
                continue;
            }
            trial.truth.push_back(measuredAt(pair.siteRow));
            trial.estimate.push_back(estimateAt(
                rowAtTime(estimates.time, whole.reference().states.time[pair.referenceRow] - whole.lagSeconds())
                    .value()));
        }
        return trial;
    }

    struct Errors
    {
        int yearCount = 0;
        std::array<double, 9>
            rmsPercents{}; ///< The three figures of the year alone, then by variance, then by quantile.
    };

    static Errors errorsOf(const SiteData &site, const SiteData &reference, int lagHours, SectorBasis basis)
    {
        LongTermOptions options{.sectors = basis, .lagSeconds = lagHours * secondsPerHour};
        const LongTermCorrection whole(site, reference, options);
        std::map<int, int> pairsByYear;
        for (const LongTermCorrection::Pair &pair : whole.pairs())
            ++pairsByYear[monthOfRow(site.months, pair.siteRow).year];
        std::erase_if(pairsByYear, [](const auto &year) { return year.second < 6000; });
        Errors errors{.yearCount = static_cast<int>(pairsByYear.size())};
        for (const auto &[year, count] : pairsByYear) {
            options.filter = {.from = monthStart(year, 1), .to = monthStart(year + 1, 1) - 1};
            options.method = TransferMethod::Variance;
            const Trial byVariance = trialOf(whole, {site, reference, options}, year);
            options.method = TransferMethod::Quantile;
            const Trial byQuantile = trialOf(whole, {site, reference, options}, year);
            const auto truth = figuresOf(byVariance.truth);
            const std::array found{figuresOf(byVariance.training), figuresOf(byVariance.estimate),
                                   figuresOf(byQuantile.estimate)};
            for (std::size_t i = 0; i < errors.rmsPercents.size(); ++i)
                errors.rmsPercents[i] += squared(100.0 * (found[i / 3][i % 3] / truth[i % 3] - 1.0)) / errors.yearCount;
        }
        for (double &percent : errors.rmsPercents)
            percent = std::sqrt(percent);
        return errors;
    }

    static QString missesOf(const Errors &errors, const std::array<double, 9> &expectedPercents)
    {
        QStringList misses;
        for (std::size_t i = 0; i < expectedPercents.size(); ++i)
            if (!(std::abs(errors.rmsPercents[i] - expectedPercents[i]) <= 0.15))
                misses.append(QString("%1 for %2").arg(errors.rmsPercents[i]).arg(expectedPercents[i]));
        return misses.join(", ");
    }

private slots:
    void varianceRatioKeepsTheMeanAndTheSpread()
    {
        // x has mean 5.5; y = 2 x + 1 is shuffled, so that its mean and spread stay and its correlation does not.
        std::vector<TransferPair> pairs;
        for (const int y : {2, 1, 4, 3, 6, 5, 8, 7, 10, 9})
            pairs.push_back({static_cast<double>(pairs.size() + 1), 2.0 * y + 1.0});
        const Transfer variance = Transfer::fitted(TransferMethod::Variance, pairs).value();
        COMPARE_NEAR(variance(20.0), 41.0, 1e-9);
        COMPARE_NEAR(variance(0.0), 3.0, 1e-9); // Not below the least at the site.
        COMPARE_NEAR(Transfer::fitted(TransferMethod::LeastSquares, pairs)->slope(), 2.0 * 77.5 / 82.5, 1e-9);
        COMPARE_NEAR(Transfer::fitted(TransferMethod::Quantile, pairs).value()(4.5), 10.0, 1e-9);
        pairs.pop_back();
        QVERIFY(!Transfer::fitted(TransferMethod::Variance, pairs));
    }

    void aThinSectorUsesTheFitToAll()
    {
        std::vector<TransferPair> pairs;
        pairs.reserve(399);
        for (int i = 0; i < 200; ++i)
            pairs.push_back({1.0 + i % 7, 2.0 * (1.0 + i % 7), 0});
        for (int i = 200; i < 399; ++i)
            pairs.push_back({1.0 + i % 7, 3.0 * (1.0 + i % 7), 1});
        const SectorTransfers transfers(TransferMethod::Variance, pairs);
        COMPARE_NEAR(transfers.of(0)(5.0), 10.0, 1e-9);
        QCOMPARE(transfers.of(1)(5.0), transfers.of(SectorTransfers::noSector)(5.0));
    }

    void sanFranciscoFollowsEelRiver()
    {
        REAL_DATA(folder, "series/ndbc");
        const auto site = withImpossibleSeas(*siteOf({folder + "/46026"}));
        const auto reference = withImpossibleSeas(*siteOf({folder + "/46022"}));
        for (const SectorBasis basis : {SectorBasis::Automatic, SectorBasis::None}) {
            LongTermOptions options{.sectors = basis, .lagSeconds = -5 * secondsPerHour};
            const LongTermCorrection whole(*site, *reference, options);
            options.filter.to = utc("2016-12-31T23:59");
            const LongTermCorrection trained(*site, *reference, options);
            COMPARE_NEAR(trained.pairs().size(), 8591, 3);
            const Trial trial = trialOf(whole, trained, 2016);
            VERIFY_NEAR_ALL(figuresOf(trial.truth), 0.002, 1.8530, 17.751, 4.25);
            if (basis == SectorBasis::None) {
                VERIFY_NEAR_ALL(figuresOf(trial.estimate), 0.002, 1.8109, 17.326, 4.229);
                continue;
            }
            QCOMPARE(trained.options().sectors, SectorBasis::Waves);
            VERIFY_NEAR_ALL(figuresOf(trial.estimate), 0.002, 1.8161, 17.359, 4.232);
            PairSums sums;
            for (std::size_t i = 0; i < trial.truth.size(); ++i)
                sums.add(trial.truth[i].hsMetres, trial.estimate[i].hsMetres);
            const Differences differences = differencesOf(sums);
            VERIFY_NEAR_ALL((std::array{-differences.bias, differences.rms, differences.scatterIndex}), 0.02, 0.0369,
                            0.5844, 0.3148);
        }
        const Errors errors = errorsOf(*site, *reference, -5, SectorBasis::Waves);
        QCOMPARE(errors.yearCount, 2);
        QCOMPARE(missesOf(errors, {10.6, 29.2, 4.4, 2.1, 5.1, 0.4, 1.6, 3.6, 4.5}), QString());
    }

    void aYearAtCoffsHarbourIsCorrectedByCrowdyHead()
    {
        REAL_DATA(folder, "series/nsw-mhl");
        const auto coffs = withImpossibleSeas(*siteOf({folder + "/COFHOW 10-10-1985 to 1-11-2014.csv.gz"}));
        const auto crowdy = withImpossibleSeas(*siteOf({folder + "/CRHDOW 10-10-1985 to 1-11-2014.csv.gz"}));
        QCOMPARE(LongTermCorrection(*coffs, *crowdy, {}).lagSeconds(), -3 * secondsPerHour);
        const Errors errors = errorsOf(*coffs, *crowdy, -3, SectorBasis::None);
        QCOMPARE(errors.yearCount, 19);
        QCOMPARE(missesOf(errors, {5.5, 17.1, 9.3, 3.4, 9.4, 4.5, 3.4, 9.3, 5.8}), QString());
    }

    void windSectorsServeWithoutWaveDirections()
    {
        REAL_DATA(folder, "series");
        const auto site =
            withImpossibleSeas(*siteOf({folder + "/ec-benchmark/A.txt.gz", folder + "/ec-benchmark/Ar.txt.gz"}));
        const auto reference = withImpossibleSeas(*siteOf({folder + "/ndbc/44005"}));
        const Errors errors = errorsOf(*site, *reference, 0, SectorBasis::Wind);
        QCOMPARE(errors.yearCount, 15);
        QCOMPARE(missesOf(errors, {5.4, 21.9, 17.3, 6.1, 11.6, 4.3, 6.0, 11.6, 5.9}), QString());
    }
};

SPINDRIFT_TEST(TestLongTerm);
#include "test_long_term.moc"
