// SARIF 2.1.0. The results come before the tool, which can then list just the rules they use.

#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "validator/base/stable_hash.h"
#include "validator/base/version.h"
#include "validator/report/escape.h"
#include "validator/report/finding_kind.h"
#include "validator/report/report.h"

namespace emflint::report {
namespace {

std::string UriOf(std::string_view path) {
  while (path.starts_with("./") && !path.starts_with(".//")) path.remove_prefix(2);
  std::string uri = path.starts_with('/') ? "file://" : "";
  for (const char byte : path) {
    if (absl::ascii_isalnum(byte) ||
        std::string_view("/-._~!").find(byte) != std::string_view::npos) {
      uri += byte;
    } else {
      absl::StrAppendFormat(&uri, "%%%02X", static_cast<uint8_t>(byte));
    }
  }
  return uri;
}

// In a message, braces mark placeholders and brackets mark links (SARIF 3.11.5 and 3.11.6).
std::string MessageOf(std::string_view text) {
  const std::string escaped = absl::StrReplaceAll(
      ForTerminal(text), {{"{", "{{"}, {"}", "}}"}, {"[", "\\["}, {"]", "\\]"}, {"\\", "\\\\"}});
  return absl::StrFormat(R"({"text": %s})", JsonString(escaped));
}

std::string LocationOf(std::string_view path, uint64_t offset = 0, uint64_t size = 0) {
  return absl::StrFormat(R"({"physicalLocation": {"artifactLocation": {"uri": "%s"}, )"
                         R"("region": {"byteOffset": %d, "byteLength": %d}}})",
                         UriOf(path), offset, size);
}

std::string DescriptorOf(const Rule& rule) {
  const std::string spec = rule.spec.empty() ? "" : absl::StrFormat(" See %s.", rule.spec);
  const std::string explanation = MessageOf(std::string(rule.explanation) + spec);
  const Level level = LevelOf(rule.grade);
  return absl::StrFormat(
      R"({"id": "%s", "shortDescription": %s, "fullDescription": %s, "help": %s, )"
      R"("defaultConfiguration": {"level": "%s"}, "properties": {"tags": ["%s"%s]}})",
      rule.id, MessageOf(std::string(rule.summary) + '.'), explanation, explanation,
      NameOf(SeverityOf(rule.grade, Profile::kDefault)), NameOf(level),
      level == Level::kHazard ? R"(, "security")" : "");
}

class SarifFormatter : public Formatter {
 public:
  std::string Start() const override {
    return R"({"$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/)"
           R"(sarif-schema-2.1.0.json",)"
           "\n \"version\": \"2.1.0\",\n \"runs\": [{\"results\": [";
  }

  std::string Entry(std::string_view path, const FileReport& report) const override {
    const std::string name = std::string(path) + report.member;
    std::map<FindingKind, int> seen;
    std::string out;
    for (const Finding& finding : report.findings) {
      const FindingKind kind = FindingKind::Of(finding);
      const std::string place = DescribePlace(finding);
      const std::string exact = LocationOf(name, finding.place.offset, FaultSize(finding));
      const std::string inside =
          report.member.empty()
              ? ""
              : absl::StrFormat("%s:0x%x: ", report.member.substr(1), finding.place.offset);
      absl::StrAppendFormat(
          &out, R"(%s{"ruleId": "%s", "level": "%s", "message": %s, "locations": [%s], )",
          out.empty() ? "\n  " : ",\n  ", finding.rule->id, NameOf(finding.severity),
          MessageOf(absl::StrFormat("%s%s%s%s.", inside, finding.message, place.empty() ? "" : "; ",
                                    place)),
          report.member.empty() ? exact : LocationOf(path));
      // A member's offsets are not offsets in the file that a repository has.
      if (!report.member.empty())
        absl::StrAppendFormat(&out, R"("relatedLocations": [%s], )", exact);
      absl::StrAppendFormat(&out, R"("partialFingerprints": {"emflintFinding/v1": "%016x:%d"}})",
                            StableHash({UriOf(name), kind.rule, kind.record, kind.field}),
                            ++seen[kind]);
    }
    return out;
  }

  std::string_view Separator() const override { return ","; }

  std::string End(const Summary& summary) const override {
    std::string out = absl::StrFormat(
        "],\n "
        R"("tool": {"driver": {"name": "emflint", "version": "%s", "semanticVersion": "%s", )"
        R"("rules": [)",
        kVersion, kVersion);
    const Rule* last = nullptr;
    for (const RuleCount& each : summary.rules) {
      if (std::exchange(last, each.rule) == each.rule) continue;
      out += (out.back() == '[' ? "\n  " : ",\n  ") + DescriptorOf(*each.rule);
    }
    absl::StrAppendFormat(
        &out,
        "]}},\n "
        R"("invocations": [{"executionSuccessful": %s, "toolExecutionNotifications": [)",
        JsonBool(summary.unreadable.empty()));
    for (const UnreadablePath& each : summary.unreadable) {
      absl::StrAppendFormat(&out, R"(%s{"level": "error", "message": %s, "locations": [%s]})",
                            out.back() == '[' ? "\n  " : ",\n  ",
                            MessageOf("The file cannot be read: " + each.reason + '.'),
                            LocationOf(each.path));
    }
    return out + "]}]}]}\n";
  }
};

}  // namespace

std::unique_ptr<Formatter> MakeSarifFormatter() { return std::make_unique<SarifFormatter>(); }

}  // namespace emflint::report
