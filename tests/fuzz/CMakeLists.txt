# One libFuzzer program for each parser, all from one source. Needs Clang.
#   fuzz_table -max_len=8192 CORPUS_FOLDER
set(sanitizers address,undefined)
target_compile_options(spindrift_core PRIVATE -fsanitize=fuzzer-no-link,${sanitizers})
target_link_options(spindrift_core INTERFACE -fsanitize=${sanitizers})

foreach(parser any chart-table datawell-raw datawell-spt datawell-dwr4 elevation foula ndbc-spectra netcdf spotter-csv spotter-flt
        table)
    string(REPLACE "-" "_" target fuzz_${parser})
    add_executable(${target} fuzz_reader.cpp)
    target_compile_definitions(${target} PRIVATE SPINDRIFT_FUZZED_PARSER="${parser}")
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer,${sanitizers})
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
    target_link_libraries(${target} PRIVATE spindrift_core)
endforeach()
