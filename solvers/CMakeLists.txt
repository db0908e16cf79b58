find_package(Boost REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)

sojourn_sources(sources .)
add_library(sojourn_solvers STATIC ${sources})
sojourn_compile_by_folder(sojourn_solvers)
target_precompile_headers(sojourn_solvers PRIVATE ${SOJOURN_STANDARD_HEADERS})
# Its loop inlines everything that it can see.
set_source_files_properties(simulation/trajectory/exponential_loop.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Eigen would size the blocks of its products, factorisations and triangular solutions by the host's
# caches. The blocks decide the order of sums, and so the last digits.
target_compile_definitions(sojourn_solvers PRIVATE EIGEN_TEST_SPECIFIC_BLOCKING_SIZES=1
  EIGEN_TEST_SPECIFIC_BLOCKING_SIZE_K=256 EIGEN_TEST_SPECIFIC_BLOCKING_SIZE_M=256
  EIGEN_TEST_SPECIFIC_BLOCKING_SIZE_N=96)
set_source_files_properties(results/version.cpp PROPERTIES
  COMPILE_DEFINITIONS "SOJOURN_VERSION=\"${PROJECT_VERSION}\"")
target_link_libraries(sojourn_solvers
  PUBLIC sojourn_core
  PRIVATE Boost::headers Eigen3::Eigen nlohmann_json::nlohmann_json TBB::tbb)
