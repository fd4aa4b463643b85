#include <map>

#include "absl/strings/str_format.h"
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

std::string CountOf(uint64_t count, std::string_view noun) {
  return absl::StrFormat("%d %s%s", count, noun, count == 1 ? "" : "s");
}

// "record 17, EMR_POLYGON16, field Count (MS-EMF 2.3.5.23)", or as much of it as is known.
std::string DescribePlace(const Finding& finding) {
  std::string text;
  const auto add = [&](std::string_view label, std::string_view part) {
    if (!part.empty())
      absl::StrAppendFormat(&text, "%s%s%s", text.empty() ? "" : ", ", label, part);
  };
  add("within ", finding.within);
  if (finding.place.record) {
    add("record ", std::to_string(finding.place.record->index));
    add("", finding.place.record->type);
  }
  add("field ", finding.place.field);
  if (!finding.spec.empty()) {
    absl::StrAppendFormat(&text, "%s(%s)", text.empty() ? "" : " ", finding.spec);
  }
  return text;
}

class TextFormatter : public Formatter {
 public:
  explicit TextFormatter(const TextStyle& style) : style_(style) {}

  Severity ListsFrom() const override {
    return style_.list_notes ? Severity::kNote : Severity::kWarning;
  }

  std::string Entry(std::string_view path, const FileReport& report) const override {
    // A rule's repeats are folded after the last of its findings that is listed.
    std::map<const Rule*, Tally> folded;
    for (const Tally& tally : report.tallies) {
      if (tally.count > tally.listed) folded.emplace(tally.rule, tally);
    }
    std::string text;
    for (const Finding& finding : report.findings) {
      if (finding.severity < ListsFrom()) continue;
      text += FindingAsText(path, finding, style_.color);
      const auto found = folded.find(finding.rule);
      if (found == folded.end()) continue;
      Tally& left = found->second;
      --left.count;
      if (--left.listed == 0) {
        absl::StrAppendFormat(&text, "  and %d more [%s]\n", left.count, finding.rule->id);
      }
    }
    return text;
  }

  std::string End(const Summary& summary) const override {
    const Totals& totals = summary.totals;
    std::string verdict =
        absl::StrFormat("%s checked, %d failed", CountOf(totals.files, "file"), totals.failed);
    if (!summary.unreadable.empty()) {
      absl::StrAppendFormat(&verdict, ", %s not read", CountOf(summary.unreadable.size(), "path"));
    }
    const bool good = totals.failed == 0 && summary.unreadable.empty();
    return absl::StrFormat("%s: %s, %s, %s%s\n",
                           Styled(verdict, good ? kGreen : kRed, style_.color),
                           CountOf(totals.errors, "error"), CountOf(totals.warnings, "warning"),
                           CountOf(totals.notes, "note"),
                           totals.notes > 0 && !style_.list_notes ? " (-v lists notes)" : "");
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
