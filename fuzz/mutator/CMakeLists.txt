include(GNUInstallDirs)

add_library(mutator_static STATIC fields.cc mutator.cc records.cc)
target_include_directories(mutator_static PUBLIC include)
target_link_libraries(mutator_static PUBLIC emflint_format)

# Shared, with all but its two functions hidden, so that it cannot clash with the reader under test.
add_library(emflint_mutator SHARED $<TARGET_OBJECTS:mutator_static>)
if(emflint_shared_abseil)
  # By file, which leaves out the archives that the targets would bring.
  target_link_libraries(emflint_mutator PRIVATE $<TARGET_FILE:emflint_format>
                        $<TARGET_FILE:emflint_base> ${emflint_shared_abseil})
  add_dependencies(emflint_mutator mutator_static)
else()
  target_link_libraries(emflint_mutator PRIVATE emflint_format)
endif()
target_link_options(emflint_mutator PRIVATE LINKER:--as-needed
                    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(emflint_mutator PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

install(TARGETS emflint_mutator COMPONENT mutator)
install(DIRECTORY include/ TYPE INCLUDE COMPONENT mutator)

if(EMFLINT_FUZZ_ENGINE)
  add_executable(mutator_example example.c)
  target_include_directories(mutator_example PRIVATE include)
  target_link_libraries(mutator_example PRIVATE emflint_mutator ${EMFLINT_FUZZ_ENGINE})
  set_target_properties(mutator_example PROPERTIES LINKER_LANGUAGE CXX)
endif()
