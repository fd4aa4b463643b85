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

# Makes the layer `top` an installed shared library, known to CMake as emflint::`alias`. It shows
# only what ./exports.map lists, and its headers are in ./include.
function(emflint_shared_library target alias top)
  cmake_parse_arguments(below "" "" "LAYERS;SYSTEM" ${ARGN})
  add_library(${target} SHARED $<TARGET_OBJECTS:${top}>)
  add_library(emflint::${alias} ALIAS ${target})
  if(emflint_shared_abseil)
    # By file, which leaves out the archives that the targets would bring.
    list(TRANSFORM below_LAYERS REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE files)
    target_link_libraries(${target} PRIVATE ${files} ${below_SYSTEM} ${emflint_shared_abseil})
    add_dependencies(${target} ${below_LAYERS})
  else()
    target_link_libraries(${target} PRIVATE ${below_LAYERS})
  endif()
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  target_link_options(${target} PRIVATE LINKER:--as-needed
                      LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
  string(REPLACE "_library" "" file_name ${target})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${file_name} EXPORT_NAME ${alias}
                        VERSION ${PROJECT_VERSION} SOVERSION 0
                        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  if(EMFLINT_INSTALL)
    install(TARGETS ${target} EXPORT emflint LIBRARY COMPONENT ${alias}
            INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(DIRECTORY include/ TYPE INCLUDE COMPONENT ${alias})
  endif()
endfunction()
