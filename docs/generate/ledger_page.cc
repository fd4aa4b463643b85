#include <algorithm>
#include <array>
#include <numeric>
#include <set>
#include <vector>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "docs/generate/pages.h"

namespace emflint::generate {
namespace {

constexpr std::array<std::string_view, 4> kBindings = {"file", "player", "both", "undecidable"};
using BindingCounts = std::array<int, kBindings.size()>;

constexpr std::string_view kLedgerIntroduction = R"(# The ledger

`rules/ledger/*.tsv` says how emflint meets each normative sentence of the specifications: each
sentence of their section 2 that says MUST or SHOULD, or states the value of a field. A row's key,
such as `MS-EMF 2.3.4.1#1`, is the section and the sentence's place in it.

| A row binds | It names |
|---|---|
| `file` | The [rules](rules/README.md) that enforce the sentence |
| `player` | The tests that show replay obeying it |
| `both` | Some of each |
| `undecidable` | The reason that neither a file nor a replay can settle it |

## Totals

| Specification | Rows | file | player | both | undecidable |
|---|--:|--:|--:|--:|--:|
)";

constexpr std::string_view kLedgerChecks = R"(
## Checking it

`./dev test` fails on a row that names an unknown rule or test. Where the reference material is in
`../shared`, `.ci/run` also fails on a sentence that has no row:

    ../shared/tools/requirements.py MS-EMF MS-EMFPLUS MS-WMF MS-EMFSPOOL --ledger rules/ledger

No tool can tell whether a rule checks what its sentence asks. To judge a row, read the section
beside `emflint explain RULE`. [Architecture](architecture.md#the-ledger) describes the columns.
)";

std::string TotalsRow(std::string_view name, const BindingCounts& counts) {
  return absl::StrFormat("| %s | %d | %s |\n", name,
                         std::accumulate(counts.begin(), counts.end(), 0),
                         absl::StrJoin(counts, " | "));
}

}  // namespace

absl::StatusOr<std::string> LedgerPage(const Files& tables) {
  std::map<std::string, BindingCounts> by_specification;
  BindingCounts all = {};
  std::set<std::string> keys;
  for (const auto& [path, table] : tables) {
    const std::vector<std::string> lines = absl::StrSplit(table, '\n');
    for (size_t i = 1; i < lines.size(); ++i) {
      if (lines[i].empty()) continue;
      const auto malformed = [&, &name = path](std::string_view problem) {
        return absl::InvalidArgumentError(absl::StrFormat("%s:%d: %s", name, i + 1, problem));
      };
      const std::vector<std::string> columns = absl::StrSplit(lines[i], '\t');
      if (columns.size() != 4) return malformed("a row has four columns, separated by tabs");
      const size_t binding =
          std::find(kBindings.begin(), kBindings.end(), columns[1]) - kBindings.begin();
      if (binding == kBindings.size()) return malformed("a row cannot bind " + columns[1]);
      if (!keys.insert(columns[0]).second) return malformed(columns[0] + " has a row already");
      ++by_specification[columns[0].substr(0, columns[0].find(' '))][binding];
      ++all[binding];
    }
  }
  std::string totals;
  for (const auto& [name, counts] : by_specification) totals += TotalsRow(name, counts);
  return absl::StrFormat("%s%s%s%s%s", kGeneratedNotice, kLedgerIntroduction, totals,
                         TotalsRow("All", all), kLedgerChecks);
}

}  // namespace emflint::generate
