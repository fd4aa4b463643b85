#ifndef EMFLINT_RULES_EMF_BITMAP_H_
#define EMFLINT_RULES_EMF_BITMAP_H_

#include "rules/context.h"
#include "validator/format/emf/records.h"

namespace emflint::emf_rules {

// The block transfers, and the bitmaps in brushes and pens.
class BitmapRules {
 public:
  static RuleList Rules();

  static void Check(const emf::BitBlt& record, Context& context);
  void Check(const emf::StretchBlt& record, Context& context);
  static void Check(const emf::MaskBlt& record, Context& context);
  static void Check(const emf::PlgBlt& record, Context& context);
  static void Check(const emf::SetDiBitsToDevice& record, Context& context);
  void Check(const emf::StretchDiBits& record, Context& context);
  static void Check(const emf::AlphaBlend& record, Context& context);
  static void Check(const emf::TransparentBlt& record, Context& context);

  static void Check(const emf::CreateMonoBrush& record, Context& context);
  static void Check(const emf::CreateDibPatternBrushPt& record, Context& context);
  static void Check(const emf::ExtCreatePen& record, Context& context);

  void Check(const emf::SetStretchBltMode& record, Context& /*context*/) {
    awaits_brush_origin_ = record.mode == common::StretchMode::kHalftone;
  }
  void Check(const emf::SetBrushOrgEx& /*record*/, Context& /*context*/) {
    awaits_brush_origin_ = false;
  }
  // The mode may go back to what it was.
  void Check(const emf::RestoreDc& /*record*/, Context& /*context*/) {
    awaits_brush_origin_ = false;
  }

 private:
  void CheckHalftone(Context& context);

  bool awaits_brush_origin_ = false;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_BITMAP_H_
