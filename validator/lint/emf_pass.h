#ifndef EMFLINT_VALIDATOR_LINT_EMF_PASS_H_
#define EMFLINT_VALIDATOR_LINT_EMF_PASS_H_

#include "validator/lint/run.h"

namespace emflint {

// Decodes, checks and replays the EMF in the context's data, in one pass.
void CheckEmf(Run& run, Context& context);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_EMF_PASS_H_
