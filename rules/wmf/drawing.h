#ifndef EMFLINT_RULES_WMF_DRAWING_H_
#define EMFLINT_RULES_WMF_DRAWING_H_

#include "rules/context.h"
#include "rules/gdi/objects.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

// Figures, colours, modes and scaling.
class DrawingRules {
 public:
  static RuleList Rules();

  static void Check(const wmf::Polyline& record, Context& context);
  static void Check(const wmf::PolyPolygon& record, Context& context);

  template <wmf::RecordType Type>
  static void Check(const wmf::PixelRecord<Type>& record, Context& context) {
    gdi_rules::CheckColor(record.color, context);
  }
  template <wmf::RecordType Type>
  static void Check(const wmf::ColorRecord<Type>& record, Context& context) {
    gdi_rules::CheckColor(record.color, context);
  }
};

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_DRAWING_H_
