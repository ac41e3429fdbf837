# One executable holds every test class; ctest runs each file's class as a test of its own.
file(GLOB_RECURSE test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.cpp)
file(GLOB support_files CONFIGURE_DEPENDS support/*.cpp support/*.h)

add_executable(spindrift_tests ${test_files} ${support_files})
set_target_properties(spindrift_tests PROPERTIES AUTOMOC ON)
target_link_libraries(spindrift_tests PRIVATE spindrift_app Qt::Test)
target_compile_options(spindrift_tests PRIVATE -O0)
target_compile_definitions(spindrift_tests PRIVATE SPINDRIFT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(spindrift_tests PRIVATE ${SPINDRIFT_STANDARD_HEADERS} <QTest> <QTemporaryDir>)
add_dependencies(spindrift_tests spindrift)

foreach(file ${test_files})
    get_filename_component(name ${file} NAME_WE)
    add_test(NAME ${name} COMMAND spindrift_tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endforeach()

if(NOT DEFINED ENV{SPINDRIFT_TEST_DATA} AND NOT EXISTS ${PROJECT_SOURCE_DIR}/../shared/data)
    message(STATUS "Tests on real data will be skipped: set SPINDRIFT_TEST_DATA to the folder that holds it.")
endif()

add_subdirectory(bench)
add_subdirectory(fuzz)
