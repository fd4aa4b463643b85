#include "validator/base/budget.h"

namespace emflint {

bool Budget::Exceed(Limit limit, uint64_t wanted) {
  if (!excess_) excess_ = Excess{limit, limits_.*limit, wanted};
  left_ = 0;
  return false;
}

}  // namespace emflint
