#include "core/formats/table/column_doubts.h"

#include "core/formats/table/foreign_headings.h"
#include "core/formats/table/vocabulary.h"
#include "core/model/spectrum.h"
#include "core/support/strings.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace spindrift {
namespace {

double medianOfColumn(std::vector<double> values)
{
    std::erase_if(values, std::not_fn(hasValue));
    return quantileInPlace(values, 0.5);
}

bool neverChanges(std::span<const double> values)
{
    const auto first = std::ranges::find_if(values, hasValue);
    return std::none_of(first, values.end(), [first](double value) { return std::abs(value - *first) > 0.0; }) &&
           std::ranges::count_if(values, hasValue) >= fewestValuesThatShouldVary;
}

// In a strong wind the waves come from where it does. If they come from the opposite side, one of them says "towards".
bool wavesOpposeWind(RawRows &rows)
{
    const std::vector<double> &wavesFrom = rows[quantity::direction];
    const std::vector<double> &windFrom = rows[quantity::windDirection];
    const std::vector<double> &speeds = rows[quantity::windSpeed];
    std::size_t strongCount = 0;
    std::size_t opposedCount = 0;
    for (std::size_t row = 0; row < std::min({wavesFrom.size(), windFrom.size(), speeds.size()}); ++row) {
        const double apartDegrees = std::abs(wavesFrom[row] - windFrom[row]);
        if (speeds[row] > 10.0 && hasValue(apartDegrees)) {
            ++strongCount;
            opposedCount += std::abs(apartDegrees - 180.0) < 60.0 ? 1U : 0U;
        }
    }
    return strongCount >= 30 && opposedCount * 4 > strongCount * 3;
}

// No ocean has a median wind much above 12 m/s, and such a wind raises over half the Hs of Pierson and Moskowitz.
bool windLooksTooHigh(RawRows &rows)
{
    const double metresPerSecond = medianOfColumn(rows[quantity::windSpeed]);
    const double fullyDevelopedMetres = 0.0246 * metresPerSecond * metresPerSecond;
    return metresPerSecond > 22.0 ||
           (metresPerSecond > 12.0 && !(medianOfColumn(rows[quantity::hs]) > 0.5 * fullyDevelopedMetres));
}

// Wind seas are seldom steeper than 1 in 13 by Tz, or 1 in 20 by Tp.
bool heightLooksTooHigh(RawRows &rows)
{
    const double hsMetres = medianOfColumn(rows[quantity::hs]);
    return hsMetres > 9.0 || significantSteepness(hsMetres, medianOfColumn(rows[quantity::tz])) > 0.09 ||
           significantSteepness(hsMetres, medianOfColumn(rows[quantity::tp])) > 0.06;
}

bool looksLikeRadians(std::span<const double> directions)
{
    return std::ranges::none_of(directions, [](double value) { return value > 6.3; }) &&
           std::ranges::count_if(directions, [](double value) { return value > std::floor(value); }) >=
               fewestValuesThatShouldVary / 2;
}

// Empty if the values suit the unit that was assumed.
std::string likelierUnit(RawRows &rows, const Quantity &assumed)
{
    const std::vector<double> &values = rows[assumed.id.c_str()];
    if (assumed.id == quantity::windSpeed)
        return windLooksTooHigh(rows) ? "kn" : "";
    if (assumed.id == quantity::hs)
        return heightLooksTooHigh(rows) ? "ft" : "";
    if (assumed.isDirection())
        return looksLikeRadians(values) ? "rad" : "";
    return assumed.unit == "s" && medianOfColumn(values) < 0.5 ? "Hz" : "";
}

/// The words of a heading, for telling what it may hold.
class HeadingWords
{
public:
    explicit HeadingWords(const ColumnAccount &column) : m_meaning(meaningOfHeading(column.heading))
    {
        m_key = plainKey(m_meaning.further.name);
        m_words = m_key + ' ' + plainKey(headingInEnglish(m_meaning.further.name));
        m_measure =
            unitNamed(m_meaning.further.unit.empty() ? column.unit : m_meaning.further.unit).value_or(Unit{}).measure;
    }

    [[nodiscard]] bool isSomethingElse() const
    {
        const bool hasRole = m_meaning.role != ColumnRole::Ignored && m_meaning.role != ColumnRole::UnnamedPeriod;
        return m_key.empty() || hasRole || m_meaning.further.builtIn != nullptr ||
               holds("swell windsea windwave part sw1 sw2 spread spr sigma std dev err flag qc qual max min gust cur "
                     "stokes "
                     "drift compass heading count sampl burst bounds bnds");
    }

    // Datawell and wave-by-wave analyses give other periods, none of which is Tz, Te or Tp.
    [[nodiscard]] bool mayBePeriod() const
    {
        if (holds("temp time tide tilt tair tref tdw tpc tsig th1 t13 t110 third tenth crest significant") ||
            m_key == "ti" || m_key == "tc" || m_key == "t3" || m_key == "ts" || m_key == "t10")
            return false;
        const bool isSymbol = m_key.size() <= 5 && m_key.starts_with('t') && m_measure == Measure::None &&
                              m_key.find_first_of("mpzea0") == 1;
        return m_meaning.role == ColumnRole::UnnamedPeriod || holds("period") || isSymbol ||
               (m_measure == Measure::Duration && (m_key.starts_with('t') || holds("per")));
    }

    [[nodiscard]] bool isInSeconds() const { return m_measure == Measure::Duration && m_key.starts_with('t'); }
    [[nodiscard]] bool mayBeWaveHeight() const { return holds("waveheight hm0 hsig"); }
    [[nodiscard]] bool mayBeDirection() const { return (holds("dir") && !holds("directional")) || holds("theta"); }
    [[nodiscard]] bool isOfWind() const
    {
        return holds("wind wnd anem") || m_key.starts_with("ws") || m_key.starts_with("wd");
    }
    [[nodiscard]] bool mayBeWindSpeed() const
    {
        return isOfWind() && !mayBeDirection() && !m_key.starts_with("wd") && !holds("chill height");
    }

private:
    [[nodiscard]] bool holds(std::string_view parts) const
    {
        return std::ranges::any_of(splitAt(parts, ' '),
                                   [this](std::string_view part) { return m_words.find(part) != std::string::npos; });
    }

    HeadingMeaning m_meaning;
    std::string m_key;
    std::string m_words;
    Measure m_measure = Measure::None;
};

// The role, as --column takes it, that the column looks fit for and no other fills. Empty if there is none.
std::string likelyRole(const HeadingWords &words, const std::set<std::string, std::less<>> &filled)
{
    const auto lacks = [&filled](std::string_view id) { return !filled.contains(id); };
    const bool hasWaves = !lacks(quantity::hs);
    if (words.mayBeWaveHeight())
        return hasWaves || !lacks("spectrum") || !lacks("heave") ? "" : "hs";
    const bool lacksAnyPeriod = lacks(quantity::tz) && lacks(quantity::te) && lacks(quantity::tp);
    if ((words.mayBePeriod() || (lacksAnyPeriod && words.isInSeconds())) && hasWaves) {
        for (const char *period : {quantity::tz, quantity::te, quantity::tp})
            if (lacks(period))
                return period;
        return {};
    }
    if (words.mayBeWindSpeed())
        return lacks(quantity::windSpeed) && lacks("wind_east") ? "wind-speed" : "";
    if (words.isOfWind())
        return words.mayBeDirection() && lacks(quantity::windDirection) && lacks("wind_east") ? "wind-direction" : "";
    return words.mayBeDirection() && hasWaves && lacks(quantity::direction) && lacks("spectrum") ? "direction" : "";
}

} // namespace

std::vector<std::string> doubtsAboutValues(RawRows &rows)
{
    std::vector<std::string> doubts;
    std::vector<std::string> unchanging;
    for (const auto &[index, column] : rows.accounts) {
        const Quantity *known = findBuiltIn(column.role);
        if (known == nullptr || !known->isBasic)
            continue;
        if (neverChanges(rows[known->id.c_str()]))
            unchanging.push_back('"' + column.heading + '"');
        if (const std::string unit = column.basis == UnitBasis::Assumed ? likelierUnit(rows, *known) : "";
            !unit.empty())
            doubts.push_back((unit == "kn" || unit == "ft" ? Words::tr("\"%1\" has no unit, so %2 was assumed, but its "
                                                                       "values look too high. If it is in %3, give %4.")
                                                           : Words::tr("\"%1\" has no unit, so %2 was assumed, but its "
                                                                       "values look too low. If it is in %3, give %4."))
                                 .with(column.heading, column.unit, unit,
                                       columnFlag(column.heading, roleInfo(known->id.c_str()).id + ':' + unit)));
    }
    if (!unchanging.empty())
        doubts.push_back(
            Words::tr("%1 never changes, but was used. If it was not measured, drop it with --column HEADING=ignore.")
                .with(joined(unchanging, ", ")));
    if (wavesOpposeWind(rows))
        doubts.push_back(
            Words::tr("in strong winds its waves come from the opposite side. If a column gives where they go, "
                      "say so with --column HEADING=direction:towards."));
    return doubts;
}

std::vector<std::string> doubtsAboutUnusedColumns(std::span<const ColumnAccount> columns)
{
    constexpr std::size_t mostNamed = 6;
    std::set<std::string, std::less<>> filled;
    for (const ColumnAccount &column : columns)
        filled.insert({column.role, column.secondRole});
    if (filled.contains("spectrum"))
        filled.insert({quantity::tz, quantity::te, quantity::tp});

    std::vector<std::string> doubts;
    std::vector<std::string> likely;
    std::string advice;
    for (const ColumnAccount &column : columns) {
        if (column.whyUnused == WhyUnused::AlwaysZero)
            doubts.push_back(Words::tr("\"%1\" never changes from 0, so it was not used.").with(column.heading));
        const bool isSpare = column.role.empty()
                                 ? column.whyUnused == WhyUnused::NotKnown
                                 : column.role != "spectrum" && roleWithAccountId(column.role).kind == ColumnRole::Own;
        if (!isSpare || likely.size() == mostNamed)
            continue;
        const HeadingWords words(column);
        if (const std::string role = words.isSomethingElse() ? "" : likelyRole(words, filled); !role.empty()) {
            likely.push_back('"' + column.heading + '"');
            advice = advice.empty() ? columnFlag(column.heading, role) : advice;
        }
    }
    if (!likely.empty())
        doubts.push_back(
            Words::tr(
                "%1 may be a wave height, a period, a direction or a wind, but was not used as one. If it is, say "
                "which, as with %2.")
                .with(joined(likely, ", "), advice));
    return doubts;
}

} // namespace spindrift
