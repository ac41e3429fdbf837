#pragma once

#include "core/support/job_control.h"

#include <QFutureWatcher>
#include <QObject>

#include <functional>
#include <future>

namespace spindrift {

/// Runs one piece of background work at a time. Starting another cancels it and discards its result,
/// so an old result never replaces a newer one.
class LatestJob : public QObject
{
    Q_OBJECT

public:
    /// Runs on a worker with copies of its inputs, and returns what is then done with the result on the GUI thread.
    using Work = std::function<std::function<void()>(const JobControl &)>;

    explicit LatestJob(QObject *parent = nullptr);
    ~LatestJob() override;

    void start(Work work);
    /// Lets the running work finish and deliver first. Of work that waits, only the newest runs.
    void startNext(Work work);
    void cancel();
    [[nodiscard]] bool isBusy() const { return m_result.valid() || m_waiting; }

signals:
    void failed(const QString &message);
    void progressed(double fractionDone);
    void finished();

private:
    void startWaitingWork();
    void deliver();

    QFutureWatcher<void> m_watcher;
    /// Not in the `QFuture`, whose lock the thread sanitizer cannot see. Valid while work runs.
    std::future<std::function<void()>> m_result;
    std::stop_source m_stop;
    Work m_waiting;
};

} // namespace spindrift
