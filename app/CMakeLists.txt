spindrift_sources(sources)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")

add_library(spindrift_app STATIC ${sources})
spindrift_warnings(spindrift_app)
set_target_properties(spindrift_app PROPERTIES AUTOMOC ON)
target_link_libraries(spindrift_app PUBLIC spindrift_widgets)
target_precompile_headers(spindrift_app REUSE_FROM spindrift_widgets)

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
