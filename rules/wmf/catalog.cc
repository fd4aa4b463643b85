#include "rules/catalog.h"

namespace emflint {

void AddWmfRules(std::vector<const Rule*>& /*rules*/) {}

}  // namespace emflint
