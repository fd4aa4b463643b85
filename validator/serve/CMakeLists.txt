pkg_check_modules(microhttpd REQUIRED libmicrohttpd)

emflint_layer(serve validator/serve emflint_report emflint_sandbox ${CMAKE_DL_LIBS})
target_include_directories(emflint_serve SYSTEM PRIVATE ${microhttpd_INCLUDE_DIRS})
