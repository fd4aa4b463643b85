find_package(GTest REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cc)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC emflint_lint GTest::gtest)

# Tests run in the source folder, and look for the reference material in ../shared.
# One executable per folder, linked only to the layer it tests.
function(emflint_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cc)
  if(sources)
    add_executable(${folder}_test ${sources})
    target_link_libraries(${folder}_test PRIVATE ${ARGN} GTest::gtest_main)
    add_test(NAME ${folder} COMMAND ${folder}_test --gtest_brief=1
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
endfunction()

emflint_tests(base emflint_base)
emflint_tests(raster emflint_raster)
emflint_tests(gdi emflint_playback)
emflint_tests(format test_support)
emflint_tests(rules test_support)
emflint_tests(replay test_support)
