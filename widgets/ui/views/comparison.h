#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// A site, filter and options that the user holds for comparison. Each tab works out its own result of them, once.
class Comparison
{
public:
    explicit Comparison(Request held);

    /// Works out the held result of a tab. Any thread may call it.
    [[nodiscard]] Presentation present(const Topic &topic, const JobControl &control) const;
    void keep(const QString &topicId, Presentation presentation);
    [[nodiscard]] bool hasResultOf(const QString &topicId) const { return m_byTopic.contains(topicId); }

    /// The figure, with the held one in grey behind it.
    [[nodiscard]] Figure addedTo(const Figure &figure, const QString &topicId) const;
    /// The held answer with its name, or nothing if it is the same as `answer`.
    [[nodiscard]] QString answerBeside(const QString &answer, const QString &topicId) const;

private:
    Request m_request;
    QString m_name;
    std::map<QString, Presentation> m_byTopic;
};

} // namespace spindrift
