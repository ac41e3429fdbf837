#pragma once

#include "core/project/database.h"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace spindrift {

/// Appends a column of numbers to a block, in the smallest form that gives every value back bit for bit:
/// one constant, 16- or 32-bit integers over a power of ten, floats, or doubles. Little-endian.
void packColumn(Blob &block, std::span<const double> values);

/// The same after rounding to single precision, for results that can be worked out again.
void packRoundedColumn(Blob &block, std::span<const double> values);

template <typename Whole>
void packWholeColumn(Blob &block, const std::vector<Whole> &values)
{
    std::vector<double> numbers(values.size());
    std::ranges::transform(values, numbers.begin(),
                           [](Whole value) { return static_cast<double>(static_cast<std::int64_t>(value)); });
    packColumn(block, numbers);
}

/// The CRC-32 of numbers that are kept outside a block, each taken as a double.
[[nodiscard]] std::uint32_t checksumOf(std::span<const double> values);

/// Reads the columns of a block in the order they were packed. A block that makes no sense is a damaged project.
class BlockReader
{
public:
    BlockReader(const Database &database, BlobView block) : BlockReader(database.path(), block) {}
    /// For a block that is read after its project may have been closed.
    BlockReader(const std::string &projectPath, BlobView block) : m_projectPath(projectPath), m_rest(block) {}

    void appendColumn(std::vector<double> &values);
    [[nodiscard]] std::vector<double> column();
    [[nodiscard]] bool atEnd() const { return m_rest.empty(); }

    /// Values outside `lowest` to `highest` are damage.
    template <typename Whole>
    void appendWholeColumn(std::vector<Whole> &values, Whole lowest, Whole highest)
    {
        const auto low = static_cast<double>(static_cast<std::int64_t>(lowest));
        const auto high = static_cast<double>(static_cast<std::int64_t>(highest));
        const auto whole = [&](double number) {
            if (!(number >= low && number <= high))
                failAsDamagedProject(m_projectPath);
            return static_cast<Whole>(static_cast<std::int64_t>(number));
        };
        const PackedColumn packed = takeColumn();
        const std::size_t first = values.size();
        values.resize(first + packed.count, whole(packed.constant.value_or(low)));
        if (!packed.constant) {
            std::vector<double> numbers;
            packed.appendTo(numbers);
            std::ranges::transform(numbers, values.begin() + static_cast<std::ptrdiff_t>(first), whole);
        }
    }

private:
    struct PackedColumn
    {
        std::uint8_t packing = 0;
        double scale = 1.0;
        std::size_t count = 0;
        BlobView stored;
        std::optional<double> constant;

        void appendTo(std::vector<double> &values) const;
    };

    PackedColumn takeColumn();
    BlobView take(std::size_t byteCount);

    const std::string &m_projectPath;
    BlobView m_rest;
};

} // namespace spindrift
