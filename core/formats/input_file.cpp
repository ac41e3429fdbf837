#include "core/formats/input_file.h"

#include "core/model/errors.h"
#include "core/model/strings.h"

#include <nettle/sha2.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <memory>

namespace spindrift {
namespace {

constexpr std::size_t largestFileBytes = std::size_t{2} << 30;

std::string readWholeFile(const std::filesystem::path &path)
{
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (error)
        throw DataError(path.string(), Words::tr("cannot be read (%1).").with(error.message()));
    if (size > largestFileBytes)
        throw DataError(path.string(), Words::tr("is larger than the limit of 2 GiB."));
    std::string bytes(size, '\0');
    std::ifstream stream(path, std::ios::binary);
    if (!stream.read(bytes.data(), static_cast<std::streamsize>(size)))
        throw DataError(path.string(), Words::tr("cannot be read (%1).").with(std::generic_category().message(errno)));
    return bytes;
}

std::string gunzip(std::string_view packed, const std::string &path)
{
    z_stream stream{};
    if (inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> release(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef *>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    std::string text;
    std::array<char, 1 << 16> chunk{};
    while (true) {
        stream.next_out = reinterpret_cast<Bytef *>(chunk.data());
        stream.avail_out = chunk.size();
        const int status = inflate(&stream, Z_NO_FLUSH);
        text.append(chunk.data(), chunk.size() - stream.avail_out);
        if (text.size() > largestFileBytes)
            throw DataError(path, Words::tr("unpacks to more than the limit of 2 GiB."));
        if (status == Z_STREAM_END && (stream.avail_in == 0 || *stream.next_in == 0))
            return text;
        if (status == Z_STREAM_END)
            inflateReset(&stream); // Joined gzip files are one file.
        else if (status != Z_OK)
            throw DataError(path, static_cast<std::size_t>(std::ranges::count(text, '\n')) + 1,
                            status == Z_BUF_ERROR ? Words::tr("the compressed file is cut short.")
                                                  : Words::tr("the compressed data are damaged."));
    }
}

} // namespace

std::string InputFile::name() const
{
    const std::filesystem::path last = std::filesystem::path(path).filename();
    return (lowerCase(last.extension().string()) == ".gz" ? last.stem() : last).string();
}

InputFile loadInputFile(const std::filesystem::path &path)
{
    InputFile file{.path = path.string(), .bytes = readWholeFile(path)};
    file.checksum = sha256Hex(file.bytes);
    if (file.bytes.starts_with("\x1f\x8b"))
        file.bytes = gunzip(file.bytes, file.path);
    if (file.bytes.starts_with("\xef\xbb\xbf"))
        file.bytes.erase(0, 3);
    return file;
}

std::string sha256Hex(std::string_view bytes)
{
    sha256_ctx context{};
    sha256_init(&context);
    sha256_update(&context, bytes.size(), reinterpret_cast<const std::uint8_t *>(bytes.data()));
    std::array<std::uint8_t, SHA256_DIGEST_SIZE> digest{};
    sha256_digest(&context, digest.size(), digest.data());
    constexpr std::string_view digits = "0123456789abcdef";
    std::string hex;
    for (const std::uint8_t byte : digest)
        hex.append({digits[byte / 16], digits[byte % 16]});
    return hex;
}

} // namespace spindrift
