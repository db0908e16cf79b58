if(NOT SOJOURN_FUZZ)
  target_sources(library-tests PRIVATE findings_test.cpp mutation.cpp replay_test.cpp targets.cpp)
  # Compiled but not linked, so that it is checked without libFuzzer.
  add_library(fuzzer-entry OBJECT fuzzer.cpp)
  target_link_libraries(fuzzer-entry PRIVATE sojourn_core)
  return()
endif()

# Instrumented code is slow to compile, so what only solving and exporting need is left out.
get_target_property(sources sojourn_core SOURCES)
list(FILTER sources EXCLUDE REGEX "/core/.*(engine/|symmetry/|export|constant_distribution)")
list(FILTER sources EXCLUDE REGEX "/jani/(built_in|c_arith|formulas|queries|symbolic|write_jani)")
list(FILTER sources EXCLUDE REGEX "/random/(discrete|distribution\\.|effort|hypo|moment|sampl|special)")
set_target_properties(sojourn_core PROPERTIES SOURCES "${sources}")
target_precompile_headers(sojourn_core PRIVATE ${SOJOURN_STANDARD_HEADERS} <fmt/format.h>)

add_executable(fuzzer fuzzer.cpp mutation.cpp targets.cpp ../support/scratch_folder.cpp)
target_link_libraries(fuzzer PRIVATE sojourn_core)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
# The mutator's own branches say nothing about an input.
set_source_files_properties(mutation.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=all)
