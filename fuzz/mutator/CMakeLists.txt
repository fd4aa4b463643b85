add_library(emflint_mutation STATIC fields.cc mutator.cc records.cc)
target_include_directories(emflint_mutation PUBLIC include)
target_link_libraries(emflint_mutation PUBLIC emflint_format)

# Shared, with all but its two functions hidden, so that it cannot clash with the reader under test.
emflint_shared_library(emflint_mutator mutator emflint_mutation LAYERS emflint_format emflint_base)

if(EMFLINT_FUZZ_ENGINE)
  add_executable(mutator_example example.c)
  target_link_libraries(mutator_example PRIVATE emflint_mutator ${EMFLINT_FUZZ_ENGINE})
  set_target_properties(mutator_example PROPERTIES LINKER_LANGUAGE CXX)
endif()
