find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.3 REQUIRED NO_MODULE)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_library(CCTZ_LIBRARY cctz REQUIRED)
pkg_check_modules(CORE_LIBRARIES REQUIRED IMPORTED_TARGET GLOBAL fftw3 sqlite3 zlib libdeflate libzip pugixml nettle)

# netCDF is loaded when a file first needs it, by the name under which the system knows it.
pkg_check_modules(NETCDF REQUIRED netcdf)
list(GET NETCDF_LINK_LIBRARIES 0 netcdf_link)
file(REAL_PATH ${netcdf_link} netcdf_file)
if(WIN32)
    set(netcdf_name ${CMAKE_SHARED_LIBRARY_PREFIX}netcdf.dll)
else()
    string(REGEX MATCH "libnetcdf[^/0-9]*[0-9]*(\\.dylib)?" netcdf_name ${netcdf_file})
endif()
set(SPINDRIFT_NETCDF_LIBRARY ${netcdf_name} CACHE STRING "The file that is loaded for NetCDF")

# The engine is compiled in two parts. The numerics are optimised fully, and so are the few files of formats/ and
# project/ that run for every cell or sample. The rest of those folders runs once for a file, and compiles three times
# as fast without that.
spindrift_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/platform_[a-z]+\\.cpp$")
set(loop_sources ${sources})
list(FILTER loop_sources EXCLUDE REGEX "/core/(\\./)?(formats|project)/")
foreach(name aligned_fields column_doubts database datawell_raw elevation_record encoding further_cells further_column
        layout lines ndbc_spectra netcdf_file packing raw_rows record_splitter record_store row_flags row_times
        series_store site_store source_flags spotter_heave spotter_phase table_rows time_stamps)
    set(named ${sources})
    list(FILTER named INCLUDE REGEX "/${name}\\.cpp$")
    list(APPEND loop_sources ${named})
endforeach()
list(REMOVE_ITEM sources ${loop_sources})
if(SPINDRIFT_CHECK_QT6) # The engine has no Qt, and that check links nothing.
    set(sources support/version.cpp)
    set(loop_sources support/version.cpp)
endif()

spindrift_library(spindrift_core_loops OBJECT ${loop_sources})
spindrift_library(spindrift_core STATIC $<TARGET_OBJECTS:spindrift_core_loops> ${sources})
# A unit of its own, so that the system's headers and their macros reach nothing else.
set(platform_source support/platform_posix.cpp)
if(WIN32)
    set(platform_source support/platform_windows.cpp)
endif()
target_sources(spindrift_core PRIVATE ${platform_source})
spindrift_optimise_lightly(spindrift_core)
# At -O2 g++ would leave the loops over a record's samples scalar.
target_compile_options(spindrift_core_loops PRIVATE $<$<CONFIG:Quick>:-O2>
    $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>)

foreach(part spindrift_core_loops spindrift_core)
    target_include_directories(${part} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${part} PUBLIC Threads::Threads
        PRIVATE Boost::headers Eigen3::Eigen Iconv::Iconv nlohmann_json::nlohmann_json PkgConfig::CORE_LIBRARIES
            ${CCTZ_LIBRARY} ${CMAKE_DL_LIBS})
    target_include_directories(${part} PRIVATE ${NETCDF_INCLUDE_DIRS})
    target_compile_options(${part} PRIVATE $<$<CONFIG:Sanitized>:-O1>)
    target_precompile_headers(${part} PRIVATE ${SPINDRIFT_STANDARD_HEADERS})
    target_compile_definitions(${part} PRIVATE
        SPINDRIFT_VERSION="${PROJECT_VERSION}" SPINDRIFT_NETCDF_LIBRARY="${SPINDRIFT_NETCDF_LIBRARY}")
endforeach()
