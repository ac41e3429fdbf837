#pragma once

#include <netcdf.h>
#include <netcdf_mem.h>

#include <mutex>
#include <string>

namespace spindrift {

/// Sole use of the netCDF library, which is not thread-safe, for as long as the object lives.
/// The library is loaded on first use: with HDF5 and curl behind it, linking it would slow the start of every command.
class NetcdfLibrary
{
public:
    /// Errors name `path`. The library itself never sees a path, since it would take one like a URL for a server.
    explicit NetcdfLibrary(std::string path);

    /// Calls the function of this name and type, and throws `DataError` if it fails. Use `NETCDF_CALL`.
    template <typename Function, typename... Arguments>
    void call(const char *name, Arguments... arguments) const
    {
        check(function<Function>(name)(arguments...));
    }

    template <typename Function>
    [[nodiscard]] Function *function(const char *name) const
    {
        return reinterpret_cast<Function *>(symbol(name));
    }

    void check(int status) const;
    [[nodiscard]] const std::string &path() const { return m_path; }

private:
    [[nodiscard]] void *symbol(const char *name) const;

    std::unique_lock<std::mutex> m_lock;
    std::string m_path;
};

} // namespace spindrift

#define NETCDF_CALL(library, name, ...) (library).call<decltype(name)>(#name, __VA_ARGS__)
