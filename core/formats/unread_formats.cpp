#include "core/formats/unread_formats.h"

#include "core/formats/input/reader.h"
#include "core/support/strings.h"

#include <array>

namespace spindrift {

void refuseKnownFormat(const InputFile &file)
{
    const std::string start = lowerCase(std::string_view(file.bytes).substr(0, 200));
    const std::string name = lowerCase(file.name());
    const auto holds = [&start](std::string_view words) { return start.find(words) != std::string::npos; };
    const auto refuseIf = [&file](bool found, const std::string &format, const Phrase &advice = Phrase("")) {
        if (found)
            throw UnreadFormat(file.path,
                               std::string(trimmed(Words::tr("its format, %1, is not one that Spindrift reads. %2")
                                                       .with(format, std::string(advice)))));
    };
    refuseIf(start.starts_with("triaxys buoy data"), "TRIAXYS");
    refuseIf(holds("ens_count") && holds("szz_re"), "Spotter SPC", Words::tr("Import the FLT files beside it."));
    refuseIf(start.starts_with("frequency\t") && holds("\tvariancedensity\t"), Words::tr("Sofar's spectra in JSON"));
    refuseIf(name.ends_with(".hiw"), "Datawell .hiw", Words::tr("Import the .his or .raw files beside it."));
    refuseIf(name.find("{0xf21}") != std::string::npos || name.find("{0xf28}") != std::string::npos,
             Words::tr("Datawell directions without densities"), Words::tr("Import it together with its 0xF20 file."));
    refuseIf(name.ends_with(".hxv") || name.ends_with(".rdt") || name.ends_with(".sdt") || name.ends_with(".bva"),
             Words::tr("Datawell logger or hexadecimal data"), Words::tr("Convert it with the maker's software."));
    refuseIf(file.isBinary && start.starts_with("grib"), "GRIB", Words::tr("Download or convert it as NetCDF."));
    refuseIf(start.starts_with("\xd0\xcf\x11\xe0") && name.ends_with(".xls"), "Excel 97 (.xls)",
             Words::tr("Save it as .xlsx or CSV."));
}

} // namespace spindrift
