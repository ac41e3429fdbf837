#include "core/project/packing.h"

#include "core/support/platform.h"

#include <libdeflate.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace spindrift {
namespace {

static_assert(std::endian::native == std::endian::little, "Blocks are written in the machine's byte order.");

enum class Packing : std::uint8_t { Constant = 0, Int16 = 1, Int32 = 2, Float = 3, Double = 4 };

constexpr std::array<double, 7> decimalScales{1.0, 10.0, 100.0, 1e3, 1e4, 1e5, 1e6};
constexpr std::array<std::size_t, 5> bytesPerValue{sizeof(double), sizeof(std::int16_t), sizeof(std::int32_t),
                                                   sizeof(float), sizeof(double)};
constexpr std::size_t headerBytes = 6; // Packing, decimals, and a count of four bytes.
constexpr std::size_t longestColumn = std::size_t{1} << 28;

bool sameValue(double a, double b)
{
    const bool hasSameBits = std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b);
    const bool areBothMissing = !hasValue(a) && !hasValue(b);
    return hasSameBits || areBothMissing;
}

template <typename Stored>
double decoded(Stored stored, double scale)
{
    if constexpr (std::is_integral_v<Stored>) {
        const double value = stored; // Chosen before it is divided, so that the loop round this has no branch.
        return (value == std::numeric_limits<Stored>::min() ? noValue : value) / scale;
    } else {
        return stored;
    }
}

float nearestFloat(double value)
{
    return std::abs(value) > std::numeric_limits<float>::max() ? std::numeric_limits<float>::infinity()
                                                               : static_cast<float>(value);
}

// Returns whether every value would come back bit for bit.
bool encode(std::span<const double> values, double /*scale*/, std::span<float> stored)
{
    std::ranges::transform(values, stored.begin(), nearestFloat);
    return std::ranges::equal(values, stored, sameValue);
}

// Masks take the place of branches, so that the loop runs on several values at once.
template <std::integral Stored>
bool encode(std::span<const double> values, double scale, std::span<Stored> stored)
{
    constexpr Stored missing = std::numeric_limits<Stored>::min();
    // A sum with this has no room for a fraction, so its low bits are the nearest whole number. Unlike a cast, that is
    // defined for any value.
    constexpr double rounder = 0x1.8p52;
    std::int64_t changedBits = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto whole = static_cast<Stored>(std::bit_cast<std::int64_t>(values[i] * scale + rounder));
        const std::int64_t ifPresent = -static_cast<std::int64_t>(hasValue(values[i]));
        const std::int64_t difference =
            std::bit_cast<std::int64_t>(whole / scale) ^ std::bit_cast<std::int64_t>(values[i]);
        changedBits |= ifPresent & (difference | static_cast<std::int64_t>(whole == missing));
        stored[i] = static_cast<Stored>((whole & ifPresent) | (missing & ~ifPresent));
    }
    return changedBits == 0;
}

void appendWord(Blob &block, std::uint32_t word)
{
    for (const std::uint8_t byte : std::bit_cast<std::array<std::uint8_t, sizeof word>>(word))
        block.push_back(byte);
}

template <typename Value>
Value valueAtStart(BlobView bytes)
{
    Value value{};
    std::memcpy(&value, bytes.data(), sizeof value);
    return value;
}

template <typename Stored>
void appendPacked(Blob &block, Packing packing, std::size_t decimals, std::size_t count, std::span<const Stored> stored)
{
    const std::size_t start = block.size();
    block.push_back(static_cast<std::uint8_t>(packing));
    block.push_back(static_cast<std::uint8_t>(decimals));
    appendWord(block, static_cast<std::uint32_t>(count));
    const auto *bytes = reinterpret_cast<const std::uint8_t *>(stored.data());
    block.insert(block.end(), bytes, bytes + stored.size_bytes());
    // SQLite checks the structure of its pages, but not what they hold.
    appendWord(block, libdeflate_crc32(0, &block[start], block.size() - start));
}

// The value that one packing fails on is kept as `hardest`, since it most likely fails the next too.
template <typename Stored>
bool tryPacking(Blob &block, std::span<const double> values, Packing packing, std::size_t decimals, double &hardest)
{
    const double scale = decimalScales[decimals];
    const auto survives = [scale](double value) {
        Stored one{};
        return encode(std::span(&value, 1), scale, std::span(&one, 1));
    };
    if (!survives(hardest) || !std::ranges::all_of(values.first(std::min<std::size_t>(values.size(), 16)), survives))
        return false; // Most packings fail at once.
    std::vector<Stored> stored(values.size());
    if (!encode(values, scale, std::span(stored))) {
        hardest = *std::ranges::find_if_not(values, survives);
        return false;
    }
    appendPacked<Stored>(block, packing, decimals, values.size(), stored);
    return true;
}

template <typename Stored>
SPINDRIFT_WIDE_VECTORS void unpack(BlobView bytes, double scale, std::vector<double> &values)
{
    const std::size_t first = values.size();
    values.resize(first + bytes.size() / sizeof(Stored));
    for (std::size_t i = first; i < values.size(); ++i) {
        Stored stored{};
        std::memcpy(&stored, bytes.data() + (i - first) * sizeof(Stored), sizeof(Stored));
        values[i] = decoded(stored, scale);
    }
}

} // namespace

SPINDRIFT_WIDE_VECTORS void packColumn(Blob &block, std::span<const double> values)
{
    if (!values.empty() &&
        std::ranges::all_of(values, [&](double value) { return sameValue(value, values.front()); })) {
        appendPacked(block, Packing::Constant, 0, values.size(), values.first(1));
        return;
    }
    double hardest = values.empty() ? 0.0 : values[values.size() / 2];
    for (std::size_t decimals = 0; decimals < decimalScales.size(); ++decimals)
        if (tryPacking<std::int16_t>(block, values, Packing::Int16, decimals, hardest))
            return;
    for (std::size_t decimals = 0; decimals < decimalScales.size(); ++decimals)
        if (tryPacking<std::int32_t>(block, values, Packing::Int32, decimals, hardest))
            return;
    if (!tryPacking<float>(block, values, Packing::Float, 0, hardest))
        appendPacked(block, Packing::Double, 0, values.size(), values);
}

void packRoundedColumn(Blob &block, std::span<const double> values)
{
    std::vector<float> stored(values.size());
    std::ranges::transform(values, stored.begin(), nearestFloat);
    appendPacked<float>(block, Packing::Float, 0, values.size(), stored);
}

std::uint32_t checksumOf(std::span<const double> values)
{
    // SQLite keeps neither the sign of a zero nor the bits of a NaN.
    std::vector<double> plain(values.size());
    std::ranges::transform(values, plain.begin(), [](double value) { return hasValue(value) ? value + 0.0 : noValue; });
    return libdeflate_crc32(0, plain.data(), plain.size() * sizeof(double));
}

BlobView BlockReader::take(std::size_t byteCount)
{
    if (byteCount > m_rest.size())
        failAsDamagedProject(m_projectPath);
    const BlobView taken = m_rest.first(byteCount);
    m_rest = m_rest.subspan(byteCount);
    return taken;
}

BlockReader::PackedColumn BlockReader::takeColumn()
{
    const BlobView header = take(headerBytes);
    const std::size_t count = valueAtStart<std::uint32_t>(header.subspan(2));
    if (header[0] > static_cast<std::uint8_t>(Packing::Double) || header[1] >= decimalScales.size() ||
        count > longestColumn)
        failAsDamagedProject(m_projectPath);
    const auto packing = static_cast<Packing>(header[0]);
    const BlobView stored = take((packing == Packing::Constant ? 1 : count) * bytesPerValue[header[0]]);
    if (valueAtStart<std::uint32_t>(take(sizeof(std::uint32_t))) !=
        libdeflate_crc32(0, header.data(), header.size() + stored.size()))
        failAsDamagedProject(m_projectPath);

    return {.packing = header[0],
            .scale = decimalScales[header[1]],
            .count = count,
            .stored = stored,
            .constant = packing == Packing::Constant ? std::optional(valueAtStart<double>(stored)) : std::nullopt};
}

void BlockReader::PackedColumn::appendTo(std::vector<double> &values) const
{
    switch (static_cast<Packing>(packing)) {
    case Packing::Constant:
        values.insert(values.end(), count, valueAtStart<double>(stored));
        break;
    case Packing::Int16:
        unpack<std::int16_t>(stored, scale, values);
        break;
    case Packing::Int32:
        unpack<std::int32_t>(stored, scale, values);
        break;
    case Packing::Float:
        unpack<float>(stored, scale, values);
        break;
    case Packing::Double:
        unpack<double>(stored, scale, values);
        break;
    }
}

void BlockReader::appendColumn(std::vector<double> &values)
{
    takeColumn().appendTo(values);
}

std::vector<double> BlockReader::column()
{
    std::vector<double> values;
    appendColumn(values);
    return values;
}

} // namespace spindrift
