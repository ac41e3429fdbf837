pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET xlsxwriter)

spindrift_sources(sources)

# Each folder presenters/NAME holds one analysis and defines NAMEAnalysis(). The catalogue is made from their names.
file(GLOB presenter_folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/presenters
    presenters/*)
foreach(name ${presenter_folders})
    string(APPEND ANALYSIS_DECLARATIONS "Analysis ${name}Analysis();\n")
    string(APPEND ANALYSIS_CALLS "${name}Analysis(), ")
endforeach()
configure_file(analysis/declared_analyses.cpp.in declared_analyses.cpp @ONLY)

add_library(spindrift_widgets STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/declared_analyses.cpp)
spindrift_warnings(spindrift_widgets)
set_target_properties(spindrift_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(spindrift_widgets PUBLIC spindrift_core Qt::Widgets Qt::PrintSupport Qt::Svg Qt::Concurrent
    Qwt::Qwt PRIVATE PkgConfig::XLSXWRITER)
target_precompile_headers(spindrift_widgets PRIVATE ${SPINDRIFT_STANDARD_HEADERS} ${SPINDRIFT_QT_HEADERS})
