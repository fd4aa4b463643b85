// Rules on the objects that EMF and WMF share. Arguments are members of the current record.
#ifndef EMFLINT_RULES_GDI_OBJECTS_H_
#define EMFLINT_RULES_GDI_OBJECTS_H_

#include "rules/context.h"
#include "validator/format/common/objects.h"

namespace emflint::gdi_rules {

RuleList Rules();

void ReportColor(const common::ColorRef& color, Context& context);

// For a colour that the record uses.
inline void CheckColor(const common::ColorRef& color, Context& context) {
  if (color.reserved != 0) ReportColor(color, context);
}

void CheckFontTraits(const common::FontTraits& traits, Context& context);

}  // namespace emflint::gdi_rules

#endif  // EMFLINT_RULES_GDI_OBJECTS_H_
