#ifndef EMFLINT_VALIDATOR_CONFIG_RULE_PATTERN_H_
#define EMFLINT_VALIDATOR_CONFIG_RULE_PATTERN_H_

#include <string_view>

namespace emflint::config {

// A pattern is a rule id, or its first parts: "emf" and "emf.pen" cover emf.pen.cosmetic-width.
inline bool Covers(std::string_view pattern, std::string_view id) {
  return id.starts_with(pattern) && (id.size() == pattern.size() || id[pattern.size()] == '.');
}

}  // namespace emflint::config

#endif  // EMFLINT_VALIDATOR_CONFIG_RULE_PATTERN_H_
