spindrift_sources(sources .)
add_executable(spindrift_bench ${sources})
spindrift_link_program(spindrift_bench)
spindrift_unite_sources(spindrift_bench)
