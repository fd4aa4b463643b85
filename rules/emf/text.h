#ifndef EMFLINT_RULES_EMF_TEXT_H_
#define EMFLINT_RULES_EMF_TEXT_H_

#include <vector>

#include "rules/gdi/saved_state.h"
#include "validator/format/emf/records.h"

namespace emflint::emf_rules {

// The records that draw text, against the font that is selected.
class TextRules {
 public:
  static RuleList Rules();

  template <emf::RecordType Type, typename Char>
  void Check(const emf::TextRecord<Type, Char>& record, Context& context) {
    if (sizeof(Char) == 1) ReportLegacy(context);
    CheckText(record.text, context);
  }
  template <emf::RecordType Type, typename Char>
  void Check(const emf::PolyTextRecord<Type, Char>& record, Context& context) {
    ReportLegacy(context);
    for (const emf::EmrText<Char>& text : record.texts) CheckText(text, context);
  }
  void Check(const emf::SmallTextOut& record, Context& context) {
    CheckOptions(record.options, context);
  }
  void Check(const emf::SetTextJustification& /*record*/, Context& context) {
    ReportLegacy(context);
  }

  void Check(const emf::ExtCreateFontIndirectW& record, Context& context);
  void Check(const emf::SelectObject& record, Context& context);
  void Check(const emf::DeleteObject& record, Context& context);
  void Check(const emf::SetTextAlign& record, Context& /*context*/) {
    state_->right_to_left = (record.alignment.bits & common::TextAlignment::kRightToLeft) != 0;
  }
  void Check(const emf::SaveDc& /*record*/, Context& context) { state_.Save(context); }
  void Check(const emf::RestoreDc& record, Context& /*context*/) {
    if (record.saved < 0) state_.Restore(record.saved);
  }

 private:
  struct Font {
    bool exists = false;
    common::CharacterSet char_set = common::CharacterSet::kDefault;
  };

  struct State {
    common::CharacterSet char_set = common::CharacterSet::kDefault;
    bool right_to_left = false;
  };

  static void ReportLegacy(Context& context);
  template <typename Char>
  void CheckText(const emf::EmrText<Char>& text, Context& context);
  void CheckOptions(const uint32_t& options, Context& context);

  std::vector<Font> fonts_;  // by object index
  gdi_rules::SavedState<State> state_;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_TEXT_H_
