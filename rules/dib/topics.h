// The parts of CheckDib, one to a file.
#ifndef EMFLINT_RULES_DIB_TOPICS_H_
#define EMFLINT_RULES_DIB_TOPICS_H_

#include "rules/dib/bitmap.h"

namespace emflint::dib_rules {

RuleList HeaderRules();
RuleList ImageFileRules();
RuleList PixelRules();
RuleList ProfileRules();
RuleList RasterOperationRules();

// False when the header does not say how to read the pixels.
bool CheckHeader(const dib::Dib& dib, Context& context);
void CheckImageFile(const dib::Dib& dib, const Holder& holder, Context& context);
void CheckProfile(const dib::BitmapInfo& info, Context& context);

}  // namespace emflint::dib_rules

#endif  // EMFLINT_RULES_DIB_TOPICS_H_
