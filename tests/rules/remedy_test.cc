#include <gtest/gtest.h>

#include "rules/catalog.h"
#include "tests/rules/cases.h"
#include "tests/support/lint.h"
#include "validator/fix/fix.h"
#include "validator/fix/mends.h"

namespace emflint::test {
namespace {

// The hint in the text report rests on this.
TEST(Remedies, FixNeverLeavesAFindingThatItClaimsToMend) {
  int mended_cases = 0;
  for (const RuleCase& rule_case : RuleCases()) {
    const fix::Remedy remedy = fix::RemedyFor(*FindRule(rule_case.rule_id));
    if (remedy == fix::Remedy::kNone) continue;
    const auto mended =
        fix::Mend(rule_case.faulty_and_near_miss().front(),
                  {.strip = remedy == fix::Remedy::kFixWithStrip, .profile = Profile::kUpload});
    if (!mended.ok()) continue;
    ++mended_cases;
    const FileReport report = Lint(mended->bytes);
    const Finding* left = Find(report, rule_case.rule_id);
    EXPECT_TRUE(left == nullptr || !left->within.empty()) << rule_case.rule_id;
  }
  EXPECT_GE(mended_cases, 20);
}

}  // namespace
}  // namespace emflint::test
