#include "widgets/ui/support/latest_job.h"

#include "widgets/results/values/text.h"

#include <QtConcurrentRun>

namespace spindrift {

LatestJob::LatestJob(QObject *parent) : QObject(parent)
{
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &LatestJob::deliver);
}

LatestJob::~LatestJob()
{
    cancel();
    if (m_result.valid()) {
        m_watcher.waitForFinished();
        m_result.wait();
    }
}

void LatestJob::start(Work work)
{
    cancel();
    startNext(std::move(work));
}

void LatestJob::startNext(Work work)
{
    m_waiting = std::move(work);
    if (!m_result.valid())
        startWaitingWork();
}

void LatestJob::cancel()
{
    m_waiting = {};
    m_stop.request_stop();
}

void LatestJob::startWaitingWork()
{
    m_stop = {};

    const JobControl control{m_stop.get_token(), [this](double fraction) { emit progressed(fraction); }};
    const auto task = std::make_shared<std::packaged_task<std::function<void()>()>>(
        [this, control, work = std::exchange(m_waiting, {})]() -> std::function<void()> {
            try {
                return work(control);
            } catch (const std::exception &error) {
                return [this, message = toQString(error.what())] { emit failed(message); };
            }
        });
    m_result = task->get_future();
    m_watcher.setFuture(QtConcurrent::run([task] { (*task)(); }));
}

void LatestJob::deliver()
{
    std::function<void()> takeResult = m_result.get();
    if (m_stop.stop_requested())
        takeResult = nullptr;
    if (m_waiting)
        startWaitingWork();
    try {
        if (takeResult)
            takeResult();
    } catch (const std::exception &error) {
        emit failed(toQString(error.what()));
    }
    if (!isBusy())
        emit finished();
}

} // namespace spindrift

#include "moc_latest_job.cpp"
