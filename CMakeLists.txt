cmake_minimum_required(VERSION 3.25)
project(emflint VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Validator and linter for Windows Enhanced Metafiles")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

option(EMFLINT_TESTS "Build the tests, the benchmark and the generator" ${PROJECT_IS_TOP_LEVEL})
option(EMFLINT_WERROR "Treat warnings as errors" OFF)
option(EMFLINT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
set(EMFLINT_FUZZ_ENGINE "" CACHE STRING "Build the fuzz targets, linked with this: -fsanitize=fuzzer")

# Records are built with designated initializers that leave most fields at their defaults.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # In g++ 12, -Wshadow misfires on scoped enumerators and -Wrestrict inside std::string.
  add_compile_options(-Wshadow=local -Wno-restrict)
else()
  add_compile_options(-Wshadow)
endif()
# Fused multiply-add would move pixels, and so findings, from one processor to another.
add_compile_options(-ffp-contract=off)
add_compile_definitions(_GLIBCXX_ASSERTIONS)
if(EMFLINT_WERROR)
  add_compile_options(-Werror)
endif()
if(EMFLINT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMFLINT_FUZZ_ENGINE STREQUAL "-fsanitize=fuzzer")
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(CMAKE_BUILD_TYPE STREQUAL "Release")
  include(CheckPIESupported)
  check_pie_supported()
  add_compile_options(-fstack-protector-strong -fstack-clash-protection -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2)
  add_link_options(LINKER:-z,relro,-z,now,-z,noexecstack)
endif()

find_package(absl REQUIRED)
find_package(Fontconfig REQUIRED)
find_package(Freetype REQUIRED)
find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(pixman REQUIRED IMPORTED_TARGET pixman-1)

# Abseil's two dozen shared libraries take longer to load than a small file takes to check, so its
# archives are used where they are installed. A parent project keeps its own choice. The archives
# are not position-independent: a shared library links emflint_shared_abseil instead.
if(PROJECT_IS_TOP_LEVEL)
  get_directory_property(imported IMPORTED_TARGETS)
  list(FILTER imported INCLUDE REGEX "^absl::")
  foreach(target IN LISTS imported)
    get_target_property(configurations ${target} IMPORTED_CONFIGURATIONS)
    foreach(configuration IN LISTS configurations)
      get_target_property(library ${target} IMPORTED_LOCATION_${configuration})
      string(REGEX REPLACE "\\.so[.0-9]*$" ".a" archive "${library}")
      if(EXISTS "${archive}")
        list(APPEND emflint_shared_abseil "${library}")
        set_target_properties(${target} PROPERTIES IMPORTED_LOCATION_${configuration} "${archive}")
      endif()
    endforeach()
  endforeach()
endif()

# A layer is every source under one folder, and links only the layers before it.
function(emflint_layer name folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cc)
  list(FILTER sources EXCLUDE REGEX "/main\\.cc$")
  add_library(emflint_${name} STATIC ${sources})
  target_include_directories(emflint_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(emflint_${name} PUBLIC ${ARGN})
endfunction()

emflint_layer(base validator/base absl::strings absl::str_format absl::statusor)
emflint_layer(format validator/format emflint_base)
emflint_layer(raster validator/raster emflint_base
              PkgConfig::pixman PNG::PNG JPEG::JPEG Freetype::Freetype Fontconfig::Fontconfig)
emflint_layer(playback validator/playback emflint_format emflint_raster)
emflint_layer(rules rules emflint_playback)
emflint_layer(lint validator/lint emflint_rules)
emflint_layer(report validator/report emflint_lint)

add_subdirectory(validator/cli)
add_subdirectory(fuzz/mutator)

if(EMFLINT_TESTS)
  enable_testing()
  # Starts the name of every test, so that one run of ctest can cover several presets.
  cmake_path(GET PROJECT_BINARY_DIR FILENAME emflint_build_name)
  add_subdirectory(docs/generate)
  add_subdirectory(tests)
  add_subdirectory(fuzz)
  add_subdirectory(bench)
endif()
