#include "core/formats/input/reader.h"

#include "core/formats/input/time_stamps.h"
#include "core/support/strings.h"

namespace spindrift {

std::string describeOptions(const ImportOptions &options)
{
    std::vector<std::string> flags;
    if (options.rateHz)
        flags.push_back("--rate " + formatNumber(*options.rateHz));
    if (options.start)
        flags.push_back("--start " + formatIsoTime(*options.start));
    if (options.recordMinutes)
        flags.push_back("--record-minutes " + formatNumber(*options.recordMinutes));
    if (options.dateOrder)
        flags.push_back("--date-order " + std::string(dateOrderIds.at(static_cast<std::size_t>(*options.dateOrder))));
    if (options.zoneSeconds)
        flags.push_back("--zone " + formatZone(*options.zoneSeconds));
    if (!options.columns.empty())
        flags.push_back("--column \"" + formatColumnChoices(options.columns) + '"');
    for (const double code : options.missingCodes)
        flags.push_back("--missing " + formatNumber(code, 12));
    for (const std::string &word : options.missingWords)
        flags.push_back("--missing " + word);
    if (options.flagScheme)
        flags.push_back("--flags " +
                        std::string(allFlagSchemes().at(static_cast<std::size_t>(*options.flagScheme)).id));
    if (!options.station.empty())
        flags.push_back("--station \"" + options.station + '"');
    if (options.point)
        flags.push_back("--point " + formatNumber(options.point->latitudeDegrees) + ',' +
                        formatNumber(options.point->longitudeDegrees));
    if (options.windHeightMetres)
        flags.push_back("--wind-height " + formatNumber(*options.windHeightMetres));
    if (options.skipHeave)
        flags.emplace_back("--skip-heave");
    return joined(flags, " ");
}

} // namespace spindrift
