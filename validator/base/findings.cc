#include "validator/base/findings.h"

#include <algorithm>

namespace emflint {

Finding* Findings::Add(const Rule& rule) {
  if (rule.grade == Grade::kFatal) complete_ = false;
  auto tally = std::find_if(tallies_.begin(), tallies_.end(),
                            [&](const Tally& each) { return each.rule == &rule; });
  if (tally == tallies_.end()) tally = tallies_.insert(tally, {&rule, policy_.severity(rule)});
  ++tally->count;
  if (tally->severity == Severity::kOff || tally->severity < policy_.list_from) return nullptr;
  // A rule's first finding is always listed, so that a verdict never lacks its reason.
  if (tally->listed > 0 &&
      (tally->listed >= policy_.max_per_rule || listed_.size() >= policy_.max_listed)) {
    return nullptr;
  }
  ++tally->listed;
  return &listed_.emplace_back(Finding{.rule = &rule, .severity = tally->severity});
}

}  // namespace emflint
