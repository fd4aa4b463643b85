#include "validator/base/budget.h"

#include <algorithm>

#include "validator/base/bytes.h"
#include "validator/base/limit_names.h"

namespace emflint {

Budget::Budget(const Limits& limits) : limits_(limits), left_(limits.work) {
  for (const LimitName& each : kLimitNames) taken_.*each.limit = 0;
}

bool Budget::Take(Limit limit, uint64_t amount) {
  taken_.*limit = SaturatingAdd(taken_.*limit, amount);
  return Allows(limit, taken_.*limit);
}

uint64_t Budget::LeftOf(Limit limit) const {
  return limits_.*limit - std::min(limits_.*limit, taken_.*limit);
}

bool Budget::Exceed(Limit limit, uint64_t wanted) {
  if (!excess_) excess_ = Excess{limit, limits_.*limit, wanted};
  left_ = 0;
  return false;
}

}  // namespace emflint
