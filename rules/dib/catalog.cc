#include "rules/catalog.h"

#include "rules/dib/topics.h"

namespace emflint {

void AddDibRules(std::vector<const Rule*>& rules) {
  for (const RuleList list :
       {dib_rules::HeaderRules(), dib_rules::ImageFileRules(), dib_rules::PixelRules(),
        dib_rules::ProfileRules(), dib_rules::RasterOperationRules()}) {
    rules.insert(rules.end(), list.begin(), list.end());
  }
}

}  // namespace emflint
