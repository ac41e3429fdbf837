#include "widgets/ui/views/comparison.h"

#include "widgets/results/analysis/captions.h"
#include "widgets/results/values/held_figure.h"

namespace spindrift {

Comparison::Comparison(Request held)
    : m_request(std::move(held)), m_name(selectionName(*m_request.data, m_request.filter))
{}

Presentation Comparison::present(const Topic &topic, const JobControl &control) const
{
    Request request = m_request;
    request.control = control;
    return presentTopic(topic, request);
}

void Comparison::keep(const QString &topicId, Presentation presentation)
{
    m_byTopic[topicId] = std::move(presentation);
}

Figure Comparison::addedTo(const Figure &figure, const QString &topicId) const
{
    if (!hasResultOf(topicId) || m_byTopic.at(topicId).figures.empty())
        return figure;
    return withHeldFigure(figure, m_byTopic.at(topicId).figures.front(), m_name);
}

QString Comparison::answerBeside(const QString &answer, const QString &topicId) const
{
    const QString held = hasResultOf(topicId) ? m_byTopic.at(topicId).answer : QString();
    return held.isEmpty() || held == answer ? QString() : Text::tr("Held (%1): %2").arg(m_name, held);
}

} // namespace spindrift
