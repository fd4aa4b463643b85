#include "rules/catalog.h"

namespace emflint {

void AddDibRules(std::vector<const Rule*>& /*rules*/) {}

}  // namespace emflint
