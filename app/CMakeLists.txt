spindrift_sources(sources)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")

add_library(spindrift_app STATIC ${sources})
spindrift_warnings(spindrift_app)
set_target_properties(spindrift_app PROPERTIES AUTOMOC ON)
target_link_libraries(spindrift_app PUBLIC spindrift_widgets)
target_precompile_headers(spindrift_app REUSE_FROM spindrift_widgets)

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
target_sources(spindrift_app INTERFACE $<TARGET_OBJECTS:spindrift_translations>)

# Under the Qt 6 check there is no Qwt to link, so everything is only compiled.
if(SPINDRIFT_CHECK_QT6)
    target_sources(spindrift_app PRIVATE main.cpp)
    return()
endif()

add_executable(spindrift main.cpp ${PROJECT_SOURCE_DIR}/resources/resources.qrc)
spindrift_warnings(spindrift)
set_target_properties(spindrift PROPERTIES AUTORCC ON INSTALL_RPATH_USE_LINK_PATH ON)
target_link_libraries(spindrift PRIVATE spindrift_app)
install(TARGETS spindrift)
