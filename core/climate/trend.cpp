#include "core/climate/trend.h"

#include <Eigen/Cholesky>
#include <boost/math/distributions/students_t.hpp>

#include <set>

namespace spindrift {
namespace {

using StudentLaw =
    boost::math::students_t_distribution<double,
                                         boost::math::policies::policy<boost::math::policies::promote_double<false>>>;

// Neighbours are the months that follow each other in the data, unless one that belongs between them is missing.
double neighbourCorrelation(std::span<const MonthSummary> months, const Eigen::VectorXd &residuals,
                            const std::set<int> &calendarMonths)
{
    const auto place = [&](const MonthSummary &month) {
        return month.year * std::ssize(calendarMonths) +
               std::distance(calendarMonths.begin(), calendarMonths.find(month.month));
    };
    double sum = 0.0;
    double pairs = 0.0;
    for (Eigen::Index i = 1; i < residuals.size(); ++i) {
        if (place(months[i]) == place(months[i - 1]) + 1) {
            sum += residuals[i] * residuals[i - 1];
            ++pairs;
        }
    }
    return pairs > 0.0 && residuals.squaredNorm() > 0.0
               ? sum / pairs / (residuals.squaredNorm() / static_cast<double>(residuals.size()))
               : 0.0;
}

} // namespace

double Trend::curveAt(double year) const
{
    return lineAt(year) + cosine * std::cos(2.0 * pi * year) + sine * std::sin(2.0 * pi * year);
}

double middleOfMonth(const MonthSummary &month)
{
    return month.year + (month.month - 0.5) / 12.0;
}

Trend fitTrend(std::span<const MonthSummary> months)
{
    Trend trend{.count = months.size()};
    std::set<int> calendarMonths;
    for (const MonthSummary &month : months)
        calendarMonths.insert(month.month);
    const bool hasSine = calendarMonths.size() > 3;
    const Eigen::Index termCount = hasSine ? 4 : 1 + std::ssize(calendarMonths);
    if (std::ssize(months) <= termCount ||
        middleOfMonth(months.back()) - middleOfMonth(months.front()) < (hasSine ? 2.9 : 1.9))
        return trend;

    trend.middleYear = (middleOfMonth(months.front()) + middleOfMonth(months.back())) / 2.0;
    Eigen::MatrixXd terms = Eigen::MatrixXd::Zero(std::ssize(months), termCount);
    Eigen::VectorXd means(std::ssize(months));
    for (Eigen::Index i = 0; i < means.size(); ++i) {
        const double year = middleOfMonth(months[i]);
        means[i] = months[i].mean;
        terms(i, 0) = year - trend.middleYear;
        if (hasSine)
            terms.row(i).tail(3) << 1.0, std::cos(2.0 * pi * year), std::sin(2.0 * pi * year);
        else
            terms(i, 1 + std::distance(calendarMonths.begin(), calendarMonths.find(months[i].month))) = 1.0;
    }
    const Eigen::MatrixXd covariance = Eigen::MatrixXd(terms.transpose().lazyProduct(terms))
                                           .ldlt()
                                           .solve(Eigen::MatrixXd::Identity(termCount, termCount));
    const Eigen::VectorXd fitted = covariance.lazyProduct(Eigen::VectorXd(terms.transpose().lazyProduct(means)));
    const Eigen::VectorXd residuals = means - terms.lazyProduct(fitted);
    trend.slopePerYear = fitted[0];
    trend.levelAtMiddle = hasSine ? fitted[1] : fitted.tail(termCount - 1).mean();
    trend.cosine = hasSine ? fitted[2] : 0.0;
    trend.sine = hasSine ? fitted[3] : 0.0;
    trend.lagOneCorrelation = neighbourCorrelation(months, residuals, calendarMonths);

    const double correlation = std::clamp(trend.lagOneCorrelation, 0.0, 1.0);
    const double freedom =
        static_cast<double>(months.size()) * (1.0 - correlation) / (1.0 + correlation) - static_cast<double>(termCount);
    if (freedom >= 1.0) {
        const double halfWidth =
            quantile(StudentLaw(freedom), 0.95) * std::sqrt(covariance(0, 0) * residuals.squaredNorm() / freedom);
        trend.lowerPerYear = trend.slopePerYear - halfWidth;
        trend.upperPerYear = trend.slopePerYear + halfWidth;
    }
    return trend;
}

double studentProbability(double t, double degreesOfFreedom)
{
    return std::isfinite(t) && degreesOfFreedom > 0.0 ? 2.0 * cdf(StudentLaw(degreesOfFreedom), -std::abs(t)) : noValue;
}

} // namespace spindrift
