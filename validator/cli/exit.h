#ifndef EMFLINT_VALIDATOR_CLI_EXIT_H_
#define EMFLINT_VALIDATOR_CLI_EXIT_H_

namespace emflint::cli {

enum class Exit {
  kPassed = 0,
  kFailed = 1,   // a file is at fault
  kTrouble = 2,  // wrong usage, or something could not be read or written
};

// As a path: standard input or standard output.
inline constexpr char kStandardStream[] = "-";

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_EXIT_H_
