#pragma once

#include "core/formats/input/column_roles.h"
#include "core/formats/input/input_file.h"
#include "core/formats/input/pressure_options.h"
#include "core/formats/input/source_flags.h"
#include "core/formats/input/time_zone.h"
#include "core/model/chart_record.h"
#include "core/model/column_account.h"
#include "core/model/record.h"
#include "core/model/sea_states.h"
#include "core/model/spectrum.h"
#include "core/support/errors.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace spindrift {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

/// As --date-order takes them, in the same order.
inline constexpr std::array<std::string_view, 3> dateOrderIds{"dmy", "mdy", "ymd"};

struct GridPoint
{
    double latitudeDegrees = 0.0;
    double longitudeDegrees = 0.0;
};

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
    std::optional<DateOrder> dateOrder;
    std::optional<TimeZone> zone; ///< It replaces a heading's zone, but never a time's own.
    std::vector<ColumnChoice> columns;
    std::vector<double> missingCodes;
    std::vector<std::string> missingWords; ///< In lower case.
    std::optional<FlagScheme> flagScheme;
    std::string station; ///< The only one to read of a file that has several.
    std::optional<GridPoint> point;
    bool skipHeave = false; ///< Reads the maker's spectra of a file that also holds the heave behind them.
    std::optional<double> windHeightMetres; ///< It replaces a heading's.
    PressureOptions pressure;

    // The rest are not the user's.
    /// For a command that stores nothing, and shows neither further columns nor checksums: it spares the reading both.
    bool isForOneAnalysis = false;
    bool mayBeForOtherFiles = false;  ///< So that a flag which has no effect here is no error.
    bool mayLackWavesAndWind = false; ///< A table of current, say, is looked for only after every other format.
};

/// The options that shaped the reading, as flags, to be kept with the source.
[[nodiscard]] std::string describeOptions(const ImportOptions &options);

/// The options that only some files can use.
enum class ReadingFlag {
    Rate,
    Start,
    RecordMinutes,
    DateOrder,
    Zone,
    Missing,
    Flags,
    Station,
    Point,
    SkipHeave,
    WindHeight,
    Pressure,
    Bursts
};

/// Throws `UsageError` for an option that was given but applies to none of the files.
void refuseIdleFlags(const ImportOptions &options, const std::set<ReadingFlag> &flagsThatApply);

/// What a file holds for one station, in SI units and UTC, in any order.
struct StationData
{
    std::string name;  ///< Empty unless the file holds several stations.
    std::string label; ///< What a file of one station calls it, if anything.
    std::optional<double> depthMetres;
    std::optional<double> latitudeDegrees;
    std::optional<double> longitudeDegrees;
    bool synthetic = false;

    SeaStateSeries states; ///< Rows that the source flags as bad are here too, failed, as are rows without Hs.
    Series wind;
    std::optional<double> windHeightMetres;
    Series others;                       ///< Quantities that are of neither. A row may lack any of them.
    std::vector<Quantity> ownQuantities; ///< Those among them that are not built in.
    std::vector<Spectrum> spectra;
    std::vector<Record> records;
    std::vector<ChartRecord> charts; ///< If there are any, `states` only previews them, and they are what is stored.

    std::size_t rowsRead = 0;
    std::map<std::string, std::size_t> rowsLeftOut; ///< By reason, in words for the user.
};

struct FileContent
{
    std::vector<StationData> stations;
    std::vector<std::string> warnings;
    std::vector<ColumnAccount> columns; ///< Of every column or variable, used or not.
    std::set<ReadingFlag> flagsThatApply;
    std::string variant;                    ///< Whose files of this format it is, if known.
    std::vector<std::string> chosenColumns; ///< Those of the user's choices that the file has.
    std::vector<std::string> stationNames;  ///< All that a file of several has, whether or not they were read.
};

/// A file that holds waves in a form that Spindrift does not read. In a folder it is passed over with a warning.
class UnreadFormat : public DataError
{
public:
    using DataError::DataError;
};

/// Which of the `ImportOptions` a format can use, besides those of the site.
enum class FormatFamily { Records, Table, Gauges, Netcdf, Model, Pressure };

/// One file format, listed in `reader_list.h`. Both functions are pure and may run on any thread.
struct Reader
{
    std::string_view id; ///< Stored with each source, so it never changes.
    LateWords title;
    bool (*recognises)(const InputFile &file, const ImportOptions &options) = nullptr;
    FileContent (*read)(const InputFile &file, const ImportOptions &options) = nullptr; ///< Throws `DataError`.
    FormatFamily family = FormatFamily::Records;
    bool isBinary = false; ///< It is only offered files that are not text, and other readers only text.
    /// Of a format whose columns never vary: each as HEADING=ROLE or HEADING=ROLE:UNIT, parted by commas.
    std::string_view fixedColumns;
    bool hasCompass = false; ///< The instrument's directions may be from magnetic north.
};

} // namespace spindrift
