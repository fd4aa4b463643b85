#ifndef EMFLINT_VALIDATOR_API_OPTIONS_H_
#define EMFLINT_VALIDATOR_API_OPTIONS_H_

#include <vector>

#include "emflint/emflint.h"
#include "validator/lint/options.h"
#include "validator/lint/rule_pattern.h"

// NOLINTNEXTLINE(readability-identifier-naming)
struct emflint_options {
  emflint::Options options = {.max_per_rule = emflint::kDefaultMaxPerRule};
  std::vector<emflint::RuleSetting> rules;
};

#endif  // EMFLINT_VALIDATOR_API_OPTIONS_H_
