#include "core/formats/table/vocabulary.h"

#include "core/formats/input/time_stamps.h"
#include "core/formats/table/foreign_headings.h"
#include "core/formats/table/zone_words.h"
#include "core/support/strings.h"

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

struct KnownName
{
    ColumnRole role = ColumnRole::Ignored;
    int rank = 0;
    bool isFrequency = false;
};

using KnownNames = std::map<std::string, KnownName, std::less<>>;

// As the headings of the catalogue.
const std::map<ColumnRole, std::string_view> &namesByRole()
{
    using enum ColumnRole::Kind;
    static const std::map<ColumnRole, std::string_view> names{
        {Time, "time datetime dateandtime timestamp validtime obendtime obtime obstime observationtime wavetime "
               "epochtime epoch unixtime utc gmt isotime datetimestamp datehour dateheure fechahora datahora dataora "
               "datumzeit datumtijd zeitstempel horodatage | starttime timeofday hhmm hhmmss zeit "
               "uhrzeit heure hora ora tijd"},
        {Date, "date obsdate yyyymmdd yyyymmddhh yyyymmddhhmm datum fecha dato"},
        {Year, "year yy yyyy yr aa aaaa annee ano anno jahr jaar"},
        {Month, "month mm mo mon mois mes mese monat maand"},
        {Day, "day dd dy jour dia giorno dag"},
        {Hour, "hour hh hr hours stunde uur"},
        {Minute, "minute min mn mi minutes minuto minuut"},
        {Second, "second sec ss seconds"},
        {Millisecond, "millisecond msec millisec milisec"},
        {DayOfYear, "doy dayofyear yearday yday jday"},
        {HalfOfDay, "ampm"},
        {Zone, "timezone tzcd utcoffset | zone"},
        {Station, "station stationname site sitename buoy buoyname platformname | name stationid stnid stn siteid "
                  "platform platformid platformcode | buoyid spotterid srcid mooring mooringid mooringname "
                  "locationname stationcode sitecode "
                  "wmoid estacion estacao stazione messstelle meetpunt boya boia bouee campagne locatie "
                  "meetpuntidentificatie location locationid"},
        {RecordStart, "recordstart"},
        {Flag, "flag qflag qcflag qc qualityflag qualitycode quality qf waveflagprimary flagprimary wavequalitycontrol "
               "qualitycontrol qualite qualitat calidad qualidade qualita kwaliteit"},
        {Status, "status"},

        {UnnamedPeriod,
         "period waveperiod t meanperiod meanper meanwaveperiod averageperiod tm tmean seasurfacewavemeanperiod"},

        {TeEstimated, "teestimated"},

        {WindEast, "u10 10u eastwardwind uwnd uwind wspu xwnd xwindv"},
        {WindNorth, "v10 10v northwardwind vwnd vwind wspv ywnd ywindv"},
        {CurrentEast, "ucur curu uo ewct currentu currenteast eastwardcurrent eastwardseawatervelocity"},
        {CurrentNorth, "vcur curv vo nsct currentv currentnorth northwardcurrent northwardseawatervelocity"},
        {Latitude, "latitude lat latitud latitudine"},
        {Longitude, "longitude lon long longitud longitudine"},
        {Depth, "waterdepth seafloordepthbelowseasurface bottomdepth"},
        {Heave, "heave elevation surfaceelevation eta z"},
        {North, "north"},
        {East, "east"},
        {West, "west"},
        {SampleFlag, "flaggedbymaker"}};
    return names;
}

void addNames(KnownNames &byKey, std::string_view names, KnownName known)
{
    for (const std::string_view name : splitAt(names, ' ')) {
        if (name == "|")
            ++known.rank;
        else if (!name.empty())
            byKey[std::string(name)] = known;
    }
}

KnownName lookUp(const KnownNames &byKey, std::string_view key)
{
    const auto found = byKey.find(key);
    return found == byKey.end() ? KnownName{} : found->second;
}

// Of all but the further quantities.
KnownName knownName(std::string_view key)
{
    static const KnownNames known = [] {
        constexpr int lastRank = 9;
        KnownNames byKey;
        for (const auto &[role, names] : namesByRole())
            addNames(byKey, names, {role});
        for (const Quantity &each : catalogue()) {
            addNames(byKey, each.isBasic ? each.headings : "", {each.id.c_str()});
            addNames(byKey, each.frequencyHeadings, {each.id.c_str(), lastRank, true});
        }
        return byKey;
    }();
    return lookUp(known, key);
}

// These are looked up apart, since one column may be two things: H1/3 also stands for Hs in a file without Hm0.
KnownName furtherName(std::string_view key)
{
    static const KnownNames known = [] {
        KnownNames byKey;
        for (const Quantity &each : catalogue())
            if (!each.isBasic)
                addNames(byKey, plainKey(each.id) + ' ' + plainKey(each.cfName) + ' ' + std::string(each.headings),
                         {each.id.c_str()});
        return byKey;
    }();
    return lookUp(known, key);
}

// For headings in words, such as "Dominant (peak) wave period".
KnownName nameByKeywords(const std::string &key)
{
    constexpr int rank = 4;
    const auto holds = [&key](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words,
                                   [&key](std::string_view word) { return key.find(word) != std::string::npos; });
    };
    if (holds({"swell",     "windwave",  "windsea", "partition", "spread",    "gust",  "current", "qc",
               "flag",      "quality",   "std",     "error",     "deviation", "unit",  "sensor",  "count",
               "uncertain", "frequency", "stokes",  "drift",     "crest",     "trough"}))
        return {};
    if (holds({"max", "highest"}) && !holds({"densitymaximu"}))
        return holds({"wave"}) && holds({"height"}) && !holds({"significant", "period", "tenth", "110", "third"})
                   ? KnownName{quantity::hmax, rank}
                   : KnownName{};
    if (holds({"wind"}) && holds({"speed", "windint", "dir"})) {
        // Of winds at several heights, the one nearest 10 m.
        const std::size_t digits = std::min(key.find_first_of("0123456789"), key.size());
        const std::string number = key.substr(digits, key.find_first_not_of("0123456789", digits) - digits);
        // One digit without a unit only numbers the sensor.
        const bool isHeight = number.size() > 1 || key.find(number + 'm') != std::string::npos;
        const double metres = isHeight ? std::min(parseNumber(number).value_or(10.0), 1e4) : 10.0;
        return {holds({"dir"}) && !holds({"speed"}) ? quantity::windDirection : quantity::windSpeed,
                rank + static_cast<int>(std::abs(metres - 10.0))};
    }
    if (holds({"dir"}) && holds({"wave", "peak"}))
        return {quantity::direction, holds({"peak", "dominant"}) ? 0 : 1};
    if (holds({"period"}) && holds({"zero", "crossing", "peak", "dominant", "energy"}))
        return {holds({"zero", "crossing"})   ? quantity::tz
                : holds({"peak", "dominant"}) ? quantity::tp
                                              : quantity::te,
                rank};
    if (holds({"significant", "sigwave"}) && holds({"height"}))
        return {quantity::hs, rank};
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
    return parseZone(text) || zoneInWords(text).zone.value_or(0).isNamed() || key == "local" ||
           (key.size() == 3 && key.ends_with("st"));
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
    for (std::size_t cut = name.find_first_of(" _/,.:"); cut != std::string_view::npos;
         cut = name.find_first_of(" _/,.:", cut + 1)) {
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

namespace {

HeadingMeaning basicMeaningOf(std::string_view heading)
{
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
            known.role == ColumnRole::UnnamedPeriod || known.role == quantity::hs || meaning.key == "height";
        const bool isSymbol = symbol.role.isOfWaves() && (roleInfo(symbol.role).measure == Measure::Length ||
                                                          roleInfo(symbol.role).measure == Measure::Duration);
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
    if (known.isFrequency)
        meaning.unit = unitNamed("Hz");
    meaning.role = known.role;
    meaning.rank = known.rank;
    return meaning;
}

// "Silt load (mg/l)" has a unit; "Hs (swell)" has none.
FurtherMeaning nameAndUnitOf(std::string_view heading)
{
    heading = trimmed(heading);
    const std::size_t open = heading.find_last_of("([");
    const bool endsInBrackets =
        open != std::string_view::npos && open > 0 && (heading.ends_with(')') || heading.ends_with(']'));
    const std::string_view aside = endsInBrackets ? trimmed(heading.substr(open + 1, heading.size() - open - 2)) : "";
    if (const std::size_t colon = heading.rfind(':'); aside.empty() && colon != std::string_view::npos && colon > 0 &&
                                                      heading.find(' ', colon) == std::string_view::npos &&
                                                      colon + 1 < heading.size() && !isDigit(heading[colon + 1]))
        return {.name = std::string(heading.substr(0, colon)), .unit = std::string(heading.substr(colon + 1))};
    if (aside.empty() || namesPartOfSea(aside))
        return {.name = std::string(heading)};
    return {.name = std::string(trimmed(heading.substr(0, open))), .unit = std::string(aside)};
}

FurtherMeaning furtherMeaningOf(std::string_view heading)
{
    FurtherMeaning meaning = nameAndUnitOf(heading);
    KnownName known = furtherName(plainKey(meaning.name));
    if (known.role == ColumnRole::Ignored && !unitNamed(meaning.unit)) {
        // The brackets may hold its symbol, as in "Mean period (Tm01)".
        known = furtherName(plainKey(meaning.unit));
        if (known.role != ColumnRole::Ignored)
            meaning = {.name = std::string(trimmed(heading))};
    }
    // Or its unit may follow a blank or an underscore, as in "current_speed_cm_s".
    for (std::size_t cut = meaning.name.find_first_of(" _");
         known.role == ColumnRole::Ignored && meaning.unit.empty() && cut != std::string::npos;
         cut = meaning.name.find_first_of(" _", cut + 1)) {
        const auto unit = unitNamed(meaning.name.substr(cut + 1));
        known = unit ? furtherName(plainKey(meaning.name.substr(0, cut))) : known;
        if (known.role != ColumnRole::Ignored)
            meaning.unit = unit->id;
    }
    meaning.builtIn = findBuiltIn(known.role.quantity);
    meaning.rank = known.rank;
    return meaning;
}

} // namespace

namespace {

HeadingMeaning meaningInAnyLanguage(std::string_view heading)
{
    HeadingMeaning meaning = basicMeaningOf(heading);
    meaning.further = furtherMeaningOf(heading);
    if (meaning.role != ColumnRole::Ignored || meaning.further.builtIn != nullptr)
        return meaning;
    const std::string english = headingInEnglish(heading);
    if (english.empty())
        return meaning;
    HeadingMeaning translated = basicMeaningOf(english);
    translated.key = meaning.key;
    translated.rank += plainKey(heading).find("houle") != std::string::npos ? 1 : 0; // Beside "vagues" it is the swell.
    translated.further = furtherMeaningOf(english);
    translated.further.name = meaning.further.name;
    translated.further.unit = translated.further.builtIn != nullptr ? translated.further.unit : meaning.further.unit;
    return translated;
}

} // namespace

HeadingMeaning meaningOfHeading(std::string_view heading)
{
    constexpr std::size_t longestHeading = 200;
    constexpr std::size_t mostRemembered = 1000;
    if (heading.size() > longestHeading)
        return {};
    // The files of a folder mostly share their headings.
    thread_local std::map<std::string, HeadingMeaning, std::less<>> remembered;
    if (const auto known = remembered.find(heading); known != remembered.end())
        return known->second;
    if (remembered.size() >= mostRemembered)
        remembered.clear();
    return remembered.emplace(heading, meaningInAnyLanguage(heading)).first->second;
}

std::optional<double> heightInHeading(std::string_view heading)
{
    const std::string key = meaningOfHeading(heading).key;
    if (key == "u10" || key == "10u" || key == "ws10" || key == "w10")
        return 10.0;
    const std::string text = lowerCase(heading) + "  ";
    for (std::size_t start = text.find_first_of("0123456789"); start != std::string::npos;) {
        const std::size_t end = text.find_first_not_of(".0123456789", start);
        const std::size_t unit = text[end] == ' ' ? end + 1 : end;
        // Not "10 min", "1 m/s" or "1 m s-1".
        const std::string_view after = std::string_view(text).substr(unit + 1);
        if (text[unit] == 'm' && std::string_view(" _)],").find(after.front()) != std::string_view::npos &&
            !after.substr(1).starts_with("s-1"))
            if (const auto metres = parseNumber(text.substr(start, end - start)); metres > 0.0)
                return metres;
        start = text.find_first_of("0123456789", end);
    }
    return std::nullopt;
}

bool isHeadingNamed(std::string_view heading, std::string_view name)
{
    std::vector<std::string> brackets;
    const std::string key = plainKey(name);
    return heading == name ||
           (!key.empty() && (key == plainKey(heading) || key == plainKey(takeBrackets(heading, brackets)) ||
                             key == plainKey(heading.substr(0, heading.find(':')))));
}

} // namespace spindrift
