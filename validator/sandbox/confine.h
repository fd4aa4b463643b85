#ifndef EMFLINT_VALIDATOR_SANDBOX_CONFINE_H_
#define EMFLINT_VALIDATOR_SANDBOX_CONFINE_H_

#include <cstdint>

#include "absl/status/status.h"

namespace emflint::sandbox {

// From here on this process can compute, get and free up to `memory` bytes, and talk over the
// socket `channel`. Any other system call kills it.
absl::Status Confine(int channel, uint64_t memory);

}  // namespace emflint::sandbox

#endif  // EMFLINT_VALIDATOR_SANDBOX_CONFINE_H_
