// One page that needs nothing from outside.

#include "absl/strings/escaping.h"
#include "absl/strings/str_format.h"
#include "validator/base/version.h"
#include "validator/report/escape.h"
#include "validator/report/html_page.h"
#include "validator/report/report.h"

namespace emflint::report {
namespace {

std::string CountsOf(const Totals& totals) {
  return absl::StrFormat("%s, %s, %s", CountOf(totals.errors, "error"),
                         CountOf(totals.warnings, "warning"), CountOf(totals.notes, "note"));
}

// The view reaches past the frame to show ink out there, by up to half the picture.
std::string Figure(const FileReport& report) {
  if (!report.preview) return "";
  const Preview& preview = *report.preview;
  const int64_t width = preview.width;
  const int64_t height = preview.height;
  int64_t left = 0, top = 0, right = width, bottom = height;
  std::string marks;
  for (const Finding& finding : report.findings) {
    if (!finding.evidence.area) continue;
    const PreviewArea& area = *finding.evidence.area;
    const int64_t x1 = std::clamp<int64_t>(area.left, -width / 2, width * 3 / 2);
    const int64_t x2 = std::clamp<int64_t>(area.right, x1 + 1, width * 3 / 2 + 1);
    const int64_t y1 = std::clamp<int64_t>(area.top, -height / 2, height * 3 / 2);
    const int64_t y2 = std::clamp<int64_t>(area.bottom, y1 + 1, height * 3 / 2 + 1);
    left = std::min(left, x1);
    top = std::min(top, y1);
    right = std::max(right, x2);
    bottom = std::max(bottom, y2);
    absl::StrAppendFormat(&marks,
                          R"(<rect class="%s" data-finding="%d" x="%d" y="%d" width="%d" )"
                          R"(height="%d"><title>%s</title></rect>)",
                          NameOf(finding.severity), &finding - report.findings.data(), x1, y1,
                          x2 - x1, y2 - y1, finding.rule->id);
  }
  constexpr int64_t kMargin = 8;
  return absl::StrFormat(
      R"(<figure><svg role="img" aria-label="The picture" viewBox="%d %d %d %d">)"
      R"(<image width="%d" height="%d" href="data:image/png;base64,%s"/>)"
      R"(<rect class="frame" width="%d" height="%d"/>%s</svg>)"
      "<figcaption>Dashed: the frame.%s</figcaption></figure>\n",
      left - kMargin, top - kMargin, right - left + 2 * kMargin, bottom - top + 2 * kMargin, width,
      height, absl::Base64Escape(preview.png), width, height, marks,
      marks.empty() ? "" : " Solid: what the records at fault draw.");
}

// Rows of sixteen bytes, each followed by the names of the fields that start in it.
std::string HexRows(const Finding& finding) {
  constexpr uint64_t kRow = 16;
  const Evidence& evidence = finding.evidence;
  std::string text;
  for (uint64_t row = 0; row < evidence.bytes.size(); row += kRow) {
    absl::StrAppendFormat(&text, "%06x ", evidence.offset + row);
    std::string names;
    for (uint64_t at = row; at < row + kRow; ++at) {
      if (at >= evidence.bytes.size()) {
        text += "   ";
        continue;
      }
      const uint64_t offset = evidence.offset + at;
      const auto field =
          std::find_if(evidence.fields.begin(), evidence.fields.end(), [&](const FieldSpan& each) {
            return offset >= each.offset && offset - each.offset < each.size;
          });
      std::string byte = absl::StrFormat("%02x", static_cast<uint8_t>(evidence.bytes[at]));
      const bool at_fault =
          offset >= finding.place.offset && offset - finding.place.offset < FaultSize(finding);
      if (at_fault) byte = "<mark>" + byte.append("</mark>");
      if (field != evidence.fields.end()) {
        const std::string name = ForMarkup(field->name);
        if (offset == field->offset || at == 0)
          names += at_fault ? "  <b>" + name + "</b>" : "  " + name;
        byte = absl::StrFormat(R"(<span title="%s"%s>%s</span>)", name,
                               (field - evidence.fields.begin()) % 2 == 1 ? " class=\"odd\"" : "",
                               byte);
      }
      text += ' ' + byte;
    }
    text += names + '\n';
  }
  return text.empty() ? "" : "<pre>" + text + "</pre>";
}

std::string Items(const FileReport& report) {
  std::string text;
  for (const Finding& finding : report.findings) {
    const std::string_view severity = NameOf(finding.severity);
    const std::string place = DescribePlace(finding);
    absl::StrAppendFormat(&text,
                          R"(<li data-severity="%s" data-finding="%d"><b class="%s">%s</b> %s )"
                          "<code>[%s]</code><small>at 0x%x%s%s</small>%s</li>\n",
                          severity, &finding - report.findings.data(), severity, severity,
                          ForMarkup(finding.message), finding.rule->id, finding.place.offset,
                          place.empty() ? "" : ", ", ForMarkup(place),
                          finding.severity > Severity::kNote ? HexRows(finding) : "");
  }
  for (const Tally& tally : report.tallies) {
    if (tally.count == tally.listed) continue;
    absl::StrAppendFormat(&text, "<li data-severity=\"%s\">and %d more <code>[%s]</code></li>\n",
                          NameOf(tally.severity), tally.count - tally.listed, tally.rule->id);
  }
  return text;
}

std::string RuleTable(std::vector<RuleCount> rules) {
  if (rules.empty()) return "";
  std::stable_sort(rules.begin(), rules.end(), [](const RuleCount& a, const RuleCount& b) {
    return std::pair(a.severity, a.files) > std::pair(b.severity, b.files);
  });
  std::string text =
      "<details><summary>Findings by rule</summary><table>\n"
      "<tr><th>Rule<th>Severity<th>Findings<th>Files<th>Fault</tr>\n";
  for (const RuleCount& each : rules) {
    const Rule& rule = *each.rule;
    absl::StrAppendFormat(&text,
                          R"(<tr><td><a href="#" data-rule="%s"><code>%s</code></a>)"
                          "<td class=\"%s\">%s<td>%d<td>%d<td title=\"%s\">%s</tr>\n",
                          rule.id, rule.id, NameOf(each.severity), NameOf(each.severity),
                          each.findings, each.files, ForMarkup(rule.explanation),
                          ForMarkup(rule.summary));
  }
  return text + "</table></details>\n";
}

class HtmlFormatter : public Formatter {
 public:
  Detail WantsDetail() const override { return Detail::kBytesAndPicture; }

  std::string Start() const override { return std::string(kHtmlStart); }

  std::string Entry(std::string_view path, const FileReport& report) const override {
    const char* verdict = report.passed() ? "pass" : "fail";
    return absl::StrFormat(
        R"(<details class="file" data-verdict="%s"%s><summary><b class="%s">%s</b> <code>%s</code> )"
        "<small>%s%s: %s</small></summary>\n<div>%s<ul>\n%s</ul></div></details>\n",
        verdict, report.passed() ? "" : " open", verdict, verdict,
        ForMarkup(std::string(path) + report.member), NameOf(report.format),
        report.complete ? "" : ", not checked to its end", CountsOf(Totals::Of(report)),
        Figure(report), Items(report));
  }

  std::string End(const Summary& summary) const override {
    const Totals& totals = summary.totals;
    std::string text = absl::StrFormat(
        "</main>\n<header><h1>emflint report</h1>\n"
        "<p><b class=\"%s\">%s checked, %d failed</b>: %s%s. <small>emflint %s</small></p>\n",
        totals.failed == 0 && summary.unreadable.empty() ? "pass" : "fail",
        CountOf(totals.files, "file"), totals.failed, CountsOf(totals),
        totals.baselined > 0 ? absl::StrFormat("; %d more in the baseline", totals.baselined) : "",
        kVersion);
    for (const UnreadablePath& each : summary.unreadable) {
      absl::StrAppendFormat(&text, "<p class=\"error\">Cannot read <code>%s</code>: %s</p>\n",
                            ForMarkup(each.path), ForMarkup(each.reason));
    }
    return absl::StrFormat("%s%s</header>\n%s", text, RuleTable(summary.rules), kHtmlEnd);
  }
};

}  // namespace

std::unique_ptr<Formatter> MakeHtmlFormatter() { return std::make_unique<HtmlFormatter>(); }

}  // namespace emflint::report
