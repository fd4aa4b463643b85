#ifndef EMFLINT_VALIDATOR_FORMAT_SPOOL_WALK_H_
#define EMFLINT_VALIDATOR_FORMAT_SPOOL_WALK_H_

#include <functional>
#include <optional>

#include "validator/base/budget.h"
#include "validator/format/field/outline.h"

namespace emflint::spool {

// Visits each record, and after a page the records of its EMF, until `visit` returns false or the
// budget is exhausted. Returns the first offset past which records cannot be followed, if any.
std::optional<uint64_t> Walk(Bytes file, Budget& budget,
                             const std::function<bool(const OutlinedRecord&)>& visit);

}  // namespace emflint::spool

#endif  // EMFLINT_VALIDATOR_FORMAT_SPOOL_WALK_H_
