#ifndef EMFLINT_VALIDATOR_LINT_SPOOL_PASS_H_
#define EMFLINT_VALIDATOR_LINT_SPOOL_PASS_H_

#include "validator/lint/run.h"

namespace emflint {

// Checks the spool file in the context's data, and each of its pages as an EMF.
void CheckSpool(Run& run, Context& context);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_SPOOL_PASS_H_
