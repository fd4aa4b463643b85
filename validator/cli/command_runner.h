#ifndef EMFLINT_VALIDATOR_CLI_COMMAND_RUNNER_H_
#define EMFLINT_VALIDATOR_CLI_COMMAND_RUNNER_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "validator/base/bytes.h"

namespace emflint::cli {

// How a command ended.
struct Ending {
  enum class Kind { kExit, kSignal, kTimeout };
  bool operator==(const Ending&) const = default;
  std::string Describe() const;

  Kind kind;
  int number = 0;  // the exit status or the signal
};

// Runs a user's command on one file after another, with no shell and its output discarded. The
// file's path replaces each {} in the arguments, or follows them when there is none.
class CommandRunner {
 public:
  CommandRunner(std::vector<std::string> command, std::string file_name, uint32_t timeout_seconds)
      : command_(std::move(command)),
        file_name_(std::move(file_name)),
        timeout_seconds_(timeout_seconds) {}
  CommandRunner(const CommandRunner&) = delete;
  CommandRunner& operator=(const CommandRunner&) = delete;
  ~CommandRunner();

  absl::StatusOr<Ending> Run(Bytes contents);

 private:
  absl::Status Prepare();

  std::vector<std::string> command_;
  std::string file_name_;
  uint32_t timeout_seconds_;
  std::string folder_;
  std::string path_;
};

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_COMMAND_RUNNER_H_
