#include <fcntl.h>
#include <malloc.h>
#include <unistd.h>

#include <csignal>
#include <exception>

#include "validator/cli/commands.h"
#include "validator/cli/output.h"

namespace {

// Otherwise an output file would take the closed descriptor, and get the complaints too.
void ReopenStandardErrorIfClosed() {
  if (fcntl(STDERR_FILENO, F_GETFD) >= 0) return;
  const int null = open("/dev/null", O_WRONLY);
  if (null < 0 || null == STDERR_FILENO) return;
  dup2(null, STDERR_FILENO);
  close(null);
}

// Otherwise each file's canvas goes back to the system, and the next file faults it in again.
void KeepFreedMemory() {
#ifdef __GLIBC__
  constexpr int kLargestKept = 16 << 20;
  mallopt(M_MMAP_THRESHOLD, kLargestKept);
  mallopt(M_TRIM_THRESHOLD, 2 * kLargestKept);
#endif
}

}  // namespace

int main(int argc, char** argv) {
  namespace cli = emflint::cli;
  ReopenStandardErrorIfClosed();
  KeepFreedMemory();
  // A closed pipe or a file size limit becomes a failed write, which is reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return static_cast<int>(cli::RunCommandLine({argv + (argc > 0), argv + argc}));
  } catch (const std::exception& error) {  // The standard library's, when memory runs out.
    return static_cast<int>(cli::Trouble(error.what()));
  }
}
