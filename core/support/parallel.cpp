#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

namespace spindrift {
namespace {

std::size_t helperThreadCount(std::size_t taskCount)
{
    const std::size_t cores = std::clamp<std::size_t>(std::thread::hardware_concurrency(), 1, 16);
    return std::min(cores, std::max<std::size_t>(taskCount, 1)) - 1;
}

class OrderedPipeline
{
public:
    OrderedPipeline(std::size_t count, const std::function<OrderedStep(std::size_t)> &prepare)
        : m_count(count), m_prepare(prepare), m_ready(8 * (helperThreadCount(count) + 1))
    {}

    void help(const std::stop_token &stop)
    {
        std::unique_lock lock(m_mutex);
        while (m_changed.wait(lock, stop, [this] { return m_started == m_count || hasRoom(); }) &&
               m_started < m_count && !stop.stop_requested())
            prepareNext(lock);
    }

    // The calling thread prepares too whenever the next step is not ready, so no core idles.
    void runSteps()
    {
        std::unique_lock lock(m_mutex);
        while (m_finished < m_count) {
            std::optional<OrderedStep> &slot = m_ready[m_finished % m_ready.size()];
            if (slot) {
                const OrderedStep step = *std::exchange(slot, std::nullopt);
                ++m_finished;
                m_changed.notify_all();
                lock.unlock();
                step();
                lock.lock();
            } else if (m_started < m_count && hasRoom()) {
                prepareNext(lock);
            } else {
                m_changed.wait(lock);
            }
        }
    }

private:
    [[nodiscard]] bool hasRoom() const { return m_started - m_finished < m_ready.size(); }

    void prepareNext(std::unique_lock<std::mutex> &lock)
    {
        const std::size_t index = m_started++;
        lock.unlock();
        OrderedStep step;
        try {
            step = m_prepare(index);
        } catch (...) {
            step = [error = std::current_exception()] { std::rethrow_exception(error); };
        }
        lock.lock();
        m_ready[index % m_ready.size()] = std::move(step);
        m_changed.notify_all();
    }

    std::size_t m_count;
    const std::function<OrderedStep(std::size_t)> &m_prepare;
    std::vector<std::optional<OrderedStep>> m_ready;
    std::size_t m_started = 0;
    std::size_t m_finished = 0;
    std::mutex m_mutex;
    std::condition_variable_any m_changed;
};

} // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)> &work)
{
    std::atomic<std::size_t> next = 0;
    std::mutex errorMutex;
    std::exception_ptr error;
    std::size_t errorIndex = count;
    const auto run = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                work(index);
            } catch (...) {
                next = count;
                const std::scoped_lock lock(errorMutex);
                if (index < errorIndex) {
                    errorIndex = index;
                    error = std::current_exception();
                }
            }
        }
    };
    {
        std::vector<std::jthread> helpers(helperThreadCount(count));
        for (std::jthread &helper : helpers)
            helper = std::jthread(run);
        run();
    }
    if (error)
        std::rethrow_exception(error);
}

void prepareInParallel(std::size_t count, const std::function<OrderedStep(std::size_t)> &prepare)
{
    OrderedPipeline pipeline(count, prepare);
    std::vector<std::jthread> helpers(helperThreadCount(count));
    for (std::jthread &helper : helpers)
        helper = std::jthread([&pipeline](const std::stop_token &stop) { pipeline.help(stop); });
    pipeline.runSteps();
}

} // namespace spindrift
