#ifndef EMFLINT_RULES_EMF_COLOR_H_
#define EMFLINT_RULES_EMF_COLOR_H_

#include "rules/gdi/saved_state.h"
#include "validator/format/emf/color_records.h"
#include "validator/format/emf/control_records.h"
#include "validator/format/emf/state_records.h"

namespace emflint::emf_rules {

// Palettes, colour adjustment, colour spaces and profiles.
class ColorRules {
 public:
  static RuleList Rules();

  void Check(const emf::CreatePalette& record, Context& context) {
    CheckEntries(record.palette.entries, context);
  }
  void Check(const emf::SetPaletteEntries& record, Context& context) {
    CheckEntries(record.entries, context);
  }
  void Check(const emf::Eof& record, Context& context) { CheckEntries(record.palette, context); }

  void Check(const emf::CreateColorSpace& record, Context& context);
  void Check(const emf::CreateColorSpaceW& record, Context& context);
  void Check(const emf::DeleteColorSpace& record, Context& context);
  void Check(const emf::SetIcmProfileA& record, Context& context);
  void Check(const emf::SetIcmProfileW& record, Context& context);
  void Check(const emf::ColorMatchToTargetW& record, Context& context);

  void Check(const emf::SetIcmMode& record, Context& context);
  void Check(const emf::SaveDc& /*record*/, Context& context) { management_.Save(context); }
  void Check(const emf::RestoreDc& record, Context& /*context*/) {
    if (record.saved < 0) management_.Restore(record.saved);
  }

 private:
  struct Management {
    bool on = false;
  };

  static void CheckEntries(const Array<common::PaletteEntry>& entries, Context& context);

  gdi_rules::SavedState<Management> management_;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_COLOR_H_
