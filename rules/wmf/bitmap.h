#ifndef EMFLINT_RULES_WMF_BITMAP_H_
#define EMFLINT_RULES_WMF_BITMAP_H_

#include "rules/context.h"
#include "rules/dib/bitmap.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

// The block transfers and the pattern brushes.
class BitmapRules {
 public:
  static RuleList Rules();

  static void Check(const wmf::PatBlt& record, Context& context) {
    CheckOperation(record.operation, false, context);
  }

  template <wmf::RecordType Type>
  static void Check(const wmf::TransferRecord<Type>& record, Context& context) {
    CheckOperation(record.operation, record.has_bitmap, context);
    if (!record.has_bitmap) return;
    if constexpr (wmf::TransferRecord<Type>::kHasDib) {
      dib_rules::CheckDib(record.bitmap.view(), context);
    } else {
      dib_rules::CheckBitmap16(record.bitmap, context);
    }
  }

  static void Check(const wmf::SetDibToDev& record, Context& context);
  static void Check(const wmf::StretchDib& record, Context& context);
  static void Check(const wmf::CreatePatternBrush& record, Context& context);
  static void Check(const wmf::DibCreatePatternBrush& record, Context& context);

 private:
  static void CheckOperation(const uint32_t& operation, bool has_bitmap, Context& context);
};

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_BITMAP_H_
