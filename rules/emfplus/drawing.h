// The points of the records that draw shapes.
#ifndef EMFLINT_RULES_EMFPLUS_DRAWING_H_
#define EMFLINT_RULES_EMFPLUS_DRAWING_H_

#include "rules/context.h"
#include "validator/format/emfplus/drawing_records.h"

namespace emflint::emfplus_rules {

class DrawingRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::DrawBeziers& record, Context& context);
  static void Check(const emfplus::DrawCurve& record, Context& context);
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_DRAWING_H_
