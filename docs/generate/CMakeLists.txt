add_library(emflint_samples STATIC samples.cc)
target_link_libraries(emflint_samples PUBLIC emflint_format)

add_executable(emflint_generate ledger_page.cc main.cc rule_pages.cc shell_files.cc)
target_link_libraries(emflint_generate PRIVATE emflint_cli emflint_samples)
