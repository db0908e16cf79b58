find_package(fmt REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(Boost REQUIRED)

sojourn_sources(sources .)
add_library(sojourn_core STATIC ${sources})
target_include_directories(sojourn_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(sojourn_core PUBLIC fmt::fmt PRIVATE tomlplusplus::tomlplusplus Boost::headers)
