find_package(benchmark REQUIRED)

if(SOJOURN_STUDIO)
  find_package(Qt6 REQUIRED COMPONENTS Widgets Test)
  add_executable(canvas-benchmark canvas_benchmark.cpp)
  target_link_libraries(canvas-benchmark
    PRIVATE sojourn_editors sojourn_test_support Qt6::Test benchmark::benchmark)
endif()
