add_executable(example_scan ${PROJECT_SOURCE_DIR}/docs/examples/scan.c)
target_link_libraries(example_scan PRIVATE emflint::emflint)
set_target_properties(example_scan PROPERTIES LINKER_LANGUAGE CXX)

# These drive the built product with other programs: a browser, nginx, CMake, Python. Of them, only
# the service has code that the other tests do not already run under the sanitizers.
set(modules service)
if(NOT EMFLINT_SANITIZE)
  list(APPEND modules formats html install replicas workers)
endif()

find_program(EMFLINT_PYTHON python3 HINTS /usr/bin REQUIRED)
foreach(module IN LISTS modules)
  set(name ${emflint_build_name}.system.${module})
  add_test(NAME ${name} COMMAND ${EMFLINT_PYTHON} -B -m unittest -v test_${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT EMFLINT_BUILD=${PROJECT_BINARY_DIR}
                       SKIP_REGULAR_EXPRESSION "OK \\(skipped" TIMEOUT 600)
endforeach()
