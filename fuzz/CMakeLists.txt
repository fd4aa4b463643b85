add_library(fuzz_checks STATIC invariants.cc pipeline.cc)
target_link_libraries(fuzz_checks PUBLIC emflint_report)

if(EMFLINT_FUZZ)
  add_executable(fuzz_pipeline $<TARGET_OBJECTS:fuzz_checks>)
  target_link_libraries(fuzz_pipeline PRIVATE emflint_report)
  target_link_options(fuzz_pipeline PRIVATE -fsanitize=fuzzer)
endif()

add_executable(fuzz_seeds seeds.cc)
target_link_libraries(fuzz_seeds PRIVATE rules_test_objects emflint_cli)

# The target without libFuzzer, so that every preset compiles it and runs it on the seeds.
add_executable(fuzz_replay replay.cc)
target_link_libraries(fuzz_replay PRIVATE fuzz_checks emflint_cli)

set(name ${emflint_build_name}.fuzz)
add_test(NAME ${name}.seeds COMMAND fuzz_seeds ${PROJECT_BINARY_DIR}/seeds)
add_test(NAME ${name}.replay
         COMMAND fuzz_replay ${PROJECT_BINARY_DIR}/seeds ${PROJECT_SOURCE_DIR}/docs/samples)
set_tests_properties(${name}.seeds PROPERTIES FIXTURES_SETUP ${name})
set_tests_properties(${name}.replay PROPERTIES FIXTURES_REQUIRED ${name})
