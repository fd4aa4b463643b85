#include "fuzz/invariants.h"

#include <algorithm>

#include "rules/catalog.h"

namespace emflint::fuzz {

std::string_view BrokenInvariant(const FileReport& report, uint64_t input_size) {
  const auto inside = [&](uint64_t offset) { return offset == 0 || offset < input_size; };
  bool lists_error = false;
  for (const Finding& finding : report.findings) {
    lists_error |= finding.severity == Severity::kError;
    if (finding.message.empty()) return "a finding has no message";
    if (!inside(finding.place.offset)) return "a finding lies outside the input";
    if (finding.place.record && !inside(finding.place.record->offset)) {
      return "a record lies outside the input";
    }
  }
  uint64_t listed = 0;
  for (const Tally& tally : report.tallies) {
    listed += tally.listed;
    if (FindRule(tally.rule->id) != tally.rule) return "a rule is not in the catalog";
    if (tally.listed > tally.count) return "more findings are listed than counted";
  }
  if (listed != report.findings.size()) return "the tallies disagree with the findings";
  if (report.passed() == lists_error) return "the verdict disagrees with the findings";
  if (report.passed() && !report.complete) return "an incomplete report passes";
  return "";
}

bool HasControlCharacter(std::string_view output) {
  return std::any_of(output.begin(), output.end(),
                     [](uint8_t byte) { return (byte < 0x20 && byte != '\n') || byte == 0x7F; });
}

}  // namespace emflint::fuzz
