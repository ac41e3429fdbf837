#include "core/formats/netcdf/netcdf_library.h"

#include "core/support/errors.h"
#include "core/support/platform.h"

#include <cstdint>

namespace spindrift {
namespace {

std::mutex &netcdfMutex()
{
    static std::mutex mutex;
    return mutex;
}

void *netcdfHandle()
{
    static void *const handle = loadSharedLibrary(SPINDRIFT_NETCDF_LIBRARY);
    return handle;
}

} // namespace

NetcdfLibrary::NetcdfLibrary(std::string path) : m_lock(netcdfMutex()), m_path(std::move(path))
{
    // HDF5 prints its own harmless errors on every thread that has not told it to stop.
    using SetErrorPrinter = int(std::int64_t stack, void *printer, void *data);
    if (void *setPrinter = symbolIn(netcdfHandle(), "H5Eset_auto2"))
        reinterpret_cast<SetErrorPrinter *>(setPrinter)(0, nullptr, nullptr);
}

void *NetcdfLibrary::symbol(const char *name) const
{
    void *found = symbolIn(netcdfHandle(), name);
    if (found == nullptr)
        throw DataError(
            m_path, Words::tr("NetCDF needs the library %1, which is not installed.").with(SPINDRIFT_NETCDF_LIBRARY));
    return found;
}

void NetcdfLibrary::check(int status) const
{
    // A system error here means that the library looked beyond the end of the bytes in memory.
    if (status > 0)
        throw DataError(m_path, Words::tr("the NetCDF file is damaged or cut short."));
    if (status != NC_NOERR)
        throw DataError(m_path, Words::tr("the NetCDF file is damaged or cut short (%1).")
                                    .with(function<decltype(nc_strerror)>("nc_strerror")(status)));
}

} // namespace spindrift
