#include "widgets/support/latest_job.h"

#include "widgets/support/text.h"

#include <QtConcurrentRun>

namespace spindrift {

LatestJob::LatestJob(QObject *parent) : QObject(parent)
{
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &LatestJob::deliver);
}

LatestJob::~LatestJob()
{
    cancel();
    m_watcher.waitForFinished();
}

void LatestJob::start(Work work)
{
    cancel();
    startNext(std::move(work));
}

void LatestJob::startNext(Work work)
{
    m_waiting = std::move(work);
    if (!m_running)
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
    m_running = true;
    const JobControl control{m_stop.get_token(), [this](double fraction) { emit progressed(fraction); }};
    m_watcher.setFuture(
        QtConcurrent::run([this, control, work = std::exchange(m_waiting, {})]() -> std::function<void()> {
            try {
                return work(control);
            } catch (const std::exception &error) {
                return [this, message = toQString(error.what())] { emit failed(message); };
            }
        }));
}

void LatestJob::deliver()
{
    const std::function<void()> takeResult = m_stop.stop_requested() ? nullptr : m_watcher.result();
    m_running = false;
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
