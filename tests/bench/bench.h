#pragma once

#include <QString>

#include <functional>

namespace spindrift::bench {

bool registerBenchmark(const char *name, void (*run)());

/// The median wall time of several runs, after one to warm up.
double medianMilliseconds(int runCount, const std::function<void()> &work);

/// Prints a time beside its target, and says if it misses.
void printTime(const QString &what, double milliseconds, double targetMilliseconds);

/// A path below the folder of real data; empty, with a line saying so, if it is not there.
QString realDataOrSkip(const QString &relative);

} // namespace spindrift::bench

/// Defines a benchmark that `spindrift_bench [NAME...]` runs.
#define SPINDRIFT_BENCHMARK(name)                                                                                      \
    static void name##Benchmark();                                                                                     \
    const bool name##Registered = spindrift::bench::registerBenchmark(#name, name##Benchmark);                         \
    static void name##Benchmark()
