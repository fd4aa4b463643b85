#ifndef EMFLINT_RULES_SPOOL_RULES_H_
#define EMFLINT_RULES_SPOOL_RULES_H_

#include "rules/rule_set.h"
#include "rules/spool/font.h"
#include "rules/spool/framing.h"
#include "rules/spool/job.h"
#include "rules/spool/offsets.h"

namespace emflint::spool_rules {

using Rules = RuleSet<FramingRules, JobRules, FontRules, OffsetRules>;

// Decodes a record of the spool file in the context's data, makes it the current one and checks it.
void CheckRecord(const spool::Frame& frame, Rules& rules, Decoded& decoded, Context& context);

// Checks the `records` of the EMR_COMMENT_EMFSPOOL that is the context's current record.
void CheckFontComment(Bytes records, Context& context);

}  // namespace emflint::spool_rules

#endif  // EMFLINT_RULES_SPOOL_RULES_H_
