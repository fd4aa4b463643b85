#ifndef EMFLINT_RULES_SPOOL_FRAMING_H_
#define EMFLINT_RULES_SPOOL_FRAMING_H_

#include "rules/context.h"
#include "validator/format/spool/records.h"

namespace emflint::spool_rules {

// The sequence of records, and each record's size.
class FramingRules {
 public:
  static RuleList Rules();

  static void Check(const spool::Unknown& record, Context& context);

  // For the current record, whatever its type.
  static void CheckSurplus(const spool::Frame& frame, const Decoded& decoded, Context& context);

  // For a framer that has stopped.
  static void CheckStop(const spool::Framer& framer, Context& context);
};

}  // namespace emflint::spool_rules

#endif  // EMFLINT_RULES_SPOOL_FRAMING_H_
