// Rules about an input as a whole.
#ifndef EMFLINT_RULES_SAFETY_INPUT_H_
#define EMFLINT_RULES_SAFETY_INPUT_H_

#include "rules/context.h"

namespace emflint::safety_rules {

RuleList Rules();

extern const Rule kInvalidField;
extern const Rule kWorkerStopped;

// The context's data is not the metafile that was expected; kUnknown means any.
void ReportNotMetafile(Format expected, Context& context);

// Call once, at the end. `place` is where the check had got to.
void CheckBudget(const Place& place, Context& context);

}  // namespace emflint::safety_rules

#endif  // EMFLINT_RULES_SAFETY_INPUT_H_
