// Finding and reading the files to work on.
#ifndef EMFLINT_VALIDATOR_CLI_INPUT_H_
#define EMFLINT_VALIDATOR_CLI_INPUT_H_

#include <sys/stat.h>

#include <cstdint>
#include <cstdlib>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "validator/base/bytes.h"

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
};

// A path from the command line, or - for standard input.
Input NamedInput(const std::string& path);

// The same, with each folder replaced by the metafiles under it, sorted by name. Inside a folder,
// links to files are followed and links to folders are not.
std::vector<Input> FindInputs(std::span<const std::string> paths);

class Contents {
 public:
  // Of an input larger than `limit`, the result has `limit` + 1 bytes, enough for the budget to
  // refuse it, and only the first of them may have been read.
  static absl::StatusOr<Contents> Read(const Input& input, uint64_t limit);

  Bytes bytes() const { return {memory_.get(), size_}; }

 private:
  struct Free {
    void operator()(uint8_t* memory) const { std::free(memory); }
  };

  absl::Status Fill(int descriptor, bool named, uint64_t limit);
  absl::Status ReadUpTo(int descriptor, uint64_t size);

  // Not a vector: realloc neither clears new pages nor copies large blocks.
  std::unique_ptr<uint8_t, Free> memory_;
  size_t size_ = 0;
};

// The system's words for an errno value.
absl::Status SystemError(int number);

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_INPUT_H_
