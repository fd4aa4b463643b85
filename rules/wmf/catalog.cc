#include "rules/catalog.h"

#include "rules/spool/rules.h"
#include "rules/wmf/rules.h"
#include "rules/wmf/text.h"

namespace emflint {

void AddWmfRules(std::vector<const Rule*>& rules) {
  wmf_rules::Rules::AddRules(rules);
  rules.insert(rules.end(), wmf_rules::TextRules().begin(), wmf_rules::TextRules().end());
  spool_rules::Rules::AddRules(rules);
}

}  // namespace emflint
