#ifndef EMFLINT_RULES_EMF_RULES_H_
#define EMFLINT_RULES_EMF_RULES_H_

#include "rules/emf/bitmap.h"
#include "rules/emf/embedded.h"
#include "rules/emf/framing.h"
#include "rules/rule_set.h"

namespace emflint::emf_rules {

using Rules = RuleSet<FramingRules, BitmapRules, EmbeddedRules>;

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_RULES_H_
