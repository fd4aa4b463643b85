#include "validator/cli/output.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "absl/strings/str_format.h"
#include "validator/report/escape.h"

namespace emflint::cli {
namespace {

// The files that an interrupt would leave behind: a report and a baseline at most.
std::atomic<const char*> unfinished_files[2];

void RemoveUnfinishedAndDie(int signal) {
  for (const char* path : unfinished_files) {
    if (path != nullptr) unlink(path);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void ReplaceUnfinished(const char* from, const char* to) {
  for (std::atomic<const char*>& slot : unfinished_files) {
    if (const char* expected = from; slot.compare_exchange_strong(expected, to)) return;
  }
}

void RemoveOnInterrupt(const char* path) {
  ReplaceUnfinished(nullptr, path);
  for (const int signal : {SIGHUP, SIGINT, SIGTERM}) {
    if (std::signal(signal, RemoveUnfinishedAndDie) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
}

// With its final slash; empty for a bare name.
std::string FolderOf(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// Where a chain of links ends, whether or not a file is there yet.
std::string FollowLinks(std::string path) {
  constexpr int kLongestChain = 40;
  for (int i = 0; i < kLongestChain; ++i) {
    std::string target(PATH_MAX, '\0');
    const ssize_t length = readlink(path.c_str(), target.data(), target.size());
    if (length <= 0) break;
    target.resize(length);
    if (!target.starts_with('/')) target.insert(0, FolderOf(path));
    path = target;
  }
  return path;
}

// Such a file is held open by the caller, who would not see a replacement.
bool NamesDescriptor(const std::string& path) {
  return path == "/dev/stderr" || path.starts_with("/dev/fd/") || path.starts_with("/proc/");
}

}  // namespace

absl::Status WriteAll(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(descriptor, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd ready = {descriptor, POLLOUT, 0};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      return SystemError(errno);
    }
  }
  return absl::OkStatus();
}

Output::Output(const std::string& path, std::span<const Input> inputs)
    : name_(path == kStandardStream ? "standard output" : path) {
  status_ = Open(path, inputs);
  is_terminal_ = ok() && isatty(descriptor_) == 1;
}

Output::~Output() {
  if (owns_descriptor_) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
  ReplaceUnfinished(temporary_.c_str(), nullptr);
}

absl::Status Output::Open(const std::string& path, std::span<const Input> inputs) {
  const bool standard = path == kStandardStream || path == "/dev/stdout";
  struct stat status;
  if ((standard ? fstat(STDOUT_FILENO, &status) : stat(path.c_str(), &status)) != 0) {
    return errno == ENOENT ? OpenBeside(path, nullptr) : SystemError(errno);
  }
  const bool regular = S_ISREG(status.st_mode);
  for (const Input& input : inputs) {
    if (regular && input.id == FileId::Of(status)) {
      return absl::FailedPreconditionError("it is also an input");
    }
  }
  if (regular && !standard && !NamesDescriptor(path)) {
    return access(path.c_str(), W_OK) == 0 ? OpenBeside(path, &status) : SystemError(errno);
  }
  descriptor_ =
      standard ? STDOUT_FILENO : open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
  if (descriptor_ < 0) return SystemError(errno);
  owns_descriptor_ = !standard;
  return absl::OkStatus();
}

absl::Status Output::OpenBeside(const std::string& path, const struct stat* existing) {
  target_ = FollowLinks(path);
  std::string temporary = FolderOf(target_) + ".emflint-XXXXXX";
  descriptor_ = mkostemp(temporary.data(), O_CLOEXEC);
  if (descriptor_ < 0) return SystemError(errno);
  owns_descriptor_ = true;
  temporary_ = std::move(temporary);
  RemoveOnInterrupt(temporary_.c_str());
  const mode_t mask = umask(0);
  umask(mask);
  // Some file systems have no permissions; the contents matter more.
  fchmod(descriptor_, existing != nullptr ? existing->st_mode & 0777 : 0666 & ~mask);
  return absl::OkStatus();
}

bool Output::Write(std::string_view text) {
  constexpr size_t kBufferSize = 64 << 10;
  if (!ok()) return false;
  if (buffer_.size() + text.size() < kBufferSize) {
    buffer_ += text;
  } else if (Flush()) {
    status_ = WriteAll(descriptor_, text);
  }
  return ok();
}

bool Output::Flush() {
  if (ok()) status_ = WriteAll(descriptor_, buffer_);
  buffer_.clear();
  return ok();
}

absl::Status Output::Commit() {
  // Otherwise a power cut could leave the new name on an empty file.
  if (!temporary_.empty() && fsync(descriptor_) != 0 && errno != EINVAL) return SystemError(errno);
  // A network file system may report a full disk only on close.
  if (std::exchange(owns_descriptor_, false) && close(descriptor_) != 0) return SystemError(errno);
  if (temporary_.empty()) return absl::OkStatus();
  if (std::rename(temporary_.c_str(), target_.c_str()) != 0) return SystemError(errno);
  ReplaceUnfinished(temporary_.c_str(), nullptr);
  temporary_.clear();
  return absl::OkStatus();
}

Exit Output::Finish(Exit exit) {
  if (Flush()) status_ = Commit();
  return ok() ? exit : Trouble(absl::StrFormat("cannot write %s: %s", name_, status_.message()));
}

bool Output::WantsColor() const {
  const auto variable = [](const char* name) -> std::string_view {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
  };
  return is_terminal_ && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

Exit WriteFile(const std::string& path, std::string_view contents) {
  Output output(path);
  output.Write(contents);
  return output.Finish(Exit::kPassed);
}

void WriteToStandardError(std::string_view text) { WriteAll(STDERR_FILENO, text).IgnoreError(); }

void Complain(std::string_view message) {
  WriteToStandardError("emflint: " + report::ForTerminal(message) + "\n");
}

Exit Trouble(std::string_view message) {
  Complain(message);
  return Exit::kTrouble;
}

Exit CannotRead(std::string_view path, const absl::Status& reason) {
  return Trouble(absl::StrFormat("cannot read %s: %s", path, reason.message()));
}

}  // namespace emflint::cli
