// Writes the costly inputs into a folder: write_costly FOLDER

#include "bench/inputs.h"
#include "validator/cli/output.h"

int main(int argc, char** argv) {
  namespace cli = emflint::cli;
  if (argc != 2) return static_cast<int>(cli::Trouble("usage: write_costly FOLDER"));
  for (const emflint::bench::Generated& input : emflint::bench::CostlyInputs()) {
    const cli::Exit exit =
        cli::WriteFile(argv[1] + ('/' + input.name), emflint::AsChars(input.make()));
    if (exit != cli::Exit::kPassed) return static_cast<int>(exit);
  }
  return 0;
}
