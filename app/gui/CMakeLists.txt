find_package(Qt6 REQUIRED COMPONENTS Widgets LinguistTools)

add_executable(sojourn-studio main.cpp)
target_link_libraries(sojourn-studio PRIVATE sojourn_editors)
target_compile_definitions(sojourn-studio PRIVATE SOJOURN_VERSION="${PROJECT_VERSION}")

# Every translations/sojourn_LANGUAGE.ts is built into the program. The target `update-translations`
# brings them up to date with the sources.
file(GLOB translations CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/sojourn_*.ts")
qt_add_lrelease(sojourn-studio TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE compiled
  OPTIONS -silent)
qt_add_resources(sojourn-studio translations PREFIX /translations
  BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})
add_custom_target(update-translations
  COMMAND Qt6::lupdate -I . editors app/gui -locations none -no-obsolete -ts ${translations}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
