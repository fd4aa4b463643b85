// Text that shows as it was meant to only where its very font is installed.
#ifndef EMFLINT_RULES_RENDER_TEXT_H_
#define EMFLINT_RULES_RENDER_TEXT_H_

#include "rules/context.h"
#include "validator/base/rule.h"
#include "validator/playback/gdi/text.h"

namespace emflint::render_rules {

RuleList TextRules();

// The context's current record drew the text, in `font`.
void CheckText(const gdi::TextFacts& facts, const gdi::Font& font, Context& context);

}  // namespace emflint::render_rules

#endif  // EMFLINT_RULES_RENDER_TEXT_H_
