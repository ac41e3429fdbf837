#include "core/formats/spectra/companions.h"

#include "core/support/strings.h"

#include <algorithm>
#include <map>
#include <utility>

namespace spindrift {

std::optional<SpectrumFileName> spectrumFileName(const std::filesystem::path &path)
{
    using enum SpectrumPart;
    static const std::map<std::string, SpectrumPart, std::less<>> ndbcProducts{
        {"data_spec", Density}, {"swden", Density}, {"swdir", Alpha1}, {"swdir2", Alpha2}, {"swr1", R1}, {"swr2", R2}};
    std::string name = lowerCase(path.filename().string());
    name.resize(name.size() - (name.ends_with(".gz") ? 3 : 0));
    for (const auto &[message, part] :
         {std::pair{"{0xf20}", Density}, {"{0xf21}", MeanAndSpread}, {"{0xf28}", SecondMoments}})
        if (const std::size_t found = name.find(message); found != std::string::npos)
            return SpectrumFileName{name.erase(found + 1, 5), part};

    for (const auto &[kind, part] : {std::pair{"_flt.", Density}, {"_sys.", SystemLog}})
        if (const std::size_t found = name.find(kind); found != std::string::npos)
            return SpectrumFileName{(path.parent_path() / name.substr(0, found + 1)).string(), part};

    for (const auto &[suffix, part] : {std::pair{".his", Density}, {".hiw", WaveByWave}})
        if (name.ends_with(suffix))
            return SpectrumFileName{(path.parent_path() / name).replace_extension(".his").string(), part};

    for (const auto &[whole, part] :
         {std::pair{"szz.csv", Density}, {"a1.csv", A1}, {"b1.csv", B1}, {"a2.csv", A2}, {"b2.csv", B2}})
        if (name == whole)
            return SpectrumFileName{(path.parent_path() / "szz.csv").string(), part};

    const std::size_t dot = name.rfind('.');
    if (const auto product = ndbcProducts.find(name.substr(dot + 1));
        dot != std::string::npos && product != ndbcProducts.end())
        return SpectrumFileName{name.substr(0, dot), product->second};

    // Five characters for the station, a letter, perhaps a "b" for a year's second file, and the year.
    constexpr std::string_view letters = "wdijk";
    const std::size_t year = name.size() > 6 && name[6] == 'b' ? 7 : 6;
    if (name.size() >= year + 4 && letters.find(name[5]) != std::string_view::npos &&
        std::ranges::all_of(name.substr(year, 4), isDigit))
        return SpectrumFileName{name.substr(0, 5) + '?' + name.substr(6),
                                static_cast<SpectrumPart>(letters.find(name[5]))};

    // The current year's files have the same names in folders named after the product, and then the month.
    const std::filesystem::path folder = path.parent_path();
    for (const std::filesystem::path &above : {folder, folder.parent_path()})
        if (const auto product = ndbcProducts.find(above.filename().string()); product != ndbcProducts.end())
            return SpectrumFileName{(above == folder ? "" : folder.filename().string()) + '/' + name, product->second};
    return std::nullopt;
}

void attachCompanions(std::vector<InputFile> &files)
{
    if (files.size() < 2)
        return;
    std::map<std::string, InputFile *> densities;
    for (InputFile &file : files)
        if (const auto name = spectrumFileName(file.path); name && name->part == SpectrumPart::Density)
            densities.emplace(name->family, &file);
    for (InputFile &file : files)
        if (const auto name = spectrumFileName(file.path);
            name && name->part != SpectrumPart::Density && densities.contains(name->family))
            densities[name->family]->companions.push_back(std::exchange(file, {}));
    std::erase_if(files, [](const InputFile &file) { return file.path.empty(); });
}

const InputFile *companionOf(const InputFile &file, SpectrumPart part)
{
    for (const InputFile &companion : file.companions)
        if (const auto name = spectrumFileName(companion.path); name && name->part == part)
            return &companion;
    return nullptr;
}

} // namespace spindrift
