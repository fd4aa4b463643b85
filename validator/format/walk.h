#ifndef EMFLINT_VALIDATOR_FORMAT_WALK_H_
#define EMFLINT_VALIDATOR_FORMAT_WALK_H_

#include <functional>

#include "absl/status/status.h"
#include "validator/base/budget.h"
#include "validator/format/field/outline.h"

namespace emflint {

// Calls `visit` with the outline of each record of a metafile, in file order, until it returns
// false. Offsets count from the start of `data`. Fails, saying why, when the data is no metafile or
// cannot be followed to its end.
absl::Status WalkRecords(Bytes data, Budget& budget,
                         const std::function<bool(const OutlinedRecord&)>& visit);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_WALK_H_
