#include "rules/catalog.h"

#include "rules/emfplus/rules.h"

namespace emflint {

void AddEmfPlusRules(std::vector<const Rule*>& rules) { emfplus_rules::Rules::AddRules(rules); }

}  // namespace emflint
