#include "core/formats/reader.h"

#include "core/formats/datawell_raw.h"
#include "core/formats/elevation_record.h"
#include "core/formats/foula_file.h"
#include "core/formats/netcdf/netcdf_reader.h"
#include "core/formats/sea_state_table.h"
#include "core/formats/spotter_heave.h"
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
    if (file.isBinary)
        return netcdfReader.recognises(file) ? &netcdfReader : nullptr;
    // The stricter a format's signature, the earlier it stands.
    for (const Reader *reader : {&datawellRawReader, &foulaFileReader, &spotterFltReader, &spotterDisplacementReader,
                                 &seaStateTableReader, &elevationRecordReader})
        if (reader->recognises(file))
            return reader;
    return nullptr;
}

} // namespace spindrift
