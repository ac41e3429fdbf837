#include "core/formats/input/compression.h"

#include "core/formats/input/limits.h"
#include "core/support/errors.h"

#include <libdeflate.h>
#include <zip.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <functional>
#include <memory>
#include <optional>

namespace spindrift {
namespace {

// Three times as fast as a stream, but only for a sound file of one member, whose last bytes give its size.
std::optional<std::string> inflateAtOnce(std::string_view packed, std::size_t allowanceBytes)
{
    constexpr std::size_t highestUsualRatio = 100;
    std::uint32_t size = 0;
    if (packed.size() < sizeof size)
        return std::nullopt;
    std::memcpy(&size, packed.data() + packed.size() - sizeof size, sizeof size);
    if (size > std::min(allowanceBytes, packed.size() * highestUsualRatio))
        return std::nullopt;
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!inflater)
        throw std::bad_alloc();
    std::string text(size, '\0');
    std::size_t used = 0;
    const libdeflate_result result = libdeflate_gzip_decompress_ex(inflater.get(), packed.data(), packed.size(),
                                                                   text.data(), text.size(), &used, nullptr);
    if (result != LIBDEFLATE_SUCCESS || used != packed.size())
        return std::nullopt;
    return text;
}

// Returns zlib's last status, which is Z_STREAM_END if all was well.
int inflateInPieces(std::string_view packed, const std::function<void(std::string_view)> &take)
{
    z_stream stream{};
    if (inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> release(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef *>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    std::array<char, 1 << 16> chunk{};
    while (true) {
        stream.next_out = reinterpret_cast<Bytef *>(chunk.data());
        stream.avail_out = chunk.size();
        const int status = inflate(&stream, Z_NO_FLUSH);
        take({chunk.data(), chunk.size() - stream.avail_out});
        if (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in != 0)
            inflateReset(&stream); // Joined gzip files are one file.
        else if (status != Z_OK)
            return status;
    }
}

std::string inflateWithCare(std::string_view packed, const std::string &path, std::size_t allowanceBytes)
{
    // Measured first, so that a file beyond the limit costs no memory.
    std::size_t size = 0;
    inflateInPieces(packed, [&](std::string_view piece) {
        size += piece.size();
        if (size > allowanceBytes)
            failAsTooLargeUnpacked(path);
    });
    std::string text;
    text.reserve(size);
    const int status = inflateInPieces(packed, [&text](std::string_view piece) { text.append(piece); });
    if (status != Z_STREAM_END)
        throw DataError(path, static_cast<std::size_t>(std::ranges::count(text, '\n')) + 1,
                        status == Z_BUF_ERROR ? Words::tr("the compressed file is cut short.")
                                              : Words::tr("the compressed data are damaged."));
    return text;
}

std::string unzipMember(zip_t *archive, const zip_stat_t &entry, const std::string &path)
{
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> member(zip_fopen_index(archive, entry.index, 0),
                                                                    zip_fclose);
    if (!member)
        throw DataError(path, Words::tr("%1 cannot be unpacked (%2).").with(entry.name, zip_strerror(archive)));
    std::string bytes(entry.size, '\0');
    char beyond = 0; // The checksum is only compared on reading past the end.
    if (zip_fread(member.get(), bytes.data(), bytes.size()) != std::ssize(bytes) ||
        zip_fread(member.get(), &beyond, 1) != 0)
        throw DataError(path, Words::tr("the compressed data of %1 are damaged.").with(entry.name));
    return bytes;
}

} // namespace

void failAsTooLargeUnpacked(const std::string &path)
{
    throw DataError(path, Words::tr("unpacks to more than the limit of 1 GiB."));
}

bool isGzip(std::string_view bytes)
{
    return bytes.starts_with("\x1f\x8b");
}

bool isZip(std::string_view bytes)
{
    return bytes.starts_with("PK\x03\x04");
}

std::string gunzip(std::string_view packed, const std::string &path, std::size_t &allowanceBytes)
{
    std::optional<std::string> text = inflateAtOnce(packed, allowanceBytes);
    if (!text)
        text = inflateWithCare(packed, path, allowanceBytes);
    allowanceBytes -= text->size();
    return std::move(*text);
}

std::vector<ArchiveMember> unzip(std::string_view packed, const std::string &path, std::size_t &allowanceBytes)
{
    zip_source_t *source = zip_source_buffer_create(packed.data(), packed.size(), 0, nullptr);
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(source, ZIP_RDONLY, nullptr),
                                                                 zip_discard);
    if (!archive) {
        zip_source_free(source);
        throw DataError(path, Words::tr("the archive or workbook is damaged or cut short."));
    }
    const auto entryCount = static_cast<zip_uint64_t>(zip_get_num_entries(archive.get(), 0));
    if (entryCount > mostArchiveMembers)
        throw DataError(path, Words::tr("holds more than the limit of %1 files.").with(mostArchiveMembers));

    std::vector<zip_stat_t> entries;
    for (zip_uint64_t index = 0; index < entryCount; ++index) {
        zip_stat_t entry{};
        if (zip_stat_index(archive.get(), index, 0, &entry) != 0 || std::string_view(entry.name).ends_with('/'))
            continue;
        if (entry.size > allowanceBytes)
            failAsTooLargeUnpacked(path);
        allowanceBytes -= entry.size;
        entries.push_back(entry);
    }
    std::vector<ArchiveMember> members;
    members.reserve(entries.size());
    for (const zip_stat_t &entry : entries)
        members.push_back({entry.name, unzipMember(archive.get(), entry, path)});
    for (ArchiveMember &member : members)
        std::ranges::replace(member.name, '\\', '/'); // As Windows PowerShell writes them.
    std::ranges::sort(members, {}, &ArchiveMember::name);
    return members;
}

} // namespace spindrift
