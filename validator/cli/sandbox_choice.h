// --sandbox and --no-sandbox.

#ifndef EMFLINT_VALIDATOR_CLI_SANDBOX_CHOICE_H_
#define EMFLINT_VALIDATOR_CLI_SANDBOX_CHOICE_H_

#include <memory>
#include <optional>

#include "validator/cli/parser.h"
#include "validator/sandbox/sandbox.h"

namespace emflint::cli {

class SandboxChoice {
 public:
  void AddOptions(Parser& parser);

  // Null for none. One that is only wanted by default and cannot be had is done without, aloud;
  // for one that was asked for, that is the error.
  absl::StatusOr<std::unique_ptr<sandbox::Sandbox>> Start(bool by_default,
                                                          sandbox::Settings settings) const;

 private:
  bool wanted_ = false;
  bool refused_ = false;
  uint32_t seconds_ = 0;
};

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_SANDBOX_CHOICE_H_
