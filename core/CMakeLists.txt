find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
pkg_check_modules(CORE_LIBRARIES REQUIRED IMPORTED_TARGET GLOBAL fftw3 sqlite3 zlib libdeflate libzip pugixml nettle)

# netCDF is loaded when a file first needs it, by the name under which the system knows it.
pkg_check_modules(NETCDF REQUIRED netcdf)
list(GET NETCDF_LINK_LIBRARIES 0 netcdf_link)
file(REAL_PATH ${netcdf_link} netcdf_file)
string(REGEX MATCH "libnetcdf[^/0-9]*[0-9]*" netcdf_name ${netcdf_file})

spindrift_sources(sources .)
if(SPINDRIFT_CHECK_QT6)
    set(sources support/version.cpp) # The engine has no Qt, and that check links nothing.
endif()
spindrift_library(spindrift_core ${sources})
target_include_directories(spindrift_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(spindrift_core PUBLIC Threads::Threads
    PRIVATE Boost::headers nlohmann_json::nlohmann_json PkgConfig::CORE_LIBRARIES ${CMAKE_DL_LIBS})
target_compile_options(spindrift_core PRIVATE $<$<CONFIG:Quick>:-O2>)
target_precompile_headers(spindrift_core PRIVATE ${SPINDRIFT_STANDARD_HEADERS})
target_compile_definitions(spindrift_core PRIVATE
    SPINDRIFT_VERSION="${PROJECT_VERSION}" SPINDRIFT_NETCDF_LIBRARY="${netcdf_name}")

# At -O2 g++ would leave the loops over a record's samples scalar.
target_compile_options(spindrift_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>)
