#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/spectra/band_widths.h"
#include "core/formats/spectra/companions.h"
#include "core/formats/spectra/spreading.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

struct NdbcHeading
{
    char separator = ' ';
    std::size_t timeColumnCount = 0;
    std::vector<double> frequencyHz;        ///< Empty in real-time files, where each value is followed by its own.
    std::optional<SpectrumPart> statedPart; ///< Real-time files say what they hold.
    bool hasSeparationColumn = false;
};

std::optional<NdbcHeading> ndbcHeadingIn(std::string_view line)
{
    line = trimmed(line.substr(line.starts_with('#') ? 1 : 0));
    if (lowerCase(line.substr(0, 2)) != "yy")
        return std::nullopt;
    NdbcHeading heading{.separator = separatorOf(line.substr(0, 10))};
    Fields fields;
    splitFields(line, heading.separator, fields);
    if (fields.size() < 6 || lowerCase(fields[3]) != "hh")
        return std::nullopt;
    heading.timeColumnCount = lowerCase(fields[4]) == "mm" ? 5 : 4;
    const std::string first = lowerCase(fields[heading.timeColumnCount]);
    using enum SpectrumPart;
    for (const auto &[word, part] : {std::pair{"sep_freq", Density},
                                     {"spec_1", Density},
                                     {"alpha1_1", Alpha1},
                                     {"alpha2_1", Alpha2},
                                     {"r1_1", R1},
                                     {"r2_1", R2}})
        if (first == word)
            heading.statedPart = part;
    heading.hasSeparationColumn = first == "sep_freq";
    if (heading.statedPart)
        return heading;
    for (std::size_t i = heading.timeColumnCount; i < fields.size() && !fields[i].empty(); ++i)
        heading.frequencyHz.push_back(cellNumber(fields[i]));
    return areBandCentres(heading.frequencyHz) ? std::optional(heading) : std::nullopt;
}

std::optional<NdbcHeading> findNdbcHeading(Lines &lines)
{
    constexpr std::size_t mostTitleLines = 10;
    while (lines.next() && lines.number() <= mostTitleLines)
        if (auto heading = ndbcHeadingIn(lines.text()))
            return heading;
    return std::nullopt;
}

// The values of any of the five quantities, held where a spectrum has its densities.
Spectrum ndbcRow(const NdbcHeading &heading, const Lines &lines, const Fields &fields)
{
    const bool hasPairs = heading.frequencyHz.empty();
    const std::size_t first = heading.timeColumnCount + (heading.hasSeparationColumn ? 1 : 0);
    const std::size_t bandCount = hasPairs ? std::max<std::size_t>((std::max(fields.size(), first) - first + 1) / 2, 2)
                                           : heading.frequencyHz.size();
    lines.expectColumns(fields, first + bandCount * (hasPairs ? 2 : 1));
    const auto part = [&](std::size_t column) {
        return column < heading.timeColumnCount
                   ? static_cast<int>(std::clamp(lines.numberIn(fields[column], LateWords::tr("the time")), -1.0, 1e4))
                   : 0;
    };
    const auto time = toUtcSeconds({fourDigitYear(part(0)), part(1), part(2), part(3), part(4)});
    if (!time)
        lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(lines.text().substr(0, 16))));

    Spectrum row{.time = *time, .frequencyHz = heading.frequencyHz};
    if (const double splitHz = heading.hasSeparationColumn ? cellNumber(fields[first - 1]) : noValue;
        splitHz > 0.0 && splitHz < 9.0) // 9.999 is the missing code.
        row.splitHz = splitHz;
    row.densityM2PerHz.reserve(bandCount);
    for (std::size_t band = 0; band < bandCount; ++band) {
        const std::size_t column = first + band * (hasPairs ? 2 : 1);
        double value = cellNumber(fields[column]);
        if (!hasValue(value) && !isMissingWord(fields[column]))
            value = lines.numberIn(fields[column], LateWords::tr("a band's value"));
        row.densityM2PerHz.push_back(value == 999.0 || value == 9999.0 || value < 0.0 ? noValue : value);
        if (const std::string_view bracketed = hasPairs ? fields[column + 1] : ""; hasPairs)
            row.frequencyHz.push_back(bracketed.ends_with(')') ? cellNumber(bracketed.substr(1, bracketed.size() - 2))
                                                               : noValue);
    }
    if (hasPairs && !areBandCentres(row.frequencyHz))
        lines.fail(Words::tr("expected pairs of a value and a rising frequency in brackets."));
    return row;
}

// Joined files of several years have new headings, and perhaps new bands, along the way.
std::vector<Spectrum> ndbcRows(const InputFile &file)
{
    Lines lines(file);
    std::optional<NdbcHeading> heading = findNdbcHeading(lines);
    std::vector<Spectrum> rows;
    for (Fields fields; heading && lines.next();) {
        if (auto later = ndbcHeadingIn(lines.text())) {
            heading = std::move(later);
        } else if (!lines.text().starts_with('#')) {
            const std::size_t previousCount = fields.size();
            lines.split(heading->separator, fields);
            if (lines.isUnterminated() && heading->frequencyHz.empty())
                lines.expectColumns(fields, std::max(previousCount, fields.size()));
            rows.push_back(ndbcRow(*heading, lines, fields));
        }
    }
    return rows;
}

/// One of the four files of directions. It may be absent, or lack some times or bands.
class NdbcCompanion
{
public:
    NdbcCompanion(const InputFile &densities, SpectrumPart part)
    {
        if (const InputFile *file = companionOf(densities, part))
            m_rows = ndbcRows(*file);
        std::ranges::stable_sort(m_rows, {}, &Spectrum::time);
        // Historical files give r1 and r2 in hundredths, and real-time ones as fractions.
        const auto exceedsOne = [](const Spectrum &row) {
            return std::ranges::any_of(row.densityM2PerHz, [](double value) { return value > 1.5; });
        };
        if ((part == SpectrumPart::R1 || part == SpectrumPart::R2) && std::ranges::any_of(m_rows, exceedsOne))
            m_divisor = 100.0;
    }

    /// Its values in the spectrum's bands.
    [[nodiscard]] std::vector<double> valuesFor(const Spectrum &spectrum) const
    {
        std::vector<double> values(spectrum.size(), noValue);
        const auto row = std::ranges::lower_bound(m_rows, spectrum.time, {}, &Spectrum::time);
        if (row == m_rows.end() || row->time != spectrum.time)
            return values;
        constexpr double roundingHz = 6e-4;
        for (std::size_t band = 0; band < values.size(); ++band) {
            const auto found = std::ranges::lower_bound(row->frequencyHz, spectrum.frequencyHz[band] - roundingHz);
            if (found != row->frequencyHz.end() && *found < spectrum.frequencyHz[band] + roundingHz)
                values[band] =
                    row->densityM2PerHz[static_cast<std::size_t>(found - row->frequencyHz.begin())] / m_divisor;
        }
        return values;
    }

private:
    std::vector<Spectrum> m_rows;
    double m_divisor = 1.0;
};

void joinNdbcDirections(const InputFile &file, std::vector<Spectrum> &spectra)
{
    using enum SpectrumPart;
    const std::array<NdbcCompanion, 4> companions{{{file, Alpha1}, {file, R1}, {file, Alpha2}, {file, R2}}};
    for (Spectrum &spectrum : spectra) {
        std::array<std::vector<double>, 4> values;
        std::ranges::transform(companions, values.begin(),
                               [&](const NdbcCompanion &one) { return one.valuesFor(spectrum); });
        for (std::size_t band = 0; band < spectrum.size(); ++band)
            setSpreading(spectrum, band,
                         spreadingFromPolar(values[0][band], values[1][band], values[2][band], values[3][band]));
    }
}

bool isNdbcSpectra(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return findNdbcHeading(lines).has_value();
}

// Densities have decimals, and the other four quantities are whole numbers, which is all that a renamed file shows.
bool holdsDirections(const InputFile &file, const std::vector<Spectrum> &rows)
{
    Lines lines(file);
    if (const auto stated = findNdbcHeading(lines).value().statedPart)
        return *stated != SpectrumPart::Density;
    if (const auto name = spectrumFileName(file.path))
        return name->part != SpectrumPart::Density;
    const auto hasDecimals = [](const Spectrum &row) {
        return std::ranges::any_of(row.densityM2PerHz, [](double value) { return value - std::floor(value) > 0.0; });
    };
    return lines.next() && lines.text().find('.') == std::string_view::npos && std::ranges::none_of(rows, hasDecimals);
}

FileContent readNdbcSpectra(const InputFile &file, const ImportOptions & /*options*/)
{
    std::vector<Spectrum> spectra = ndbcRows(file);
    if (holdsDirections(file, spectra))
        throw UnreadFormat(file.path, Words::tr("holds only the directions of NDBC spectra. Import it together with "
                                                "their densities, under the names that NDBC gave the files."));
    for (Spectrum &spectrum : spectra) {
        spectrum.bandwidthHz = likelyBandwidthsHz(spectrum.frequencyHz);
        if (std::ranges::count(spectrum.densityM2PerHz, 99.0) == std::ssize(spectrum.densityM2PerHz))
            std::ranges::fill(spectrum.densityM2PerHz, noValue);
    }
    FileContent content{.stations = std::vector<StationData>(1)};
    if (!file.companions.empty())
        joinNdbcDirections(file, spectra);
    if (!file.companions.empty() && std::ranges::none_of(spectra, &Spectrum::hasDirections))
        content.warnings.push_back(
            Words::tr("%1 was read without directions, which need both alpha1 and r1 at its times.").with(file.path));
    content.stations.front().rowsRead = spectra.size();
    content.stations.front().spectra = std::move(spectra);
    return content;
}

} // namespace

/// NDBC's spectral densities, historical or real-time, with the directions of any companion files joined by time.
extern const Reader ndbcSpectraReader{.id = "ndbc-spectra",
                                      .title = LateWords::tr("NDBC spectra"),
                                      .recognises = isNdbcSpectra,
                                      .read = readNdbcSpectra,
                                      .fixedColumns = "date=time,densities=spectrum:m²/Hz"};

} // namespace spindrift
