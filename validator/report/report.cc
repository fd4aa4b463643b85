#include "validator/report/report.h"

namespace emflint::report {

Totals Totals::Of(const FileReport& report) {
  Totals totals{.files = 1, .failed = report.passed() ? 0u : 1u};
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
  return *this;
}

}  // namespace emflint::report
