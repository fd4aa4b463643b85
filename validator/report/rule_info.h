// The rules described to people and programs: `explain` and `rules`.
#ifndef EMFLINT_VALIDATOR_REPORT_RULE_INFO_H_
#define EMFLINT_VALIDATOR_REPORT_RULE_INFO_H_

#include <span>
#include <string>
#include <string_view>

#include "validator/base/rule.h"

namespace emflint::report {

// "warning (default), error (strict), off (upload)".
std::string DescribeSeverities(const Rule& rule);

std::string Explain(const Rule& rule);
std::string RulesAsText(RuleList rules);
std::string RulesAsJson(RuleList rules);

// The name that takes the fewest edits to reach from `typed`; one that holds all of `typed` is
// preferred. Empty when there are no names.
std::string_view NearestName(std::string_view typed, std::span<const std::string_view> names);

// `text` in lines of at most `width` characters, unless a word is longer.
std::string Wrapped(std::string_view text, size_t width);

}  // namespace emflint::report

#endif  // EMFLINT_VALIDATOR_REPORT_RULE_INFO_H_
