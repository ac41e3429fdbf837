#pragma once

#include "core/extremes/conditional_model.h"
#include "widgets/results/design/study.h"

namespace spindrift {

/// The pairs of one request and what is fitted to them, which both topics share.
class ContourStudy
{
public:
    explicit ContourStudy(const Request &request);
    ContourStudy(const ContourStudy &) = delete;
    ContourStudy &operator=(const ContourStudy &) = delete;
    ~ContourStudy() = default;

    const Request &request;
    const Request basis; ///< For the return values of Hs.
    const Study heights;
    const ShownQuantity other;
    const std::shared_ptr<const PairedSample> pairs;

    [[nodiscard]] bool isAgainstPeriod() const { return other.id != quantity::windSpeed; }
    [[nodiscard]] Contour directContour(double years) const;
    [[nodiscard]] const ConditionalModel &model(ConditionalKind kind) const;

    /// Empty if there are pairs enough to try.
    [[nodiscard]] QString whyEmpty() const;
    /// What was fitted, for a caption.
    [[nodiscard]] QString subject() const;

private:
    [[nodiscard]] QString keyOf(const QString &result) const;
};

[[nodiscard]] Presentation presentContours(const Request &request);
[[nodiscard]] Presentation presentContourModels(const Request &request);

} // namespace spindrift
