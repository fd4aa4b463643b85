// Pens and custom line caps.
#ifndef EMFLINT_RULES_EMFPLUS_PEN_H_
#define EMFLINT_RULES_EMFPLUS_PEN_H_

#include "rules/context.h"
#include "validator/format/emfplus/object_records.h"

namespace emflint::emfplus_rules {

class PenRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::PenObject& record, Context& context);
  static void Check(const emfplus::CustomLineCapObject& record, Context& context);
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_PEN_H_
