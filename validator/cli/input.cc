#include "validator/cli/input.h"

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "absl/strings/match.h"
#include "validator/cli/requests.h"

namespace emflint::cli {
namespace {

bool HasMetafileExtension(const std::string& name) {
  constexpr const char* kExtensions[] = {".emf", ".wmf", ".spl"};
  return std::any_of(std::begin(kExtensions), std::end(kExtensions), [&](const char* extension) {
    return absl::EndsWithIgnoreCase(name, extension);
  });
}

absl::Status NotRegularError() {
  return absl::FailedPreconditionError("it is a pipe, socket or device, not a regular file");
}

struct FolderEntry {
  std::string name;
  unsigned char type;
};

absl::StatusOr<std::vector<FolderEntry>> ListFolder(const std::string& path) {
  const std::unique_ptr<DIR, int (*)(DIR*)> folder(opendir(path.c_str()), closedir);
  if (folder == nullptr) return SystemError(errno);
  std::vector<FolderEntry> entries;
  while (true) {
    errno = 0;
    const dirent* entry = readdir(folder.get());
    if (entry == nullptr) break;
    const std::string name = entry->d_name;
    if (name != "." && name != "..") entries.push_back({name, entry->d_type});
  }
  if (errno != 0) return SystemError(errno);
  std::sort(entries.begin(), entries.end(),
            [](const FolderEntry& a, const FolderEntry& b) { return a.name < b.name; });
  return entries;
}

// The longest path that the system takes bounds the recursion.
void WalkFolder(const std::string& folder, std::vector<Input>& inputs) {
  const absl::StatusOr<std::vector<FolderEntry>> entries = ListFolder(folder);
  if (!entries.ok()) return inputs.push_back({.path = folder, .status = entries.status()});
  const std::string prefix = folder.ends_with('/') ? folder : folder + '/';
  for (const FolderEntry& entry : *entries) {
    const std::string path = prefix + entry.name;
    struct stat status;
    if (entry.type == DT_DIR || (entry.type == DT_UNKNOWN &&
                                 (lstat(path.c_str(), &status) != 0 || S_ISDIR(status.st_mode)))) {
      WalkFolder(path, inputs);
    } else if (!HasMetafileExtension(entry.name)) {
      continue;
    } else if (stat(path.c_str(), &status) != 0) {
      inputs.push_back({.path = path, .status = SystemError(errno)});
    } else if (!S_ISDIR(status.st_mode)) {
      inputs.push_back({path, FileId::Of(status), /*named=*/false,
                        S_ISREG(status.st_mode) ? absl::OkStatus() : NotRegularError()});
    }
  }
}

}  // namespace

absl::Status SystemError(int number) {
  return absl::UnavailableError(std::generic_category().message(number));
}

Input NamedInput(const std::string& path) {
  struct stat status;
  if ((path == kStandardStream ? fstat(STDIN_FILENO, &status) : stat(path.c_str(), &status)) != 0) {
    return {.path = path, .status = SystemError(errno)};
  }
  return {.path = path, .id = FileId::Of(status)};
}

std::vector<Input> FindInputs(std::span<const std::string> paths) {
  std::vector<Input> inputs;
  for (const std::string& path : paths) {
    struct stat status;
    if (path != kStandardStream && stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode)) {
      WalkFolder(path, inputs);
    } else {
      inputs.push_back(NamedInput(path));
    }
  }
  return inputs;
}

absl::StatusOr<Contents> Contents::Read(const Input& input, uint64_t limit) {
  if (!input.status.ok()) return input.status;
  const bool standard = input.path == kStandardStream;
  // A file that was swapped for a pipe after the walk must not block.
  const int flags = O_RDONLY | O_CLOEXEC | O_NOCTTY | (input.named ? 0 : O_NONBLOCK);
  const int descriptor = standard ? STDIN_FILENO : open(input.path.c_str(), flags);
  if (descriptor < 0) return SystemError(errno);
  Contents contents;
  const absl::Status status = contents.Fill(descriptor, input.named, limit);
  if (!standard) close(descriptor);
  if (!status.ok()) return status;
  return contents;
}

absl::Status Contents::Fill(int descriptor, bool named, uint64_t limit) {
  constexpr uint64_t kFirstRead = 64 << 10;
  struct stat status;
  if (fstat(descriptor, &status) != 0) return SystemError(errno);
  const bool regular = S_ISREG(status.st_mode);
  if (!regular && !named) return NotRegularError();
  const uint64_t too_many = SaturatingAdd(limit, 1);
  const uint64_t announced = regular ? status.st_size : 0;

  if (announced > limit) {
    // The start tells the format. The other pages are never touched, so they take no memory.
    memory_.reset(static_cast<uint8_t*>(std::calloc(too_many, 1)));
    if (memory_ == nullptr) return SystemError(ENOMEM);
    absl::Status read = ReadUpTo(descriptor, std::min(kFirstRead, too_many));
    size_ = too_many;
    return read;
  }
  // One byte more than announced shows whether that was all.
  for (uint64_t room = regular ? announced + 1 : std::min(kFirstRead, too_many);;
       room = std::min(SaturatingMultiply(room, 2), too_many)) {
    uint8_t* const old = memory_.release();
    auto* const grown = static_cast<uint8_t*>(std::realloc(old, room));
    memory_.reset(grown == nullptr ? old : grown);
    if (grown == nullptr) return SystemError(ENOMEM);
    absl::Status read = ReadUpTo(descriptor, room);
    if (!read.ok() || size_ == too_many) return read;
    if (size_ == room) continue;
    const bool shrank = size_ < announced && fstat(descriptor, &status) == 0 &&
                        static_cast<uint64_t>(status.st_size) < announced;
    return shrank ? absl::DataLossError("the file shrank while it was read") : read;
  }
}

absl::Status Contents::ReadUpTo(int descriptor, uint64_t size) {
  while (size_ < size) {
    const ssize_t count = read(descriptor, memory_.get() + size_, size - size_);
    if (count == 0) break;
    if (count > 0) {
      size_ += count;
    } else if (errno == EAGAIN) {  // Whoever shares the pipe made it non-blocking.
      pollfd ready = {descriptor, POLLIN, 0};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      return SystemError(errno);
    }
  }
  return absl::OkStatus();
}

}  // namespace emflint::cli
