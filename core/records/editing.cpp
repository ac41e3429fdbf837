#include "core/records/editing.h"

#include "core/records/autoregression.h"
#include "core/records/robust_scale.h"

#include <numeric>

namespace spindrift {
namespace {

void fillAxis(std::vector<double> &axis, const SampleMask &toFill, const SampleMask &cut)
{
    // What is cut, missing or wild must not steer the fill, so it is unknown too; but it is not written back.
    constexpr double wildSigmas = 8.0;
    SampleMask unknown(axis.size());
    for (std::size_t i = 0; i < axis.size(); ++i)
        unknown[i] = toFill[i] != 0 || cut[i] != 0 || !hasValue(axis[i]) ? 1 : 0;
    const RobustScale scale = robustScaleOf(axis, unknown);
    std::vector<double> centred(axis.size());
    for (std::size_t i = 0; i < axis.size(); ++i) {
        centred[i] = axis[i] - scale.median;
        if (scale.sigma > 0.0 && std::abs(centred[i]) > wildSigmas * scale.sigma)
            unknown[i] = 1;
    }
    fitAndFill(centred, unknown);

    for (const SampleRange &gap : rangesIn(unknown)) {
        const bool isStraight = gap.size() <= 2 && gap.first > 0 && gap.last + 1 < axis.size();
        for (std::size_t i = gap.first; i <= gap.last; ++i) {
            const double share = static_cast<double>(i - gap.first + 1) / static_cast<double>(gap.size() + 1);
            if (toFill[i] != 0)
                axis[i] =
                    isStraight ? std::lerp(axis[gap.first - 1], axis[gap.last + 1], share) : centred[i] + scale.median;
        }
    }
}

// Each side is carried half a step forwards to where they meet. `before` and `after` are the samples kept.
std::pair<double, double> stepsAtJoin(std::span<const double> heave, std::size_t before, std::size_t after)
{
    const double slopeBefore = heave[before] - heave[before - 1];
    const double slopeAfter = heave[after + 1] - heave[after];
    return {heave[after] - slopeAfter / 2.0 - (heave[before] + slopeBefore / 2.0), slopeAfter - slopeBefore};
}

} // namespace

std::vector<SampleRange> EditedRecord::imported(std::span<const SampleRange> own) const
{
    SampleMask mask(sources.empty() || own.empty() ? 0 : sources.back() + 1);
    for (const SampleRange &range : own)
        for (std::size_t i = range.first; i <= range.last; ++i)
            mask[sources[i]] = 1;
    return rangesIn(mask);
}

EditedRecord applyEdits(Record imported, std::span<const Edit> edits)
{
    const auto lastRevert = std::ranges::find(edits.rbegin(), edits.rend(), EditKind::Revert, &Edit::kind);
    SampleMask cut(imported.size());
    SampleMask filled(imported.size());
    EditedRecord edited{.record = std::move(imported)};
    for (const Edit &edit : std::span(lastRevert.base(), edits.end())) {
        const bool isDecision = edit.kind == EditKind::Accept || edit.kind == EditKind::Reject;
        edited.decision = isDecision ? std::optional(edit.kind) : std::nullopt;
        edited.changed = edited.changed || !isDecision;
        markRanges(edit.kind == EditKind::Cut ? cut : filled, edit.samples);
    }
    Record &record = edited.record;
    edited.sources.resize(record.size());
    std::iota(edited.sources.begin(), edited.sources.end(), 0U);
    if (!edited.changed) {
        edited.filled = std::move(filled);
        return edited;
    }

    std::erase_if(edited.sources, [&cut](std::uint32_t sample) { return cut[sample] != 0; });
    edited.cuts = rangesIn(cut);
    for (std::vector<double> *axis : {&record.heaveMetres, &record.northMetres, &record.eastMetres}) {
        if (axis->empty())
            continue;
        if (std::ranges::count(filled, 1) > 0)
            fillAxis(*axis, filled, cut);
        for (std::size_t i = 0; i < edited.sources.size(); ++i)
            (*axis)[i] = (*axis)[edited.sources[i]];
        axis->resize(edited.sources.size());
    }
    std::erase_if(record.flaggedByMaker, [&](std::uint32_t sample) { return cut[sample] != 0 || filled[sample] != 0; });
    for (std::uint32_t &sample : record.flaggedByMaker)
        sample = static_cast<std::uint32_t>(std::ranges::lower_bound(edited.sources, sample) - edited.sources.begin());
    for (const std::uint32_t sample : edited.sources)
        edited.filled.push_back(filled[sample]);
    return edited;
}

Join checkJoin(const EditedRecord &edited, SampleRange cut)
{
    const std::vector<double> &heave = edited.record.heaveMetres;
    const auto keptBefore =
        static_cast<std::size_t>(std::ranges::lower_bound(edited.sources, cut.first) - edited.sources.begin());
    const auto after =
        static_cast<std::size_t>(std::ranges::upper_bound(edited.sources, cut.last) - edited.sources.begin());
    if (keptBefore < 2 || after + 2 > heave.size())
        return {};
    const std::size_t before = keptBefore - 1;

    std::vector<double> slopes(heave.size());
    std::adjacent_difference(heave.begin(), heave.end(), slopes.begin());
    const double levelLimit = 0.25 * robustScaleOf(heave).sigma;
    const double slopeLimit = 0.5 * robustSigmaAboutZero(slopes, {});
    const auto roughness = [&](std::size_t left, std::size_t right) {
        const auto [level, slope] = stepsAtJoin(heave, left, right);
        return hasValue(level) ? std::max(std::abs(level) / levelLimit, std::abs(slope) / slopeLimit) : noValue;
    };
    const auto [level, slope] = stepsAtJoin(heave, before, after);
    Join join{level, slope * edited.record.rateHz, roughness(before, after) <= 1.0};

    const auto reach = static_cast<std::size_t>(std::min(30.0 * edited.record.rateHz, 600.0));
    for (std::size_t extra = 1; !join.isSmooth && !join.wider && extra <= 2 * reach; ++extra) {
        double least = 1.0;
        for (std::size_t left = extra - std::min(extra, reach); left <= std::min(extra, reach) && left < before;
             ++left) {
            const std::size_t right = after + extra - left;
            if (right + 1 < heave.size() && roughness(before - left, right) <= least) {
                least = roughness(before - left, right);
                join.wider = {edited.sources[before - left] + 1, edited.sources[right] - 1};
            }
        }
    }
    return join;
}

} // namespace spindrift
