#ifndef EMFLINT_RULES_EMF_STATE_H_
#define EMFLINT_RULES_EMF_STATE_H_

#include "rules/gdi/objects.h"
#include "rules/gdi/saved_state.h"
#include "validator/format/emf/drawing_records.h"
#include "validator/format/emf/state_records.h"

namespace emflint::emf_rules {

// Modes, colours, transforms and the stack of saved states.
class StateRules {
 public:
  static RuleList Rules();

  void Check(const emf::SaveDc& /*record*/, Context& context) { stack_.Save(context); }
  void Check(const emf::RestoreDc& record, Context& context);
  void Check(const emf::SetMiterLimit& record, Context& context);
  void Check(const emf::SetTextColor& record, Context& context) {
    gdi_rules::CheckColor(record.color, context);
  }
  void Check(const emf::SetBkColor& record, Context& context) {
    gdi_rules::CheckColor(record.color, context);
  }
  void Check(const emf::SetPixelV& record, Context& context) {
    gdi_rules::CheckColor(record.color, context);
  }
  void Check(const emf::ExtFloodFill& record, Context& context) {
    gdi_rules::CheckColor(record.color, context);
  }

 private:
  struct Nothing {};
  gdi_rules::SavedState<Nothing> stack_;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_STATE_H_
