#include "validator/api/options.h"

#include <algorithm>
#include <new>

#include "rules/catalog.h"
#include "validator/base/limit_names.h"
#include "validator/base/number.h"

namespace emflint {
namespace {

bool SetNumber(std::string_view text, uint64_t most, uint64_t& target) {
  uint64_t number = 0;
  if (!ParseNumber(text, number) || number > most) return false;
  target = number;
  return true;
}

bool SetRules(std::string_view pattern, Severity severity, emflint_options& target) {
  const auto changes = [&](const Rule* rule) {
    return Covers(pattern, rule->id) && (IsAdjustable(*rule) || severity == Severity::kError);
  };
  if (std::none_of(AllRules().begin(), AllRules().end(), changes)) return false;
  std::vector<RuleSetting> rules = target.rules;
  rules.push_back({std::string(pattern), severity});
  std::vector<RuleSeverity> severities;
  for (const Rule* rule : AllRules()) {
    if (const RuleSetting* setting = ClosestSetting(rules, *rule))
      severities.push_back({rule, setting->severity});
  }
  target.rules = std::move(rules);
  target.options.severities = std::move(severities);
  return true;
}

bool SetOption(std::string_view name, std::string_view value, emflint_options& target) {
  constexpr std::string_view kLimitPrefix = "limits.";
  constexpr std::string_view kRulePrefix = "rules.";
  Options& options = target.options;
  const std::optional<Profile> profile = ProfileNamed(value);
  const std::optional<Severity> severity = SeverityNamed(value);
  if (name.starts_with(kRulePrefix))
    return severity && SetRules(name.substr(kRulePrefix.size()), *severity, target);
  for (const LimitName& each : kLimitNames) {
    if (name.starts_with(kLimitPrefix) && name.substr(kLimitPrefix.size()) == each.name)
      return SetNumber(value, each.most, options.limits.*each.limit);
  }
  if (name == "profile" && profile) {
    options.profile = *profile;
  } else if (name == "fail-on" && severity && severity != Severity::kOff) {
    options.fail_on = *severity;
  } else if (name == "replay" && (value == "true" || value == "false")) {
    options.replay = value == "true";
  } else if (name == "max-per-rule" && SetNumber(value, UINT32_MAX, options.max_per_rule)) {
    if (options.max_per_rule == 0) options.max_per_rule = UINT64_MAX;
  } else {
    return false;
  }
  return true;
}

}  // namespace
}  // namespace emflint

emflint_options* emflint_options_new() { return new (std::nothrow) emflint_options(); }

void emflint_options_free(emflint_options* options) { delete options; }

int emflint_options_set(emflint_options* options, const char* name, const char* value) try {
  return options != nullptr && name != nullptr && value != nullptr &&
         emflint::SetOption(name, value, *options);
} catch (const std::exception&) {
  return 0;
}
