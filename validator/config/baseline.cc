#include "validator/config/baseline.h"

#include <nlohmann/json.hpp>

#include "absl/strings/str_format.h"
#include "rules/catalog.h"
#include "validator/config/config.h"
#include "validator/config/text_file.h"
#include "validator/report/escape.h"

namespace emflint::config {
namespace {

using Json = nlohmann::json;
using report::FindingKind;
using report::ForTerminal;
using report::JsonString;

constexpr char kVersionKey[] = "emflint-baseline";
constexpr int kBaselineVersion = 1;

// In escapes, so that a name that is not UTF-8 survives JSON.
std::string KeyOf(std::string_view path, const FileReport& report) {
  return ForTerminal(std::string(path) + report.member);
}

// For findings past the limit on listing, of which only the rule is known.
FindingKind UnlistedKind(const Tally& tally) { return {tally.rule->id, "*", "*"}; }

bool Use(uint64_t& left) { return left > 0 && left-- > 0; }

absl::Status CheckEntry(const Json& entry) {
  constexpr const char* kTexts[] = {"path", "rule", "record", "field", "message"};
  if (!entry.is_object()) return absl::InvalidArgumentError("it is not an object");
  for (const char* key : kTexts) {
    if (!entry.contains(key) || !entry[key].is_string())
      return absl::InvalidArgumentError(absl::StrFormat("\"%s\" has to be a string", key));
  }
  if (!entry.contains("count") || !entry["count"].is_number_unsigned())
    return absl::InvalidArgumentError("\"count\" has to be a whole number");
  if (entry.size() > std::size(kTexts) + 1)
    return absl::InvalidArgumentError("it has an unknown key");
  const auto& id = entry["rule"].get_ref<const std::string&>();
  if (absl::Status known = CheckPattern(id, /*weakens=*/true); !known.ok()) return known;
  return FindRule(id) != nullptr
             ? absl::OkStatus()
             : absl::InvalidArgumentError('"' + id + "\" is not a whole rule id");
}

absl::StatusOr<Json> ParseJson(Bytes file) {
  const absl::StatusOr<std::string> text = DecodeText(file);
  if (!text.ok()) return text.status();
  try {
    return Json::parse(*text);
  } catch (const Json::exception& error) {
    const std::string_view why = error.what();
    return absl::InvalidArgumentError(
        absl::StrFormat("it is not JSON in UTF-8: %s", why.substr(why.find(' ') + 1)));
  }
}

}  // namespace

absl::StatusOr<Baseline> Baseline::Parse(Bytes file) {
  const absl::StatusOr<Json> parsed = ParseJson(file);
  if (!parsed.ok()) return parsed.status();
  const Json& json = *parsed;
  if (!json.contains(kVersionKey))
    return absl::InvalidArgumentError("it is not a baseline; make one with --write-baseline");
  if (json[kVersionKey] != kBaselineVersion) {
    return absl::InvalidArgumentError(
        absl::StrFormat("this emflint reads baselines of version %d only", kBaselineVersion));
  }
  if (json.size() != 2 || !json.contains("findings") || !json["findings"].is_array())
    return absl::InvalidArgumentError(
        "beside its version it has to hold just a list, \"findings\"");

  Baseline baseline;
  size_t number = 0;
  for (const Json& entry : json["findings"]) {
    ++number;
    if (const absl::Status status = CheckEntry(entry); !status.ok())
      return absl::InvalidArgumentError(absl::StrFormat("entry %d: %s", number, status.message()));
    const auto text = [&](const char* key) { return entry[key].get<std::string>(); };
    const FindingKind kind{FindRule(text("rule"))->id, text("record"), text("field")};
    uint64_t& count = baseline.files_[text("path")][kind][text("message")];
    count = SaturatingAdd(count, entry["count"].get<uint64_t>());
  }
  return baseline;
}

// A line for each entry, sorted, so that changes make small differences.
std::string Baseline::Serialize() const {
  std::string out =
      absl::StrFormat("{\"%s\": %d,\n \"findings\": [", kVersionKey, kBaselineVersion);
  for (const auto& [path, entries] : files_) {
    for (const auto& [kind, messages] : entries) {
      for (const auto& [message, count] : messages) {
        absl::StrAppendFormat(
            &out,
            R"(%s{"path": %s, "rule": "%s", "record": %s, "field": %s, "message": %s, "count": %d})",
            out.back() == '[' ? "\n  " : ",\n  ", JsonString(path), kind.rule,
            JsonString(kind.record), JsonString(kind.field), JsonString(message), count);
      }
    }
  }
  return out + "\n ]}\n";
}

void Baseline::Add(std::string_view path, const FileReport& report) {
  FileEntries& entries = files_[KeyOf(path, report)];
  for (const Finding& finding : report.findings) {
    if (IsAdjustable(*finding.rule))
      ++entries[FindingKind::Of(finding)][ForTerminal(finding.message)];
  }
  for (const Tally& tally : report.tallies) {
    if (IsAdjustable(*tally.rule) && tally.count > tally.listed)
      entries[UnlistedKind(tally)][""] += tally.count - tally.listed;
  }
}

uint64_t Baseline::Subtract(std::string_view path, FileReport& report) const {
  const auto found = files_.find(KeyOf(path, report));
  if (found == files_.end()) return 0;
  FileEntries left = found->second;
  std::vector<bool> known(report.findings.size());
  // Those with the same message go first, so that what remains is what is new. A message may quote
  // a size or a place, so then any entry of the same kind will do.
  for (size_t i = 0; i < known.size(); ++i) {
    const Finding& finding = report.findings[i];
    known.at(i) = Use(left[FindingKind::Of(finding)][ForTerminal(finding.message)]);
  }
  std::map<FindingKind, uint64_t> spare;
  for (const auto& [kind, messages] : left) {
    for (const auto& [message, count] : messages) spare[kind] = SaturatingAdd(spare[kind], count);
  }
  std::vector<Finding> fresh;
  std::map<const Rule*, uint64_t> still_listed;
  for (size_t i = 0; i < known.size(); ++i) {
    Finding& finding = report.findings[i];
    if (known.at(i) || Use(spare[FindingKind::Of(finding)])) continue;
    ++still_listed[finding.rule];
    fresh.push_back(std::move(finding));
  }
  report.findings = std::move(fresh);

  for (Tally& tally : report.tallies) {
    const uint64_t taken = tally.listed - still_listed[tally.rule] +
                           std::min(tally.count - tally.listed, spare[UnlistedKind(tally)]);
    tally.count -= taken;
    tally.listed = still_listed[tally.rule];
    report.baselined += taken;
    if (tally.count == 0 || tally.listed > 0) continue;
    // A verdict never lacks its reason.
    report.findings.insert(report.findings.begin(),
                           {tally.rule, tally.severity,
                            "there are more such findings than in the baseline, too many to list"});
    tally.listed = 1;
  }
  std::erase_if(report.tallies, [](const Tally& tally) { return tally.count == 0; });
  return CountIn(found->second) - report.baselined;
}

// A file that is named twice has its findings once.
void Baseline::Merge(const Baseline& other) {
  files_.insert(other.files_.begin(), other.files_.end());
}

uint64_t Baseline::CountIn(const FileEntries& entries) {
  uint64_t total = 0;
  for (const auto& [kind, messages] : entries) {
    for (const auto& [message, count] : messages) total = SaturatingAdd(total, count);
  }
  return total;
}

uint64_t Baseline::size() const {
  uint64_t total = 0;
  for (const auto& [path, entries] : files_) total += CountIn(entries);
  return total;
}

uint64_t Baseline::CountOrphans(const std::filesystem::path& folder) const {
  uint64_t total = 0;
  for (const auto& [path, entries] : files_) {
    // A name in escapes cannot be looked up, and any "!" may be where a member's name starts.
    bool exists = path == "-" || path.find('\\') != std::string::npos;
    std::error_code error;
    for (size_t end = 0; !exists && end != std::string::npos;) {
      end = path.find('!', end + 1);
      exists = std::filesystem::exists(folder / path.substr(0, end), error);
    }
    if (!exists) total += CountIn(entries);
  }
  return total;
}

}  // namespace emflint::config
