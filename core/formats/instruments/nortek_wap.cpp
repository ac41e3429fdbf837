#include "core/formats/instruments/nortek_bursts.h"
#include "core/support/strings.h"

namespace spindrift {
namespace {

constexpr std::size_t longWapColumnCount = 31;
constexpr std::size_t shortWapColumnCount = 15;

// The columns change with the software's version, so a user who names them is left to the table reader.
bool isNortekWap(const InputFile &file, const ImportOptions &options)
{
    const Fields fields = firstNortekRow(file);
    if (fields.empty() || !options.columns.empty())
        return false;
    // Only the long layout has a mark of its own: one digit for the source of the spectrum.
    return lowerCase(file.name()).ends_with(".wap") ||
           (fields.size() == longWapColumnCount && fields[6].size() == 1 && cellNumber(fields[6]) <= 3.0 &&
            fields[7].find('.') != std::string_view::npos && fields.back().find('.') == std::string_view::npos);
}

NortekResults wapResults(const Fields &fields, std::size_t columnCount, const Lines &lines)
{
    // Columns count from 1, as in Nortek's own lists.
    const auto column = [&](std::size_t number, std::string_view name) {
        return nortekValue(fields[number - 1], name, lines);
    };
    const bool hasErrorCode = lines.numberIn(fields[columnCount - 1], LateWords::tr("the error code")) != 0.0;
    if (columnCount == shortWapColumnCount)
        return {.hm0Metres = column(7, "Hm0"),
                .tm02Seconds = column(8, "Tm02"),
                .tpSeconds = column(9, "Tp"),
                .peakDegrees = column(10, "DirTp"),
                .spreadDegrees = column(11, "SprTp"),
                .meanDegrees = column(12, "Mdir"),
                .hasErrorCode = hasErrorCode};
    return {.hm0Metres = column(8, "Hm0"),
            .h13Metres = column(9, "H3"),
            .h110Metres = column(10, "H10"),
            .hmaxMetres = column(11, "Hmax"),
            .tm02Seconds = column(13, "Tm02"),
            .tpSeconds = column(14, "Tp"),
            .peakDegrees = column(19, "DirTp"),
            .spreadDegrees = column(20, "SprTp"),
            .meanDegrees = column(21, "Mdir"),
            .currentMetresPerSecond = column(29, "Current speed"),
            .currentDegrees = column(30, "Current direction"),
            .hasErrorCode = hasErrorCode};
}

FileContent readNortekWap(const InputFile &file, const ImportOptions &options)
{
    const std::size_t columnCount = firstNortekRow(file).size();
    if (columnCount != longWapColumnCount && columnCount != shortWapColumnCount)
        throw UnreadFormat(file.path,
                           Words::tr("it has %1 columns, where Nortek's known layouts have 31 or 15. Name them as the "
                                     ".whr file lists them, as in --column 1=month,2=day,3=year,4=hour,5=minute,8=hs.")
                               .with(columnCount));
    InstrumentClock clock(options);
    std::vector<NortekResults> bursts;
    Fields fields;
    for (Lines lines(file); lines.next();) {
        lines.split(' ', fields);
        lines.expectColumns(fields, columnCount);
        clock.add(clockSecondsOf(nortekTimeFields(fields), lines), lines);
        bursts.push_back(wapResults(fields, columnCount, lines));
    }
    FileContent content{.stations = std::vector<StationData>(1)};
    const std::vector<double> utcSeconds = clock.utcSeconds(file, content);
    for (std::size_t i = 0; i < bursts.size(); ++i)
        addNortekResults(bursts[i], std::llround(utcSeconds[i]), options, content.stations.front());
    content.stations.front().rowsRead = bursts.size();
    warnOfNortekResults(file, content);
    return content;
}

} // namespace

/// An AWAC's wave parameters (.wap): a row for each burst, without headings.
extern const Reader nortekWapReader{
    .id = "nortek-wap",
    .title = LateWords::tr("Nortek wave parameters"),
    .recognises = isNortekWap,
    .read = readNortekWap,
    .fixedColumns = "date=time,Hm0=hs:m,H3=h13:m,H10=h110:m,Hmax=hmax:m,Tm02=tz:s,Tp=tp:s,DirTp=direction:deg,"
                    "SprTp=spread:deg,Mdir=mean_direction:deg,Current speed=current_speed:m/s,"
                    "Current direction=current_direction:deg,Error code=flag,other columns=",
    .hasCompass = true};

} // namespace spindrift
