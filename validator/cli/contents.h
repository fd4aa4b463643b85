// Reading one input.

#ifndef EMFLINT_VALIDATOR_CLI_CONTENTS_H_
#define EMFLINT_VALIDATOR_CLI_CONTENTS_H_

#include <cstdint>
#include <memory>

#include "absl/status/statusor.h"
#include "validator/base/budget.h"
#include "validator/base/buffer.h"
#include "validator/cli/input.h"
#include "validator/cli/mapping.h"

namespace emflint::cli {

class Contents {
 public:
  // Of an input larger than `limit`, the result has `limit` + 1 bytes, enough for the budget to
  // refuse it.
  static absl::StatusOr<Contents> Read(const Input& input, uint64_t limit);

  // The same, in the memory of the last input. A large file is mapped, and so is a temporary file
  // into which a large stream goes. Call Confirm when done with the bytes, on the same thread.
  absl::Status Load(const Input& input, uint64_t limit);
  // Whether the bytes were the file's throughout. They are gone afterwards.
  absl::Status Confirm();

  Bytes bytes() const { return mapping_ ? mapping_->bytes() : buffer_.bytes(); }

  // Replaces gzip data by what it holds, if that is a whole metafile.
  void Gunzip(const Limits& limits);

 private:
  absl::Status Open(const Input& input, uint64_t limit, bool may_map);
  absl::Status Fill(int descriptor, bool named, uint64_t limit, bool may_map);
  // A short read that ends at `expected` is taken for the end of the file.
  absl::Status ReadUpTo(int descriptor, uint64_t size, uint64_t expected = 0);
  absl::Status Spill(int descriptor, int temporary, uint64_t most);

  Buffer buffer_;
  std::unique_ptr<Mapping> mapping_;
};

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_CONTENTS_H_
