// Writes an EMF file afresh, with the faults that have one right answer mended.

#ifndef EMFLINT_VALIDATOR_FIX_FIX_H_
#define EMFLINT_VALIDATOR_FIX_FIX_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "validator/base/budget.h"
#include "validator/base/bytes.h"
#include "validator/lint/profile.h"

namespace emflint::fix {

struct Request {
  bool strip = false;                   // also drop what a picture does not need
  Profile profile = Profile::kDefault;  // that the result has to pass
  Limits limits;
};

struct Change {
  uint64_t offset;  // of the record, in the input
  std::string_view record;
  std::string description;
};

struct Mended {
  std::vector<uint8_t> bytes;
  std::vector<Change> changes;  // by offset
};

// The result passes the profile, has no finding that the input lacks, and draws the same picture.
// Otherwise the error says why there is none.
absl::StatusOr<Mended> Mend(Bytes input, const Request& request);

}  // namespace emflint::fix

#endif  // EMFLINT_VALIDATOR_FIX_FIX_H_
