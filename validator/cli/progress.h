#ifndef EMFLINT_VALIDATOR_CLI_PROGRESS_H_
#define EMFLINT_VALIDATOR_CLI_PROGRESS_H_

#include <chrono>
#include <cstddef>

namespace emflint::cli {

// A line on standard error that counts the files of a long run. Only a terminal gets it.
class Progress {
 public:
  Progress(size_t total, bool wanted);

  void CountFile();
  // Call before anything else is printed.
  void Hide();

 private:
  using Clock = std::chrono::steady_clock;

  const size_t total_;
  const bool enabled_;
  size_t done_ = 0;
  bool visible_ = false;
  Clock::time_point next_;
};

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_PROGRESS_H_
