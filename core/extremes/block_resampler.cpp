#include "core/extremes/block_resampler.h"

#include "core/support/solvers.h"

#include <boost/random/uniform_int_distribution.hpp>

namespace spindrift {

BlockResampler::BlockResampler(const ExtremeSample &sample, int firstMonth) : m_sample(sample)
{
    constexpr double fewestYears = 4.5;
    for (const bool byYear : {true, false}) {
        std::vector<double> blockSeconds;
        m_blockOfMonth.clear();
        for (std::size_t i = 0; i < sample.months.size(); ++i) {
            if (i == 0 || !byYear ||
                yearHolding(sample.months[i].highest, firstMonth) !=
                    yearHolding(sample.months[i - 1].highest, firstMonth))
                blockSeconds.push_back(0.0);
            blockSeconds.back() += sample.months[i].observedSeconds;
            m_blockOfMonth.push_back(blockSeconds.size() - 1);
        }
        double sum = 0.0;
        double sumOfSquares = 0.0;
        for (const double seconds : blockSeconds) {
            sum += seconds;
            sumOfSquares += squared(seconds);
        }
        m_blockCount = blockSeconds.size();
        m_effectiveBlockCount = sum > 0.0 ? squared(sum) / sumOfSquares : 0.0;
        m_reweighs = byYear && sample.weighting == Weighting::Month;
        if (m_effectiveBlockCount >= fewestYears)
            break;
    }
}

LevelSums BlockResampler::draw(const LevelSummary &summary, std::mt19937_64 &random) const
{
    std::vector<double> timesDrawn(m_blockCount);
    boost::random::uniform_int_distribution<std::size_t> drawBlock(0, m_blockCount - 1);
    for (std::size_t i = 0; i < m_blockCount; ++i)
        timesDrawn[drawBlock(random)] += 1.0;

    std::array<double, 13> observedSeconds{};
    std::array<double, 13> drawnSeconds{};
    for (std::size_t i = 0; i < m_blockOfMonth.size(); ++i) {
        const SampleMonth &month = m_sample.months[i];
        observedSeconds[month.highest.month] += month.observedSeconds;
        drawnSeconds[month.highest.month] += month.observedSeconds * timesDrawn[m_blockOfMonth[i]];
    }
    LevelSums sums;
    for (std::size_t i = 0; i < m_blockOfMonth.size(); ++i) {
        const int month = m_sample.months[i].highest.month;
        if (const double times = timesDrawn[m_blockOfMonth[i]]; times > 0.0)
            sums.add(summary.months[i], m_reweighs ? times * observedSeconds[month] / drawnSeconds[month] : times);
    }
    return sums;
}

double BlockResampler::tailShare(double confidence) const
{
    const double freedom = m_effectiveBlockCount - 1.0;
    return normalExceedance(std::sqrt(m_effectiveBlockCount / freedom) *
                            studentsTExceeded((1.0 - confidence) / 2.0, freedom));
}

} // namespace spindrift
