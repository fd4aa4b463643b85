#ifndef EMFLINT_RULES_EMFPLUS_RULES_H_
#define EMFLINT_RULES_EMFPLUS_RULES_H_

#include "rules/emfplus/bitmap.h"
#include "rules/emfplus/brush.h"
#include "rules/emfplus/control.h"
#include "rules/emfplus/drawing.h"
#include "rules/emfplus/framing.h"
#include "rules/emfplus/image.h"
#include "rules/emfplus/objects.h"
#include "rules/emfplus/path.h"
#include "rules/emfplus/pen.h"
#include "rules/emfplus/stack.h"
#include "rules/emfplus/state.h"
#include "rules/emfplus/text.h"
#include "rules/rule_set.h"

namespace emflint::emfplus_rules {

using Rules = RuleSet<FramingRules, ControlRules, ObjectRules, DrawingRules, PathRules, BrushRules,
                      PenRules, BitmapRules, ImageRules, TextRules, StateRules, StackRules>;

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_RULES_H_
