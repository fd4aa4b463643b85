// A pattern is a rule id, or its first parts: "emf" and "emf.pen" cover emf.pen.cosmetic-width.

#ifndef EMFLINT_VALIDATOR_LINT_RULE_PATTERN_H_
#define EMFLINT_VALIDATOR_LINT_RULE_PATTERN_H_

#include <string>
#include <string_view>
#include <vector>

#include "validator/base/rule.h"

namespace emflint {

bool Covers(std::string_view pattern, std::string_view id);

// Every pattern that covers some rule.
std::vector<std::string_view> AllPatterns();

// False for the rules that say that a file was not checked, or that a member failed.
bool IsAdjustable(const Rule& rule);

struct RuleSetting {
  std::string pattern;
  Severity severity;
};

// The setting with the longest pattern that covers the rule; the last, if several have. Or null.
const RuleSetting* ClosestSetting(const std::vector<RuleSetting>& settings, const Rule& rule);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_RULE_PATTERN_H_
