#include "core/formats/netcdf/classic_header.h"

#include <array>
#include <cstdint>

namespace spindrift {
namespace {

class ClassicHeaderWalk
{
public:
    explicit ClassicHeaderWalk(std::string_view bytes)
        : m_rest(bytes.substr(4)), m_countBytes(bytes[3] == 5 ? 8 : 4), m_offsetBytes(bytes[3] == 1 ? 4 : 8)
    {}

    bool fits()
    {
        takeNumber(m_countBytes); // Records.
        walkList([this] { takeNumber(m_countBytes); });
        walkAttributes();
        walkList([this] {
            skipCounted(m_countBytes); // Its dimensions.
            walkAttributes();
            takeTypeBytes();
            skip(m_countBytes + m_offsetBytes); // Size and start.
        });
        return m_fits;
    }

private:
    void skip(std::uint64_t byteCount)
    {
        m_fits = m_fits && byteCount <= m_rest.size();
        m_rest.remove_prefix(m_fits ? byteCount : m_rest.size());
    }

    std::uint64_t takeNumber(std::size_t byteCount)
    {
        std::uint64_t number = 0;
        for (const char byte : m_rest.substr(0, byteCount))
            number = number << 8U | static_cast<unsigned char>(byte);
        skip(byteCount);
        return number;
    }

    // A count, and then that many items, padded to four bytes.
    void skipCounted(std::size_t itemBytes)
    {
        const std::uint64_t count = takeNumber(m_countBytes);
        skip(count > m_rest.size() ? count : (count * itemBytes + 3) / 4 * 4);
    }

    // A tag and a count, and then items that each begin with a name.
    template <typename WalkItem>
    void walkList(WalkItem walkItem)
    {
        skip(4);
        for (std::uint64_t left = takeNumber(m_countBytes); left > 0 && m_fits; --left) {
            skipCounted(1);
            walkItem();
        }
    }

    std::size_t takeTypeBytes()
    {
        constexpr std::array<std::size_t, 12> bytesOfType{0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
        const std::uint64_t type = takeNumber(4);
        m_fits = m_fits && type > 0 && type < bytesOfType.size();
        return m_fits ? bytesOfType[type] : 0;
    }

    void walkAttributes()
    {
        walkList([this] { skipCounted(takeTypeBytes()); });
    }

    std::string_view m_rest;
    std::size_t m_countBytes;
    std::size_t m_offsetBytes;
    bool m_fits = true;
};

} // namespace

bool hasDamagedClassicHeader(std::string_view bytes)
{
    return bytes.size() >= 4 && bytes.starts_with("CDF") && !ClassicHeaderWalk(bytes).fits();
}

} // namespace spindrift
