#include "core/formats/spectra/foula_file.h"

#include "core/formats/input/lines.h"
#include "core/spectra/rebinning.h"
#include "core/support/strings.h"

#include <algorithm>
#include <charconv>

namespace spindrift {
namespace {

constexpr std::size_t foulaLineLength = 21;
constexpr std::size_t foulaBandCount = 64;

std::string rightAligned(const std::string &text, std::size_t width)
{
    return std::string(width - std::min(width, text.size()), ' ') + text;
}

std::string printedAs(double value, std::chars_format format, int decimals)
{
    std::array<char, 400> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, format, decimals).ptr};
}

std::string fortranI(std::integral auto value, std::size_t width)
{
    return rightAligned(std::to_string(value), width);
}

std::string fortranF6(double value, int decimals)
{
    return rightAligned(printedAs(value, std::chars_format::fixed, decimals), 6);
}

// E12.6, for values that are not negative.
std::string fortranE(double value)
{
    if (!(value >= 1e-99))
        return "0.000000E+00";
    const std::string text = printedAs(value, std::chars_format::scientific, 5);
    const int exponent = std::stoi(text.substr(8)) + 1;
    return "0." + text.substr(0, 1) + text.substr(2, 5) + (exponent < 0 ? "E-" : "E+") +
           (std::abs(exponent) < 10 ? "0" : "") + std::to_string(std::abs(exponent));
}

// Tens of degrees, with 36 for north and 0 for calm or variable, then knots.
std::string foulaWindText(const SeaState &state)
{
    if (!hasValue(state.windMetresPerSecond))
        return {};
    const long knots = std::min(99L, std::lround(state.windMetresPerSecond / metresPerSecondPerKnot));
    const bool hasDirection = knots > 0 && hasValue(state.windDirectionDegrees);
    const long tens = hasDirection ? (std::lround(wrappedDegrees(state.windDirectionDegrees) / 10.0) + 35) % 36 + 1 : 0;
    return fortranI(tens, 2) + fortranI(knots, 2);
}

bool isFoulaHeading(std::string_view line)
{
    return lowerCase(trimmed(line)).starts_with("foula spectrum");
}

bool isFoulaFile(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return lines.next() && isFoulaHeading(lines.text().substr(0, foulaLineLength));
}

void nextFoulaLine(Lines &lines)
{
    if (!lines.next() || isFoulaHeading(lines.text()))
        lines.fail(Words::tr("the spectrum ends here, short of its 76 lines."));
}

double fortranNumberIn(const Lines &lines, std::string_view field)
{
    const auto number = parseFortranNumber(field);
    if (!number || *number < 0.0)
        lines.fail(Words::tr("expected a number that is not negative but found \"%1\".").with(excerpt(field)));
    return *number;
}

UtcSeconds foulaTime(const Lines &lines)
{
    Fields fields;
    splitFields(lines.text(), ' ', fields);
    std::array<int, 4> parts{};
    bool valid = fields.size() == parts.size();
    for (std::size_t i = 0; valid && i < parts.size(); ++i) {
        const double number = parseNumber(fields[i]).value_or(noValue);
        valid = number >= 0.0 && number <= 9999.0 && number == std::floor(number);
        parts[i] = valid ? static_cast<int>(number) : 0;
    }
    const auto [yearDigits, dayOfYear, hour, minute] = parts;
    const int year = yearDigits >= 100 ? yearDigits : yearDigits + (yearDigits < 50 ? 2000 : 1900);
    const UtcSeconds day = monthStart(year, 1) + (dayOfYear - 1) * secondsPerDay;
    if (!valid || dayOfYear < 1 || day >= monthStart(year, 13) || minute > 59 || hour * 60 + minute > 24 * 60)
        lines.fail(
            Words::tr("expected year, day of the year, hour and minute but found \"%1\".").with(excerpt(lines.text())));
    return day + hour * secondsPerHour + minute * secondsPerMinute;
}

void readFoulaWind(const Lines &lines, UtcSeconds time, Series &wind)
{
    const std::string text = rightAligned(std::string(trimmed(lines.text())), 4);
    const std::string_view tensText = trimmed(std::string_view(text).substr(0, text.size() - 2));
    const double tens = tensText.empty() ? 0.0 : fortranNumberIn(lines, tensText);
    const double knots = fortranNumberIn(lines, text.substr(text.size() - 2));
    if (tens > 36.0 && tens != 99.0) // The weather services' code for a variable wind.
        lines.fail(
            Words::tr("expected the wind's direction in tens of degrees and its speed in knots but found \"%1\".")
                .with(excerpt(lines.text())));
    appendWind(wind, time, knots * metresPerSecondPerKnot,
               tens >= 1.0 && tens <= 36.0 ? wrappedDegrees(10.0 * tens) : noValue);
}

void readFoulaBands(Lines &lines, Spectrum &spectrum)
{
    for (std::size_t band = 0; band < foulaBandCount; ++band) {
        nextFoulaLine(lines);
        const std::string_view text = trimmed(lines.text());
        const std::size_t gap = std::min(text.size(), text.find_first_of(" \t"));
        const std::string_view density = trimmed(text.substr(gap));
        const std::size_t exponent = density.find_first_of("EeDd");
        if (lines.isUnterminated() && (exponent == std::string_view::npos || density.size() < exponent + 4))
            lines.fail(Words::tr("the file is cut short in the middle of this line."));
        spectrum.frequencyHz.push_back(fortranNumberIn(lines, text.substr(0, gap)));
        spectrum.densityM2PerHz.push_back(fortranNumberIn(lines, density));
        if (band > 0 && spectrum.frequencyHz[band] <= spectrum.frequencyHz[band - 1])
            lines.fail(Words::tr("the frequencies do not rise."));
    }
    spectrum.bandwidthHz = bandwidthsFromCentres(spectrum.frequencyHz);
    // The format leaves its first two bands out of the moments.
    spectrum.lowestHz = (spectrum.frequencyHz[1] + spectrum.frequencyHz[2]) / 2.0;
}

void readFoulaSpectrum(Lines &lines, const std::string &path, FileContent &content)
{
    StationData &station = content.stations.front();
    if (!isFoulaHeading(lines.text()))
        lines.fail(Words::tr("expected the heading FOULA SPECTRUM but found \"%1\".").with(excerpt(lines.text())));
    nextFoulaLine(lines);
    Spectrum spectrum{.time = foulaTime(lines)};
    nextFoulaLine(lines);
    Fields fields;
    splitFields(lines.text(), ' ', fields);
    const double statedHsMetres = fortranNumberIn(lines, fields.front());
    const std::size_t hsLine = lines.number();

    nextFoulaLine(lines);
    if (lines.text().find('.') == std::string_view::npos) { // Otherwise the wind's line was blank.
        readFoulaWind(lines, spectrum.time, station.wind);
        nextFoulaLine(lines);
    }
    // The seven moments and Qp are worked out afresh from the bands.
    for (int line = 0; line < 8; ++line) {
        if (line > 0)
            nextFoulaLine(lines);
        fortranNumberIn(lines, lines.text());
    }
    readFoulaBands(lines, spectrum);

    const double hsMetres = parametersOf(spectrum).hsMetres;
    if (std::abs(hsMetres - statedHsMetres) > 0.01 + 0.03 * statedHsMetres)
        content.warnings.push_back(
            Words::tr("%1, line %2: Hs is given as %3 m, but the spectrum, which is used, has %4 m.")
                .with(path, hsLine, statedHsMetres, formatNumber(hsMetres, 3)));
    station.spectra.push_back(std::move(spectrum));
    ++station.rowsRead;
}

// A copy of a tape has lines of a fixed length and no line endings.
InputFile withLineEndings(const InputFile &file)
{
    if (file.bytes.find_first_of("\r\n") < 2 * foulaBandCount)
        return file;
    InputFile ended{file.path};
    for (std::size_t start = 0; start < file.bytes.size(); start += foulaLineLength)
        ended.bytes +=
            file.bytes.substr(start, foulaLineLength) + (start + foulaLineLength <= file.bytes.size() ? "\n" : "");
    return ended;
}

FileContent readFoulaFile(const InputFile &file, const ImportOptions & /*options*/)
{
    FileContent content{.stations = std::vector<StationData>(1)};
    const InputFile text = withLineEndings(file);
    for (Lines lines(text); lines.next();)
        readFoulaSpectrum(lines, file.path, content);
    return content;
}

} // namespace

/// The spectrum files of the IOS Foula wave climate report: 76 lines of 21 characters for each spectrum, which are a
/// heading, the time, Hs with Te and Tz, the wind, seven moments, Qp, and 64 frequencies with their densities.
extern const Reader foulaFileReader{.id = "foula",
                                    .title = LateWords::tr("Foula spectrum"),
                                    .recognises = isFoulaFile,
                                    .read = readFoulaFile,
                                    .fixedColumns = "date=time,densities=spectrum:m²/Hz"};

std::string foulaFileText(std::size_t serial, const SeaState &state, const SevenMoments &moments,
                          const Spectrum &spectrum)
{
    std::string text;
    const auto addLine = [&text](std::string line) {
        line.resize(foulaLineLength, ' ');
        text += line + '\n';
    };
    const CivilTime civil = toCivil(state.time);
    addLine("FOULA SPECTRUM  " + fortranI(serial, 3));
    addLine(fortranI(civil.year, 4) + fortranI((state.time - monthStart(civil.year, 1)) / secondsPerDay + 1, 4) +
            fortranI(civil.hour, 4) + fortranI(civil.minute, 4));
    addLine(fortranF6(state.hsMetres, 2) + fortranF6(state.teSeconds, 2) + fortranF6(state.tzSeconds, 2));
    addLine(foulaWindText(state));
    for (const double moment : moments)
        addLine(fortranE(moment));
    addLine(fortranE(parametersOf(spectrum).peakedness));

    Spectrum bands = evenBands(0.0255, 0.01, foulaBandCount);
    addRebinned(bands, spectrum);
    for (std::size_t band = 0; band < bands.size(); ++band)
        addLine(fortranF6(bands.frequencyHz[band], 4) + "   " + fortranE(bands.densityM2PerHz[band]));
    return text;
}

std::optional<double> parseFortranNumber(std::string_view text)
{
    std::string plain = lowerCase(trimmed(text));
    std::ranges::replace(plain, 'd', 'e');
    if (const std::size_t blankSign = plain.find("e "); blankSign != std::string::npos)
        plain[blankSign + 1] = '+';
    const std::size_t bareSign = plain.find_first_of("+-", 1);
    if (bareSign != std::string::npos && isDigit(plain[bareSign - 1]))
        plain.insert(bareSign, 1, 'e');
    return parseNumber(plain);
}

} // namespace spindrift
