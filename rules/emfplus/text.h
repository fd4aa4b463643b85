// Fonts, string formats and strings.
#ifndef EMFLINT_RULES_EMFPLUS_TEXT_H_
#define EMFLINT_RULES_EMFPLUS_TEXT_H_

#include <array>
#include <optional>

#include "rules/context.h"
#include "validator/format/emfplus/object_records.h"

namespace emflint::emfplus_rules {

class TextRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::FontObject& record, Context& context);
  void Check(const emfplus::StringFormatObject& record, Context& context);
  void Check(const emfplus::DrawString& record, Context& context) const;

 private:
  // Of the string format that each slot held last.
  std::array<std::optional<uint16_t>, emfplus::kObjectSlots> digit_languages_;
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_TEXT_H_
