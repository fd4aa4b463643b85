// The generated pages of docs/.
#ifndef EMFLINT_DOCS_GENERATE_PAGES_H_
#define EMFLINT_DOCS_GENERATE_PAGES_H_

#include <map>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "validator/base/rule.h"

namespace emflint::generate {

// Contents by path.
using Files = std::map<std::string, std::string>;

inline constexpr std::string_view kGeneratedNotice =
    "<!-- Written by ./dev generate. Do not edit. -->\n";

// rules/README.md and a page for each family.
Files RulePages(RuleList rules);

// The manual page and the completions, under shell/.
Files ShellFiles();

// Fails, naming the row, when a row of `tables` is malformed or repeats a key.
absl::StatusOr<std::string> LedgerPage(const Files& tables);

}  // namespace emflint::generate

#endif  // EMFLINT_DOCS_GENERATE_PAGES_H_
