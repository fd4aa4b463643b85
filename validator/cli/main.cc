#include <fcntl.h>
#include <malloc.h>
#include <unistd.h>

#include <csignal>
#include <exception>

#include "validator/cli/commands.h"
#include "validator/cli/output.h"

namespace {

// Otherwise a file or a worker's socket would take a closed descriptor, and get what is meant for
// that stream. Each is opened the wrong way round, so that using it still fails.
void HoldClosedStandardStreams() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) < 0)
      open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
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
  HoldClosedStandardStreams();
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
