cmake_minimum_required(VERSION 3.22)
project(Spindrift VERSION 1.1.0 DESCRIPTION "Ocean wave analysis workbench" LANGUAGES C CXX)

option(SPINDRIFT_STRICT "Look for compiler warnings, and treat them as errors" OFF)
option(SPINDRIFT_CHECK_QT6 "Compile against Qt 6 with any Qwt's headers, without linking" OFF)
option(SPINDRIFT_FUZZ "Build only the engine and its libFuzzer targets; needs Clang" OFF)
option(BUILD_TESTING "Build the tests and benchmarks" ON)

set(SPINDRIFT_UNIT target CACHE STRING "What is compiled as one unit: a target, a folder or a file")

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
find_package(PkgConfig REQUIRED)

add_subdirectory(core)
if(SPINDRIFT_FUZZ)
    add_subdirectory(tests/fuzz)
    return()
endif()

include(cmake/QtAndQwt.cmake)
add_subdirectory(widgets)
add_subdirectory(app)
include(cmake/Packaging.cmake)

if(BUILD_TESTING AND NOT SPINDRIFT_CHECK_QT6)
    enable_testing()
    add_subdirectory(tests)
endif()
