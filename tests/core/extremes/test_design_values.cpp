#include "core/climate/wind_profile.h"
#include "core/extremes/conditional_model.h"
#include "core/extremes/design_criteria.h"
#include "core/extremes/direct_contour.h"
#include "core/extremes/fit_verdict.h"
#include "core/extremes/group_values.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestDesignValues : public QObject
{
    Q_OBJECT

    // Expected values are those of tests/oracles/design_values.py.
    std::shared_ptr<const SiteData> m_benchmark;
    std::shared_ptr<const SiteData> m_buoy;

    static std::shared_ptr<const SiteData> asRead(const QString &path) { return withImpossibleSeas(*siteOf({path})); }

    static PairedSample pairsOf(const SiteData &site, const char *other)
    {
        return pairedSample(site, extremeSample(site, {}), other);
    }

private slots:
    void initTestCase()
    {
        REAL_DATA(benchmark, "series/ec-benchmark/A.txt.gz");
        REAL_DATA(buoy, "series/ndbc/44005");
        m_benchmark = asRead(benchmark);
        m_buoy = asRead(buoy);
    }

    void recommendedValues()
    {
        const auto threeOf = [](const ReturnValue &value) {
            return std::vector{value.level, value.lower, value.upper};
        };
        const DesignValues a(extremeSample(*m_benchmark, {}), {});
        VERIFY_NEAR_ALL(threeOf(a.at(1)), 1e-3, 5.794, 5.464, 6.212);
        VERIFY_NEAR_ALL(threeOf(a.at(10)), 1e-3, 7.355, 6.756, 8.734);
        VERIFY_NEAR_ALL(threeOf(a.at(50)), 1e-3, 8.191, 7.225, 10.989);
        const DesignValues buoy(extremeSample(*m_buoy, {}), {});
        VERIFY_NEAR_ALL(threeOf(buoy.at(1)), 1e-3, 7.318, 7.061, 7.599);
        VERIFY_NEAR_ALL(threeOf(buoy.at(10)), 1e-3, 9.488, 8.958, 10.314);
        VERIFY_NEAR_ALL(threeOf(buoy.at(50)), 1e-3, 10.864, 10.029, 12.760);
        VERIFY_NEAR_ALL(threeOf(DesignValues(extremeSample(*m_buoy, {}, quantity::windSpeed), {}).at(50)), 1e-3, 26.02,
                        24.90, 28.49);

        const auto lawOf = [](const DesignValues &design) {
            const Law law = design.law().laws.at(0);
            return std::vector{law.a, law.b, 1.0 + law.c};
        };
        VERIFY_NEAR_ALL(lawOf(a), 3e-3, 3.4495, 1.2867, 1.0 - 0.1803);
        VERIFY_NEAR_ALL(lawOf(buoy), 3e-3, 4.91, 1.2181, 1.0 - 0.0713);
    }

    void verdictsOfCrowdyHead()
    {
        REAL_DATA(path, "series/nsw-mhl/CRHDOW 10-10-1985 to 1-11-2014.csv.gz");
        const ExtremeSample sample = extremeSample(*siteOf({path}), {});
        const Fit weibull = fitReturnValues(sample, FitMethod::Weibull3, {.resampleCount = 0});
        QCOMPARE(countStorms(sample, weibull.curve.level(50), 50, 48).seen, 15U);
        QCOMPARE(verdictOn(sample, weibull.curve, 50, 48), FitVerdict::TooLow);
        QCOMPARE(verdictOn(sample, fitReturnValues(sample, FitMethod::Peaks, {.resampleCount = 0}).curve, 50, 48),
                 FitVerdict::Consistent);
    }

    void seasonsAndSectors()
    {
        const auto valuesOf = [this](const char *id, Grouping grouping, double GroupValue::*kind) {
            const ExtremeSample sample = extremeSample(*m_buoy, {}, id);
            const GroupValues values =
                groupValues(fitGroups(*m_buoy, sample, grouping, 48), DesignValues(sample, {}), 50);
            std::vector<double> listed{values.compositeFactor};
            for (const GroupValue &value : values.groups)
                listed.push_back(value.*kind);
            return listed;
        };
        VERIFY_NEAR_ALL(valuesOf(quantity::hs, Grouping::Season, &GroupValue::own), 2e-3, 1.1204, 10.381, 9.489, 6.869,
                        8.509);
        VERIFY_NEAR_ALL(valuesOf(quantity::hs, Grouping::Season, &GroupValue::norsok), 2e-3, 1.1204, 10.818, 10.088,
                        7.652, 8.908);
        VERIFY_NEAR_ALL(valuesOf(quantity::windSpeed, Grouping::Sector, &GroupValue::own), 1e-3, 1.0697, 23.81, 24.24,
                        24.20, 22.43, 22.27, 22.25, 24.22, 24.45);
    }

    void periodsWavesAndCrests()
    {
        const auto criterionOf = [](SiteData site, std::optional<double> depthMetres, const CriteriaOptions &options) {
            site.site.depthMetres = depthMetres;
            const ExtremeSample sample = extremeSample(site, {});
            const WaveCriterion one =
                waveCriteria(site, sample, DesignValues(sample, {}), std::array{50.0}, options).byYears.at(0);
            return std::vector{one.period.lowSeconds, one.period.seconds, one.period.highSeconds, one.heightMetres,
                               one.crestMetres};
        };
        VERIFY_NEAR_ALL(criterionOf(*m_benchmark, {}, {}), 1e-3, 7.54, 8.44, 11.14, 14.87, 8.996);
        VERIFY_NEAR_ALL(criterionOf(*m_benchmark, 30.0, {.heightLaw = WaveLaw::RayleighHeight}), 1e-3, 7.54, 8.44,
                        11.14, 16.50, 9.673);
        VERIFY_NEAR_ALL(std::span<const double>(criterionOf(*m_buoy, {}, {.period = quantity::tp})).first(3), 2e-3,
                        10.99, 12.54, 16.45);
        // A wave is lowered to its breaking limit only when the tide and surge are known.
        COMPARE_NEAR(criterionOf(*m_benchmark, 15.0, {}).at(3), 14.87, 0.01);
        COMPARE_NEAR(criterionOf(*m_benchmark, 15.0, {.waterRiseMetres = 2.0}).at(3), 0.78 * 17.0, 1e-9);

        const SingleWaveLaw crest = singleWaveLaw(WaveLaw::Crest, 10.0, 10.0, 50.0);
        VERIFY_NEAR_ALL(
            (std::array{crest.scaleMetres, crest.shape, windAveragingFactor(3.0), windAveragingFactor(3600.0)}), 3e-4,
            3.7266, 1.8697, 1.249, 0.916);
    }

    void directContours()
    {
        const auto endsOf = [](const Contour &contour) {
            return std::vector{contour.top().hsMetres, contour.farthest().other};
        };
        const DirectContours a(pairsOf(*m_benchmark, quantity::tz), 48);
        VERIFY_NEAR_ALL(endsOf(a.at(1)), 1e-3, 5.801, 11.44);
        // A record within round-off of a threshold is not above it here, which can leave out one storm.
        VERIFY_NEAR_ALL(endsOf(a.at(20)), 2e-3, 7.581, 13.37);
        VERIFY_NEAR_ALL(endsOf(DirectContours(pairsOf(*m_buoy, quantity::tp), 48).at(50)), 2e-3, 10.56, 22.76);
        VERIFY_NEAR_ALL(endsOf(DirectContours(pairsOf(*m_buoy, quantity::windSpeed), 48).at(50)), 2e-3, 10.54, 24.95);
        VERIFY_NEAR_ALL(endsOf(anchored(a.at(20), 4.0 * 7.581, true)), 2e-3, 4.0 * 7.581, 2.0 * 13.37);

        REAL_DATA(later, "series/ec-benchmark/Ar.txt.gz");
        const PairedSample retained = pairsOf(*asRead(later), quantity::tz);
        const auto countsOf = [&retained](const Contour &contour) {
            const RecordsOutside outside = recordsOutside(contour, retained, 48);
            return std::vector{static_cast<double>(outside.recordCount), static_cast<double>(outside.storms.size())};
        };
        VERIFY_NEAR_ALL(countsOf(a.at(1)), 0.02, 699, 119);
        VERIFY_NEAR_ALL(countsOf(a.at(20)), 0.04, 29, 10);
    }

    void conditionalModels()
    {
        const PairedSample periods = pairsOf(*m_benchmark, quantity::tz);
        const auto topOf = [](const ConditionalModel &model, double years, double hours,
                              ContourRadius radius = ContourRadius::Iform) {
            return model.contour(years, radius, hours).top().hsMetres;
        };
        const ConditionalModel omae = fitConditionalModel(periods, ConditionalKind::Omae2020);
        VERIFY_NEAR_ALL((std::array{omae.scaleMetres, omae.shape, omae.exponent, omae.mu.a, omae.mu.b,
                                    1.0 + omae.sigma.a, omae.sigma.b, omae.sigma.c}),
                        5e-3, 0.2069, 0.6844, 7.786, 3.619, 5.767, 1.0, 0.3239, 0.4041);
        VERIFY_NEAR_ALL((std::array{topOf(omae, 1, 3), topOf(omae, 20, 3), topOf(omae, 20, 3, ContourRadius::Isorm)}),
                        1e-3, 6.011, 8.805, 11.384);
        const ConditionalModel dnv = fitConditionalModel(periods, ConditionalKind::Dnv);
        VERIFY_NEAR_ALL((std::array{dnv.locationMetres, dnv.scaleMetres, dnv.shape, dnv.mu.a, dnv.mu.b, dnv.mu.c,
                                    dnv.sigma.b, dnv.sigma.c}),
                        5e-3, 0.3876, 0.5191, 0.8701, 1.4954, 0.1807, 0.7333, 0.3033, -0.2370);
        VERIFY_NEAR_ALL((std::array{topOf(dnv, 1, 3), topOf(dnv, 20, 3), topOf(dnv, 1, 1), topOf(dnv, 20, 1)}), 1e-3,
                        6.037, 8.536, 6.94, 9.48);
    }
};

SPINDRIFT_TEST(TestDesignValues);
#include "test_design_values.moc"
