#include "validator/raster/canvas.h"

#include <gtest/gtest.h>

#include <random>
#include <vector>

#include "tests/raster/sketch.h"
#include "validator/raster/flood.h"

namespace emflint::raster {
namespace {

std::vector<IntRect> RandomRects(std::mt19937& random) {
  std::vector<IntRect> rects(random() % 6);
  const auto any = [&random] { return static_cast<int32_t>(random() % 12); };
  for (IntRect& rect : rects) rect = {any(), any(), any() + 3, any() + 3};
  return rects;
}

TEST(Region, CombinesAsSetsOfPixelsDo) {
  std::mt19937 random(3);
  for (int round = 0; round < 200; ++round) {
    Budget budget;
    const std::vector<IntRect> a = RandomRects(random);
    const std::vector<IntRect> b = RandomRects(random);
    const int op = round % 5;
    const Region result = Region::FromRects(a, budget).Combine(
        static_cast<RegionOp>(op), Region::FromRects(b, budget), budget);
    for (int i = 0; i < 256; ++i) {
      const IntPoint p = {i % 16, i / 16};
      const auto holds = [p](const IntRect& rect) { return rect.Contains(p); };
      const bool x = std::any_of(a.begin(), a.end(), holds);
      const bool y = std::any_of(b.begin(), b.end(), holds);
      const bool expected[] = {x && y, x || y, x != y, x && !y, y};
      ASSERT_EQ(result.Contains(p), expected[op]) << round;
    }
  }
}

TEST(Region, RefusesStripesAcrossStripesBeforeBuildingThem) {
  std::vector<IntRect> stripes;
  for (int32_t i = 0; i < 4000; i += 2) stripes.push_back({i, 0, i + 1, 4000});
  for (int32_t i = 0; i < 4000; i += 2) stripes.push_back({0, i, 4000, i + 1});
  Budget budget;
  EXPECT_TRUE(Region::FromRects(stripes, budget).empty());
  EXPECT_EQ(budget.excess().value_or(Budget::Excess{}).limit, &Limits::region_rects);
}

TEST(Region, OfAShapeGoesOnBeyondTheWindow) {
  Budget budget;
  const Region region = Region::FromShape({{{0, 1, 2}}, {0, 0, 9, 1}}, {0, 0, 4, 4}, budget);
  EXPECT_FALSE(region.Contains({2, 0}));
  EXPECT_TRUE(region.Contains({1, 0}) && region.Contains({8, 0}));
}

TEST(Paint, MixesByAllSixteenBinaryOperations) {
  constexpr Color kPen = 0xFFCCCC00;
  constexpr Color kUnder = 0xFFAA00AA;
  // The definitions of MS-WMF 2.1.1.2, from R2_BLACK to R2_WHITE.
  constexpr Color kExpected[] = {0,
                                 ~(kPen | kUnder),
                                 ~kPen & kUnder,
                                 ~kPen,
                                 kPen & ~kUnder,
                                 ~kUnder,
                                 kPen ^ kUnder,
                                 ~(kPen & kUnder),
                                 kPen & kUnder,
                                 ~(kPen ^ kUnder),
                                 kUnder,
                                 ~kPen | kUnder,
                                 kPen,
                                 kPen | ~kUnder,
                                 kPen | kUnder,
                                 kWhite};
  for (int i = 0; i < 16; ++i) {
    Budget budget;
    Canvas canvas(Image(1, 1, kUnder), budget);
    const SolidShader pen(kPen);
    canvas.Fill(canvas.bounds(), Region::Everything(), Rop2Paint(pen, static_cast<Rop2>(i + 1)));
    EXPECT_EQ(canvas.image().at(0, 0), kExpected[i] | kOpaque) << i + 1;
  }
}

TEST(Paint, LaysColorsOverOpaqueAndClearPixels) {
  EXPECT_EQ(Over(0x80FF0000, kWhite), 0xFFFF7F7F);
  EXPECT_EQ(Over(0x80FF0000, kTransparent), 0x80FF0000);
  EXPECT_EQ(Over(kTransparent, 0x40123456), 0x40123456);
}

class CanvasTest : public testing::Test {
 protected:
  Budget budget_;
  Canvas canvas_{Image(4, 2, kWhite), budget_};
  SolidShader red_{kPureRed};
  SolidShader white_{kWhite};
};

TEST_F(CanvasTest, CountsWhatWasPaintedChangedAndClipped) {
  canvas_.Fill(IntRect{0, 0, 1, 1}, Region::Everything(), Rop2Paint(red_));
  canvas_.TakeFacts();
  const IntRect parts[] = {{0, 0, 1, 2}, {2, 0, 3, 1}};
  canvas_.Fill(IntRect{-5, 0, 4, 2}, Region::FromRects(parts, budget_), Rop2Paint(red_));
  EXPECT_EQ(Sketch(canvas_.image()), "R.R. R...");
  const DrawFacts facts = canvas_.TakeFacts();
  EXPECT_EQ(facts.touched, 3);
  EXPECT_EQ(facts.changed, 2);
  EXPECT_EQ(facts.clipped, 5);
  EXPECT_EQ(facts.extent, (IntRect{-5, 0, 4, 2}));
  EXPECT_EQ(facts.unclipped, (IntRect{0, 0, 3, 2}));
  EXPECT_FALSE(facts.unseen_ink);
}

TEST_F(CanvasTest, WhiteIsNotInk) {
  canvas_.Fill(IntRect{0, 0, 9, 9}, Region::Everything(), Rop2Paint(white_));
  EXPECT_EQ(canvas_.facts().touched, 8);
  EXPECT_TRUE(canvas_.facts().extent.empty());
}

TEST_F(CanvasTest, InkIsUnseenOnlyWhereItCouldHaveShown) {
  canvas_.AssumeInk({9, 0, 12, 2}, Region::Everything());
  canvas_.AssumeInk({0, 0, 2, 2}, Region());
  EXPECT_FALSE(canvas_.TakeFacts().unseen_ink);
  canvas_.Fill(IntRect{1, 1, 3, 1}, Region::Everything(), Rop2Paint(red_));
  EXPECT_TRUE(canvas_.TakeFacts().unseen_ink);
}

TEST_F(CanvasTest, AMaskStaysAlignedWhenItIsCut) {
  const uint8_t mask[] = {255, 255, 255, 255, 0, 128};
  canvas_.FillMask({-1, -1, 2, 1}, mask, Region::Everything(), Rop2Paint(red_));
  EXPECT_EQ(Sketch(canvas_.image()), ".?.. ....");
  EXPECT_EQ(canvas_.image().at(1, 0), 0xFFFF7F7F);
}

TEST(Canvas, StopsWhenTheBudgetRunsOut) {
  Budget budget(Limits{.work = 500});
  Canvas canvas(Image(100, 100, kWhite), budget);
  const SolidShader black(kBlack);
  canvas.Fill(canvas.bounds(), Region::Everything(), Rop2Paint(black));
  EXPECT_TRUE(budget.exhausted());
  EXPECT_EQ(canvas.image().at(0, 99), kWhite);
}

TEST(Flood, DoesNotLeakThroughCorners) {
  Image image(3, 3, kWhite);
  image.at(2, 0) = image.at(1, 1) = image.at(0, 2) = kBlack;
  image.at(1, 0) = kPureRed;
  Budget budget;
  const Region all = Region::Everything();
  EXPECT_EQ(Sketch(ScanFlood(image, {0, 0}, kBlack, false, all, budget), image.bounds()),
            "##. #.. ...");
  EXPECT_EQ(Sketch(ScanFlood(image, {0, 0}, kWhite, true, all, budget), image.bounds()),
            "#.. #.. ...");
}

}  // namespace
}  // namespace emflint::raster
