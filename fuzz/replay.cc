// Runs a fuzz target, without libFuzzer, once on each file in the folders named.
#include <algorithm>
#include <cstdio>
#include <filesystem>

#include "fuzz/targets.h"
#include "validator/base/budget.h"
#include "validator/cli/contents.h"
#include "validator/cli/output.h"

int main(int argc, char** argv) {
  namespace cli = emflint::cli;
  const emflint::fuzz::Target* target = argc > 2 ? emflint::fuzz::FindTarget(argv[1]) : nullptr;
  if (target == nullptr)
    return static_cast<int>(cli::Trouble("usage: fuzz_replay TARGET FOLDER..."));
  std::vector<std::string> paths;
  for (const char* folder : std::span(argv, argc).subspan(2)) {
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(folder, error))
      paths.push_back(entry.path());
    if (error) return static_cast<int>(cli::CannotRead(folder, cli::SystemError(error.value())));
  }
  if (paths.empty()) return static_cast<int>(cli::Trouble("there is nothing to replay"));
  std::sort(paths.begin(), paths.end());
  for (const std::string& path : paths) {
    const auto contents = cli::Contents::Read(cli::NamedInput(path), emflint::Limits().input_bytes);
    if (!contents.ok()) return static_cast<int>(cli::CannotRead(path, contents.status()));
    std::fprintf(stderr, "%s\n", path.c_str());  // The last one names the culprit.
    // A block of the exact size, so that AddressSanitizer sees a read one byte past the end.
    const std::vector<uint8_t> exact(contents->bytes().begin(), contents->bytes().end());
    if (target->accepts(exact)) target->run(exact);
  }
  return 0;
}
