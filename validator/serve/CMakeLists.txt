add_library(emflint_serve INTERFACE)
