#include "validator/lint/file_report.h"

#include <algorithm>
#include <map>

namespace emflint {

FileReport FileReport::Of(Format format, Findings& findings, const Options& options) {
  FileReport report{format, findings.complete(), findings.TakeListed(), findings.tallies()};
  report.fail_on = options.fail_on;
  const auto by_offset = [](const Finding& a, const Finding& b) {
    return a.place.offset < b.place.offset;
  };
  if (!std::is_sorted(report.findings.begin(), report.findings.end(), by_offset))
    std::stable_sort(report.findings.begin(), report.findings.end(), by_offset);
  std::erase_if(report.tallies,
                [](const Tally& tally) { return tally.severity == Severity::kOff; });
  std::sort(report.tallies.begin(), report.tallies.end(),
            [](const Tally& a, const Tally& b) { return a.rule->id < b.rule->id; });
  return report;
}

bool FileReport::passed() const {
  return std::none_of(tallies.begin(), tallies.end(),
                      [&](const Tally& tally) { return tally.severity >= fail_on; });
}

void FileReport::Remove(const Rule& rule) {
  std::erase_if(findings, [&](const Finding& finding) { return finding.rule == &rule; });
  std::erase_if(tallies, [&](const Tally& tally) { return tally.rule == &rule; });
}

void FileReport::AddError(const Rule& rule, std::string message) {
  if (rule.grade == Grade::kFatal) complete = false;
  findings.insert(findings.begin(), {&rule, Severity::kError, std::move(message)});
  const auto after = std::partition_point(
      tallies.begin(), tallies.end(), [&](const Tally& tally) { return tally.rule->id < rule.id; });
  tallies.insert(after, {&rule, Severity::kError, 1, 1});
}

void FileReport::Trim(uint64_t max_per_rule, Severity list_from) {
  std::map<const Rule*, uint64_t> listed;
  std::vector<Finding> kept;
  for (Finding& finding : findings) {
    if (finding.severity < list_from || listed[finding.rule] >= max_per_rule) continue;
    ++listed[finding.rule];
    kept.push_back(std::move(finding));
  }
  findings = std::move(kept);
  for (Tally& tally : tallies) tally.listed = listed[tally.rule];
}

Findings::Policy PolicyOf(const Options& options, uint64_t max_listed) {
  return {.severity = [&options](const Rule& rule) { return SeverityOf(rule, options); },
          .list_from = options.list_from,
          .max_per_rule = options.max_per_rule,
          .max_listed = max_listed,
          .wants_fields = options.detail == Detail::kBytesAndPicture};
}

}  // namespace emflint
