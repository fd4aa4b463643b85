// Runs the fuzz target once on each file named, and on the metafiles in each folder named.
#include <cstdio>

#include "validator/base/budget.h"
#include "validator/cli/input.h"
#include "validator/cli/output.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size);

int main(int argc, char** argv) {
  namespace cli = emflint::cli;
  const std::vector<std::string> paths(argv + 1, argv + argc);
  const std::vector<cli::Input> inputs = cli::FindInputs(paths);
  if (inputs.empty()) return static_cast<int>(cli::Trouble("usage: fuzz_replay PATH..."));
  for (const cli::Input& input : inputs) {
    const auto contents = cli::Contents::Read(input, emflint::Limits().input_bytes);
    if (!contents.ok()) return static_cast<int>(cli::CannotRead(input.path, contents.status()));
    std::fprintf(stderr, "%s\n", input.path.c_str());  // The last one names the culprit.
    // A block of the exact size, so that AddressSanitizer sees a read one byte past the end.
    const std::vector<uint8_t> exact(contents->bytes().begin(), contents->bytes().end());
    LLVMFuzzerTestOneInput(exact.data(), exact.size());
  }
  return 0;
}
