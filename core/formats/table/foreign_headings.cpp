#include "core/formats/table/foreign_headings.h"

#include "core/formats/input/column_roles.h"
#include "core/support/strings.h"

#include <algorithm>
#include <array>
#include <map>
#include <vector>

namespace spindrift {
namespace {

struct GlossaryEntry
{
    std::string_view english; ///< Empty for words that add nothing.
    std::string_view foreign; ///< Without accents, parted by blanks.
};

// In the order in which the words stand in an English heading.
constexpr auto glossary = std::to_array<GlossaryEntry>({
    {"", "de des du d l del della delle dell la le les el do da dos das di der van au en proced procedencia provenance "
         "provenienza espectral spectrale moto"},
    {"significant", "significative significatif significativa significante signifikante signifikant signif sign"},
    {"max", "maximale maxima maximo massima massimo hochste hoogste"},
    {"mean", "moyenne moyen moy media medio mittlere mittel gemiddelde gem"},
    {"peak", "pic pico picco piek spitzen"},
    {"energy", "energie energia energetique energetica energetico"},
    {"zero crossing", "nulldurchgang nulldurchgangs nuldoorgang nuldoorgangs cero"},
    {"swell", "dunung dunungs duenung deining deinings marulho mardefondo marelungo"},
    {"windsea", "merduvent mardeviento mardevento maredivento windsee windzee"},
    {"wave",
     "vague vagues houle ola olas oleaje onda ondas onde ondoso ondulacao welle wellen seegang seegangs golf golven"},
    {"wind", "vent viento vento"},
    {"current", "courant corriente corrente stromung stromungs stroemung stroemungs stroom"},
    {"sea", "mer mar mare meer meeres zee"},
    {"water", "eau agua acqua wasser"},
    {"gust", "rafale rafales racha rachas rajada raffica boe boen stoot stoten"},
    {"height", "hauteur haut altura altezza hohe hoehe hoogte"},
    {"period", "periode periodo"},
    {"direction", "direccion direcc direcao direccao direzione richtung richting"},
    {"speed", "vitesse velocidad velocidade velocita geschwindigkeit snelheid intensita intensidad intensidade"},
    {"spread", "etalement etal dispersion dispersao dispersione spreiding"},
    {"temperature", "temperatura temperatur temperatuur temp"},
    {"level", "niveau nivel livello stand"},
    {"depth", "profondeur profundidad profundidade profondita tiefe diepte"},
    {"(towards)", "propagation propagacion propagacao propagazione hacia vers nach naar"},
});

using EntryByWord = std::map<std::string_view, std::size_t, std::less<>>;

const EntryByWord &entryByWord()
{
    static const EntryByWord entries = [] {
        EntryByWord found;
        for (std::size_t entry = 0; entry < glossary.size(); ++entry) {
            found[glossary[entry].english] = entry;
            for (const std::string_view word : splitAt(glossary[entry].foreign, ' '))
                found[word] = entry;
        }
        found["dir"] = found["direction"];
        return found;
    }();
    return entries;
}

// German and Dutch join words, as in "Wellenhöhe". False, adding nothing, unless the whole word is made of known ones.
bool addParts(std::string_view word, std::size_t shortestPart, std::vector<std::size_t> &entries)
{
    for (std::size_t length = word.size(); length >= shortestPart; --length) {
        const auto found = entryByWord().find(word.substr(0, length));
        if (found != entryByWord().end() &&
            (length == word.size() || (length >= 3 && addParts(word.substr(length), 3, entries)))) {
            entries.push_back(found->second);
            return true;
        }
    }
    return false;
}

std::vector<std::string> plainWordsOf(std::string_view name)
{
    std::string spaced(name);
    std::ranges::replace_if(
        spaced, [](char c) { return std::string_view("_.-'").find(c) != std::string_view::npos; }, ' ');
    std::vector<std::string> words;
    for (const std::string_view word : splitAt(spaced, ' '))
        if (std::string key = plainKey(word); !key.empty())
            words.push_back(std::move(key));
    // "Mer du vent" and "mar de fondo" are one word each.
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        for (std::size_t count = 2; count <= 3 && i + count <= words.size(); ++count) {
            const auto first = words.begin() + static_cast<std::ptrdiff_t>(i);
            const auto end = first + static_cast<std::ptrdiff_t>(count);
            if (const std::string phrase = joined({first, end}, "");
                phrase.size() > 8 && entryByWord().contains(phrase)) {
                *first = phrase;
                words.erase(first + 1, end);
            }
        }
    }
    return words;
}

} // namespace

std::string headingInEnglish(std::string_view heading)
{
    constexpr std::size_t longestWord = 40;
    const std::size_t bracket = std::min(heading.find_first_of("(["), heading.size());
    std::vector<std::size_t> entries;
    std::vector<std::string> otherWords;
    bool isForeign = false;
    for (const std::string &word : plainWordsOf(heading.substr(0, bracket))) {
        if (word.size() <= longestWord && addParts(word, 1, entries))
            isForeign = isForeign || (entries.back() != 0 && word != glossary[entries.back()].english && word != "dir");
        else // A symbol such as "Tm02" settles which period or height it is.
            otherWords.push_back(word.size() <= 4 && (word.front() == 't' || word.front() == 'h') ? '(' + word + ')'
                                                                                                  : word);
    }
    if (!isForeign)
        return {};
    std::ranges::sort(entries);
    std::vector<std::string> words;
    for (const std::size_t entry : entries)
        if (entry != 0)
            words.emplace_back(glossary[entry].english);
    words.insert(words.end(), otherWords.begin(), otherWords.end());
    return joined(words, " ") + ' ' + std::string(heading.substr(bracket));
}

} // namespace spindrift
