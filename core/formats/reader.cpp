#include "core/formats/reader.h"

#include "core/formats/datawell_raw.h"
#include "core/formats/elevation_record.h"
#include "core/formats/sea_state_table.h"
#include "core/model/strings.h"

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
    return joined(flags, " ");
}

const Reader *readerFor(const InputFile &file)
{
    // The stricter a format's signature, the earlier it stands.
    for (const Reader *reader : {&datawellRawReader, &seaStateTableReader, &elevationRecordReader})
        if (reader->recognises(file))
            return reader;
    return nullptr;
}

} // namespace spindrift
