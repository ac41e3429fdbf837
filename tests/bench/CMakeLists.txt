spindrift_sources(sources .)
add_executable(spindrift_bench ${sources})
target_link_libraries(spindrift_bench PRIVATE spindrift_commands spindrift_window)
spindrift_unite_sources(spindrift_bench)
