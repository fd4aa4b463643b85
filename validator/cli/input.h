// Finding the files to work on.
#ifndef EMFLINT_VALIDATOR_CLI_INPUT_H_
#define EMFLINT_VALIDATOR_CLI_INPUT_H_

#include <sys/stat.h>

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "absl/status/status.h"

namespace emflint::cli {

// The same for every name of one file.
struct FileId {
  static FileId Of(const struct stat& status) { return {status.st_dev, status.st_ino}; }
  bool operator==(const FileId&) const = default;

  dev_t device;
  ino_t inode;
};

struct Input {
  std::string path;
  std::optional<FileId> id;
  bool named = true;    // on the command line, where a pipe or device is meant to be read
  absl::Status status;  // why it cannot be read, when that is known already
  bool is_folder = false;
};

// A path from the command line, or - for standard input.
Input NamedInput(const std::string& path);

struct Exclusion {
  std::function<bool(const std::string& path)> covers;  // null for none
  bool forced = false;  // otherwise a path that is named is checked all the same
};

// The same, with each folder replaced by the metafiles under it, sorted by name. Inside a folder,
// links to files are followed and links to folders are not.
std::vector<Input> FindInputs(std::span<const std::string> paths, const Exclusion& exclusion = {});

// The system's words for an errno value.
absl::Status SystemError(int number);
absl::Status NotRegularError();

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_INPUT_H_
