#include "validator/cli/input.h"

#include <dirent.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <memory>
#include <system_error>

#include "absl/status/statusor.h"
#include "validator/cli/exit.h"
#include "validator/container/extensions.h"

namespace emflint::cli {
namespace {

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

// Office keeps a lock file, which is no document, beside each one that is open.
bool IsScanned(const std::string& name) {
  return container::HasScannedExtension(name) &&
         (!name.starts_with("~$") || container::HasMetafileExtension(name));
}

// The longest path that the system takes bounds the recursion.
void WalkFolder(const std::string& folder, const Exclusion& exclusion, std::vector<Input>& inputs) {
  const absl::StatusOr<std::vector<FolderEntry>> entries = ListFolder(folder);
  if (!entries.ok()) return inputs.push_back({.path = folder, .status = entries.status()});
  const std::string prefix = folder.ends_with('/') ? folder : folder + '/';
  for (const FolderEntry& entry : *entries) {
    const std::string path = prefix + entry.name;
    struct stat status;
    const bool is_folder =
        entry.type == DT_DIR || (entry.type == DT_UNKNOWN &&
                                 (lstat(path.c_str(), &status) != 0 || S_ISDIR(status.st_mode)));
    if (!is_folder && !IsScanned(entry.name)) continue;
    if (exclusion.covers && exclusion.covers(path)) continue;
    if (is_folder) {
      WalkFolder(path, exclusion, inputs);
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

absl::Status NotRegularError() {
  return absl::FailedPreconditionError("it is a pipe, socket or device, not a regular file");
}

Input NamedInput(const std::string& path) {
  struct stat status;
  if ((path == kStandardStream ? fstat(STDIN_FILENO, &status) : stat(path.c_str(), &status)) != 0) {
    return {.path = path, .status = SystemError(errno)};
  }
  return {.path = path, .id = FileId::Of(status), .is_folder = S_ISDIR(status.st_mode)};
}

std::vector<Input> FindInputs(std::span<const std::string> paths, const Exclusion& exclusion) {
  std::vector<Input> inputs;
  for (const std::string& path : paths) {
    const bool excluded = path != kStandardStream && exclusion.covers && exclusion.covers(path);
    if (excluded && exclusion.forced) continue;
    Input input = NamedInput(path);
    if (path != kStandardStream && input.is_folder) {
      WalkFolder(path, excluded ? Exclusion{} : exclusion, inputs);
    } else {
      inputs.push_back(std::move(input));
    }
  }
  return inputs;
}

}  // namespace emflint::cli
