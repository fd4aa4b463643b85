#include <map>

#include "absl/strings/str_format.h"
#include "validator/fix/mends.h"
#include "validator/report/escape.h"
#include "validator/report/report.h"

namespace emflint::report {
namespace {

// Parameters of the terminal's "select graphic rendition" sequence.
constexpr std::string_view kBold = "1";
constexpr std::string_view kFaint = "2";
constexpr std::string_view kRed = "1;31";
constexpr std::string_view kGreen = "1;32";
constexpr std::string_view kYellow = "1;33";
constexpr std::string_view kCyan = "1;36";

std::string Styled(std::string_view text, std::string_view rendition, bool color) {
  return color ? absl::StrFormat("\x1b[%sm%s\x1b[0m", rendition, text) : std::string(text);
}

std::string_view RenditionOf(Severity severity) {
  return severity == Severity::kError ? kRed : severity == Severity::kWarning ? kYellow : kCyan;
}

// A row of bytes that starts a little before the fault, and a row of carets under the fault.
std::string Excerpt(const Finding& finding, bool color) {
  constexpr uint64_t kBefore = 4;
  constexpr uint64_t kShown = 16;
  const Evidence& evidence = finding.evidence;
  const uint64_t fault = finding.place.offset - evidence.offset;
  if (fault >= evidence.bytes.size()) return "";
  const uint64_t first = fault - std::min(fault, kBefore);
  const Bytes shown = SliceUpTo(AsBytes(evidence.bytes), first, kShown);
  std::string row = absl::StrFormat("  0x%x:", evidence.offset + first);
  const std::string indent(row.size() + 1 + 3 * (fault - first), ' ');
  for (const uint8_t byte : shown) absl::StrAppendFormat(&row, " %02x", byte);
  const uint64_t marked = std::clamp<uint64_t>(FaultSize(finding), 1, first + shown.size() - fault);
  return absl::StrFormat("%s\n%s%s\n", Styled(row, kFaint, color), indent,
                         Styled(std::string(3 * marked - 1, '^'), kRed, color));
}

// Only where `fix` would succeed, as far as the findings tell.
std::string HintFor(const FileReport& report, Severity shown_from) {
  if (report.format != Format::kEmf || !report.member.empty()) return "";
  uint64_t mendable = 0;
  bool strip = false;
  for (const Finding& finding : report.findings) {
    const fix::Remedy remedy =
        finding.within.empty() ? fix::RemedyFor(*finding.rule) : fix::Remedy::kNone;
    if (remedy == fix::Remedy::kNone &&
        SeverityOf(finding.rule->grade, Profile::kDefault) == Severity::kError) {
      return "";
    }
    if (remedy == fix::Remedy::kNone || finding.severity < shown_from) continue;
    ++mendable;
    strip |= remedy == fix::Remedy::kFixWithStrip;
  }
  if (mendable == 0) return "";
  return absl::StrFormat("  hint: `emflint fix%s` may mend %s in this file\n",
                         strip ? " --strip" : "", CountOf(mendable, "listed finding"));
}

std::string Statistics(std::vector<RuleCount> rules) {
  if (rules.empty()) return "";
  std::stable_sort(rules.begin(), rules.end(), [](const RuleCount& a, const RuleCount& b) {
    return std::pair(a.severity, a.findings) > std::pair(b.severity, b.findings);
  });
  std::string text = "findings   files  severity  rule\n";
  for (const RuleCount& each : rules) {
    absl::StrAppendFormat(&text, "%8d %7d  %-8s  %s\n", each.findings, each.files,
                          NameOf(each.severity), each.rule->id);
  }
  return text;
}

class TextFormatter : public Formatter {
 public:
  explicit TextFormatter(const TextStyle& style) : style_(style) {}

  Severity ListsFrom() const override { return style_.ListsFrom(); }

  Detail WantsDetail() const override { return Detail::kBytes; }

  std::string Entry(std::string_view path, const FileReport& report) const override {
    if (style_.statistics || report.findings.empty()) return "";
    const std::string name = std::string(path) + report.member;
    const Severity shown_from = std::min(ListsFrom(), report.fail_on);
    // A rule's repeats are folded after the last of its findings that is listed.
    std::map<const Rule*, Tally> folded;
    for (const Tally& tally : report.tallies) {
      if (tally.count > tally.listed) folded.emplace(tally.rule, tally);
    }
    std::string text;
    for (const Finding& finding : report.findings) {
      if (finding.severity < shown_from) continue;
      text += FindingAsText(name, finding, style_.color);
      if (finding.severity == Severity::kError) text += Excerpt(finding, style_.color);
      const auto found = folded.find(finding.rule);
      if (found == folded.end()) continue;
      Tally& left = found->second;
      --left.count;
      if (--left.listed == 0) {
        absl::StrAppendFormat(&text, "  and %d more [%s]\n", left.count, finding.rule->id);
      }
    }
    return style_.quiet ? text : text + HintFor(report, shown_from);
  }

  std::string End(const Summary& summary) const override {
    std::string table = style_.statistics ? Statistics(summary.rules) : "";
    if (style_.quiet) return table;
    const Totals& totals = summary.totals;
    std::string verdict =
        absl::StrFormat("%s checked, %d failed", CountOf(totals.files, "file"), totals.failed);
    if (!summary.unreadable.empty()) {
      absl::StrAppendFormat(&verdict, ", %s not read", CountOf(summary.unreadable.size(), "path"));
    }
    const bool good = totals.failed == 0 && summary.unreadable.empty();
    return table + absl::StrFormat(
                       "%s: %s, %s, %s%s%s\n", Styled(verdict, good ? kGreen : kRed, style_.color),
                       CountOf(totals.errors, "error"), CountOf(totals.warnings, "warning"),
                       CountOf(totals.notes, "note"),
                       totals.notes > 0 && !style_.list_notes ? " (-v lists notes)" : "",
                       totals.baselined > 0
                           ? absl::StrFormat("; %d more in the baseline", totals.baselined)
                           : "");
  }

 private:
  TextStyle style_;
};

}  // namespace

std::string FindingAsText(std::string_view path, const Finding& finding, bool color) {
  std::string text = absl::StrFormat(
      "%s %s: %s [%s]\n",
      Styled(absl::StrFormat("%s:0x%x:", ForTerminal(path), finding.place.offset), kBold, color),
      Styled(NameOf(finding.severity), RenditionOf(finding.severity), color),
      ForTerminal(finding.message), finding.rule->id);
  if (const std::string place = DescribePlace(finding); !place.empty()) {
    absl::StrAppendFormat(&text, "  %s\n", Styled(ForTerminal(place), kFaint, color));
  }
  return text;
}

std::unique_ptr<Formatter> MakeTextFormatter(const TextStyle& style) {
  return std::make_unique<TextFormatter>(style);
}

}  // namespace emflint::report
