find_package(benchmark REQUIRED)

add_executable(emflint_bench check_bench.cc)
target_link_libraries(emflint_bench PRIVATE emflint_cli emflint_samples benchmark::benchmark)

add_test(NAME ${emflint_build_name}.bench.starts
         COMMAND emflint_bench --benchmark_min_time=0 ${PROJECT_SOURCE_DIR}/docs/samples)
