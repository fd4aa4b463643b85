#ifndef EMFLINT_RULES_EMF_RULES_H_
#define EMFLINT_RULES_EMF_RULES_H_

#include "rules/emf/bitmap.h"
#include "rules/emf/color.h"
#include "rules/emf/comment.h"
#include "rules/emf/driver.h"
#include "rules/emf/embedded.h"
#include "rules/emf/font.h"
#include "rules/emf/framing.h"
#include "rules/emf/header.h"
#include "rules/emf/object_table.h"
#include "rules/emf/path.h"
#include "rules/emf/pen.h"
#include "rules/emf/poly.h"
#include "rules/emf/region.h"
#include "rules/emf/state.h"
#include "rules/emf/text.h"
#include "rules/rule_set.h"

namespace emflint::emf_rules {

using Rules = RuleSet<FramingRules, HeaderRules, CommentRules, EmbeddedRules, DriverRules,
                      ObjectTableRules, PenRules, FontRules, ColorRules, StateRules, PathRules,
                      PolyRules, RegionRules, TextRules, BitmapRules>;

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_RULES_H_
