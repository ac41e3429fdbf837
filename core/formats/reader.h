#pragma once

#include "core/formats/input_file.h"
#include "core/model/record.h"
#include "core/model/sea_states.h"
#include "core/model/spectrum.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace spindrift {

/// What the user says of the files, where they do not say it themselves.
struct ImportOptions
{
    std::string siteName;
    std::optional<double> depthMetres;
    std::optional<double> latitudeDegrees;
    std::optional<double> longitudeDegrees;
    std::optional<double> rateHz;
    std::optional<UtcSeconds> start;
    std::optional<double> recordMinutes;
};

/// The options that shaped the reading, as flags, to be kept with the source.
[[nodiscard]] std::string describeOptions(const ImportOptions &options);

/// What a file holds for one station, in SI units and UTC, in any order.
struct StationData
{
    std::string name; ///< Empty unless the file holds several stations.
    std::optional<double> depthMetres;
    std::optional<double> latitudeDegrees;
    std::optional<double> longitudeDegrees;
    bool synthetic = false;

    SeaStateSeries states; ///< Rows that the source flags as bad are here too, failed, as are rows without Hs.
    WindSeries wind;
    std::vector<Spectrum> spectra;
    std::vector<Record> records;

    std::size_t rowsRead = 0;
    std::map<std::string, std::size_t> rowsLeftOut; ///< By reason, in words for the user.
};

struct FileContent
{
    std::vector<StationData> stations;
    std::vector<std::string> warnings;
};

/// One file format. Both functions are pure and may run on any thread; `read` throws `DataError`.
struct Reader
{
    std::string_view id;
    bool (*recognises)(const InputFile &file);
    FileContent (*read)(const InputFile &file, const ImportOptions &options);
};

/// The reader that recognises the file's content, if any.
[[nodiscard]] const Reader *readerFor(const InputFile &file);

} // namespace spindrift
