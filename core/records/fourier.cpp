#include "core/records/fourier.h"

#include <fftw3.h>

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>

namespace spindrift {
namespace {

// FFTW allows only the execution of plans to run on several threads at once.
std::mutex plannerMutex;

class Transform
{
public:
    Transform(std::size_t sampleCount, bool forward)
    {
        const std::scoped_lock lock(plannerMutex);
        m_samples = {fftw_alloc_real(sampleCount), sampleCount};
        fftw_complex *harmonics = fftw_alloc_complex(sampleCount / 2 + 1);
        m_harmonics = {reinterpret_cast<std::complex<double> *>(harmonics), sampleCount / 2 + 1};
        const auto length = static_cast<int>(sampleCount);
        m_plan = forward ? fftw_plan_dft_r2c_1d(length, m_samples.data(), harmonics, FFTW_ESTIMATE)
                         : fftw_plan_dft_c2r_1d(length, harmonics, m_samples.data(), FFTW_ESTIMATE);
    }
    Transform(const Transform &) = delete;
    Transform &operator=(const Transform &) = delete;
    ~Transform()
    {
        const std::scoped_lock lock(plannerMutex);
        fftw_destroy_plan(m_plan);
        fftw_free(m_samples.data());
        fftw_free(m_harmonics.data());
    }

    [[nodiscard]] std::span<double> samples() const { return m_samples; }
    [[nodiscard]] std::span<std::complex<double>> harmonics() const { return m_harmonics; }
    void execute() const { fftw_execute(m_plan); }

private:
    std::span<double> m_samples;
    std::span<std::complex<double>> m_harmonics;
    fftw_plan m_plan = nullptr;
};

const Transform &transformFor(std::size_t sampleCount, bool forward)
{
    constexpr std::size_t mostPlans = 32; // Cuts give records of any length, so the cache needs a bound.
    thread_local std::map<std::pair<std::size_t, bool>, Transform> transforms;
    const std::pair key(sampleCount, forward);
    if (transforms.size() >= mostPlans && !transforms.contains(key))
        transforms.clear();
    return transforms.try_emplace(key, sampleCount, forward).first->second;
}

} // namespace

Harmonics forwardTransform(std::span<const double> samples)
{
    if (samples.empty())
        return {};
    const Transform &transform = transformFor(samples.size(), true);
    std::ranges::copy(samples, transform.samples().begin());
    transform.execute();
    return {transform.harmonics().begin(), transform.harmonics().end()};
}

std::vector<double> inverseTransform(const Harmonics &harmonics, std::size_t sampleCount)
{
    if (sampleCount == 0)
        return {};
    const Transform &transform = transformFor(sampleCount, false);
    std::ranges::fill(transform.harmonics(), 0.0);
    std::copy_n(harmonics.begin(), std::min(harmonics.size(), transform.harmonics().size()),
                transform.harmonics().begin());
    transform.execute();
    return {transform.samples().begin(), transform.samples().end()};
}

} // namespace spindrift
