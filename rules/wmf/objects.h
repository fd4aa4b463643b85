#ifndef EMFLINT_RULES_WMF_OBJECTS_H_
#define EMFLINT_RULES_WMF_OBJECTS_H_

#include "rules/context.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

// Pens, brushes, fonts, palettes and regions, each on its own.
class ObjectRules {
 public:
  static RuleList Rules();

  static void Check(const wmf::CreatePenIndirect& record, Context& context);
  static void Check(const wmf::CreateBrushIndirect& record, Context& context);
  static void Check(const wmf::CreateFontIndirect& record, Context& context);
  static void Check(const wmf::CreateRegion& record, Context& context);

  template <wmf::RecordType Type>
  static void Check(const wmf::PaletteRecord<Type>& record, Context& context) {
    CheckEntries(record.entries, context);
  }

 private:
  static void CheckEntries(const Array<common::PaletteEntry>& entries, Context& context);
};

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_OBJECTS_H_
