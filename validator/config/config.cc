#include "validator/config/config.h"

#define TOML_HEADER_ONLY 1
#define TOML_ENABLE_FORMATTERS 0
#define TOML_ASSERT(condition) \
  static_cast<void>(0)  // Some fire on input that it goes on to refuse.
#include <toml++/toml.h>

#include <algorithm>

#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "validator/base/limit_names.h"
#include "validator/config/text_file.h"
#include "validator/report/rule_info.h"

namespace emflint::config {
namespace {

constexpr int64_t kConfigVersion = 1;

using Names = std::vector<std::string_view>;

// Ends the parse. It is the parser's own kind of error, so that both are reported alike.
[[noreturn]] void Reject(const toml::source_region& where, const std::string& why) {
  throw toml::parse_error(why.c_str(), where);
}

struct Entry {
  [[noreturn]] void Expected(std::string_view what) const {
    Reject(node.source(), absl::StrFormat("\"%s\" takes %s", key.str(), what));
  }

  [[noreturn]] void Unknown(const Names& known, std::string_view place) const {
    Reject(key.source(), absl::StrFormat("unknown key \"%s\"%s; the nearest is \"%s\"", key.str(),
                                         place, report::NearestName(key.str(), known)));
  }

  template <typename T>
  const auto& As(std::string_view what) const {
    if (!node.is<T>()) Expected(what);
    return node.ref<T>();
  }

  uint64_t AsNumber(uint64_t most) const {
    const std::string what = absl::StrFormat("a whole number from 0 to %d", most);
    const int64_t number = As<int64_t>(what);
    if (number < 0 || static_cast<uint64_t>(number) > most) Expected(what);
    return number;
  }

  template <typename T>
  T AsChoice(std::optional<T> (*named)(std::string_view), std::string_view choices) const {
    const std::string& name = As<std::string>(choices);
    const std::optional<T> choice = named(name);
    if (!choice) Expected(absl::StrFormat("%s, not \"%s\"", choices, name));
    return *choice;
  }

  std::vector<Glob> AsGlobs() const {
    constexpr std::string_view kWhat = "a list of patterns, such as [\"vendor/**\"]";
    std::vector<Glob> globs;
    for (const toml::node& element : As<toml::array>(kWhat)) {
      absl::StatusOr<Glob> glob = Glob::Parse(Entry{key, element}.As<std::string>(kWhat));
      if (!glob.ok()) Reject(element.source(), std::string{glob.status().message()});
      globs.push_back(*std::move(glob));
    }
    return globs;
  }

  const toml::key& key;
  const toml::node& node;
};

// An id without quotes is a path of nested tables.
void ReadRules(const toml::table& table, const std::string& prefix,
               std::vector<RuleSetting>& rules) {
  for (const auto& [key, node] : table) {
    const std::string pattern = prefix + std::string(key.str());
    const std::string_view severity = node.value_or(std::string_view());
    const absl::Status known = CheckPattern(pattern, !node.is_table() && severity != "error");
    if (!known.ok()) Reject(key.source(), std::string{known.message()});
    if (const toml::table* nested = node.as_table()) {
      ReadRules(*nested, pattern + '.', rules);
      continue;
    }
    for (const RuleSetting& earlier : rules) {
      if (earlier.pattern == pattern) Reject(key.source(), '"' + pattern + "\" is set twice");
    }
    rules.push_back({pattern, Entry{key, node}.AsChoice(SeverityNamed,
                                                        R"("error", "warning", "note" or "off")")});
  }
}

// False when the entry is not part of a policy.
bool ReadPolicyEntry(const Entry& entry, Policy& policy) {
  constexpr std::string_view kFailing = R"("error", "warning" or "note")";
  if (entry.key == "profile") {
    policy.profile = entry.AsChoice(ProfileNamed, R"("default", "strict" or "upload")");
  } else if (entry.key == "fail-on") {
    policy.fail_on = entry.AsChoice(SeverityNamed, kFailing);
    if (policy.fail_on == Severity::kOff) entry.Expected(kFailing);
  } else if (entry.key == "rules") {
    ReadRules(entry.As<toml::table>("a table of rules and severities"), "", policy.rules);
  } else {
    return false;
  }
  return true;
}

Override ReadOverride(const toml::table& table) {
  Override result;
  for (const auto& [key, node] : table) {
    const Entry entry{key, node};
    if (key == "paths") {
      result.paths = entry.AsGlobs();
    } else if (!ReadPolicyEntry(entry, result.policy)) {
      entry.Unknown({"paths", "profile", "fail-on", "rules"}, " in [[overrides]]");
    }
  }
  if (result.paths.empty()) Reject(table.source(), "an override needs \"paths\"");
  return result;
}

void ReadLimits(const toml::table& table, Limits& limits) {
  Names names;
  for (const LimitName& each : kLimitNames) names.push_back(each.name);
  for (const auto& [key, node] : table) {
    const Entry entry{key, node};
    const size_t found = std::find(names.begin(), names.end(), key.str()) - names.begin();
    if (found == names.size()) entry.Unknown(names, " in [limits]");
    limits.*kLimitNames[found].limit = entry.AsNumber(kLimitNames[found].most);
  }
}

void ReadEntry(const Entry& entry, Config& config) {
  if (entry.key == "exclude") {
    config.exclude = entry.AsGlobs();
  } else if (entry.key == "baseline") {
    config.baseline = entry.As<std::string>("a file name");
    if (config.baseline.empty()) entry.Expected("a file name");
  } else if (entry.key == "replay") {
    config.replay = entry.As<bool>("true or false");
  } else if (entry.key == "max-per-rule") {
    const uint64_t count = entry.AsNumber(UINT32_MAX);
    config.max_per_rule = count == 0 ? UINT64_MAX : count;
  } else if (entry.key == "limits") {
    ReadLimits(entry.As<toml::table>("a table of limits and numbers"), config.limits);
  } else if (entry.key == "overrides") {
    constexpr std::string_view kWhat = "a list of tables; start each with [[overrides]]";
    for (const toml::node& element : entry.As<toml::array>(kWhat))
      config.overrides.push_back(ReadOverride(Entry{entry.key, element}.As<toml::table>(kWhat)));
  } else if (entry.key != "version" && !ReadPolicyEntry(entry, config.policy)) {
    entry.Unknown({"version", "profile", "fail-on", "rules", "exclude", "baseline", "replay",
                   "max-per-rule", "limits", "overrides"},
                  "");
  }
}

// First, since a later version may have keys that this one would call unknown.
void CheckVersion(const toml::table& table) {
  const toml::node* version = table.get("version");
  if (version == nullptr || version->value_exact<int64_t>() == kConfigVersion) return;
  Reject(version->source(),
         absl::StrFormat("this emflint reads configs of version %d only", kConfigVersion));
}

// What the parser would explain badly, or recurse too deeply on.
absl::Status CheckLines(const std::string& text) {
  constexpr int kMostDots = 1'000;
  int number = 0;
  for (const absl::string_view line : absl::StrSplit(text, '\n')) {
    ++number;
    if (std::count(line.begin(), line.end(), '.') > kMostDots)
      return absl::InvalidArgumentError(absl::StrFormat("%d: the line is too long", number));
    if (line.find('\r') < line.size() - 1 && !line.empty()) {
      return absl::InvalidArgumentError(
          absl::StrFormat("%d: a line ends with CR alone; save the file with LF or CRLF", number));
    }
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Config> ParseConfig(Bytes file) {
  const absl::StatusOr<std::string> text = DecodeText(file);
  if (!text.ok()) return absl::InvalidArgumentError("1: " + std::string{text.status().message()});
  if (absl::Status status = CheckLines(*text); !status.ok()) return status;
  try {
    const toml::table table = toml::parse(*text);
    CheckVersion(table);
    Config config;
    for (const auto& [key, node] : table) ReadEntry({key, node}, config);
    return config;
  } catch (const toml::parse_error& error) {
    const std::string_view why = error.description();
    const bool misencoded = why.find("utf-8") != std::string_view::npos;
    return absl::InvalidArgumentError(absl::StrFormat(
        "%d: %s%s", error.source().begin.line, why, misencoded ? "; save the file as UTF-8" : ""));
  }
}

}  // namespace emflint::config
