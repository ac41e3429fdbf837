spindrift_sources(sources commands)
spindrift_library(spindrift_commands STATIC ${sources})
spindrift_optimise_lightly(spindrift_commands)
target_link_libraries(spindrift_commands PUBLIC spindrift_render)

spindrift_sources(sources window)
spindrift_library(spindrift_window STATIC ${sources})
spindrift_optimise_lightly(spindrift_window)
set_target_properties(spindrift_window PROPERTIES AUTOMOC ON)
target_link_libraries(spindrift_window PUBLIC spindrift_ui)
target_precompile_headers(spindrift_window REUSE_FROM spindrift_ui)

find_package(Qt${SPINDRIFT_QT} REQUIRED COMPONENTS LinguistTools)
set(french ${PROJECT_SOURCE_DIR}/translations/spindrift_fr.ts)
file(CONFIGURE OUTPUT translations.qrc
    CONTENT "<RCC><qresource prefix=\"/translations\"><file>spindrift_fr.qm</file></qresource></RCC>\n")
add_custom_command(OUTPUT qrc_translations.cpp BYPRODUCTS spindrift_fr.qm
    COMMAND Qt${SPINDRIFT_QT}::lrelease -silent ${french} -qm spindrift_fr.qm
    COMMAND Qt${SPINDRIFT_QT}::rcc --name translations --output qrc_translations.cpp translations.qrc
    DEPENDS ${french} VERBATIM)
# As an object, not in the archive, from which the linker would drop it because nothing names it.
add_library(spindrift_translations OBJECT ${CMAKE_CURRENT_BINARY_DIR}/qrc_translations.cpp)
target_link_libraries(spindrift_translations PRIVATE Qt::Core)
target_sources(spindrift_commands INTERFACE $<TARGET_OBJECTS:spindrift_translations>)

# The icons, and the manual that F1 opens, without the pages for those who build the program.
file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/docs/*.md)
list(REMOVE_ITEM pages architecture.md installing.md speed.md testing.md translation.md)
list(TRANSFORM pages PREPEND ${PROJECT_SOURCE_DIR}/docs/ OUTPUT_VARIABLE page_paths)
foreach(page ${pages})
    string(APPEND entries "<file alias=\"${page}\">${PROJECT_SOURCE_DIR}/docs/${page}</file>")
endforeach()
file(GLOB icon_paths CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
foreach(path ${icon_paths})
    cmake_path(GET path FILENAME name)
    string(APPEND icons "<file alias=\"${name}\">${path}</file>")
endforeach()
file(CONFIGURE OUTPUT manual.qrc CONTENT
    "<RCC><qresource prefix=\"/manual\">${entries}</qresource><qresource prefix=\"/icons\">${icons}</qresource></RCC>\n")
add_custom_command(OUTPUT qrc_manual.cpp
    COMMAND Qt${SPINDRIFT_QT}::rcc --name manual --output qrc_manual.cpp manual.qrc
    DEPENDS ${page_paths} ${icon_paths} ${CMAKE_CURRENT_BINARY_DIR}/manual.qrc VERBATIM)
add_library(spindrift_manual OBJECT ${CMAKE_CURRENT_BINARY_DIR}/qrc_manual.cpp)
target_link_libraries(spindrift_manual PRIVATE Qt::Core)
target_sources(spindrift_window INTERFACE $<TARGET_OBJECTS:spindrift_manual>)

# Under the Qt 6 check there is no Qwt to link, so everything is only compiled.
if(SPINDRIFT_CHECK_QT6)
    target_sources(spindrift_window PRIVATE main.cpp)
    return()
endif()

add_executable(spindrift main.cpp ${PROJECT_SOURCE_DIR}/resources/resources.qrc)
if(WIN32)
    enable_language(RC)
    target_sources(spindrift PRIVATE ${PROJECT_SOURCE_DIR}/packaging/windows/spindrift.rc)
    target_link_options(spindrift PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
endif()
spindrift_warnings(spindrift)
set_target_properties(spindrift PROPERTIES AUTORCC ON INSTALL_RPATH_USE_LINK_PATH ON)
spindrift_link_program(spindrift)
install(TARGETS spindrift)
