#include "core/formats/table/vocabulary.h"

#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

struct KnownName
{
    ColumnRole role = ColumnRole::Ignored;
    int rank = 0;
};

// Plain keys. A bar begins the next rank: spectral before wave-by-wave heights, peak before mean directions.
const std::map<ColumnRole, std::string_view> &namesByRole()
{
    using enum ColumnRole;
    static const std::map<ColumnRole, std::string_view> names{
        {Time, "time datetime dateandtime timestamp validtime obendtime obtime obstime observationtime wavetime "
               "epochtime epoch unixtime utc gmt isotime datetimestamp datehour | starttime timeofday hhmm hhmmss zeit "
               "uhrzeit heure hora tijd"},
        {Date, "date obsdate yyyymmdd yyyymmddhh yyyymmddhhmm datum fecha dato"},
        {Year, "year yy yyyy yr"},
        {Month, "month mm mo mon"},
        {Day, "day dd dy"},
        {Hour, "hour hh hr hours"},
        {Minute, "minute min mn mi minutes"},
        {Second, "second sec ss seconds"},
        {Millisecond, "millisecond msec millisec milisec"},
        {DayOfYear, "doy dayofyear yearday yday jday"},
        {HalfOfDay, "ampm"},
        {Zone, "timezone tzcd utcoffset | zone"},
        {Station, "station stationname site sitename buoy buoyname platformname | name stationid stnid stn siteid "
                  "platform platformid platformcode | buoyid spotterid srcid"},
        {RecordStart, "recordstart"},
        {Flag,
         "flag qflag qcflag qc qualityflag qualitycode quality qf waveflagprimary flagprimary wavequalitycontrol"},
        {Status, "status"},
        {Hs, "hm0 hmo vhm0 vcar wvht swh | hs hsig wavehs sigwaveheight significantwaveheight significantheight "
             "seasurfacewavesignificantheight significantheightofcombinedwindwavesandswell wssh wmsh | waveheight "
             "vtdh vavh vghs h13 whth vwh"},
        {Hmax, "hmax vzmx vcmx wmxh maxwaveheight maximumwaveheight seasurfacewavemaximumheight | vemh"},
        {Tz, "tz tm02 tm2 t02 vtm02 mp2 apd wavetz averagewpd averagewaveperiod upcrossperiod "
             "seasurfacewavemeanperiodfromvariancespectraldensitysecondfrequencymoment | vtza tzero"},
        {Te, "te tm10 vtm10 t0m1 energyperiod waveenergyperiod "
             "seasurfacewavemeanperiodfromvariancespectraldensityinversefrequencymoment | mwp"},
        {Tp, "tp tpeak vtpk dpd pp1d wavetp dominantwpd wppe "
             "seasurfacewaveperiodatvariancespectraldensitymaximum | tp1 pwp vtp"},
        {UnnamedPeriod,
         "period waveperiod t meanperiod meanwaveperiod averageperiod tm tmean seasurfacewavemeanperiod"},
        {Direction,
         "dirp dirtp dirtptrue dp wavedp pdir wpdir wpdi vped thtp peakdir peakdirection peakwavedirection dpm "
         "seasurfacewavefromdirectionatvariancespectraldensitymaximum | mwd vmdr vdir wdirbuoy wavedir "
         "wavedirection meanwavedir meandirection mdir dirm dm thq seasurfacewavefromdirection | direction dir"},
        {Power, "power"},
        {TeEstimated, "teestimated"},
        {WindSpeed, "wspd windspeed windspd meanwindspeed ws ws10 w10 ff | wind wnd spd"},
        {WindDirection, "wdir wd winddir winddirection windfromdirection meanwinddir wnddir dwi wd10 d10"},
        {WindEast, "u10 10u eastwardwind uwnd wspu"},
        {WindNorth, "v10 10v northwardwind vwnd wspv"},
        {Latitude, "latitude lat"},
        {Longitude, "longitude lon long"},
        {Depth, "waterdepth seafloordepthbelowseasurface bottomdepth"},
        {Heave, "heave elevation surfaceelevation eta z"},
        {North, "north"},
        {East, "east"},
        {West, "west"},
        {SampleFlag, "flaggedbymaker"}};
    return names;
}

KnownName knownName(std::string_view key)
{
    static const auto known = [] {
        std::map<std::string_view, KnownName, std::less<>> byKey;
        for (const auto &[role, names] : namesByRole()) {
            int rank = 0;
            for (const std::string_view name : splitAt(names, ' '))
                if (name == "|")
                    ++rank;
                else
                    byKey[name] = {role, rank};
        }
        return byKey;
    }();
    const auto found = known.find(key);
    return found == known.end() ? KnownName{} : found->second;
}

// For headings in words, such as "Dominant (peak) wave period".
KnownName nameByKeywords(const std::string &key)
{
    constexpr int rank = 4;
    const auto holds = [&key](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words,
                                   [&key](std::string_view word) { return key.find(word) != std::string::npos; });
    };
    if (holds({"swell", "windwave", "windsea", "partition", "spread", "gust", "current", "qc", "flag", "quality", "std",
               "error", "deviation", "unit", "sensor", "count", "uncertain", "frequency"}))
        return {};
    if (holds({"max", "highest"}) && !holds({"densitymaximu"}))
        return holds({"wave"}) && holds({"height"}) && !holds({"significant", "period"})
                   ? KnownName{ColumnRole::Hmax, rank}
                   : KnownName{};
    if (holds({"wind"}) && holds({"speed", "dir"})) {
        // Of winds at several heights, the one nearest 10 m.
        const std::size_t digits = std::min(key.find_first_of("0123456789"), key.size());
        const std::string number = key.substr(digits, key.find_first_not_of("0123456789", digits) - digits);
        const double metres = std::min(parseNumber(number).value_or(10.0), 1e4);
        return {holds({"speed"}) ? ColumnRole::WindSpeed : ColumnRole::WindDirection,
                rank + static_cast<int>(std::abs(metres - 10.0))};
    }
    if (holds({"dir"}) && holds({"wave", "peak"}))
        return {ColumnRole::Direction, holds({"peak", "dominant"}) ? 0 : 1};
    if (holds({"period"}) && holds({"zero", "crossing", "peak", "dominant", "energy"}))
        return {holds({"zero", "crossing"})   ? ColumnRole::Tz
                : holds({"peak", "dominant"}) ? ColumnRole::Tp
                                              : ColumnRole::Te,
                rank};
    if (holds({"significant", "sigwave"}) && holds({"height"}))
        return {ColumnRole::Hs, rank};
    return {};
}

// Returns the heading without its brackets.
std::string takeBrackets(std::string_view heading, std::vector<std::string> &brackets)
{
    std::string name;
    int depth = 0;
    for (const char c : heading) {
        const bool opens = c == '(' || c == '[' || c == '{';
        const bool closes = (c == ')' || c == ']' || c == '}') && depth > 0;
        depth += opens ? 1 : closes ? -1 : 0;
        if (opens && depth == 1)
            brackets.emplace_back();
        else if (!closes || depth > 0)
            (depth > 0 ? brackets.back() : name) += c;
    }
    return name;
}

bool isClockAside(std::string_view text)
{
    const std::string key = plainKey(text);
    return parseZone(text) || key == "local" || (key.size() == 3 && key.ends_with("st"));
}

// After "at" and a number, a unit is that of a sensor's height or depth.
bool endsWithLevel(std::string_view words)
{
    const std::string lowered = lowerCase(words.substr(0, words.find_last_not_of(" _.0123456789") + 1));
    return lowered.ends_with(" at") || lowered.ends_with("_at");
}

// As "hs_cm", "Wind speed in knots", "time_utc" or "UTC time".
KnownName nameBesideUnit(std::string_view name, std::vector<std::string> &asides)
{
    for (std::size_t cut = name.find_first_of(" _/,."); cut != std::string_view::npos;
         cut = name.find_first_of(" _/,.", cut + 1)) {
        const std::string_view before = name.substr(0, cut);
        std::string_view after = trimmed(name.substr(cut + 1));
        after.remove_prefix(after.starts_with("in ") || after.starts_with("in_") ? 3 : 0);
        for (const auto &[words, aside] : {std::pair{before, after}, std::pair{after, before}}) {
            KnownName known = knownName(plainKey(words));
            const bool isUnit = aside == after && unitNamed(aside) && !endsWithLevel(words);
            if (isUnit && known.role == ColumnRole::Ignored)
                known = nameByKeywords(plainKey(words));
            const bool isTime = known.role >= ColumnRole::Time && known.role <= ColumnRole::Hour;
            if (known.role != ColumnRole::Ignored && (isTime ? isClockAside(aside) : isUnit)) {
                asides.emplace_back(aside);
                return known;
            }
        }
    }
    return {};
}

// In lower case, with a blank before, between and after the words, also those of "SigWaveHeightFt".
std::string spacedWords(std::string_view name)
{
    const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
    std::string words = " ";
    char before = ' ';
    for (const char c : name) {
        words += isUpper(c) && isLower(before) ? " " : "";
        words += isLower(c) || isUpper(c) || isDigit(c) || c == '/' ? c : ' ';
        before = c;
    }
    return lowerCase(words) + ' ';
}

// As "SigWaveHeightFt", "wind_speed_kts_avg" or "WSPDKT".
KnownName nameWithJoinedUnit(std::string_view name, std::vector<std::string> &asides)
{
    const std::string words = spacedWords(name);
    const std::string key = plainKey(name);
    for (const std::string unit : {"inches", "feet", "ft", "cm", "mm", "knots", "knot", "kts", "kt", "kn", "mph", "kmh",
                                   "km/h", "kph", "cm/s", "beaufort", "bft"}) {
        KnownName known = key.ends_with(unit) ? knownName(key.substr(0, key.size() - unit.size())) : KnownName{};
        if (const std::size_t start = words.find(' ' + unit + ' ');
            known.role == ColumnRole::Ignored && start != std::string::npos && !endsWithLevel(words.substr(0, start))) {
            const std::string rest = plainKey(std::string(words).erase(start, unit.size() + 1));
            known = knownName(rest).role == ColumnRole::Ignored ? nameByKeywords(rest) : knownName(rest);
        }
        const Measure measure = roleInfo(known.role).measure;
        if ((measure == Measure::Length || measure == Measure::Speed) &&
            unitNamed(unit).value_or(standardUnit(measure)).measure == measure) {
            asides.push_back(unit);
            return known;
        }
    }
    return {};
}

// As "Hs (swell)".
bool namesPartOfSea(std::string_view aside)
{
    const std::string key = plainKey(aside);
    return key == "swell" || key == "windsea" || key == "windwave" || key == "windwaves";
}

} // namespace

bool saysTowards(std::string_view words)
{
    std::string text = ' ' + lowerCase(words) + ' ';
    std::ranges::replace_if(text, [](char c) { return c < 'a' || c > 'z'; }, ' ');
    const auto holds = [&text](std::string_view part) { return text.find(part) != std::string::npos; };
    return holds("toward") || (holds(" to ") && !holds("relative to") && !holds("respect to") && !holds(" to true") &&
                               !holds(" to north") && !holds(" from ") && words.find("360") == std::string_view::npos);
}

HeadingMeaning meaningOfHeading(std::string_view heading)
{
    constexpr std::size_t longestHeading = 200;
    if (heading.size() > longestHeading)
        return {};
    std::vector<std::string> asides;
    const std::string name = takeBrackets(heading, asides);
    HeadingMeaning meaning{.key = plainKey(name)};
    KnownName known = knownName(meaning.key);
    if (known.role == ColumnRole::Ignored)
        known = nameBesideUnit(trimmed(name), asides);
    if (known.role == ColumnRole::Ignored)
        known = nameWithJoinedUnit(trimmed(name), asides);
    if (std::ranges::any_of(asides, namesPartOfSea))
        return {.key = meaning.key, .asides = std::move(asides)};
    if (known.role == ColumnRole::Ignored || known.role == ColumnRole::UnnamedPeriod)
        if (const KnownName worded = nameByKeywords(plainKey(heading)); worded.role != ColumnRole::Ignored)
            known = worded;

    for (std::string &aside : asides) {
        // As "Wave period (Tp)" or "Wave height (Hmax)".
        const KnownName symbol = knownName(plainKey(aside));
        const bool isVague =
            known.role == ColumnRole::UnnamedPeriod || known.role == ColumnRole::Hs || meaning.key == "height";
        const bool isSymbol = symbol.role >= ColumnRole::Hs && symbol.role <= ColumnRole::UnnamedPeriod;
        if (isSymbol && isVague)
            known = symbol;
        else if (const auto unit = unitNamed(aside); unit && known.role > ColumnRole::Zone)
            meaning.unit = unit;
        else if (!isSymbol && plainKey(aside) != "total")
            meaning.asides.push_back(std::move(aside));
    }
    const Measure measure = roleInfo(known.role).measure;
    // A "tp" in metres is rainfall.
    if (meaning.unit && measure != Measure::None && meaning.unit->measure != measure)
        return {.key = meaning.key};
    if (measure == Measure::Angle && saysTowards(heading)) {
        meaning.unit = meaning.unit && meaning.unit->id == "rad" ? meaning.unit : unitNamed("towards");
        meaning.unit->towards = true;
    }
    meaning.role = known.role;
    meaning.rank = known.rank;
    return meaning;
}

bool isHeadingNamed(std::string_view heading, std::string_view name)
{
    std::vector<std::string> brackets;
    const std::string key = plainKey(name);
    return heading == name ||
           (!key.empty() && (key == plainKey(heading) || key == plainKey(takeBrackets(heading, brackets))));
}

} // namespace spindrift
