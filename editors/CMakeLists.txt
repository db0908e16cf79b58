find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libcgraph libgvc)
pkg_check_modules(Markdown REQUIRED IMPORTED_TARGET md4c-html)

# The source of each Q_OBJECT class ends with #include "moc_NAME.cpp", so that a changed header
# rebuilds one file and not the generated code of all.
sojourn_sources(sources .)
add_library(sojourn_editors STATIC ${sources})
sojourn_compile_by_folder(sojourn_editors)
set_target_properties(sojourn_editors PROPERTIES AUTOMOC ON)
target_link_libraries(sojourn_editors
  PUBLIC sojourn_solvers Qt6::Widgets
  PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 PkgConfig::Graphviz
    PkgConfig::Markdown)
# The model has members called `slots`, which Qt would define as a macro.
target_compile_definitions(sojourn_editors PUBLIC QT_NO_SIGNALS_SLOTS_KEYWORDS signals=Q_SIGNALS)
# Widgets spend their time inside Qt, and build a third faster this way.
target_compile_options(sojourn_editors PRIVATE $<$<CONFIG:Release>:-O1>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB_RECURSE icons CONFIGURE_DEPENDS "${resources}/icons/*.svg")
file(GLOB examples CONFIGURE_DEPENDS "${resources}/examples/*.sojourn"
  "${resources}/starters/*.sojourn")
qt_add_resources(sojourn_editors resources PREFIX / BASE "${resources}" FILES ${icons} ${examples})
target_precompile_headers(sojourn_editors PRIVATE ${SOJOURN_STANDARD_HEADERS} ${SOJOURN_QT_HEADERS})
