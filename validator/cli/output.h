// Where results and complaints go.
#ifndef EMFLINT_VALIDATOR_CLI_OUTPUT_H_
#define EMFLINT_VALIDATOR_CLI_OUTPUT_H_

#include <unistd.h>

#include <span>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "validator/cli/exit.h"
#include "validator/cli/input.h"

namespace emflint::cli {

// Standard output or a file. A regular file is written under another name and takes its own in
// Finish(), so it is never seen half written.
class Output {
 public:
  // Fails when `path` is one of `inputs`, under any name.
  explicit Output(const std::string& path, std::span<const Input> inputs = {});
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  // After the first failure these do nothing and return false.
  bool Write(std::string_view text);
  bool Flush();
  bool ok() const { return status_.ok(); }

  // Returns `exit` when everything was written; otherwise says why not and returns kTrouble.
  [[nodiscard]] Exit Finish(Exit exit);

  bool is_standard() const { return descriptor_ == STDOUT_FILENO; }
  bool is_terminal() const { return is_terminal_; }
  bool WantsColor() const;

 private:
  absl::Status Open(const std::string& path, std::span<const Input> inputs);
  absl::Status OpenBeside(const std::string& path, const struct stat* existing);
  absl::Status Commit();

  std::string name_;
  int descriptor_ = -1;
  bool owns_descriptor_ = false;
  bool is_terminal_ = false;
  std::string temporary_;  // empty when writing in place
  std::string target_;
  std::string buffer_;
  absl::Status status_;
};

absl::Status WriteAll(int descriptor, std::string_view text);

// A whole file at once.
[[nodiscard]] Exit WriteFile(const std::string& path, std::string_view contents);

// Writes text that is already escaped to standard error.
void WriteToStandardError(std::string_view text);

// Write "emflint: message" to standard error, escaped.
void Complain(std::string_view message);
Exit Trouble(std::string_view message);
Exit CannotRead(std::string_view path, const absl::Status& reason);

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_OUTPUT_H_
