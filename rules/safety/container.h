// Rules about documents and archives that hold metafiles.

#ifndef EMFLINT_RULES_SAFETY_CONTAINER_H_
#define EMFLINT_RULES_SAFETY_CONTAINER_H_

#include <string>

#include "rules/context.h"
#include "validator/container/container.h"

namespace emflint::container_rules {

RuleList Rules();

// Its findings are made and unmade by SettleContainers.
extern const Rule kMemberFailed;

void ReportObstacle(container::Obstacle obstacle, uint64_t offset, const std::string& what,
                    Context& context);

}  // namespace emflint::container_rules

#endif  // EMFLINT_RULES_SAFETY_CONTAINER_H_
