find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

sojourn_sources(sources .)
add_executable(sojourn ${sources})
sojourn_compile_by_folder(sojourn)
target_link_libraries(sojourn PRIVATE sojourn_solvers CLI11::CLI11 Threads::Threads)
# Reading a command line takes no time, but optimising CLI11 does.
set_source_files_properties(main.cpp PROPERTIES
  COMPILE_DEFINITIONS "SOJOURN_VERSION=\"${PROJECT_VERSION}\"" COMPILE_OPTIONS -O0)
