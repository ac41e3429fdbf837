#pragma once

#include "core/model/edit.h"

#include <optional>
#include <span>
#include <vector>

namespace spindrift {

/// A record with its edits replayed over it.
struct EditedRecord
{
    Record record;                      ///< Cut samples are gone, and the two sides closed together.
    std::vector<std::uint32_t> sources; ///< For each of its samples, the number that it had on import.
    SampleMask filled;                  ///< By its own sample numbers.
    std::vector<SampleRange> cuts;      ///< By the imported numbers.
    /// Accept or Reject, if that is the operator's last word.
    std::optional<EditKind> decision;
    bool changed = false;

    /// The imported samples behind some of its own.
    [[nodiscard]] std::vector<SampleRange> imported(std::span<const SampleRange> own) const;
};

/// Fills are least-squares autoregressive, or straight lines across one or two samples, on every axis.
[[nodiscard]] EditedRecord applyEdits(Record imported, std::span<const Edit> edits);

/// How well the two sides of a cut meet. A cut at either end of the record has no join, and no steps.
struct Join
{
    double levelStepMetres = noValue;
    double slopeStepMetresPerSecond = noValue;
    bool isSmooth = true;
    /// The least wider cut whose join is smooth, if this one's is not and there is one within 30 s on either side.
    std::optional<SampleRange> wider;
};

/// `cut` is in imported sample numbers. A smooth join steps by under a quarter of the robust standard deviation
/// in level, and by under half of that of the slopes in slope.
[[nodiscard]] Join checkJoin(const EditedRecord &edited, SampleRange cut);

} // namespace spindrift
