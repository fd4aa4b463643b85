#include "validator/lint/options.h"

namespace emflint {

Severity SeverityOf(const Rule& rule, const Options& options) {
  if (rule.grade == Grade::kFatal) return Severity::kError;
  for (const RuleSeverity& each : options.severities) {
    if (each.rule == &rule) return each.severity;
  }
  return SeverityOf(rule.grade, options.profile);
}

}  // namespace emflint
