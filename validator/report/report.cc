#include "validator/report/report.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_format.h"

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

std::string Entries(const Formatter& formatter, std::string_view path,
                    std::span<const FileReport> reports) {
  std::string text;
  for (const FileReport& report : reports) {
    const std::string entry = formatter.Entry(path, report);
    if (!text.empty() && !entry.empty()) text += formatter.Separator();
    text += entry;
  }
  return text;
}

std::string WholeReport(const Formatter& formatter, std::string_view path,
                        std::span<const FileReport> reports) {
  Summary summary;
  for (const FileReport& report : reports) summary.Add(report);
  return formatter.Start() + Entries(formatter, path, reports) + formatter.End(summary);
}

std::string DescribePlace(const Finding& finding) {
  std::string text;
  const auto add = [&](std::string_view label, std::string_view part) {
    if (!part.empty()) text.append(text.empty() ? "" : ", ").append(label).append(part);
  };
  add("within ", finding.within);
  if (finding.place.record) {
    add("record ", std::to_string(finding.place.record->index));
    add("", finding.place.record->type);
  }
  add("field ", finding.place.field);
  if (!finding.spec.empty()) text.append(text.empty() ? "(" : " (").append(finding.spec) += ')';
  return text;
}

uint64_t FaultSize(const Finding& finding) {
  constexpr uint64_t kPrefixFieldSize = 4;  // a record's type or size, which no listing has
  const Place& place = finding.place;
  if (place.size > 0) return place.size;
  if (!place.record) return place.offset > 0 ? 1 : 0;
  const bool whole_record = place.field.empty() && place.offset == place.record->offset;
  return whole_record && place.record->size > 0 ? place.record->size : kPrefixFieldSize;
}

std::string CountOf(uint64_t count, std::string_view noun) {
  return absl::StrFormat("%d %s%s", count, noun, count == 1 ? "" : "s");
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
