#include "core/formats/input/encoding.h"

#include "core/support/errors.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>

namespace spindrift {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> recoded(std::string &bytes, const char *encoding)
{
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        return std::nullopt;
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);
    std::string text;
    text.reserve(bytes.size());
    std::array<char, 1 << 16> chunk{};
    char *in = bytes.data();
    for (std::size_t inLeft = bytes.size(); inLeft > 0;) {
        char *out = chunk.data();
        std::size_t outLeft = chunk.size();
        iconv(converter.get(), &in, &inLeft, &out, &outLeft);
        if (out == chunk.data())
            return std::nullopt;
        text.append(chunk.data(), out);
    }
    return text;
}

// Without a mark, UTF-16 shows itself by a zero in every other byte.
const char *wideEncodingOf(std::string_view bytes)
{
    if (bytes.starts_with("\xff\xfe\0\0"sv) || bytes.starts_with("\0\0\xfe\xff"sv))
        return "UTF-32";
    if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff"))
        return "UTF-16";
    const std::string_view start = bytes.substr(0, 200);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i)
        zeros[i % 2] += start[i] == '\0' ? 1U : 0U;
    if (std::min(zeros[0], zeros[1]) > 0 || std::max(zeros[0], zeros[1]) * 5 <= start.size() * 2)
        return nullptr;
    return zeros[1] > 0 ? "UTF-16LE" : "UTF-16BE";
}

bool isAscii(std::string_view bytes)
{
    std::uint64_t bits = 0;
    for (std::uint64_t word = 0; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
        std::memcpy(&word, bytes.data(), sizeof word);
        bits |= word;
    }
    for (const char byte : bytes)
        bits |= static_cast<unsigned char>(byte);
    return (bits & 0x8080808080808080U) == 0;
}

std::string withPlainSigns(std::string_view text)
{
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 5> plainSigns{
        {{"\ufeff", ""}, {"\u00a0", " "}, {"\u202f", " "}, {"\u2212", "-"}, {"\u2013", "-"}}};
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        // The full-width forms of East Asian keyboards, U+FF01 to U+FF5E, follow the order of ASCII.
        if (text.size() >= 3 && text.substr(0, 3) >= "\uff01" && text.substr(0, 3) <= "\uff5e") {
            plain += static_cast<char>((text[2] & 0x3F) + (text[1] == '\xbc' ? 0x20 : 0x60));
            text.remove_prefix(3);
            continue;
        }
        const auto startsText = [text](const auto &sign) { return text.starts_with(sign.first); };
        const bool isWide = static_cast<unsigned char>(text.front()) >= 0x80U;
        const auto *sign = isWide ? std::ranges::find_if(plainSigns, startsText) : plainSigns.end();
        plain.append(sign == plainSigns.end() ? text.substr(0, 1) : sign->second);
        text.remove_prefix(sign == plainSigns.end() ? 1 : sign->first.size());
    }
    return plain;
}

} // namespace

bool convertToUtf8(std::string &bytes, const std::string &path)
{
    // DOS ends a file with Ctrl-Z, and a memory card that lost power pads it with zeros.
    const auto lengthWithoutPadding = [&bytes] { return bytes.find_last_not_of("\0\x1a"sv) + 1; };
    if (const char *encoding = wideEncodingOf(bytes)) {
        std::optional<std::string> text = recoded(bytes, encoding);
        if (!text && bytes.starts_with("\xff\xfe"))
            throw DataError(path, Words::tr("its UTF-16 text is damaged or cut short."));
        if (!text)
            return false;
        bytes = std::move(*text);
    }
    const std::string_view start =
        std::string_view(bytes).substr(0, std::min<std::size_t>(lengthWithoutPadding(), 512));
    if (start.find('\0') != std::string_view::npos || start.starts_with("CDF\x01") || start.starts_with("\x89HDF"))
        return false;
    bytes.resize(lengthWithoutPadding());
    if (isAscii(bytes))
        return true;
    for (const char *encoding : {"UTF-8", "WINDOWS-1252", "ISO-8859-1"}) {
        if (const auto text = recoded(bytes, encoding)) {
            bytes = withPlainSigns(*text);
            break;
        }
    }
    return true;
}

} // namespace spindrift
