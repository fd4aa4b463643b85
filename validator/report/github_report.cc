// Workflow commands, which GitHub Actions turns into annotations.

#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "validator/report/escape.h"
#include "validator/report/report.h"

namespace emflint::report {
namespace {

std::string Annotation(Severity severity, std::string_view path, std::string_view title,
                       std::string_view message) {
  if (path.starts_with("./")) path.remove_prefix(2);
  return absl::StrFormat(
      "::%s file=%s,title=%s::%s\n", severity == Severity::kNote ? "notice" : NameOf(severity),
      absl::StrReplaceAll(ForTerminal(path), {{"%", "%25"}, {":", "%3A"}, {",", "%2C"}}), title,
      absl::StrReplaceAll(ForTerminal(message), {{"%", "%25"}}));
}

class GitHubFormatter : public Formatter {
 public:
  explicit GitHubFormatter(const TextStyle& style) : style_(style) { style_.color = false; }

  Severity ListsFrom() const override { return style_.ListsFrom(); }

  // The message repeats the name, since the log does not show an annotation's file.
  std::string Entry(std::string_view path, const FileReport& report) const override {
    std::string text;
    for (const Finding& finding : report.findings) {
      if (finding.severity < std::min(ListsFrom(), report.fail_on)) continue;
      const std::string place = DescribePlace(finding);
      text +=
          Annotation(finding.severity, path, finding.rule->id,
                     absl::StrFormat("%s%s:0x%x: %s%s%s", path, report.member, finding.place.offset,
                                     finding.message, place.empty() ? "" : "; ", place));
    }
    return text;
  }

  std::string End(const Summary& summary) const override {
    std::string text;
    for (const UnreadablePath& each : summary.unreadable) {
      text += Annotation(Severity::kError, each.path, "emflint",
                         absl::StrFormat("cannot read %s: %s", each.path, each.reason));
    }
    return text + MakeTextFormatter(style_)->End(summary);
  }

 private:
  TextStyle style_;
};

}  // namespace

std::unique_ptr<Formatter> MakeGitHubFormatter(const TextStyle& style) {
  return std::make_unique<GitHubFormatter>(style);
}

}  // namespace emflint::report
