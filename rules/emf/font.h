#ifndef EMFLINT_RULES_EMF_FONT_H_
#define EMFLINT_RULES_EMF_FONT_H_

#include "rules/context.h"
#include "validator/format/emf/font_records.h"

namespace emflint::emf_rules {

class FontRules {
 public:
  static RuleList Rules();

  void Check(const emf::ExtCreateFontIndirectW& record, Context& context);
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_FONT_H_
