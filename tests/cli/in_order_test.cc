#include "validator/cli/in_order.h"

#include <gtest/gtest.h>

#include <atomic>
#include <new>
#include <thread>

namespace emflint::cli {
namespace {

TEST(InOrder, ASlowJobKeepsItsPlaceAndHoldsBackTheRest) {
  constexpr size_t kMostWaiting = 3;
  std::atomic<size_t> started = 0;
  size_t delivered = 0;
  const Worker worker = [&](size_t job) -> Delivery {
    ++started;
    while (job == 0 && started < kMostWaiting + 2) std::this_thread::yield();
    return {1, [&, job] {
              EXPECT_EQ(job, delivered);
              EXPECT_LE(started, delivered++ + kMostWaiting + 2);
              return true;
            }};
  };
  RunInOrder(200, 2, kMostWaiting, [&]() -> const Worker& { return worker; });
  EXPECT_EQ(delivered, 200);
}

TEST(InOrder, ARefusedDeliveryEndsTheRun) {
  size_t started = 0;
  RunInOrder(100, 1, 0, [&]() -> Worker {
    return [&](size_t job) -> Delivery {
      ++started;
      return {0, [job] { return job < 4; }};
    };
  });
  EXPECT_EQ(started, 5);
}

TEST(InOrder, RunningOutOfMemoryOnAnyThreadReachesTheCaller) {
  const auto make_worker = []() -> Worker {
    return [](size_t job) -> Delivery {
      if (job == 7) throw std::bad_alloc();
      return {1, [] { return true; }};
    };
  };
  EXPECT_THROW(RunInOrder(100, 4, 2, make_worker), std::bad_alloc);
}

}  // namespace
}  // namespace emflint::cli
