#include "rules/catalog.h"

#include "rules/emf/rules.h"

namespace emflint {

void AddEmfRules(std::vector<const Rule*>& rules) { emf_rules::Rules::AddRules(rules); }

}  // namespace emflint
