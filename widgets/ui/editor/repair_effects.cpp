#include "widgets/ui/editor/repair_effects.h"

#include "core/project/edit_planner.h"

namespace spindrift {

const RepairEffects::Effect *RepairEffects::currentEffect(const SeaStateSeries &states, Row row) const
{
    const auto known = m_effects.find(states.time[row]);
    if (known == m_effects.end() || known->second.raisedTests != states.raisedTests[row])
        return nullptr;
    const double hsMetres = states[quantity::hs][row];
    return known->second.hsMetres == hsMetres || !hasValue(hsMetres) ? &known->second : nullptr;
}

void RepairEffects::workOut(const Workspace &workspace, std::span<const Row> rows)
{
    const SeaStateSeries &states = workspace.data()->states;
    if (std::exchange(m_site, workspace.data()->site.id) != workspace.data()->site.id) {
        m_job.cancel();
        m_effects.clear();
    }
    std::vector<UtcSeconds> times;
    for (const Row row : rows)
        if (states.origin[row] == Origin::Record && currentEffect(states, row) == nullptr)
            times.push_back(states.time[row]);
    if (times.empty())
        return;
    m_job.startNext([this, project = workspace.project(), data = workspace.data(),
                     times](const JobControl &control) -> std::function<void()> {
        const EditPlan plan = planEdits(*project, *data, times, EditKind::Repair, {}, control);
        return [this, plan] {
            for (const EditPreview &each : plan.previews)
                m_effects[each.before.time] = {each.before.hsMetres, each.before.raisedTests,
                                               each.edit ? each.after.hsMetres - each.before.hsMetres : noValue};
            emit learned();
        };
    });
}

double RepairEffects::changeMetres(const SeaStateSeries &states, Row row) const
{
    const Effect *effect = currentEffect(states, row);
    return effect != nullptr ? effect->changeMetres : noValue;
}

void RepairEffects::rank(std::vector<Row> &rows, const SeaStateSeries &states) const
{
    const std::span<const double> heightsMetres = states[quantity::hs];
    std::vector<std::tuple<double, double, Row>> keys;
    for (const Row row : rows) {
        const auto known = m_effects.find(states.time[row]);
        const Effect effect = known != m_effects.end() ? known->second : Effect{heightsMetres[row]};
        keys.emplace_back(-std::fmax(std::abs(effect.changeMetres), -1.0), -std::fmax(effect.hsMetres, 0.0), row);
    }
    std::ranges::sort(keys);
    std::ranges::transform(keys, rows.begin(), [](const auto &key) { return std::get<Row>(key); });
}

} // namespace spindrift

#include "moc_repair_effects.cpp"
