#ifndef EMFLINT_VALIDATOR_LINT_METAFILE_H_
#define EMFLINT_VALIDATOR_LINT_METAFILE_H_

#include "validator/lint/run.h"

namespace emflint {

// Checks the context's data, which ought to be a metafile of `format`.
void CheckMetafile(Format format, Run& run, Context& context);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_METAFILE_H_
