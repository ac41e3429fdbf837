#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

inline Analysis analysisById(const QString &id)
{
    const std::vector<Analysis> analyses = allAnalyses();
    return analyses.at(std::ranges::find(analyses, id, &Analysis::id) - analyses.begin());
}

/// Sets an option by the name of its flag.
inline void setOption(OptionValues &values, const QString &name, const QString &value)
{
    values.set(values.named(name), value);
}

inline QString optionText(const OptionValues &values, const QString &name)
{
    return values.textOf(values.named(name));
}

} // namespace spindrift
