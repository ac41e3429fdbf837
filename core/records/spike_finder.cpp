#include "core/records/spike_finder.h"

#include "core/records/autoregression.h"
#include "core/records/robust_scale.h"

namespace spindrift {
namespace {

class SpikeSearch
{
public:
    SpikeSearch(std::span<const double> heaveMetres, const SampleMask &unknown, const SampleMask &suspected,
                double limit, double smallestMetres)
        : m_measured(heaveMetres),
          m_unknown(unknown),
          m_limit(limit),
          m_smallestMetres(smallestMetres),
          m_spikes(suspected),
          m_mended(heaveMetres.begin(), heaveMetres.end()),
          m_model(fitAndFill(m_mended, setAside()))
    {}

    Spikes run()
    {
        // Bursts blunt the first model, so each fit to the mended record finds what the last one missed.
        constexpr int mostFits = 8;
        for (int fit = 0; fit < mostFits && setAsideWorst(); ++fit)
            m_model = Autoregression(m_mended);
        if (!rangesIn(m_spikes).empty()) {
            closeAndWiden();
            while (trimEnds()) {
            }
            dropSlightRuns();
        }
        std::vector<SampleRange> ranges = rangesIn(m_spikes);
        for (const SampleRange &range : ranges) // Those suspected from the start have had no residual yet.
            m_largest = std::max(m_largest, largestDeparture(range) *
                                                std::sqrt(m_model.precision(range.first, range.first)) / m_scale);
        return {std::move(ranges), m_largest, std::move(m_mended)};
    }

private:
    [[nodiscard]] SampleMask setAside() const
    {
        SampleMask mask = m_unknown;
        for (std::size_t i = 0; i < mask.size(); ++i)
            mask[i] |= m_spikes[i];
        return mask;
    }

    void mend(const GapSolver &solver)
    {
        m_mended.assign(m_measured.begin(), m_measured.end());
        solver.fill(m_mended);
    }

    // Returns whether anything was found under this model.
    bool setAsideWorst()
    {
        constexpr int mostRounds = 24;
        int round = 0;
        for (; round < mostRounds && static_cast<std::size_t>(std::ranges::count(m_spikes, 1)) < m_spikes.size() / 4;
             ++round) {
            const std::vector<double> residuals = m_model.residuals(m_mended);
            if (round == 0) // The floor serves records so smooth, or so still, that most residuals are nothing.
                m_scale = std::max(robustSigmaAboutZero(residuals, setAside()), 0.01 * m_smallestMetres);
            if (!markPeaks(residuals))
                break;
            mend(GapSolver(m_model, setAside()));
        }
        return round > 0;
    }

    // A spike spreads into its neighbours' residuals, so only the largest of each neighbourhood is taken.
    bool markPeaks(std::span<const double> residuals)
    {
        const auto size = [](double residual) { return std::abs(residual); };
        const double threshold = m_limit * m_scale;
        bool found = false;
        double largest = 0.0;
        for (std::size_t i = 0; i < residuals.size(); ++i) {
            largest = std::max(largest, size(residuals[i]));
            if (!(size(residuals[i]) > threshold) || m_unknown[i] != 0 || m_spikes[i] != 0)
                continue;
            const std::size_t first = i - std::min(i, m_model.order());
            const auto near = residuals.subspan(first, std::min(residuals.size(), i + m_model.order() + 1) - first);
            if (size(residuals[i]) >= size(std::ranges::max(near, {}, size))) {
                m_spikes[i] = 1;
                found = true;
            }
        }
        m_largest = std::max(m_largest, largest / m_scale);
        return found;
    }

    // Inside a burst, and at its ends, a bad sample can pass for good because its neighbours are gone.
    void closeAndWiden()
    {
        constexpr std::size_t marginSamples = 2;
        for (const SampleRange &range : rangesIn(m_spikes))
            markRanges(m_spikes, std::array{SampleRange{range.first - std::min(range.first, marginSamples),
                                                        range.last + marginSamples}});
        markRanges(m_spikes, rangesIn(m_unknown), 0);
    }

    // Gives back each end of a run that agrees with its fill. Returns whether any was.
    bool trimEnds()
    {
        constexpr double agreementLimit = 3.5;
        const GapSolver solver(m_model, setAside());
        mend(solver);
        const auto misfit = [&](std::size_t i) {
            return std::abs(m_measured[i] - m_mended[i]) / (m_scale * solver.standardError(i));
        };
        bool trimmed = false;
        for (const SampleRange &range : rangesIn(m_spikes)) {
            const auto [least, end] =
                std::min(std::pair(misfit(range.first), range.first), std::pair(misfit(range.last), range.last));
            if (least < agreementLimit) {
                m_spikes[end] = 0;
                trimmed = true;
            }
        }
        return trimmed;
    }

    [[nodiscard]] double largestDeparture(SampleRange range) const
    {
        double metres = 0.0;
        for (std::size_t i = range.first; i <= range.last; ++i)
            metres = std::max(metres, std::abs(m_measured[i] - m_mended[i]));
        return metres;
    }

    void dropSlightRuns()
    {
        for (const SampleRange &range : rangesIn(m_spikes))
            if (largestDeparture(range) < m_smallestMetres)
                markRanges(m_spikes, std::array{range}, 0);
        mend(GapSolver(m_model, setAside()));
    }

    std::span<const double> m_measured;
    const SampleMask &m_unknown;
    double m_limit;
    double m_smallestMetres;
    SampleMask m_spikes;
    std::vector<double> m_mended;
    Autoregression m_model;
    double m_scale = 1.0;
    double m_largest = 0.0;
};

} // namespace

Spikes findSpikes(std::span<const double> heaveMetres, const SampleMask &unknown, const SampleMask &suspected,
                  double limit, double smallestMetres)
{
    return SpikeSearch(heaveMetres, unknown, suspected, limit, smallestMetres).run();
}

} // namespace spindrift
