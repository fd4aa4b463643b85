add_library(fuzz_checks STATIC invariants.cc targets.cc)
target_link_libraries(fuzz_checks PUBLIC emflint_report emflint_sandbox)

add_executable(fuzz_seeds seeds.cc)
target_link_libraries(fuzz_seeds PRIVATE rules_test_objects replay_test_objects fuzz_checks emflint_cli)

# The targets without libFuzzer, so that every compiler runs them on the seeds and the regressions.
add_executable(fuzz_replay replay.cc)
target_link_libraries(fuzz_replay PRIVATE fuzz_checks emflint_cli)

add_custom_target(fuzzers DEPENDS fuzz_seeds emflint)

set(name ${emflint_build_name}.fuzz)
set(seeds ${PROJECT_BINARY_DIR}/seeds)
add_test(NAME ${name}.seeds COMMAND fuzz_seeds ${seeds})
set_tests_properties(${name}.seeds PROPERTIES FIXTURES_SETUP ${name})

foreach(target emf emfplus wmf spool dib image container answer fix replay pipeline)
  file(GLOB regressions CONFIGURE_DEPENDS regressions/${target})
  add_test(NAME ${name}.${target}.replay COMMAND fuzz_replay ${target} ${seeds}/${target} ${regressions})
  set_tests_properties(${name}.${target}.replay PROPERTIES FIXTURES_REQUIRED ${name})
  if(NOT EMFLINT_FUZZ_ENGINE)
    continue()
  endif()

  add_executable(fuzzer_${target} entry.cc)
  target_compile_definitions(fuzzer_${target} PRIVATE EMFLINT_FUZZ_TARGET="${target}")
  target_link_libraries(fuzzer_${target} PRIVATE fuzz_checks emflint_mutation ${EMFLINT_FUZZ_ENGINE})
  add_dependencies(fuzzers fuzzer_${target})
  # A brief run with a fixed seed, which keeps nothing.
  add_test(NAME ${name}.${target}.brief
           COMMAND sh -c [[d=$(mktemp -d) && cd "$d" && "$@" . "$0"; s=$?; [ $s != 0 ] || rm -r "$d"; exit $s]]
                   ${seeds}/${target} $<TARGET_FILE:fuzzer_${target}> -seed=1 -runs=3000 -max_len=8192)
  set_tests_properties(${name}.${target}.brief PROPERTIES FIXTURES_REQUIRED ${name})
endforeach()
