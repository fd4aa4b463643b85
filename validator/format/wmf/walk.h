#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_WALK_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_WALK_H_

#include <functional>
#include <optional>

#include "validator/base/budget.h"
#include "validator/format/field/outline.h"

namespace emflint::wmf {

// Visits each record until `visit` returns false or the budget is exhausted. Returns the offset
// past which the records cannot be followed, if there is one.
std::optional<uint64_t> Walk(Bytes metafile, Budget& budget,
                             const std::function<bool(const OutlinedRecord&)>& visit);

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_WALK_H_
