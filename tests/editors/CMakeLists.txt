find_package(Qt6 REQUIRED COMPONENTS Widgets Test)

sojourn_sources(sources .)
add_executable(studio-tests ${sources} ../core/exchange/mobius/mobius_files.cpp
  ../extending/jumps_formalism.cpp)
sojourn_compile_tests(studio-tests)
target_link_libraries(studio-tests PRIVATE sojourn_editors sojourn_texts sojourn_test_support Qt6::Test)
gtest_discover_tests(studio-tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
add_dependencies(studio-tests sojourn sojourn-studio)
target_precompile_headers(studio-tests
  PRIVATE ${SOJOURN_STANDARD_HEADERS} ${SOJOURN_QT_HEADERS} <QTest> <gmock/gmock.h>)
