#include "absl/strings/str_format.h"
#include "validator/report/escape.h"
#include "validator/report/report.h"

namespace emflint::report {
namespace {

void AppendUnlessEmpty(std::string_view key, std::string_view value, std::string& out) {
  if (!value.empty()) absl::StrAppendFormat(&out, R"(, "%s": %s)", key, JsonString(value));
}

void AppendFinding(const Finding& finding, std::string& out) {
  absl::StrAppendFormat(
      &out, R"({"rule": "%s", "level": "%s", "severity": "%s", "message": %s, "offset": %d)",
      finding.rule->id, NameOf(LevelOf(finding.rule->grade)), NameOf(finding.severity),
      JsonString(finding.message), finding.place.offset);
  if (const auto& record = finding.place.record) {
    absl::StrAppendFormat(&out, R"(, "record": {"index": %d, "offset": %d, "type": %s})",
                          record->index, record->offset, JsonString(record->type));
  }
  AppendUnlessEmpty("field", finding.place.field, out);
  AppendUnlessEmpty("spec", finding.spec, out);
  AppendUnlessEmpty("within", finding.within, out);
  out += '}';
}

class JsonFormatter : public Formatter {
 public:
  std::string Start() const override { return "{\"schema\": 1,\n \"files\": ["; }

  std::string Entry(std::string_view path, const FileReport& report) const override {
    std::string out = absl::StrFormat(
        "\n  "
        R"({"path": %s, "format": "%s", "verdict": "%s", "complete": %s, "findings": [)",
        JsonString(std::string(path) + report.member), NameOf(report.format),
        report.passed() ? "pass" : "fail", JsonBool(report.complete));
    for (const Finding& finding : report.findings) {
      out += &finding == report.findings.data() ? "\n    " : ",\n    ";
      AppendFinding(finding, out);
    }
    out += "],\n   \"omitted\": {";
    for (const Tally& tally : report.tallies) {
      if (tally.count == tally.listed) continue;
      absl::StrAppendFormat(&out, R"(%s"%s": %d)", out.back() == '{' ? "" : ", ", tally.rule->id,
                            tally.count - tally.listed);
    }
    out += "}}";
    return out;
  }

  std::string_view Separator() const override { return ","; }

  std::string End(const Summary& summary) const override {
    std::string out = "],\n \"unreadable\": [";
    for (const UnreadablePath& each : summary.unreadable) {
      absl::StrAppendFormat(&out, R"(%s{"path": %s, "reason": %s})",
                            out.back() == '[' ? "\n  " : ",\n  ", JsonString(each.path),
                            JsonString(each.reason));
    }
    const Totals& totals = summary.totals;
    absl::StrAppendFormat(
        &out,
        "],\n "
        R"("summary": {"files": %d, "failed": %d, "unreadable": %d, "errors": %d, )"
        R"("warnings": %d, "notes": %d%s}})"
        "\n",
        totals.files, totals.failed, summary.unreadable.size(), totals.errors, totals.warnings,
        totals.notes,
        totals.baselined > 0 ? absl::StrFormat(R"(, "baselined": %d)", totals.baselined) : "");
    return out;
  }
};

}  // namespace

std::unique_ptr<Formatter> MakeJsonFormatter() { return std::make_unique<JsonFormatter>(); }

}  // namespace emflint::report
