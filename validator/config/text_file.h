// Text as people's editors and shells save it.

#ifndef EMFLINT_VALIDATOR_CONFIG_TEXT_FILE_H_
#define EMFLINT_VALIDATOR_CONFIG_TEXT_FILE_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "validator/base/bytes.h"

namespace emflint::config {

// Drops a byte-order mark, and turns UTF-16 into UTF-8. Other bytes are kept as they are.
absl::StatusOr<std::string> DecodeText(Bytes file);

// Names separated by NUL if there is one, and otherwise one to a line.
absl::StatusOr<std::vector<std::string>> ParseFileList(Bytes file);

}  // namespace emflint::config

#endif  // EMFLINT_VALIDATOR_CONFIG_TEXT_FILE_H_
