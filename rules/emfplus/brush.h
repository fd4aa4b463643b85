// Brushes, on their own or in a pen.
#ifndef EMFLINT_RULES_EMFPLUS_BRUSH_H_
#define EMFLINT_RULES_EMFPLUS_BRUSH_H_

#include "rules/context.h"
#include "validator/format/emfplus/object_records.h"

namespace emflint::emfplus_rules {

void CheckBrush(const emfplus::Brush& brush, Context& context);

// Reports the first value outside 0 to 1 under `range`, and the first that falls under `order`.
void CheckFractions(const Array<float>& values, const Rule& range, const Rule* order,
                    Context& context);

class BrushRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::BrushObject& record, Context& context) {
    CheckBrush(record.object, context);
  }
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_BRUSH_H_
