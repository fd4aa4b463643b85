// Writes the generated part of docs/ into a folder: emflint_generate FOLDER LEDGER.tsv...
#include <sys/stat.h>

#include "absl/strings/str_format.h"
#include "docs/generate/pages.h"
#include "docs/generate/samples.h"
#include "rules/catalog.h"
#include "validator/cli/contents.h"
#include "validator/cli/output.h"

namespace emflint::generate {
namespace {

constexpr std::pair<const char*, ChartFault> kSamples[] = {
    {"samples/chart.emf", ChartFault::kNone},
    {"samples/bad-count.emf", ChartFault::kBadCount},
    {"samples/clipped-away.emf", ChartFault::kClippedAway},
    {"samples/deleted-brush.emf", ChartFault::kDeletedBrush},
    {"samples/truncated.emf", ChartFault::kTruncated},
};

cli::Exit Generate(const std::string& folder, const std::vector<std::string>& ledger_paths) {
  Files tables;
  for (const std::string& path : ledger_paths) {
    const auto contents = cli::Contents::Read(cli::NamedInput(path), Limits().input_bytes);
    if (!contents.ok()) return cli::CannotRead(path, contents.status());
    tables[path] = AsChars(contents->bytes());
  }
  const absl::StatusOr<std::string> ledger = LedgerPage(tables);
  if (!ledger.ok()) return cli::Trouble(std::string{ledger.status().message()});

  Files files = RulePages(AllRules());
  files.merge(ShellFiles());
  files["ledger.md"] = *ledger;
  for (const auto& [path, fault] : kSamples) files[path] = AsChars(Chart(fault));

  // Writing reports a folder that could not be made.
  for (const char* part : {"", "/rules", "/samples", "/shell"})
    mkdir((folder + part).c_str(), 0777);
  for (const auto& [path, contents] : files) {
    const cli::Exit exit = cli::WriteFile(absl::StrFormat("%s/%s", folder, path), contents);
    if (exit != cli::Exit::kPassed) return exit;
  }
  return cli::Exit::kPassed;
}

}  // namespace
}  // namespace emflint::generate

int main(int argc, char** argv) {
  return static_cast<int>(
      argc < 2 ? emflint::cli::Trouble("usage: emflint_generate FOLDER LEDGER.tsv...")
               : emflint::generate::Generate(argv[1], {argv + 2, argv + argc}));
}
