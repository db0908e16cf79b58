find_package(nlohmann_json REQUIRED)

sojourn_sources(sources .)
add_executable(cli-tests ${sources})
sojourn_compile_tests(cli-tests)
target_link_libraries(cli-tests
  PRIVATE sojourn_test_support GTest::gtest_main nlohmann_json::nlohmann_json)
add_dependencies(cli-tests sojourn)
gtest_discover_tests(cli-tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
