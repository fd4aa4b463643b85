find_package(CLI11 REQUIRED)

emflint_layer(cli validator/cli emflint_config emflint_sandbox emflint_serve CLI11::CLI11 Threads::Threads)
# CLI11 is slow to compile, so its one user stays out of the unity batch.
set_source_files_properties(parser.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(emflint main.cc)
target_link_libraries(emflint PRIVATE emflint_cli)
add_executable(emflint::program ALIAS emflint)

# Loading and relocating take most of the time that a small file needs.
if(CMAKE_BUILD_TYPE STREQUAL "Release" AND NOT EMFLINT_SANITIZE)
  include(CheckLinkerFlag)
  foreach(flag -static-libstdc++ -static-libgcc LINKER:--gc-sections)
    string(MAKE_C_IDENTIFIER "emflint_links${flag}" supported)
    check_linker_flag(CXX ${flag} ${supported})
    if(${supported})
      target_link_options(emflint PRIVATE ${flag})
    endif()
  endforeach()
endif()
