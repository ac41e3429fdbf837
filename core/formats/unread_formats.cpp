#include "core/formats/unread_formats.h"

#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/support/strings.h"

#include <algorithm>
#include <array>

namespace spindrift {
namespace {

// The year to the second, each after its letter, as "y16,m08,d19,h18,m20,s00".
bool isOssiHeader(std::string_view start)
{
    constexpr std::string_view letters = "ymdhms";
    Fields fields;
    splitFields(start.substr(0, start.find_first_of("\r\n")), ',', fields);
    const auto isLetterAndNumber = [](char letter, std::string_view field) {
        return field.starts_with(letter) && hasValue(cellNumber(field.substr(1)));
    };
    return fields.size() >= letters.size() &&
           std::equal(letters.begin(), letters.end(), fields.begin(), isLetterAndNumber);
}

} // namespace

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
    refuseIf(name.find("{0xf21}") != std::string::npos || name.find("{0xf28}") != std::string::npos,
             Words::tr("Datawell directions without densities"), Words::tr("Import it together with its 0xF20 file."));
    refuseIf(name.ends_with(".rdt"), "Datawell .rdt", Words::tr("Convert it to .raw files with Datawell's software."));
    refuseIf(name.ends_with(".sdt"), "Datawell .sdt", Words::tr("Convert it to .spt files with Datawell's software."));
    refuseIf(name.ends_with(".bva"), "Datawell .bva",
             Words::tr("Convert it with Datawell's software, and import the {disp} or {0xF20} CSV files."));
    for (const char *suffix : {".was", ".wdr", ".wds", ".whd", ".wpr"})
        refuseIf(name.ends_with(suffix), std::string("Nortek ") + suffix,
                 Words::tr("Import the .wap or .wad file that Nortek's software exports."));
    refuseIf(name.ends_with(".rsk"), "RBR .rsk",
             Words::tr("Export it from Ruskin as text, and import the _burst.txt or _data.txt file."));
    refuseIf(name.find("_metadata.txt") != std::string::npos && (holds("ruskin") || holds("calibration_c0")),
             Words::tr("RBR's metadata"), Words::tr("Import the _burst.txt or _data.txt file beside it."));
    refuseIf(isOssiHeader(start), Words::tr("OSSI wave gauge"),
             Words::tr("Convert it to a CSV table with a time and a pressure in each row."));
    refuseIf(file.isBinary && start.starts_with("grib"), "GRIB", Words::tr("Download or convert it as NetCDF."));
    refuseIf(start.starts_with("\xd0\xcf\x11\xe0") && name.ends_with(".xls"), "Excel 97 (.xls)",
             Words::tr("Save it as .xlsx or CSV."));
}

} // namespace spindrift
