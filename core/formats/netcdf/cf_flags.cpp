#include "core/formats/netcdf/cf_flags.h"

#include "core/formats/input/lines.h"
#include "core/formats/netcdf/cf_variables.h"
#include "core/formats/table/vocabulary.h"
#include "core/support/strings.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace spindrift {
namespace {

/// What the numbers of one variable of flags mean.
class FlagMeanings
{
public:
    FlagMeanings(const NetcdfVariable &flags, const ImportOptions &options)
        : m_scheme(options.flagScheme),
          m_codes(flags.attributes.numbers("flag_values")),
          m_masks(flags.attributes.numbers("flag_masks"))
    {
        splitFields(flags.attributes.text("flag_meanings"), ' ', m_words);
    }

    [[nodiscard]] bool areGiven() const
    {
        return m_scheme || !m_masks.empty() || (!m_words.empty() && m_words.size() == m_codes.size());
    }
    [[nodiscard]] const std::set<std::string> &unknown() const { return m_unknown; }

    Status statusOf(double flag)
    {
        if (!hasValue(flag))
            return Status::Good;
        const auto [entry, isNew] = m_known.try_emplace(flag);
        if (isNew)
            entry->second = m_scheme || m_masks.empty() ? statusOfCode(flag) : statusOfBits(flag);
        return entry->second;
    }

private:
    Status doubted(std::string flag)
    {
        m_unknown.insert(std::move(flag));
        return Status::Suspect;
    }

    Status statusOfMeaning(std::size_t index, double flag)
    {
        if (index >= m_words.size())
            return doubted(formatNumber(flag));
        const auto status = statusOfWord(m_words[index]);
        return status ? *status : doubted(std::string(m_words[index]));
    }

    Status statusOfCode(double flag)
    {
        const auto index = static_cast<std::size_t>(std::ranges::find(m_codes, flag) - m_codes.begin());
        if (!m_scheme && areGiven() && index < m_codes.size())
            return statusOfMeaning(index, flag);
        const FlagVerdict verdict = verdictOfFlag(flag, m_scheme.value_or(FlagScheme::Ioc));
        const bool isOutsideItsList = !m_scheme && areGiven() && verdict.status == Status::Good && flag != 0.0;
        return verdict.isKnown && !isOutsideItsList ? verdict.status : doubted(formatNumber(flag));
    }

    Status statusOfBits(double flag)
    {
        const auto bitsOf = [](double number) {
            return std::abs(number) < 9e18 ? static_cast<std::int64_t>(number) : 0;
        };
        const std::int64_t bits = bitsOf(flag);
        std::int64_t unexplained = bits;
        Status status = Status::Good;
        for (std::size_t i = 0; i < m_masks.size(); ++i) {
            const std::int64_t masked = bits & bitsOf(m_masks[i]);
            unexplained &= ~masked;
            if (m_codes.size() == m_masks.size() ? masked == bitsOf(m_codes[i]) : masked != 0)
                status = worseStatus(status, statusOfMeaning(i, m_masks[i]));
        }
        return unexplained == 0 ? status : worseStatus(status, doubted(formatNumber(flag)));
    }

    std::optional<FlagScheme> m_scheme;
    std::span<const double> m_codes;
    std::span<const double> m_masks;
    Fields m_words;
    std::map<double, Status> m_known;
    std::set<std::string> m_unknown;
};

bool sumsUpOtherFlags(const NetcdfVariable *flags)
{
    const std::string name = lowerCase(flags->name);
    return flags->attributes.text("standard_name") == "aggregate_quality_flag" || name.ends_with("_agg") ||
           name.ends_with("aggregate") || name.ends_with("flagprimary");
}

bool saysItHoldsFlags(const NetcdfVariable &variable)
{
    const NetcdfAttributes &attributes = variable.attributes;
    return !attributes.numbers("flag_values").empty() || !attributes.numbers("flag_masks").empty() ||
           attributes.text("standard_name").ends_with("_flag");
}

} // namespace

std::vector<const NetcdfVariable *> flagVariablesOf(const NetcdfFile &file, const NetcdfVariable &variable,
                                                    const ImportOptions &options)
{
    std::vector<const NetcdfVariable *> found;
    const auto consider = [&](std::string_view name, bool mustSaySo) {
        const NetcdfVariable *flags = siblingOf(file, variable, {name});
        if (flags != nullptr && !flags->isText && !flags->dimensions.empty() &&
            (!mustSaySo || saysItHoldsFlags(*flags)) &&
            std::ranges::all_of(flags->dimensions, [&](const NetcdfDimension &one) { return variable.has(one.id); }) &&
            std::ranges::count(found, flags) == 0)
            found.push_back(flags);
    };
    for (const char *suffix : {"_qc", "_qc_agg", "_quality_control"})
        consider(variable.name + suffix, false);
    consider("waveFlagPrimary", false);
    consider("FlagPrimary", false);
    for (const char *attribute : {"ancillary_variables", "ancillary_variable"}) // AODN writes the second.
        for (const std::string_view ancillary : splitAt(variable.attributes.text(attribute), ' '))
            consider(ancillary, true);
    const bool hasOwnFlags = !found.empty();
    for (const NetcdfVariable &other : file.variables()) {
        const auto choice = std::ranges::find_if(
            options.columns, [&other](const ColumnChoice &each) { return isHeadingNamed(other.name, each.column); });
        if (choice != options.columns.end() && choice->role != ColumnRole::Flag)
            std::erase(found, &other);
        else if (choice != options.columns.end() ||
                 (!hasOwnFlags && saysItHoldsFlags(other) && meaningOfHeading(other.name).role == ColumnRole::Flag))
            consider(other.name, false);
    }
    const auto aggregate = std::ranges::find_if(found, sumsUpOtherFlags);
    return aggregate == found.end() ? found : std::vector{*aggregate};
}

std::vector<Status> statusesOf(const NetcdfFile &file, const NetcdfVariable &variable, const NetcdfPlace &place,
                               const ImportOptions &options, std::vector<std::string> &warnings)
{
    std::vector<Status> statuses;
    for (const NetcdfVariable *variableOfFlags : flagVariablesOf(file, variable, options)) {
        const std::vector<double> flags = file.values(*variableOfFlags, place);
        if (!statuses.empty() && statuses.size() != flags.size())
            continue;
        statuses.resize(flags.size(), Status::Good);
        FlagMeanings meanings(*variableOfFlags, options);
        for (std::size_t i = 0; i < flags.size(); ++i)
            statuses[i] = worseStatus(statuses[i], meanings.statusOf(flags[i]));
        if (!meanings.unknown().empty())
            warnings.push_back(unknownFlagsWarning(variableOfFlags->name, meanings.unknown(), true));
        else if (!meanings.areGiven() && !evidentFlagScheme(flags))
            warnings.push_back(
                Words::tr("\"%1\" does not say what its flags mean, so those of the IOC were assumed: 3 is suspect, "
                          "4 and 9 fail. If all but 0 fail, give --flags nonzero.")
                    .with(variableOfFlags->name));
    }
    return statuses;
}

} // namespace spindrift
