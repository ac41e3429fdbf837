set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF) # Or the window would wait for the engine to be compiled.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(MSVC)
    add_compile_options(/utf-8 /bigobj)
elseif(WIN32)
    add_compile_options(-fno-math-errno -Wa,-mbig-obj)
else()
    # Distributions build Qt so that its users need -fPIC; one flag for all lets them share precompiled headers.
    set(CMAKE_CXX_COMPILE_OPTIONS_PIE -fPIC)
    add_compile_options(-fno-semantic-interposition -fno-math-errno)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND NOT MSVC)
    add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:SHELL:-Xclang -fno-pch-timestamp>") # Lets ccache reuse them.
    add_compile_options(-Wno-deprecated-declarations) # libstdc++ 12's stable_sort raises it from within.
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(--param=ggc-min-heapsize=1000000) # In kB. It spares g++ most of its garbage collection.
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND UNIX AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
        CCACHE_INODECACHE=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()

# They add a tenth to the build, so only a strict one looks for them.
function(spindrift_warnings target)
    if(NOT SPINDRIFT_STRICT OR MSVC)
        return()
    endif()
    # Designated initialisers leave members out on purpose; sign conversion is no part of g++'s -Wconversion.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-sign-conversion
        -Wno-missing-field-initializers -Werror)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
        target_compile_options(${target} PRIVATE -Wno-use-after-free) # It raises this for size() of a temporary vector.
    endif()
endfunction()

# Lists the sources below a folder, so that a new file needs no entry anywhere.
function(spindrift_sources result folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Most of a build goes on templates and library headers, which a unit pays for once. Large units make the quickest
# cold build, and small ones the quickest after a change.
function(spindrift_unite_sources target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source ${sources})
        set(group all)
        if(SPINDRIFT_UNIT STREQUAL "folder")
            get_filename_component(folder ${source} DIRECTORY)
            get_filename_component(group "${folder}" NAME)
        endif()
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
    endforeach()
    if(NOT SPINDRIFT_UNIT STREQUAL "file")
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
endfunction()

function(spindrift_library target)
    add_library(${target} ${ARGN})
    spindrift_warnings(${target})
    spindrift_unite_sources(${target})
    if(SPINDRIFT_UNIT STREQUAL "target")
        set_target_properties(${target} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
    endif()
endfunction()

# For code that lays out and words results, or runs once for a file. -O2 would double or treble its build.
function(spindrift_optimise_lightly target)
    if(MSVC)
        return()
    endif()
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>
        $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>) # At -Og g++ raises this from within std::stop_source.
endfunction()

# Of a template that several targets use, the linker keeps the first copy, so the best optimised must come first.
function(spindrift_link_program target)
    foreach(library spindrift_core_loops spindrift_render)
        target_sources(${target} PRIVATE $<TARGET_OBJECTS:${library}>)
    endforeach()
    target_link_libraries(${target} PRIVATE spindrift_commands spindrift_window)
endfunction()

set(SPINDRIFT_STANDARD_HEADERS <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory> <mutex>
    <numeric> <optional> <random> <set> <span> <string> <thread> <utility> <variant> <vector>)
set(SPINDRIFT_QT_HEADERS <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QPainter> <QPushButton>
    <QTableView> <QVariant> <QWidget>)
