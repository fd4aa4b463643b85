// Writes the specimens and rule cases of tests/rules into a folder, as seeds for the fuzzer.
#include <sys/stat.h>

#include <set>

#include "absl/strings/str_format.h"
#include "tests/rules/cases.h"
#include "validator/cli/output.h"

int main(int argc, char** argv) {
  namespace cli = emflint::cli;
  constexpr size_t kLargestSeed = 64 << 10;
  if (argc != 2) return static_cast<int>(cli::Trouble("usage: fuzz_seeds FOLDER"));
  std::set<std::string> seeds;
  const auto add = [&](emflint::Bytes file) {
    if (file.size() <= kLargestSeed) seeds.emplace(emflint::AsChars(file));
  };
  for (const auto specimen : emflint::test::Specimens()) add(specimen());
  for (const auto& rule_case : emflint::test::RuleCases()) {
    for (const auto& file : rule_case.faulty_and_near_miss()) add(file);
  }

  mkdir(argv[1], 0777);  // Writing reports a folder that could not be made.
  size_t number = 0;
  for (const std::string& seed : seeds) {
    // Content decides the format; the extension only makes a folder walk take the file.
    const cli::Exit exit = cli::WriteFile(absl::StrFormat("%s/%04d.emf", argv[1], number++), seed);
    if (exit != cli::Exit::kPassed) return static_cast<int>(exit);
  }
  return 0;
}
