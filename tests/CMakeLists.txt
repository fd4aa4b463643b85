find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)

# The code under test keeps the preset's optimisation. Optimising the tests costs more than it saves.
if(EMFLINT_SANITIZE OR NOT CMAKE_BUILD_TYPE STREQUAL "Debug")
  add_compile_options(-O0)
endif()
if(EMFLINT_FUZZ_ENGINE STREQUAL "-fsanitize=fuzzer")
  add_compile_options(-fno-sanitize=fuzzer-no-link)
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cc)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC emflint_lint GTest::gtest)

# Tests run in the source folder, and look for the reference material in ../shared.
# One executable per folder, linked only to the layer it tests. ctest knows each test by name, so
# its summary lists those that were skipped.
function(emflint_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cc)
  if(sources)
    add_library(${folder}_test_objects OBJECT ${sources})
    target_link_libraries(${folder}_test_objects PUBLIC ${ARGN} GTest::gtest)
    add_executable(${folder}_test)
    target_link_libraries(${folder}_test PRIVATE ${folder}_test_objects GTest::gtest_main)
    gtest_discover_tests(${folder}_test TEST_PREFIX ${emflint_build_name}.${folder}.
                         TEST_FILTER -Rule.* NO_PRETTY_VALUES
                         DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120
                         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
endfunction()

emflint_tests(base emflint_base)
emflint_tests(raster emflint_raster)
emflint_tests(gdi emflint_playback)
emflint_tests(format test_support)
emflint_tests(rules test_support emflint_fix)
emflint_tests(replay test_support)
emflint_tests(container test_support)
emflint_tests(fix test_support emflint_fix)
emflint_tests(report test_support emflint_report nlohmann_json::nlohmann_json)
emflint_tests(sandbox test_support emflint_sandbox emflint_report)
emflint_tests(config test_support emflint_config)
emflint_tests(api test_support emflint_api Threads::Threads)
emflint_tests(cli test_support emflint_cli nlohmann_json::nlohmann_json)
emflint_tests(fuzz test_support fuzz_checks emflint_mutation)

add_subdirectory(system)

# A process for each RULE_CASE would take longer than the cases do, and none of them skips.
add_test(NAME ${emflint_build_name}.rules.cases
         COMMAND rules_test --gtest_filter=Rule.* --gtest_brief=1
         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

target_compile_definitions(cli_test_objects PRIVATE EMFLINT_BUILD_FOLDER="${PROJECT_BINARY_DIR}")
add_dependencies(cli_test emflint emflint_generate)
