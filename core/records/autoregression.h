#pragma once

#include "core/model/edit.h"

#include <memory>
#include <span>
#include <vector>

namespace spindrift {

/// A Gaussian autoregressive model of a series with zero mean, seen through its precision matrix Q.
/// Q joins the forward and the backward prediction errors, and is exact at the ends of the series too.
class Autoregression
{
public:
    /// Yule-Walker fit of order 20, or less for a short series.
    explicit Autoregression(std::span<const double> series);

    [[nodiscard]] std::size_t order() const { return m_order; }
    [[nodiscard]] double precision(std::size_t i, std::size_t j) const;

    /// For each sample, how far it lies from what all the others predict, in units of the model's innovation.
    [[nodiscard]] std::vector<double> residuals(std::span<const double> series) const;

private:
    std::size_t m_length;
    std::size_t m_order;
    std::vector<double> m_partialSums; ///< [lag][m]: the sum over k <= m of a(k) a(k + lag).
};

/// The least-squares values of unknown samples under a model (Janssen, Veldhuis and Vries, 1986).
class GapSolver
{
public:
    /// The model must outlive the solver.
    GapSolver(const Autoregression &model, const SampleMask &unknown);
    ~GapSolver();

    /// Overwrites the unknown samples.
    void fill(std::span<double> series) const;
    /// The standard error of a filled sample, in units of the model's innovation.
    [[nodiscard]] double standardError(std::size_t sample) const;

private:
    struct Factors;

    const Autoregression &m_model;
    std::vector<std::size_t> m_unknown;
    std::unique_ptr<Factors> m_factors;
};

/// Fills unknown samples of a series with zero mean, fitting the model and the samples in turn. Returns the model.
Autoregression fitAndFill(std::span<double> series, const SampleMask &unknown);

} // namespace spindrift
