find_package(benchmark REQUIRED)

add_executable(ranks-benchmark ranks_benchmark.cpp)
target_link_libraries(ranks-benchmark PRIVATE sojourn_test_support)

if(SOJOURN_STUDIO)
  find_package(Qt6 REQUIRED COMPONENTS Widgets Test)
  foreach(part canvas results scaling)
    add_executable(${part}-benchmark ${part}_benchmark.cpp)
    target_link_libraries(${part}-benchmark
      PRIVATE sojourn_editors sojourn_test_support Qt6::Test benchmark::benchmark)
  endforeach()
endif()
