#ifndef EMFLINT_RULES_FIELD_FAULTS_H_
#define EMFLINT_RULES_FIELD_FAULTS_H_

#include "rules/context.h"
#include "validator/format/field/decoded.h"

namespace emflint {

// Reports what the decoder found in the context's current record. A fault goes to the rule named
// `topic.fault`, trying the topic of the field's object, of its record, then of its format. The
// fault's name is its constraint's, or "truncated", "count", "offset", "overlap" or "shared".
void ReportFieldFaults(const Decoded& decoded, Context& context);

}  // namespace emflint

#endif  // EMFLINT_RULES_FIELD_FAULTS_H_
