#include <algorithm>
#include <vector>

#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "docs/generate/pages.h"
#include "validator/report/rule_info.h"

namespace emflint::generate {
namespace {

using Family = std::vector<const Rule*>;

constexpr Level kAllLevels[] = {Level::kHazard, Level::kMust, Level::kShould, Level::kRender,
                                Level::kAdvice};

std::string_view SubjectOf(std::string_view family) {
  constexpr std::pair<std::string_view, std::string_view> kSubjects[] = {
      {"container", "Documents and archives"},
      {"dib", "Device-independent bitmaps"},
      {"emf", "EMF records"},
      {"emfplus", "EMF+ records and objects"},
      {"gdi", "Objects that EMF and WMF share"},
      {"render", "Faults that replay shows"},
      {"safety", "Limits, and data that cannot be checked"},
      {"spool", "Print spool files"},
      {"wmf", "WMF records"},
  };
  for (const auto& [each, subject] : kSubjects) {
    if (each == family) return subject;
  }
  return family;
}

std::string AsMarkdown(std::string_view text) {
  return absl::StrReplaceAll(std::string(text),
                             {{"\\", "\\\\"}, {"|", "\\|"}, {"<", "\\<"}, {"*", "\\*"}});
}

std::string IndexRow(std::string_view name, std::string_view subject, RuleList rules) {
  std::string row = absl::StrFormat("| %s | %s | %d |", name, subject, rules.size());
  for (const Level level : kAllLevels) {
    absl::StrAppendFormat(&row, " %d |", std::count_if(rules.begin(), rules.end(), [&](auto rule) {
      return LevelOf(rule->grade) == level;
    }));
  }
  return row + '\n';
}

std::string FamilyPage(std::string_view name, const Family& rules) {
  constexpr size_t kPageWidth = 100;
  std::string page = absl::StrFormat(
      "%s# %s rules\n\n%s. [All families](README.md).\n\n| Rule | Level | Fault |\n|---|---|---|\n",
      kGeneratedNotice, name, SubjectOf(name));
  for (const Rule* rule : rules) {
    absl::StrAppendFormat(&page, "| [`%s`](#%s) | %s | %s |\n", rule->id,
                          absl::StrReplaceAll(std::string(rule->id), {{".", ""}}),
                          NameOf(LevelOf(rule->grade)), AsMarkdown(rule->summary));
  }
  for (const Rule* rule : rules) {
    const std::string text = absl::StrFormat("%s. %s", rule->summary, rule->explanation);
    absl::StrAppendFormat(&page, "\n## %s\n\n%s\nLevel `%s`: %s.%s%s\n", rule->id,
                          report::Wrapped(AsMarkdown(text), kPageWidth),
                          NameOf(LevelOf(rule->grade)), report::DescribeSeverities(*rule),
                          rule->spec.empty() ? "" : " Source: ", rule->spec);
  }
  return page;
}

}  // namespace

Files RulePages(RuleList rules) {
  std::map<std::string_view, Family> families;
  for (const Rule* rule : rules) families[rule->id.substr(0, rule->id.find('.'))].push_back(rule);

  std::string index = absl::StrFormat(
      "%s# Rules\n\n"
      "`emflint explain RULE` prints one rule and `emflint rules` lists them all. An id never\n"
      "changes. A [profile](../cli.md#levels-and-profiles) turns a rule's level into a "
      "severity.\n\n"
      "| Family | Subject | Rules | hazard | must | should | render | advice |\n"
      "|---|---|--:|--:|--:|--:|--:|--:|\n",
      kGeneratedNotice);
  Files pages;
  for (const auto& [name, family] : families) {
    index += IndexRow(absl::StrFormat("[%s](%s.md)", name, name), SubjectOf(name), family);
    pages[absl::StrFormat("rules/%s.md", name)] = FamilyPage(name, family);
  }
  pages["rules/README.md"] = index + IndexRow("All", "", rules);
  return pages;
}

}  // namespace emflint::generate
