set(sources fuzz_main.cpp fuzz_project.cpp fuzz_readers.cpp fuzz_text.cpp)

# Any other build only compiles them, so that they are linted and keep up with the engine.
if(NOT SPINDRIFT_FUZZ)
    add_library(spindrift_fuzz_targets OBJECT ${sources})
    target_compile_options(spindrift_fuzz_targets PRIVATE -O0)
    target_link_libraries(spindrift_fuzz_targets PRIVATE spindrift_core PkgConfig::CORE_LIBRARIES)
    return()
endif()

# One libFuzzer program, which takes its target from the name that it is called by. Needs Clang.
#   fuzz_table -max_len=8192 CORPUS_FOLDER
set(sanitizers address,undefined)
foreach(part spindrift_core spindrift_core_loops)
    target_compile_options(${part} PRIVATE -fsanitize=fuzzer-no-link,${sanitizers} -fno-sanitize-recover=undefined)
endforeach()
target_link_options(spindrift_core INTERFACE -fsanitize=${sanitizers})

add_executable(fuzz_any ${sources})
target_compile_options(fuzz_any PRIVATE -fsanitize=fuzzer,${sanitizers})
target_link_options(fuzz_any PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzz_any PRIVATE spindrift_core PkgConfig::CORE_LIBRARIES)

# Each reader is a target, named after the id that its file declares.
set(targets import grid values blocks project check)
file(GLOB_RECURSE format_files ${PROJECT_SOURCE_DIR}/core/formats/*.cpp)
foreach(file ${format_files})
    file(READ ${file} text)
    string(REGEX MATCHALL "const Reader [A-Za-z0-9]+{[ \n]*\\.id = \"[a-z0-9-]+" declarations "${text}")
    list(TRANSFORM declarations REPLACE ".*\"" "")
    list(TRANSFORM declarations REPLACE "-" "_")
    list(APPEND targets ${declarations})
endforeach()

list(REMOVE_DUPLICATES targets)
foreach(target ${targets})
    add_custom_command(TARGET fuzz_any POST_BUILD
        COMMAND ${CMAKE_COMMAND} -E create_symlink fuzz_any $<TARGET_FILE_DIR:fuzz_any>/fuzz_${target})
endforeach()
