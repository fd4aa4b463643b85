#ifndef EMFLINT_RULES_EMF_BITMAP_H_
#define EMFLINT_RULES_EMF_BITMAP_H_

#include "rules/context.h"
#include "validator/format/emf/records.h"

namespace emflint::emf_rules {

// The block transfers, and the bitmaps in brushes and pens.
class BitmapRules {
 public:
  static RuleList Rules() { return {}; }
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_BITMAP_H_
