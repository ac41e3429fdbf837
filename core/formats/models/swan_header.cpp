#include "core/formats/models/swan_header.h"

#include "core/formats/spectra/spreading.h"
#include "core/support/strings.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

[[noreturn]] void refuseSwanTestOutput(const std::string &path)
{
    throw UnreadFormat(path, Words::tr("it is SWAN's test output, of iterations or source terms, which Spindrift does "
                                       "not read. Have SWAN write spectra with SPECOUT."));
}

std::vector<ModelPoint> readSwanLocations(ModelText &text, bool isSpherical)
{
    std::vector<ModelPoint> points;
    const std::size_t count = text.nextCount(LateWords::tr("the number of points"), mostModelPoints);
    while (points.size() < count) {
        const double x = text.line().numberIn(text.nextWord(), LateWords::tr("the position"));
        const double y =
            text.line().numberIn(text.fields().size() > 1 ? text.fields()[1] : "", LateWords::tr("the position"));
        if (isSpherical && !(std::abs(x) <= 360.0 && std::abs(y) <= 90.0))
            text.line().fail(Words::tr("%1 and %2 are not a longitude and a latitude.").with(x, y));
        points.push_back(isSpherical ? sphericalPoint(y, x) : planePoint(x, y));
    }
    return points;
}

// A count, and then a number to a line. The rest of each line is a remark.
std::vector<double> readSwanList(ModelText &text, LateWords countName, std::size_t most, LateWords itemName)
{
    std::vector<double> values;
    for (const std::size_t count = text.nextCount(countName, most); values.size() < count;)
        values.push_back(text.line().numberIn(text.nextWord(), itemName));
    return values;
}

void readSwanFrequencies(ModelText &text, SwanHeader &header)
{
    header.frequencyHz = readSwanList(text, LateWords::tr("the number of frequencies"), mostModelFrequencies,
                                      LateWords::tr("the frequency"));
    if (!areBandCentres(header.frequencyHz))
        text.line().fail(Words::tr("the frequencies up to here are not two or more that rise."));
    header.bandwidthHz = bandwidthsFromCentres(header.frequencyHz);
}

void readSwanDirections(ModelText &text, SwanHeader &header)
{
    std::vector<double> degrees = readSwanList(text, LateWords::tr("the number of directions"), mostModelDirections,
                                               LateWords::tr("the direction"));
    if (header.isCartesian)
        std::ranges::transform(degrees, degrees.begin(), nauticalFromCartesian);
    header.directions = evenDirectionBins(degrees);
    if (!header.directions)
        text.line().fail(Words::tr("the directions up to here are not two or more in even steps."));
}

void takeSwanDensityName(const ModelText &text, const std::string &path, SwanHeader &header)
{
    const std::string name = lowerCase(text.fields().front());
    if (name == "acdens")
        throw UnreadFormat(path, Words::tr("it is a SWAN restart file, of action densities (AcDens), which Spindrift "
                                           "does not read. Have SWAN write spectra with SPECOUT."));
    if (name != "vadens" && name != "endens")
        text.line().fail(Words::tr("expected %1 but found \"%2\".").with("VaDens, EnDens", excerpt(text.fields()[0])));
    header.densityDivisor = name == "endens" ? seaWaterKgPerMetre3 * gravityMetresPerSecond2 : 1.0;
}

// The density, and in one dimension also the mean direction and the spread.
void readSwanQuantities(ModelText &text, const std::string &path, SwanHeader &header)
{
    constexpr std::size_t mostQuantities = 100;
    const std::size_t count = text.nextCount(LateWords::tr("the number of quantities"), mostQuantities);
    if (count > (header.directions ? 1U : 3U))
        refuseSwanTestOutput(path);
    for (std::size_t i = 0; i < count; ++i) {
        const std::string name = lowerCase(text.nextWord());
        if (i == 0)
            takeSwanDensityName(text, path, header);
        else if (i == 1 && name != "ndir" && name != "cdir")
            refuseSwanTestOutput(path);
        else if (i == 2 && !name.starts_with("dsprd") && !name.starts_with("degr"))
            text.line().fail(Words::tr("expected %1 but found \"%2\".").with("DSPRDEGR", excerpt(text.fields()[0])));
        header.isCartesian = header.isCartesian || name == "cdir";
        if (lowerCase(text.nextWord()).find("rad") != std::string::npos)
            text.line().fail(Words::tr("the unit is \"%1\", but SWAN's spectra are in hertz and degrees.")
                                 .with(excerpt(text.fields().front())));
        header.exceptionValues.push_back(text.line().numberIn(text.nextWord(), LateWords::tr("the exception value")));
    }
}

void takeSwanComments(const ModelText &text, SwanHeader &header)
{
    std::vector<double> widthsHz;
    Fields fields;
    for (const std::string_view comment : text.comments()) {
        header.isInUtc = header.isInUtc || comment == swan_comment::utc;
        header.isSynthetic = header.isSynthetic || comment == swan_comment::synthetic;
        if (comment.starts_with(swan_comment::depth))
            if (const double metres = cellNumber(trimmed(comment.substr(swan_comment::depth.size())));
                metres >= 0.1 && metres <= 12000.0)
                header.depthMetres = metres;
        if (comment.starts_with(swan_comment::widths)) {
            splitFields(comment.substr(swan_comment::widths.size()), ' ', fields);
            std::ranges::transform(fields, std::back_inserter(widthsHz), anyCellNumber);
        }
    }
    if (widthsHz.empty())
        return;
    if (widthsHz.size() != header.frequencyHz.size() ||
        !std::ranges::all_of(widthsHz, [](double hertz) { return hertz > 0.0; }))
        text.line().fail(Words::tr("the comments above do not give a band width for each frequency. If the "
                                   "frequencies were changed, delete those comments."));
    header.bandwidthHz = std::move(widthsHz);
}

} // namespace

SwanHeader readSwanHeader(ModelText &text, const std::string &path, std::vector<std::string> &warnings)
{
    SwanHeader header;
    text.nextWord(); // "SWAN"
    for (std::string word = lowerCase(text.nextWord()); word != "quant"; word = lowerCase(text.nextWord())) {
        if (word == "time") {
            header.hasTimes = true;
            if (text.nextWord() != "1")
                text.line().fail(Words::tr("its time coding option is %1, but only 1, YYYYMMDD.hhmmss, is read.")
                                     .with(excerpt(text.fields().front())));
        } else if (word == "iter") {
            refuseSwanTestOutput(path);
        } else if (word == "lonlat" || word == "locations") {
            header.points = readSwanLocations(text, word == "lonlat");
        } else if (word == "afreq" || word == "rfreq") {
            readSwanFrequencies(text, header);
            if (word == "rfreq")
                warnings.push_back(Words::tr("%1: its frequencies are relative to the current (RFREQ), and so are the "
                                             "periods that come from them.")
                                       .with(path));
        } else if (word == "ndir" || word == "cdir") {
            header.isCartesian = word == "cdir";
            readSwanDirections(text, header);
        } else {
            text.line().fail(
                Words::tr("expected %1 but found \"%2\".")
                    .with("TIME, LONLAT, LOCATIONS, AFREQ, RFREQ, NDIR, CDIR, QUANT", excerpt(text.fields().front())));
        }
    }
    if (header.frequencyHz.empty())
        text.line().fail(Words::tr("the lines above give no frequencies."));
    if (header.points.empty()) // A boundary file need not say where it is.
        header.points.push_back(planePoint(0.0, 0.0));
    readSwanQuantities(text, path, header);
    takeSwanComments(text, header);

    if (header.isCartesian && !hasValue(header.points.front().latitudeDegrees))
        warnings.push_back(
            Words::tr("%1: its directions are Cartesian (CDIR), and its x axis was taken to point east.").with(path));
    if (header.densityDivisor != 1.0)
        warnings.push_back(Words::tr("%1: its energy densities (EnDens) were taken to be of water of %2 kg/m³.")
                               .with(path, seaWaterKgPerMetre3));
    return header;
}

std::string warningOfSwanZone(const std::string &path)
{
    return Words::tr("%1: SWAN names no time zone, so its times were read as UTC. Give any other with --zone.")
        .with(path);
}

} // namespace spindrift
