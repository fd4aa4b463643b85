#include "tests/rules/cases.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "rules/catalog.h"
#include "tests/support/lint.h"

namespace emflint::test {
namespace {

class RuleCaseTest : public testing::Test {
 public:
  explicit RuleCaseTest(const RuleCase& rule_case) : case_(rule_case) {}

  void TestBody() override {
    ASSERT_NE(FindRule(case_.rule_id), nullptr) << "the rule is not in the catalog";
    const auto files = case_.faulty_and_near_miss();
    ASSERT_EQ(files.size(), 2);
    const FileReport faulty = Lint(files[0]);
    const Finding* finding = Find(faulty, case_.rule_id);
    ASSERT_NE(finding, nullptr) << Summary(faulty);
    EXPECT_FALSE(finding->message.empty());
    EXPECT_LE(finding->place.offset, files[0].size());
    const FileReport near_miss = Lint(files[1]);
    EXPECT_EQ(Find(near_miss, case_.rule_id), nullptr) << Summary(near_miss);
    EXPECT_TRUE(near_miss.complete) << "a near miss has to be read to its end\n"
                                    << Summary(near_miss);
    for (const Tally& tally : faulty.tallies) {
      EXPECT_EQ(FindRule(tally.rule->id), tally.rule) << tally.rule->id << " is not in the catalog";
    }
  }

 private:
  RuleCase case_;
};

}  // namespace

std::vector<RuleCase>& RuleCases() {
  static std::vector<RuleCase> cases;
  return cases;
}

std::vector<FileMaker>& Specimens() {
  static std::vector<FileMaker> specimens;
  return specimens;
}

bool AddRuleCase(const RuleCase& rule_case, const char* source, int line) {
  RuleCases().push_back(rule_case);
  std::string name = std::string(rule_case.rule_id) + "_" + std::to_string(line);
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == '.' || c == '-'; }, '_');
  testing::RegisterTest("Rule", name.c_str(), nullptr, nullptr, source, line,
                        [rule_case]() -> testing::Test* { return new RuleCaseTest(rule_case); });
  return true;
}

bool AddSpecimen(FileMaker specimen) {
  Specimens().push_back(specimen);
  return true;
}

}  // namespace emflint::test
