#include "rules/catalog.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "tests/rules/bad_fields.h"
#include "tests/rules/cases.h"
#include "tests/support/lint.h"

namespace emflint::test {
namespace {

TEST(Catalog, RulesAreWellFormedAndUnique) {
  std::string_view previous;
  for (const Rule* rule : AllRules()) {
    SCOPED_TRACE(rule->id);
    EXPECT_NE(rule->id, previous);
    previous = rule->id;
    EXPECT_EQ(rule->id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-"),
              std::string_view::npos);
    const auto dots = std::count(rule->id.begin(), rule->id.end(), '.');
    EXPECT_TRUE(dots == 2 || (dots == 1 && rule->id.starts_with("render.")));
    EXPECT_FALSE(rule->summary.empty() || rule->summary.ends_with('.'));
    EXPECT_TRUE(rule->explanation.ends_with('.'));
    const Level level = LevelOf(rule->grade);
    EXPECT_TRUE(rule->spec.starts_with("MS-") ||
                (level != Level::kMust && level != Level::kShould));
  }
}

TEST(Catalog, EveryRuleIsTriggeredByATest) {
  std::set<std::string> triggered = TryBadFields().rules_triggered;
  for (const RuleCase& rule_case : RuleCases()) triggered.emplace(rule_case.rule_id);
  // No file can trigger these cheaply; safety_test.cc does so with its own records and limits.
  triggered.insert({"safety.field.invalid", "safety.limit.exceeded"});
  triggered.insert("safety.sandbox.stopped");  // in tests/sandbox
  std::vector<std::string> untested;
  for (const Rule* rule : AllRules()) {
    if (!triggered.contains(std::string(rule->id))) untested.emplace_back(rule->id);
  }
  EXPECT_TRUE(untested.empty()) << Lines(untested);
}

TEST(BadFields, EachGetsAFindingAtThatField) {
  const BadFieldResults& results = TryBadFields();
  EXPECT_TRUE(results.failures.empty()) << Lines(results.failures);
  EXPECT_GT(results.fields, 0);
  std::printf("%d fields of %zu record types, in %d checks\n", results.fields,
              results.record_types.size(), results.files);
}

TEST(Specimens, SurviveReplayAndAreReadToTheirEnd) {
  for (const FileMaker specimen : Specimens()) {
    const FileReport report = Lint(specimen());
    EXPECT_TRUE(report.complete) << Summary(report);
  }
}

}  // namespace
}  // namespace emflint::test
