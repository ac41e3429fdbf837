#pragma once

#include "core/formats/input/input_file.h"
#include "core/formats/netcdf/netcdf_library.h"
#include "core/formats/netcdf/netcdf_variable.h"
#include "core/support/platform.h"

namespace spindrift {

struct NetcdfListing
{
    NetcdfAttributes attributes;
    std::vector<NetcdfVariable> variables;
};

/// Every call to the library that reads a file. Damage can make HDF5, the library behind NetCDF-4, crash or hang, so
/// for such a file the calls are made in a process of their own. Each function throws `DataError` for damage.
class NetcdfAccess
{
public:
    /// The file must outlast it.
    explicit NetcdfAccess(const InputFile &file);
    NetcdfAccess(const NetcdfAccess &) = delete;
    NetcdfAccess &operator=(const NetcdfAccess &) = delete;
    ~NetcdfAccess();

    [[nodiscard]] const std::string &path() const { return m_library.path(); }

    /// Opens the file, and so comes first.
    [[nodiscard]] NetcdfListing list();
    /// As they are stored, from `starts` for `counts` along each dimension.
    [[nodiscard]] std::vector<double> numbers(const NetcdfVariable &variable, const std::vector<std::size_t> &starts,
                                              const std::vector<std::size_t> &counts);
    /// Of a variable of strings or of characters, which has `valueCount` of them.
    [[nodiscard]] std::vector<std::string> strings(const NetcdfVariable &variable, std::size_t valueCount);

private:
    [[nodiscard]] std::string ask(std::string_view request);

    // These run wherever the library does.
    [[nodiscard]] std::string answer(std::string_view request);
    void open();
    void listGroup(NetcdfListing &listing, int group, const std::string &prefix) const;
    [[nodiscard]] NetcdfAttributes attributesOf(int group, int variable) const;
    [[nodiscard]] std::vector<std::string> readStrings(const NetcdfVariable &variable, std::size_t valueCount) const;

    const InputFile &m_file;
    NetcdfLibrary m_library;
    std::string m_padded;
    int m_id = -1;
    std::unique_ptr<ExpendableProcess> m_process;
};

} // namespace spindrift
