#include "validator/report/report.h"

#include <algorithm>
#include <utility>

namespace emflint::report {

Totals Totals::Of(const FileReport& report) {
  Totals totals{.files = 1, .failed = report.passed() ? 0u : 1u, .baselined = report.baselined};
  for (const Tally& tally : report.tallies) {
    if (tally.severity == Severity::kError) totals.errors += tally.count;
    if (tally.severity == Severity::kWarning) totals.warnings += tally.count;
    if (tally.severity == Severity::kNote) totals.notes += tally.count;
  }
  return totals;
}

Totals& Totals::operator+=(const Totals& other) {
  files += other.files;
  failed += other.failed;
  errors += other.errors;
  warnings += other.warnings;
  notes += other.notes;
  baselined += other.baselined;
  return *this;
}

void Summary::Add(const FileReport& report) {
  totals += Totals::Of(report);
  for (const Tally& tally : report.tallies) {
    auto count = std::partition_point(rules.begin(), rules.end(), [&](const RuleCount& each) {
      return std::pair(each.rule->id, each.severity) < std::pair(tally.rule->id, tally.severity);
    });
    if (count == rules.end() || count->rule != tally.rule || count->severity != tally.severity)
      count = rules.insert(count, {tally.rule, tally.severity});
    count->findings += tally.count;
    ++count->files;
  }
}

}  // namespace emflint::report
