#include "core/records/autoregression.h"

#include "core/support/platform.h"

#include <Eigen/SparseCholesky>

namespace spindrift {
namespace {

using ConstVector = Eigen::Map<const Eigen::VectorXd>;

ConstVector asVector(std::span<const double> values)
{
    return {values.data(), std::ssize(values)};
}

// Levinson's recursion. The polynomial starts with 1.
std::vector<double> predictionErrorFilter(std::span<const double> series, std::size_t order)
{
    std::vector<double> products(order + 1);
    for (std::size_t lag = 0; lag <= order; ++lag)
        products[lag] = asVector(series.subspan(lag)).dot(asVector(series.first(series.size() - lag)));
    std::vector<double> filter(order + 1);
    filter[0] = 1.0;
    double error = products[0] *= 1.0 + 1e-6; // A trace of white noise keeps a pure tone from being singular.
    for (std::size_t m = 1; m <= order && error > 0.0; ++m) {
        double sum = 0.0;
        for (std::size_t k = 0; k < m; ++k)
            sum += filter[k] * products[m - k];
        const double reflection = -sum / error;
        for (std::size_t k = 0; 2 * k <= m; ++k) {
            const double low = filter[k];
            const double high = filter[m - k];
            filter[k] = low + reflection * high;
            filter[m - k] = high + reflection * low;
        }
        error *= 1.0 - squared(reflection);
    }
    return filter;
}

// One tap at a time over all the outputs, which runs on several of them at once.
SPINDRIFT_WIDE_VECTORS void filterSymmetrically(std::span<const double> series, std::span<const double> taps,
                                                std::span<double> outputs)
{
    const std::size_t reach = taps.size() - 1;
    const double *middle = series.data() + reach;
    for (std::size_t i = 0; i < outputs.size(); ++i)
        outputs[i] = taps[0] * middle[i];
    for (std::size_t lag = 1; lag <= reach; ++lag) {
        const double tap = taps[lag];
        const double *before = middle - lag;
        const double *after = middle + lag;
        for (std::size_t i = 0; i < outputs.size(); ++i)
            outputs[i] += tap * (before[i] + after[i]);
    }
}

double precisionTimesSeries(const Autoregression &model, std::span<const double> series, std::size_t row)
{
    double sum = 0.0;
    for (std::size_t j = row - std::min(row, model.order()); j <= row + model.order() && j < series.size(); ++j)
        sum += model.precision(row, j) * series[j];
    return sum;
}

} // namespace

Autoregression::Autoregression(std::span<const double> series)
    : m_length(series.size()), m_order(std::min<std::size_t>(20, series.size() / 8))
{
    const std::vector<double> filter = predictionErrorFilter(series, m_order);
    for (std::size_t lag = 0; lag <= m_order; ++lag) {
        double sum = 0.0;
        for (std::size_t k = 0; k <= m_order; ++k)
            m_partialSums.push_back(sum += k + lag <= m_order ? filter[k] * filter[k + lag] : 0.0);
    }
}

double Autoregression::precision(std::size_t i, std::size_t j) const
{
    const auto [low, high] = std::minmax(i, j);
    return high - low > m_order
               ? 0.0
               : m_partialSums[(high - low) * (m_order + 1) + std::min({low, m_length - 1 - high, m_order})];
}

std::vector<double> Autoregression::residuals(std::span<const double> series) const
{
    std::vector<double> result(m_length);
    // Away from the ends every row of Q is the same symmetric filter.
    const std::size_t innerCount = m_length - 2 * m_order;
    const double scale = 1.0 / std::sqrt(precision(m_order, m_order));
    std::vector<double> taps(m_order + 1);
    for (std::size_t lag = 0; lag <= m_order; ++lag)
        taps[lag] = scale * precision(m_order, m_order + lag);
    filterSymmetrically(series, taps, std::span(result).subspan(m_order, innerCount));
    for (std::size_t k = 0; k < m_order; ++k)
        for (const std::size_t i : {k, m_length - 1 - k})
            result[i] = precisionTimesSeries(*this, series, i) / std::sqrt(precision(i, i));
    return result;
}

struct GapSolver::Factors
{
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Upper, Eigen::NaturalOrdering<int>> banded;
};

GapSolver::GapSolver(const Autoregression &model, const SampleMask &unknown)
    : m_model(model), m_factors(std::make_unique<Factors>())
{
    for (std::size_t i = 0; i < unknown.size(); ++i)
        if (unknown[i] != 0)
            m_unknown.push_back(i);
    if (m_unknown.empty())
        return;
    Eigen::SparseMatrix<double> matrix(std::ssize(m_unknown), std::ssize(m_unknown));
    for (Eigen::Index column = 0, firstRow = 0; column < matrix.cols(); ++column) {
        while (m_unknown[column] - m_unknown[firstRow] > model.order())
            ++firstRow;
        matrix.startVec(column);
        for (Eigen::Index row = firstRow; row <= column; ++row)
            matrix.insertBack(row, column) = model.precision(m_unknown[row], m_unknown[column]);
    }
    matrix.finalize();
    m_factors->banded.compute(matrix);
}

GapSolver::~GapSolver() = default;

void GapSolver::fill(std::span<double> series) const
{
    for (const std::size_t sample : m_unknown)
        series[sample] = 0.0;
    if (m_unknown.empty() || m_factors->banded.info() != Eigen::Success)
        return;
    Eigen::VectorXd pull(std::ssize(m_unknown));
    for (Eigen::Index i = 0; i < pull.size(); ++i)
        pull[i] = -precisionTimesSeries(m_model, series, m_unknown[i]);
    const Eigen::VectorXd values = m_factors->banded.solve(pull);
    for (Eigen::Index i = 0; i < values.size(); ++i)
        series[m_unknown[i]] = values[i];
}

double GapSolver::standardError(std::size_t sample) const
{
    const Eigen::Index index = std::ranges::lower_bound(m_unknown, sample) - m_unknown.begin();
    const Eigen::VectorXd column =
        m_factors->banded.solve(Eigen::VectorXd(Eigen::VectorXd::Unit(std::ssize(m_unknown), index)));
    return std::sqrt(column[index]);
}

Autoregression fitAndFill(std::span<double> series, const SampleMask &unknown)
{
    const std::vector<SampleRange> gaps = rangesIn(unknown);
    for (const SampleRange &gap : gaps)
        std::ranges::fill(series.subspan(gap.first, gap.size()), 0.0);
    Autoregression model(series);
    for (int round = 0; round < 3 && !gaps.empty(); ++round) {
        if (round > 0)
            model = Autoregression(series);
        GapSolver(model, unknown).fill(series);
    }
    return model;
}

} // namespace spindrift
