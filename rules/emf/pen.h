#ifndef EMFLINT_RULES_EMF_PEN_H_
#define EMFLINT_RULES_EMF_PEN_H_

#include "rules/context.h"
#include "validator/format/emf/object_records.h"

namespace emflint::emf_rules {

// Pens and brushes.
class PenRules {
 public:
  static RuleList Rules();

  void Check(const emf::CreatePen& record, Context& context);
  void Check(const emf::ExtCreatePen& record, Context& context);
  void Check(const emf::CreateBrushIndirect& record, Context& context);
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_PEN_H_
