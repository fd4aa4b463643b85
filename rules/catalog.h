#ifndef EMFLINT_RULES_CATALOG_H_
#define EMFLINT_RULES_CATALOG_H_

#include <string_view>
#include <vector>

#include "validator/base/rule.h"

namespace emflint {

// Every rule, sorted by id.
RuleList AllRules();

// Null when there is no such rule.
const Rule* FindRule(std::string_view id);
const Rule* FindRule(std::string_view topic, std::string_view fault);

// Each family's folder has a catalog.cc that defines one of these.
void AddDibRules(std::vector<const Rule*>& rules);
void AddEmfRules(std::vector<const Rule*>& rules);
void AddEmfPlusRules(std::vector<const Rule*>& rules);
void AddRenderRules(std::vector<const Rule*>& rules);
void AddWmfRules(std::vector<const Rule*>& rules);

}  // namespace emflint

#endif  // EMFLINT_RULES_CATALOG_H_
