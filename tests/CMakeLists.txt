find_package(Eigen3 REQUIRED NO_MODULE)
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# What every test program links. Tests are compiled without optimisation: they spend their time in
# the libraries, and building them takes half as long.
sojourn_sources(support_sources support)
add_library(sojourn_test_support STATIC ${support_sources})
sojourn_compile_tests(sojourn_test_support)
target_link_libraries(sojourn_test_support PUBLIC sojourn_solvers GTest::gmock rapidcheck)
target_compile_options(sojourn_test_support PUBLIC -O0)
# Only this one file knows the checkout's path, so that the others stay in the compiler cache.
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
  "SOJOURN_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";SOJOURN_BIN_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\"")

sojourn_sources(library_sources core extending solvers)
add_executable(library-tests ${library_sources})
sojourn_compile_tests(library-tests)
target_link_libraries(library-tests PRIVATE sojourn_test_support GTest::gtest_main)
target_precompile_headers(library-tests
  PRIVATE ${SOJOURN_STANDARD_HEADERS} <random> <gmock/gmock.h>)
set_source_files_properties(solvers/markov/cache_sizes_test.cpp PROPERTIES
  COMPILE_OPTIONS "-isystem;${EIGEN3_INCLUDE_DIR}" SKIP_PRECOMPILE_HEADERS ON)
gtest_discover_tests(library-tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

foreach(folder cli benchmarks fuzz)
  add_subdirectory(${folder})
endforeach()
if(SOJOURN_STUDIO)
  add_subdirectory(editors)
  add_test(NAME Manual.IsTrueOfThePrograms
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/manual/check" "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
endif()

add_test(NAME Layers.AreChecked COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/scripts/layers_test.py")

if(NOT SOJOURN_SANITIZE)
  add_test(NAME Install.ServesTheProgramsAndTheLibrary
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/install/check" "${PROJECT_BINARY_DIR}")
endif()

add_executable(kanban-yardstick EXCLUDE_FROM_ALL benchmarks/kanban_yardstick.cc)
target_compile_options(kanban-yardstick PRIVATE -O3 -march=native -ffp-contract=fast -w)
