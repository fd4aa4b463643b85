pkg_check_modules(seccomp REQUIRED IMPORTED_TARGET libseccomp)

emflint_layer(sandbox validator/sandbox emflint_lint PkgConfig::seccomp Threads::Threads)
if(EMFLINT_SANITIZE)
  target_compile_definitions(emflint_sandbox PRIVATE EMFLINT_SANITIZED)
endif()
