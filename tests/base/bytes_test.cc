#include "validator/base/bytes.h"

#include <gtest/gtest.h>

namespace emflint {
namespace {

constexpr uint8_t kFiveBytes[] = {1, 2, 3, 4, 5};

TEST(Bytes, SlicesDoNotWrap) {
  EXPECT_EQ(Slice(kFiveBytes, 1, 4)->size(), 4);
  EXPECT_FALSE(Slice(kFiveBytes, 2, 4));
  EXPECT_FALSE(Slice(kFiveBytes, 2, UINT64_MAX));
  EXPECT_FALSE(Slice(kFiveBytes, UINT64_MAX, 2));
  EXPECT_EQ(SliceUpTo(kFiveBytes, 3, 9).size(), 2);
  EXPECT_TRUE(SliceUpTo(kFiveBytes, 9).empty());
}

TEST(Bytes, SizesSaturate) {
  EXPECT_EQ(SaturatingMultiply(uint64_t{1} << 32, uint64_t{1} << 32), UINT64_MAX);
  EXPECT_EQ(SaturatingAdd(UINT64_MAX, 1), UINT64_MAX);
  EXPECT_EQ(RoundUp(5, 4), 8);
  EXPECT_GT(RoundUp(UINT64_MAX, 4), uint64_t{1} << 63);
}

TEST(Reader, YieldsZerosPastTheEnd) {
  Reader reader(kFiveBytes);
  EXPECT_EQ(reader.Read<uint32_t>(), 0x04030201);
  EXPECT_TRUE(reader.ok());
  EXPECT_EQ(reader.Read<uint16_t>(), 0);
  EXPECT_FALSE(reader.ok());
  EXPECT_EQ(reader.remaining(), 0);
}

}  // namespace
}  // namespace emflint
