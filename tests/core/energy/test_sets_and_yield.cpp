#include "core/energy/productivity.h"
#include "core/formats/grids/device_grids.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestSetsAndYield : public QObject
{
    Q_OBJECT

    // The serial number stands for the time.
    static std::vector<TestSea> southUist()
    {
        std::vector<TestSea> seas;
        for (const CsvRow &row : parseCsv(fileBytes(fixturePath("tables/south_uist_spectra.csv"))))
            seas.push_back({row.at("serial").toInt(), row.at("power").toDouble(), row.at("te").toDouble(),
                            row.at("fw").toDouble(), row.at("dw").toDouble(), row.at("dp").toDouble()});
        return seas;
    }

    const NamedGrid m_matrix{"m.csv", {{"", "8", "6"}, {"2", "40", "30"}, {"1", "20", "10"}, {"3", "", "50"}}};

private slots:
    void southUistCellsHaveTheReportsMembers()
    {
        const std::vector<TestSea> seas = southUist();
        QCOMPARE(basisFor(seas), CellBasis::Directions);
        const TestSets result = chooseTestSets(seas, {});
        std::map<UtcSeconds, std::size_t> weightOfSerial;
        for (const TestCell &cell : result.sets[0].cells)
            for (const std::size_t sea : cell.members)
                weightOfSerial[seas[sea].time] = cell.members.size();
        for (const auto &[serial, count] :
             std::map<UtcSeconds, std::size_t>{{228, 15}, {324, 30}, {291, 18}, {218, 26}})
            QCOMPARE(weightOfSerial.at(serial), count);
        QCOMPARE(result.preferredDegrees, (std::vector{270.0, 240.0}));

        // The rest is from pandas, on the 355 legible rows.
        QCOMPARE(result.sets[0].cells.size(), 34U);
        QCOMPARE(result.sets[0].coveredCount, 355U);
        COMPARE_NEAR(result.sets[0].meanKwPerMetre, 47.4255, 0.05 * 47.4255);
        const RepresentativeSet &second = result.sets[1];
        QCOMPARE(second.cells.size(), 41U);
        QCOMPARE(second.coveredCount, 211U);
        COMPARE_NEAR(second.coveredEnergyShare, 0.714156, 1e-6);
        COMPARE_NEAR(second.leftOut.at(0).energyShare, 0.024392, 1e-6);
        COMPARE_NEAR(second.leftOut.at(1).energyShare, 0.069357, 1e-6);
        double share = second.coveredEnergyShare;
        for (const LeftOut &group : second.leftOut)
            share += group.energyShare;
        COMPARE_NEAR(share, 1.0, 1e-12);
    }

    void picksFollowTheirRules()
    {
        // One cell, whose mean power is 20.
        std::vector<TestSea> seas;
        for (const auto &[power, dp] : {std::pair{20.1, 0.0}, {20.8, 270.0}, {12.0, 90.0}, {27.1, 180.0}})
            seas.push_back({std::ssize(seas), power, 9.0, 0.04, 50.0, dp});
        const auto pick = [&seas](const TestSetOptions &options, std::size_t set = 0) {
            return chooseTestSets(seas, options).sets[set].cells.at(0).pick;
        };
        QCOMPARE(pick({.preferredDegrees = {270.0}}), 1U);
        QCOMPARE(pick({.preferredDegrees = {90.0}}), 0U);
        QCOMPARE(pick({.preferredDegrees = {90.0}, .strictSectors = true}), 2U);
        QCOMPARE(pick({.basis = CellBasis::Spectra, .preferredDegrees = {270.0}}), 0U);
        // Set 2 follows Set 1's pick only while that is near the mean.
        QCOMPARE(pick({.basis = CellBasis::Period, .ownPicks = {{{1}, {}}}}, 1), 1U);
        QCOMPARE(pick({.basis = CellBasis::Period, .ownPicks = {{{3}, {}}}}, 1), 0U);
        QCOMPARE(pick({.ownPicks = {{{}, {3}}}}, 1), 3U);
    }

    void seasThatLackSomethingAreLeftOutByName()
    {
        const std::vector<TestSea> seas{{0, 0.0}, {1, 10.0, 8.0}, {2, 30.0, 8.0, 0.03}, {3, 60.0, 8.1, 0.03}};
        QCOMPARE(basisFor(seas), CellBasis::Spectra);
        const RepresentativeSet set = chooseTestSets(seas, {.basis = CellBasis::Spectra}).sets[0];
        QCOMPARE(set.cells.size(), 2U); // A Te of 8 is in the class that ends there.
        QCOMPARE(set.leftOut.at(0).reason, Exclusion::Calm);
        QCOMPARE(set.leftOut.at(1).reason, Exclusion::NoSpectrum);
        QCOMPARE(set.leftOut[1].energyShare, 0.1);
        QVERIFY(chooseTestSets({}, {}).sets[1].cells.empty());
    }

    void yearlyEnergyIsTheReports()
    {
        COMPARE_NEAR(productivityOf(1.0, 1.0, 47.8, {}).yearlyKwh, 418728.0, 0.5);
        // 267 of 399 seas at 54.5 kW/m, and the rest of too long a period, to make a mean of 47.8 kW/m.
        std::vector<TestSea> seas(267, {0, 54.5, 9.0});
        seas.resize(399, {0, (47.8 * 399 - 54.5 * 267) / 132, 14.0});
        const TestSets sets = chooseTestSets(seas, {.basis = CellBasis::Period});
        const Productivity result =
            productivityOfSet(seas, sets.sets[1], std::array{545.0}, sets.meanKwPerMetre, {20.0, 1000.0});
        COMPARE_NEAR(result.energyShare, 0.763, 5e-4);
        COMPARE_NEAR(result.efficiency, 0.5, 1e-12);
        COMPARE_NEAR(result.yearlyKwh, 10.0 * 319476.0, 10.0); // The report drops the fraction.
        COMPARE_NEAR(result.capacityFactor, 0.545 * 267 / 399, 1e-12);

        // A missing output shrinks what is covered and leaves the efficiency alone.
        const Productivity part = productivityOfSet(seas, sets.sets[0], std::array{545.0, noValue}, 47.8, {20.0});
        COMPARE_NEAR(part.yearlyKwh, result.yearlyKwh, 1e-6);
    }

    void matrixGivesItsCells()
    {
        const PowerMatrix matrix = powerMatrixOf(m_matrix);
        NamedGrid titled = m_matrix;
        titled.rows.insert(titled.rows.begin(), {"Output of a device", "750"});
        QCOMPARE(powerMatrixOf(titled).periodSeconds, matrix.periodSeconds);
        QCOMPARE(matrix.outputKw(1.5, 7.0, false), 10.0);
        QCOMPARE(matrix.outputKw(1.51, 7.01, false), 40.0);
        QCOMPARE(matrix.outputKw(1.5, 7.0, true), 25.0);
        QCOMPARE(matrix.outputKw(3.5, 5.1, true), 50.0);
        for (const auto &[hs, period] : {std::pair{0.5, 6.0}, {3.51, 6.0}, {1.0, 9.1}, {3.0, 8.0}, {1.0, noValue}})
            QVERIFY(!hasValue(matrix.outputKw(hs, period, true)));

        SeaStateSeries states;
        for (const double hs : {1.0, 2.0, 2.0, 5.0})
            states.append({.time = 3600 * std::ssize(states),
                           .hsMetres = hs,
                           .teSeconds = 8.0,
                           .powerKwPerMetre = 4.0 * hs * hs});
        const SiteData data = siteWith(states);
        const MatrixYield yield = matrixYield(data.states, select(data, {}), matrix, quantity::te, false, {1.0, 50.0});
        COMPARE_NEAR(yield.productivity.yearlyKwh, 25.0 * 8760.0, 1e-6);
        COMPARE_NEAR(yield.productivity.capacityFactor, 0.5, 1e-12);
        COMPARE_NEAR(yield.outsideTimeShare, 0.25, 1e-12);
        COMPARE_NEAR(yield.outsideEnergyShare, 25.0 / 34.0, 1e-12);
    }

    void faultyTablesAreNamed()
    {
        const auto errorWith = [this](std::size_t row, std::vector<std::string> cells) {
            NamedGrid grid = m_matrix;
            grid.rows[row] = std::move(cells);
            return errorOf([&] { std::ignore = powerMatrixOf(grid); });
        };
        VERIFY_CONTAINS(errorWith(1, {"2", "x"}), "m.csv: row 2, column 2");
        VERIFY_CONTAINS(errorWith(1, {"1", "5"}), "comes twice");
        VERIFY_CONTAINS(errorWith(1, {"2", "1", "2", "3"}), "corner cell");
        VERIFY_CONTAINS(errorOf([this] { std::ignore = outputsOf(m_matrix); }), "\"time\" and \"output\"");
        VERIFY_CONTAINS(errorOf([] { std::ignore = outputsOf({"o.csv", {{"time", "output"}, {"soon", "1"}}}); }),
                        "o.csv: row 2");
    }
};

SPINDRIFT_TEST(TestSetsAndYield);
#include "test_sets_and_yield.moc"
