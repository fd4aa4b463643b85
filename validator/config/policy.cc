#include <algorithm>

#include "absl/strings/str_format.h"
#include "rules/catalog.h"
#include "validator/config/config.h"
#include "validator/report/rule_info.h"

namespace emflint::config {
namespace {

// 0 when none covers the rule.
size_t LongestCovering(const std::vector<std::string>& patterns, const Rule& rule) {
  size_t longest = 0;
  for (const std::string& pattern : patterns) {
    if (Covers(pattern, rule.id)) longest = std::max(longest, pattern.size());
  }
  return longest;
}

Severity WithFlags(Severity configured, Severity of_profile, const Flags& flags, const Rule& rule) {
  const size_t selected = LongestCovering(flags.select, rule);
  const size_t ignored = LongestCovering(flags.ignore, rule);
  if (selected > ignored) {
    if (configured != Severity::kOff) return configured;
    return of_profile != Severity::kOff ? of_profile : Severity::kWarning;
  }
  return ignored > 0 || !flags.select.empty() ? Severity::kOff : configured;
}

}  // namespace

void ApplyPolicy(const Config& config, const Flags& flags, std::string_view path,
                 Options& options) {
  std::vector<const Policy*> policies = {&config.policy};
  for (const Override& each : config.overrides) {
    if (AnyMatches(each.paths, path)) policies.push_back(&each.policy);
  }
  bool adjusts = !flags.select.empty() || !flags.ignore.empty();
  for (const Policy* policy : policies) {
    options.profile = policy->profile.value_or(options.profile);
    options.fail_on = policy->fail_on.value_or(options.fail_on);
    adjusts |= !policy->rules.empty();
  }
  options.profile = flags.profile.value_or(options.profile);
  options.fail_on = flags.fail_on.value_or(options.fail_on);
  options.severities.clear();
  if (!adjusts) return;

  for (const Rule* rule : AllRules()) {
    const Severity of_profile = SeverityOf(rule->grade, options.profile);
    Severity severity = of_profile;
    for (const Policy* policy : policies) {
      if (const RuleSetting* setting = ClosestSetting(policy->rules, *rule))
        severity = setting->severity;
    }
    severity = WithFlags(severity, of_profile, flags, *rule);
    if (severity != of_profile && IsAdjustable(*rule))
      options.severities.push_back({rule, severity});
  }
}

absl::Status CheckPattern(std::string_view pattern, bool weakens) {
  bool covers = false;
  for (const Rule* rule : AllRules()) {
    if (!Covers(pattern, rule->id)) continue;
    if (!weakens || IsAdjustable(*rule)) return absl::OkStatus();
    covers = true;
  }
  if (covers) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "%s is always an error, since a file never passes unless all of it was checked and passed",
        pattern));
  }
  return absl::InvalidArgumentError(
      absl::StrFormat("there is no rule or prefix \"%s\"; the nearest is \"%s\"", pattern,
                      report::NearestName(pattern, AllPatterns())));
}

}  // namespace emflint::config
