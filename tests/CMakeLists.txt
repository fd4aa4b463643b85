find_package(GTest REQUIRED)

# One executable per folder, linked only to the layer it tests.
function(emflint_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cc)
  if(sources)
    add_executable(${folder}_test ${sources})
    target_link_libraries(${folder}_test PRIVATE ${ARGN} GTest::gtest_main)
    add_test(NAME ${folder} COMMAND ${folder}_test --gtest_brief=1)
  endif()
endfunction()

emflint_tests(base emflint_base)
emflint_tests(raster emflint_raster)
emflint_tests(gdi emflint_playback)
