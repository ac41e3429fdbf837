cmake_minimum_required(VERSION 3.22)
project(Spindrift VERSION 1.0.0 DESCRIPTION "Ocean wave analysis workbench" LANGUAGES C CXX)

option(SPINDRIFT_STRICT "Treat compiler warnings as errors" OFF)
option(SPINDRIFT_CHECK_QT6 "Compile against Qt 6 with any Qwt's headers, without linking" OFF)
option(BUILD_TESTING "Build the tests and benchmarks" ON)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/QtAndQwt.cmake)

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)

if(BUILD_TESTING AND NOT SPINDRIFT_CHECK_QT6)
    enable_testing()
    add_subdirectory(tests)
endif()
