find_package(fmt REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(Boost REQUIRED)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Bliss REQUIRED libbliss-cxx)

sojourn_sources(sources .)
add_library(sojourn_core STATIC ${sources})
sojourn_compile_by_folder(sojourn_core)
target_precompile_headers(sojourn_core PRIVATE ${SOJOURN_STANDARD_HEADERS})
target_include_directories(sojourn_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(sojourn_core PUBLIC fmt::fmt PRIVATE tomlplusplus::tomlplusplus Boost::headers)
target_link_libraries(sojourn_core PRIVATE ${Bliss_LINK_LIBRARIES} LibArchive::LibArchive ZLIB::ZLIB
                                           nlohmann_json::nlohmann_json pugixml::pugixml)
set_source_files_properties(model/symmetry/coloured_graph.cpp PROPERTIES
  COMPILE_DEFINITIONS BLISS_USE_GMP)

include(../cmake/Llvm.cmake)
set_source_files_properties(engine/native/jit_module.cpp PROPERTIES
  COMPILE_OPTIONS "-isystem;${LLVM_HEADERS}"
  COMPILE_DEFINITIONS "SOJOURN_LLVM_LIBRARY=\"${LLVM_LIBRARY}\"")
target_link_libraries(sojourn_core PRIVATE ${CMAKE_DL_LIBS})
