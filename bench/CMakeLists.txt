find_package(benchmark REQUIRED)

add_library(bench_inputs STATIC inputs.cc costly_inputs.cc)
target_link_libraries(bench_inputs PUBLIC test_support)
target_compile_options(bench_inputs PRIVATE -O0)  # Nothing in it is timed.

add_executable(emflint_bench stages.cc)
target_link_libraries(emflint_bench PRIVATE bench_inputs emflint_cli benchmark::benchmark)

add_executable(write_costly write_costly.cc)
target_link_libraries(write_costly PRIVATE bench_inputs emflint_cli)

add_custom_target(benchmarks DEPENDS emflint emflint_bench write_costly)

# The peer is GPL and optional, and no part of the product.
find_library(EMFLINT_UEMF uemf)
if(EMFLINT_UEMF)
  add_library(uemf_check STATIC uemf_check.c)
  target_link_libraries(uemf_check PUBLIC ${EMFLINT_UEMF} m)
  target_include_directories(uemf_check PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_definitions(uemf_check INTERFACE EMFLINT_HAS_UEMF)
  target_link_libraries(emflint_bench PRIVATE uemf_check)
  add_executable(uemf_peer uemf_peer.c)
  target_link_libraries(uemf_peer PRIVATE uemf_check)
  add_dependencies(benchmarks uemf_peer)
endif()

if(EMFLINT_SANITIZE)
  # Timing under the sanitizers means nothing. The targets stay, for clang-tidy.
  set_directory_properties(PROPERTIES EXCLUDE_FROM_ALL ON)
else()
  add_test(NAME ${emflint_build_name}.bench.starts
           COMMAND emflint_bench --benchmark_min_time=0 ${PROJECT_SOURCE_DIR}/docs/samples)
endif()
