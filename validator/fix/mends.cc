#include "validator/fix/mends.h"

namespace emflint::fix {

Remedy RemedyFor(const Rule& /*rule*/) { return Remedy::kNone; }

}  // namespace emflint::fix
