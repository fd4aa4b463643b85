#include "validator/report/rule_info.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "validator/lint/profile.h"
#include "validator/report/escape.h"

namespace emflint::report {
namespace {

size_t EditDistance(std::string_view from, std::string_view to) {
  std::vector<size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    size_t diagonal = row[0]++;
    for (size_t i = 1; i < row.size(); ++i) {
      const size_t best =
          std::min({row[i] + 1, row[i - 1] + 1, diagonal + (letter == to[i - 1] ? 0 : 1)});
      diagonal = std::exchange(row[i], best);
    }
  }
  return row.back();
}

}  // namespace

std::string DescribeSeverities(const Rule& rule) {
  std::string text;
  for (const Profile profile : kProfiles) {
    absl::StrAppendFormat(&text, "%s%s (%s)", text.empty() ? "" : ", ",
                          NameOf(SeverityOf(rule.grade, profile)), NameOf(profile));
  }
  return text;
}

std::string Explain(const Rule& rule) {
  constexpr size_t kLineWidth = 79;
  std::string text = absl::StrFormat(
      "%s\n%s\n%s\nLevel:     %s\nSeverity:  %s\n", rule.id, Wrapped(rule.summary, kLineWidth),
      Wrapped(rule.explanation, kLineWidth), NameOf(LevelOf(rule.grade)), DescribeSeverities(rule));
  if (!rule.spec.empty()) absl::StrAppendFormat(&text, "Source:    %s\n", rule.spec);
  return text;
}

std::string RulesAsText(RuleList rules) {
  int id_width = 0;
  for (const Rule* rule : rules) id_width = std::max(id_width, static_cast<int>(rule->id.size()));
  std::string text = absl::StrFormat("%-*s  %-6s  ", id_width, "rule", "level");
  for (const Profile profile : kProfiles) absl::StrAppendFormat(&text, "%-7s  ", NameOf(profile));
  text += "summary\n";
  for (const Rule* rule : rules) {
    absl::StrAppendFormat(&text, "%-*s  %-6s  ", id_width, rule->id, NameOf(LevelOf(rule->grade)));
    for (const Profile profile : kProfiles) {
      absl::StrAppendFormat(&text, "%-7s  ", NameOf(SeverityOf(rule->grade, profile)));
    }
    absl::StrAppendFormat(&text, "%s\n", rule->summary);
  }
  return text;
}

std::string RulesAsJson(RuleList rules) {
  std::string out = R"({"schema": 1, "rules": [)";
  for (const Rule* rule : rules) {
    absl::StrAppendFormat(&out, R"(%s{"id": "%s", "level": "%s", "severity": {)",
                          out.back() == '[' ? "\n  " : ",\n  ", rule->id,
                          NameOf(LevelOf(rule->grade)));
    for (const Profile profile : kProfiles) {
      absl::StrAppendFormat(&out, R"(%s"%s": "%s")", out.back() == '{' ? "" : ", ", NameOf(profile),
                            NameOf(SeverityOf(rule->grade, profile)));
    }
    absl::StrAppendFormat(&out, R"(}, "spec": %s, "summary": %s, "explanation": %s})",
                          JsonString(rule->spec), JsonString(rule->summary),
                          JsonString(rule->explanation));
  }
  return out + "]}\n";
}

std::string_view NearestName(std::string_view typed, std::span<const std::string_view> names) {
  constexpr size_t kLongestCompared = 128;
  const std::string wanted = absl::AsciiStrToLower(std::string(typed.substr(0, kLongestCompared)));
  std::string_view nearest;
  std::pair<bool, size_t> least = {true, SIZE_MAX};
  for (const std::string_view name : names) {
    const std::pair distance(name.find(wanted) == std::string_view::npos,
                             EditDistance(wanted, name));
    if (distance < least) {
      least = distance;
      nearest = name;
    }
  }
  return nearest;
}

std::string Wrapped(std::string_view text, size_t width) {
  std::string lines;
  while (text.size() > width) {
    size_t space = text.rfind(' ', width);
    if (space == std::string_view::npos) space = text.find(' ');
    if (space == std::string_view::npos) break;
    absl::StrAppendFormat(&lines, "%s\n", text.substr(0, space));
    text.remove_prefix(space + 1);
  }
  absl::StrAppendFormat(&lines, "%s\n", text);
  return lines;
}

}  // namespace emflint::report
