#include "rules/catalog.h"

#include <algorithm>
#include <array>

#include "rules/gdi/objects.h"
#include "rules/safety/container.h"
#include "rules/safety/input.h"

namespace emflint {

RuleList AllRules() {
  static const std::vector<const Rule*> kAll = [] {
    std::vector<const Rule*> rules;
    for (const RuleList list :
         {safety_rules::Rules(), container_rules::Rules(), gdi_rules::Rules()})
      rules.insert(rules.end(), list.begin(), list.end());
    for (const auto add : {AddDibRules, AddEmfRules, AddEmfPlusRules, AddRenderRules, AddWmfRules})
      add(rules);
    std::sort(rules.begin(), rules.end(),
              [](const Rule* a, const Rule* b) { return a->id < b->id; });
    return rules;
  }();
  return kAll;
}

const Rule* FindRule(std::string_view id) {
  const RuleList rules = AllRules();
  const auto found = std::partition_point(rules.begin(), rules.end(),
                                          [&](const Rule* rule) { return rule->id < id; });
  return found != rules.end() && (*found)->id == id ? *found : nullptr;
}

const Rule* FindRule(std::string_view topic, std::string_view fault) {
  std::array<char, 96> id;  // A finding that is only counted should cost no allocation.
  const size_t length = topic.size() + 1 + fault.size();
  if (length > id.size()) return nullptr;
  topic.copy(id.data(), topic.size());
  id[topic.size()] = '.';
  fault.copy(&id[topic.size() + 1], fault.size());
  return FindRule(std::string_view(id.data(), length));
}

}  // namespace emflint
