if(NOT SOJOURN_FUZZ)
  target_sources(library-tests PRIVATE findings_test.cpp mutation.cpp replay_test.cpp targets.cpp)
  # Compiled but not linked, so that it is checked without libFuzzer.
  add_library(fuzzer-entry OBJECT fuzzer.cpp)
  target_link_libraries(fuzzer-entry PRIVATE sojourn_core)
  return()
endif()

add_executable(fuzzer fuzzer.cpp mutation.cpp targets.cpp ../support/scratch_folder.cpp)
target_link_libraries(fuzzer PRIVATE sojourn_core)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
# The mutator's own branches say nothing about an input.
set_source_files_properties(mutation.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=all)
