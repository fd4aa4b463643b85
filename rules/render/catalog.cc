#include "rules/catalog.h"

namespace emflint {

void AddRenderRules(std::vector<const Rule*>& /*rules*/) {}

}  // namespace emflint
