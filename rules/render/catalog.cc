#include "rules/catalog.h"

#include "rules/render/bitmap.h"
#include "rules/render/dual.h"
#include "rules/render/emf_frame.h"
#include "rules/render/picture.h"
#include "rules/render/text.h"

namespace emflint {

void AddRenderRules(std::vector<const Rule*>& rules) {
  for (const RuleList list : {
           render_rules::BitmapRules(),
           render_rules::DualRules::Rules(),
           render_rules::EmfFrameRules::Rules(),
           render_rules::PictureRules::Rules(),
           render_rules::TextRules(),
       }) {
    rules.insert(rules.end(), list.begin(), list.end());
  }
}

}  // namespace emflint
