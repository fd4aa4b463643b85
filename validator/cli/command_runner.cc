#include "validator/cli/command_runner.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <thread>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "validator/cli/input.h"

namespace emflint::cli {
namespace {

absl::Status WriteCandidate(const std::string& path, Bytes contents) {
  std::FILE* file = std::fopen(path.c_str(), "wbe");
  if (file == nullptr) return SystemError(errno);
  const bool written =
      contents.empty() || std::fwrite(contents.data(), contents.size(), 1, file) == 1;
  return std::fclose(file) == 0 && written ? absl::OkStatus() : SystemError(errno);
}

// In a process group of its own, so that a timeout also stops what the command started.
absl::StatusOr<pid_t> Spawn(std::vector<std::string>& command) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (std::string& each : command) arguments.push_back(each.data());
  arguments.push_back(nullptr);
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_addopen(&files, stream, "/dev/null", O_RDWR, 0);
  sigset_t all;
  sigfillset(&all);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  if (error != 0) return SystemError(error);
  return child;
}

absl::StatusOr<Ending> Await(pid_t child, std::chrono::seconds timeout) {
  const auto deadline = std::chrono::steady_clock::now() + timeout;
  int status = 0;
  for (pid_t ended = 0; ended != child; ended = waitpid(child, &status, WNOHANG)) {
    if (ended < 0 && errno != EINTR) return SystemError(errno);
    if (std::chrono::steady_clock::now() >= deadline) {
      kill(-child, SIGKILL);
      waitpid(child, &status, 0);
      return Ending{Ending::Kind::kTimeout};
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  return WIFSIGNALED(status) ? Ending{Ending::Kind::kSignal, WTERMSIG(status)}
                             : Ending{Ending::Kind::kExit, WEXITSTATUS(status)};
}

}  // namespace

std::string Ending::Describe() const {
  if (kind == Kind::kTimeout) return "a timeout";
  return absl::StrCat(kind == Kind::kSignal ? "signal " : "exit status ", number);
}

CommandRunner::~CommandRunner() {
  if (folder_.empty()) return;
  unlink(path_.c_str());
  rmdir(folder_.c_str());
}

absl::Status CommandRunner::Prepare() {
  const char* temporary = std::getenv("TMPDIR");
  std::string folder = absl::StrCat(temporary != nullptr && *temporary != '\0' ? temporary : "/tmp",
                                    "/emflint-XXXXXX");
  if (mkdtemp(folder.data()) == nullptr) return SystemError(errno);
  folder_ = folder;
  path_ = absl::StrCat(folder_, "/", file_name_);
  int replaced = 0;
  for (std::string& each : command_) replaced += absl::StrReplaceAll({{"{}", path_}}, &each);
  if (replaced == 0) command_.push_back(path_);
  return absl::OkStatus();
}

absl::StatusOr<Ending> CommandRunner::Run(Bytes contents) {
  absl::Status ready = folder_.empty() ? Prepare() : absl::OkStatus();
  if (ready.ok()) ready = WriteCandidate(path_, contents);
  if (!ready.ok()) return ready;
  const absl::StatusOr<pid_t> child = Spawn(command_);
  if (!child.ok()) return child.status();
  return Await(*child, std::chrono::seconds(timeout_seconds_));
}

}  // namespace emflint::cli
