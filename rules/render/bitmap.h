// What replaying a block transfer shows about its source.
#ifndef EMFLINT_RULES_RENDER_BITMAP_H_
#define EMFLINT_RULES_RENDER_BITMAP_H_

#include "rules/context.h"
#include "validator/playback/gdi/bitmap_transfer.h"

namespace emflint::render_rules {

RuleList BitmapRules();

// `facts` come from playing the current record.
void CheckTransfer(const gdi::TransferFacts& facts, Context& context);

}  // namespace emflint::render_rules

#endif  // EMFLINT_RULES_RENDER_BITMAP_H_
