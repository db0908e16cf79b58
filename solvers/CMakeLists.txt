find_package(Boost REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)

sojourn_sources(sources .)
add_library(sojourn_solvers STATIC ${sources})
sojourn_compile_by_folder(sojourn_solvers)
# Its loop inlines everything that it can see.
set_source_files_properties(simulation/trajectory_race.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(sojourn_solvers
  PUBLIC sojourn_core
  PRIVATE Boost::headers Eigen3::Eigen nlohmann_json::nlohmann_json TBB::tbb)
