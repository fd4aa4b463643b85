// Properties, page units and clipping, and their terminal-server forms.
#ifndef EMFLINT_RULES_EMFPLUS_STATE_H_
#define EMFLINT_RULES_EMFPLUS_STATE_H_

#include "rules/context.h"
#include "validator/format/emfplus/state_records.h"

namespace emflint::emfplus_rules {

class StateRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::SetPageTransform& record, Context& context);
  static void Check(const emfplus::BeginContainer& record, Context& context);
  static void Check(const emfplus::SetClipRect& record, Context& context);
  static void Check(const emfplus::SetTsGraphics& record, Context& context);
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_STATE_H_
