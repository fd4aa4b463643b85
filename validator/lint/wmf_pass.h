#ifndef EMFLINT_VALIDATOR_LINT_WMF_PASS_H_
#define EMFLINT_VALIDATOR_LINT_WMF_PASS_H_

#include "validator/lint/run.h"

namespace emflint {

// Decodes, checks and replays the WMF in the context's data.
void CheckWmf(Run& run, Context& context);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_WMF_PASS_H_
