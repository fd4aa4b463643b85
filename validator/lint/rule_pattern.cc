#include "validator/lint/rule_pattern.h"

#include <set>

#include "rules/catalog.h"
#include "rules/safety/container.h"

namespace emflint {

bool Covers(std::string_view pattern, std::string_view id) {
  return id.starts_with(pattern) && (id.size() == pattern.size() || id[pattern.size()] == '.');
}

std::vector<std::string_view> AllPatterns() {
  std::set<std::string_view> patterns;
  for (const Rule* rule : AllRules()) {
    const std::string_view id = rule->id;
    patterns.insert({id, id.substr(0, id.find('.')), id.substr(0, id.rfind('.'))});
  }
  return {patterns.begin(), patterns.end()};
}

bool IsAdjustable(const Rule& rule) {
  return rule.grade != Grade::kFatal && &rule != &container_rules::kMemberFailed;
}

const RuleSetting* ClosestSetting(const std::vector<RuleSetting>& settings, const Rule& rule) {
  const RuleSetting* closest = nullptr;
  for (const RuleSetting& setting : settings) {
    if (Covers(setting.pattern, rule.id) &&
        (closest == nullptr || setting.pattern.size() >= closest->pattern.size())) {
      closest = &setting;
    }
  }
  return closest;
}

}  // namespace emflint
