// JUnit XML: each file is a suite of one test, which lets the report be written as it comes.

#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "validator/report/escape.h"
#include "validator/report/report.h"

namespace emflint::report {
namespace {

std::string Suite(std::string_view path, std::string_view member, bool failed, bool unread,
                  std::string_view body) {
  const std::string name = ForMarkup(absl::StrFormat("%s%s", path, member));
  return absl::StrFormat(
      "  <testsuite name=\"%s\" tests=\"1\" failures=\"%d\" errors=\"%d\">\n"
      "    <testcase name=\"%s\" classname=\"emflint\" file=\"%s\">%s</testcase>\n"
      "  </testsuite>\n",
      name, failed, unread, name, ForMarkup(path), body);
}

class JUnitFormatter : public Formatter {
 public:
  Severity ListsFrom() const override { return Severity::kWarning; }

  std::string Start() const override {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"emflint\">\n";
  }

  std::string Entry(std::string_view path, const FileReport& report) const override {
    std::string lines;
    const Finding* reason = nullptr;
    for (const Finding& finding : report.findings) {
      if (finding.severity < std::min(ListsFrom(), report.fail_on)) continue;
      if (reason == nullptr && finding.severity >= report.fail_on) reason = &finding;
      const std::string text = FindingAsText(std::string(path) + report.member, finding, false);
      for (const absl::string_view line : absl::StrSplit(text, '\n', absl::SkipEmpty()))
        lines += ForMarkup({line.data(), line.size()}) + '\n';
    }
    std::string body;
    if (!report.passed()) {
      body =
          absl::StrFormat("<failure type=\"%s\" message=\"%s\">%s</failure>",
                          reason != nullptr ? reason->rule->id : "emflint",
                          reason != nullptr ? ForMarkup(reason->message) : "the file fails", lines);
    } else if (!lines.empty()) {
      body = "<system-out>" + lines + "</system-out>";
    }
    return Suite(path, report.member, !report.passed(), false, body);
  }

  std::string End(const Summary& summary) const override {
    std::string text;
    for (const UnreadablePath& each : summary.unreadable) {
      text += Suite(each.path, "", false, true,
                    "<error type=\"unreadable\" message=\"" + ForMarkup(each.reason) + "\"/>");
    }
    return text + "</testsuites>\n";
  }
};

}  // namespace

std::unique_ptr<Formatter> MakeJUnitFormatter() { return std::make_unique<JUnitFormatter>(); }

}  // namespace emflint::report
