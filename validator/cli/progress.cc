#include "validator/cli/progress.h"

#include <unistd.h>

#include <cstdlib>

#include "absl/strings/str_format.h"
#include "validator/cli/output.h"

namespace emflint::cli {
namespace {

constexpr std::chrono::milliseconds kTimeBeforeProgress(500);
constexpr std::chrono::milliseconds kTimeBetweenUpdates(100);
constexpr char kEraseLine[] = "\r\x1b[K";

bool CanRedrawStandardError() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) == 1 && terminal != nullptr && std::string_view(terminal) != "dumb";
}

}  // namespace

Progress::Progress(size_t total, bool wanted)
    : total_(total),
      enabled_(wanted && total > 1 && CanRedrawStandardError()),
      next_(Clock::now() + kTimeBeforeProgress) {}

void Progress::CountFile() {
  ++done_;
  if (!enabled_ || Clock::now() < next_) return;
  next_ = Clock::now() + kTimeBetweenUpdates;
  visible_ = true;
  WriteToStandardError(absl::StrFormat("%schecked %d of %d files", kEraseLine, done_, total_));
}

void Progress::Hide() {
  if (std::exchange(visible_, false)) WriteToStandardError(kEraseLine);
}

}  // namespace emflint::cli
