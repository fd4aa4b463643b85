#include "validator/base/budget.h"

#include <gtest/gtest.h>

namespace emflint {
namespace {

TEST(Budget, StopsForGoodOnceWorkRunsOut) {
  Budget budget({.work = 100});
  EXPECT_TRUE(budget.Spend(99));
  EXPECT_FALSE(budget.Spend(UINT64_MAX));
  EXPECT_FALSE(budget.Spend(0));
  EXPECT_FALSE(budget.Allows(&Limits::records, 1));
  EXPECT_TRUE(budget.excess()->limit == &Limits::work);
  EXPECT_EQ(budget.excess()->wanted, UINT64_MAX);
}

TEST(Budget, RemembersTheFirstLimitPassed) {
  Budget budget({.nesting = 2});
  EXPECT_TRUE(budget.Allows(&Limits::nesting, 2));
  EXPECT_FALSE(budget.Allows(&Limits::nesting, 3));
  EXPECT_FALSE(budget.Spend(1));
  EXPECT_TRUE(budget.excess()->limit == &Limits::nesting);
  EXPECT_EQ(budget.excess()->allowed, 2);
}

}  // namespace
}  // namespace emflint
