#include "core/operations/job.h"

#include <algorithm>

namespace spindrift {

double HsByPeriod::hsMetresAt(double periodSeconds) const
{
    if (isAboveLimit(periodSeconds, points.back().periodSeconds))
        return 0.0;
    if (periodSeconds <= points.front().periodSeconds)
        return points.front().hsMetres;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Point &from = points[i - 1];
        const Point &to = points[i];
        if (periodSeconds <= to.periodSeconds)
            return from.hsMetres + (to.hsMetres - from.hsMetres) * (periodSeconds - from.periodSeconds) /
                                       (to.periodSeconds - from.periodSeconds);
    }
    return points.back().hsMetres;
}

int netHoursOf(const Job &job)
{
    int hours = 0;
    for (const Task &task : job)
        hours += task.hours;
    return hours;
}

} // namespace spindrift
