include(CMakePackageConfigHelpers)

set_target_properties(emflint PROPERTIES EXPORT_NAME program)
install(TARGETS emflint EXPORT emflint)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/emflint)
install(EXPORT emflint NAMESPACE emflint:: FILE emflint-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(emflint-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/emflint-config-version.cmake DESTINATION ${package_folder})

# Relative to the file, since the prefix can still be chosen when installing.
set(to_includes ${CMAKE_INSTALL_FULL_INCLUDEDIR})
cmake_path(RELATIVE_PATH to_includes BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
file(CONFIGURE OUTPUT emflint.pc @ONLY CONTENT [[
libdir=${pcfiledir}/..
includedir=${pcfiledir}/@to_includes@

Name: emflint
Description: @PROJECT_DESCRIPTION@
Version: @PROJECT_VERSION@
Cflags: -I${includedir}
Libs: -L${libdir} -lemflint
]])
install(FILES ${PROJECT_BINARY_DIR}/emflint.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(share ${CMAKE_INSTALL_DATADIR})
install(FILES docs/shell/emflint.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES docs/shell/emflint.bash DESTINATION ${share}/bash-completion/completions RENAME emflint)
# Debian's zsh looks under /usr in the first folder only, and under /usr/local in the second.
install(FILES docs/shell/emflint.zsh DESTINATION ${share}/zsh/vendor-completions RENAME _emflint)
install(FILES docs/shell/emflint.zsh DESTINATION ${share}/zsh/site-functions RENAME _emflint)
install(FILES docs/report.schema.json DESTINATION ${share}/emflint)
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs TYPE DOC PATTERN generate EXCLUDE PATTERN shell EXCLUDE)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The emflint authors" CACHE STRING "The package's maintainer")
  set(CPACK_PACKAGE_DESCRIPTION "Checks EMF, EMF+, WMF and spool files, bare or inside Office documents,
against Microsoft's specifications, and replays them to find rendering faults.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
  # `serve` loads it when it starts, which the search for dependencies cannot see.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libmicrohttpd12)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-liberation, fonts-crosextra-carlito, fonts-dejavu-core")
  include(CPack)
endif()
