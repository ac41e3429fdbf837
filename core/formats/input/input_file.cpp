#include "core/formats/input/input_file.h"

#include "core/formats/input/compression.h"
#include "core/formats/input/encoding.h"
#include "core/formats/input/json_tables.h"
#include "core/formats/input/limits.h"
#include "core/formats/input/workbook.h"
#include "core/support/errors.h"
#include "core/support/held_files.h"
#include "core/support/strings.h"

#include <nettle/sha2.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>

namespace spindrift {
namespace {

std::string readWholeFile(const std::filesystem::path &path)
{
    refuseHeldFile(path);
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

bool isHiddenMember(const ArchiveMember &member)
{
    return member.name.starts_with("__MACOSX/") ||
           std::filesystem::path(member.name).filename().string().starts_with('.');
}

/// Opens containers within containers. One allowance of bytes serves them all, so nesting cannot multiply it.
struct Unpacker
{
    std::string checksum;
    std::vector<InputFile> files;
    std::size_t allowanceBytes = largestUnpackedBytes;

    void add(std::string path, std::string bytes, int depth)
    {
        constexpr int deepestNesting = 4;
        if (depth > deepestNesting)
            throw DataError(path, Words::tr("is packed more than %1 times over.").with(deepestNesting));
        if (isGzip(bytes)) {
            bytes = gunzip(bytes, path, allowanceBytes);
            add(std::move(path), std::move(bytes), depth + 1);
        } else if (isZip(bytes)) {
            addMembers(path, unzip(bytes, path, allowanceBytes), depth);
        } else {
            const bool isText = convertToUtf8(bytes, path);
            std::vector<JsonTable> tables = isText ? tablesInJson(bytes, path) : std::vector<JsonTable>();
            for (JsonTable &table : tables)
                files.push_back(
                    {tables.size() == 1 ? path : path + " (" + table.name + ')', std::move(table.text), checksum});
            if (tables.empty())
                files.push_back({std::move(path), std::move(bytes), checksum, !isText});
        }
    }

    void addMembers(const std::string &path, std::vector<ArchiveMember> members, int depth)
    {
        const bool isBook = isWorkbook(members);
        if (isBook)
            members = worksheetsAsText(std::move(members), path);
        else
            std::erase_if(members, isHiddenMember);
        for (ArchiveMember &member : members)
            add(isBook && members.size() == 1 ? path : path + '/' + member.name, std::move(member.bytes), depth + 1);
    }
};

} // namespace

std::string InputFile::name() const
{
    const std::filesystem::path last = std::filesystem::path(path).filename();
    return (lowerCase(last.extension().string()) == ".gz" ? last.stem() : last).string();
}

std::vector<InputFile> unpackInputFiles(std::string path, std::string bytes, ChecksumKind checksum)
{
    Unpacker unpacker{checksum == ChecksumKind::Sha256 ? sha256Hex(bytes)
                                                       : std::to_string(std::hash<std::string>()(bytes))};
    unpacker.add(std::move(path), std::move(bytes), 0);
    return std::move(unpacker.files);
}

std::vector<InputFile> loadInputFiles(const std::filesystem::path &path, ChecksumKind checksum)
{
    return unpackInputFiles(path.string(), readWholeFile(path), checksum);
}

InputFile loadInputFile(const std::filesystem::path &path)
{
    for (InputFile &file : loadInputFiles(path))
        if (!file.bytes.empty())
            return std::move(file);
    return {.path = path.string()};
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
