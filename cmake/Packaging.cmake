# What is installed beside the program, and the Debian package that CPack makes of it all.
set(desktop_id local.spindrift.Spindrift)
install(FILES packaging/${desktop_id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/${desktop_id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES packaging/spindrift-mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME spindrift.xml)
install(FILES resources/spindrift.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES README.md packaging/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/spindrift)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/spindrift)

configure_file(packaging/spindrift.1.in spindrift.1 @ONLY)
file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/spindrift.1.gz PATHS ${PROJECT_BINARY_DIR}/spindrift.1
    FORMAT raw COMPRESSION GZip)
install(FILES ${PROJECT_BINARY_DIR}/spindrift.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

find_program(DPKG_QUERY_PROGRAM dpkg-query)
if(NOT DPKG_QUERY_PROGRAM)
    return()
endif()

# dpkg-shlibdeps sees only what is linked. netCDF, the font, the coastlines and Qt's plugins are loaded at run time.
get_directory_property(netcdf_file DIRECTORY core DEFINITION netcdf_file)
execute_process(COMMAND ${DPKG_QUERY_PROGRAM} --search ${netcdf_file} OUTPUT_VARIABLE netcdf_owner ERROR_QUIET)
string(REGEX MATCH "^[^:]+" netcdf_package "${netcdf_owner}")
set(unseen_packages ${netcdf_package} fonts-dejavu-core gmt-gshhg-low hicolor-icon-theme)
list(APPEND unseen_packages "libsqlite3-0 (>= 3.35)") # For RETURNING, which no symbol reveals.
if(SPINDRIFT_QT EQUAL 6)
    list(APPEND unseen_packages qt6-qpa-plugins)
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-svg-plugins, qt6-translations-l10n, qt6-wayland")
else()
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qttranslations5-l10n") # Qt 5's plugins come with its libraries.
endif()
list(JOIN unseen_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME spindrift)
set(CPACK_PACKAGE_CONTACT "Spindrift maintainers" CACHE STRING "The Maintainer field of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION "Spindrift takes ocean wave measurements from the buoy's file to the printed
wave climate report: quality control and editing of records, spectra, scatter
diagrams, persistence, return values and wave power. It has a window, and
commands that need no display.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
    WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
