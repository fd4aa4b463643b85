#include <deque>
#include <memory>
#include <string>

#include "validator/api/options.h"
#include "validator/base/version.h"
#include "validator/lint/scan.h"
#include "validator/report/report.h"

// NOLINTNEXTLINE(readability-identifier-naming)
struct emflint_report {
  emflint_report(std::string_view name, const std::vector<emflint::FileReport>& reports)
      : passed(reports.front().passed()),
        complete(reports.front().complete),
        json(WholeReport(*emflint::report::MakeJsonFormatter(), name, reports)) {
    for (const emflint::FileReport& report : reports) {
      const char* path = Keep(std::string(name) + report.member);
      for (const emflint::Finding& each : report.findings) {
        const emflint::Place& place = each.place;
        findings.push_back({path, Keep(each.rule->id), Keep(NameOf(LevelOf(each.rule->grade))),
                            Keep(NameOf(each.severity)), Keep(each.message),
                            Keep(place.record ? place.record->type : ""), Keep(place.field),
                            Keep(each.spec), place.offset});
      }
    }
  }

  const char* Keep(std::string_view text) { return texts.emplace_back(text).c_str(); }

  bool passed;
  bool complete;
  std::string json;
  std::deque<std::string> texts;
  std::vector<emflint_finding> findings;
};

const char* emflint_version() { return emflint::kVersion; }

emflint_report* emflint_check(const void* data, size_t size, const char* name,
                              const emflint_options* options) try {
  if (data == nullptr && size > 0) return nullptr;
  const emflint_options defaults;
  emflint::Linter linter(emflint::Linter::Fonts::kNone);
  return new emflint_report(name != nullptr ? name : "-",
                            Scan(linter, {static_cast<const uint8_t*>(data), size},
                                 (options != nullptr ? options : &defaults)->options));
} catch (const std::exception&) {
  return nullptr;
}

void emflint_report_free(emflint_report* report) { delete report; }

int emflint_report_passed(const emflint_report* report) {
  return report != nullptr && report->passed;
}

int emflint_report_complete(const emflint_report* report) {
  return report != nullptr && report->complete;
}

size_t emflint_report_finding_count(const emflint_report* report) {
  return report != nullptr ? report->findings.size() : 0;
}

const emflint_finding* emflint_report_finding(const emflint_report* report, size_t index) {
  return index < emflint_report_finding_count(report) ? &report->findings[index] : nullptr;
}

const char* emflint_report_json(const emflint_report* report) {
  return report != nullptr ? report->json.c_str() : "";
}
