#pragma once

#include "core/support/words.h"

#include <stdexcept>
#include <string>

namespace spindrift {

/// A file or project that cannot be used. Commands exit with 1.
class DataError : public std::runtime_error
{
public:
    explicit DataError(const std::string &message) : std::runtime_error(message) {}
    DataError(std::string_view file, const std::string &cause) : DataError(Words::tr("%1: %2").with(file, cause)) {}
    DataError(std::string_view file, std::size_t line, const std::string &cause)
        : DataError(Words::tr("%1, line %2: %3").with(file, line, cause))
    {}
};

/// A request that makes no sense whatever the data. Commands exit with 2.
class UsageError : public std::runtime_error
{
public:
    explicit UsageError(const std::string &message) : std::runtime_error(message) {}
};

/// Unwinds a job that the user has stopped, rolling back its transaction on the way.
class Cancelled : public std::runtime_error
{
public:
    Cancelled() : std::runtime_error(std::string(Words::tr("Cancelled."))) {}
};

} // namespace spindrift
