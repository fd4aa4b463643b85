#include "rules/catalog.h"

namespace emflint {

void AddEmfPlusRules(std::vector<const Rule*>& /*rules*/) {}

}  // namespace emflint
