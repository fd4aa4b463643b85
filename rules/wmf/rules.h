#ifndef EMFLINT_RULES_WMF_RULES_H_
#define EMFLINT_RULES_WMF_RULES_H_

#include "rules/rule_set.h"
#include "rules/wmf/bitmap.h"
#include "rules/wmf/drawing.h"
#include "rules/wmf/emf_chunks.h"
#include "rules/wmf/escape.h"
#include "rules/wmf/framing.h"
#include "rules/wmf/header.h"
#include "rules/wmf/object_table.h"
#include "rules/wmf/objects.h"

namespace emflint::wmf_rules {

using Rules = RuleSet<FramingRules, HeaderRules, DrawingRules, ObjectRules, ObjectTableRules,
                      BitmapRules, EscapeRules, EmfChunkRules>;

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_RULES_H_
