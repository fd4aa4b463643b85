#ifndef EMFLINT_VALIDATOR_FIX_MENDS_H_
#define EMFLINT_VALIDATOR_FIX_MENDS_H_

#include "validator/base/rule.h"

namespace emflint::fix {

enum class Remedy { kNone, kFix, kFixWithStrip };

// What `emflint fix` can do about a finding of this rule in an EMF file.
Remedy RemedyFor(const Rule& rule);

}  // namespace emflint::fix

#endif  // EMFLINT_VALIDATOR_FIX_MENDS_H_
