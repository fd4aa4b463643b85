// Rules on text that depend on the device context. ObjectTableRules follows it and calls them.
#ifndef EMFLINT_RULES_WMF_TEXT_H_
#define EMFLINT_RULES_WMF_TEXT_H_

#include "rules/context.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

struct TextState {
  common::CharacterSet char_set = common::CharacterSet::kDefault;
  bool right_to_left = false;  // TA_RTLREADING
};

RuleList TextRules();

void CheckText(const wmf::TextOut& record, const TextState& state, Context& context);
void CheckText(const wmf::ExtTextOut& record, const TextState& state, Context& context);

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_TEXT_H_
