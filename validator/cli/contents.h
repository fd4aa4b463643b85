// Reading one input.
#ifndef EMFLINT_VALIDATOR_CLI_CONTENTS_H_
#define EMFLINT_VALIDATOR_CLI_CONTENTS_H_

#include <cstdint>
#include <cstdlib>
#include <memory>

#include "absl/status/statusor.h"
#include "validator/base/bytes.h"
#include "validator/cli/input.h"

namespace emflint::cli {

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

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_CONTENTS_H_
