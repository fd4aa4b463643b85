find_package(nlohmann_json REQUIRED)
# As headers only: each shared library adds to the time that the program takes to start.
find_path(EMFLINT_TOML_INCLUDE_DIR toml++/toml.h REQUIRED)

emflint_layer(config validator/config emflint_report)
target_link_libraries(emflint_config PRIVATE nlohmann_json::nlohmann_json)
target_include_directories(emflint_config SYSTEM PRIVATE ${EMFLINT_TOML_INCLUDE_DIR})
