pkg_check_modules(DOCUMENT_LIBRARIES REQUIRED IMPORTED_TARGET xlsxwriter libqpdf libzip pugixml)

# Each folder results/presenters/NAME holds one analysis and defines NAMEAnalysis(). Their list is made from the names.
file(GLOB presenter_folders CONFIGURE_DEPENDS LIST_DIRECTORIES true
    RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/results/presenters results/presenters/*)
foreach(name ${presenter_folders})
    string(APPEND ANALYSIS_DECLARATIONS "Analysis ${name}Analysis();\n")
    string(APPEND ANALYSIS_CALLS "${name}Analysis(), ")
endforeach()
configure_file(results/analysis/declared_analyses.cpp.in declared_analyses.cpp @ONLY)

spindrift_sources(sources results)
spindrift_library(spindrift_results STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/declared_analyses.cpp)
spindrift_optimise_lightly(spindrift_results)
target_link_libraries(spindrift_results PUBLIC spindrift_core Qt::Gui)
target_precompile_headers(spindrift_results PRIVATE ${SPINDRIFT_STANDARD_HEADERS} <QCoreApplication> <QPointF> <QVariant>)

spindrift_sources(sources render)
spindrift_library(spindrift_render STATIC ${sources})
target_link_libraries(spindrift_render PUBLIC spindrift_results Qt::Svg Qwt::Qwt PRIVATE PkgConfig::DOCUMENT_LIBRARIES)

spindrift_sources(sources ui)
spindrift_library(spindrift_ui STATIC ${sources})
spindrift_optimise_lightly(spindrift_ui)
set_target_properties(spindrift_ui PROPERTIES AUTOMOC ON)
target_link_libraries(spindrift_ui PUBLIC spindrift_render Qt::Widgets Qt::PrintSupport Qt::Concurrent)
target_precompile_headers(spindrift_ui PRIVATE ${SPINDRIFT_STANDARD_HEADERS} ${SPINDRIFT_QT_HEADERS})
