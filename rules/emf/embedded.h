#ifndef EMFLINT_RULES_EMF_EMBEDDED_H_
#define EMFLINT_RULES_EMF_EMBEDDED_H_

#include "rules/context.h"
#include "validator/format/emf/records.h"

namespace emflint::emf_rules {

// The comments that carry a WMF or spool records.
class EmbeddedRules {
 public:
  static RuleList Rules() { return {}; }
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_EMBEDDED_H_
