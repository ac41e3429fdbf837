#pragma once

#include "core/formats/input/reader.h"

#include <map>
#include <string>
#include <vector>

namespace spindrift {

/// The warnings of an import's files. One that many files share is given once.
class FileWarnings
{
public:
    void add(const std::string &fileName, const std::vector<std::string> &warnings);
    [[nodiscard]] std::vector<std::string> lines() const;

private:
    struct Shared
    {
        std::string first;
        std::string lastFileName;
        std::size_t otherFileCount = 0;
    };

    std::vector<Shared> m_warnings;
    std::map<std::string, std::size_t> m_indexByWords;
};

/// Keeps the files of different stations from being mixed in one site.
class StationsOfSite
{
public:
    void add(const StationData &station);

    /// Throws `DataError` unless they all lie at one place, as when a buoy has been replaced. That gives a warning.
    void check(const std::string &siteName, std::vector<std::string> &warnings) const;

private:
    std::map<std::string, GridPoint> m_placeByLabel;
};

} // namespace spindrift
