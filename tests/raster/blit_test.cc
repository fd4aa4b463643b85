#include "validator/raster/blit.h"

#include <gtest/gtest.h>

#include <random>

#include "validator/raster/blend.h"
#include "validator/raster/rop3.h"

namespace emflint::raster {
namespace {

Color PaintedOver(Color under, const Paint& paint) {
  paint.Apply(0, 0, {&under, 1});
  return under;
}

// A pixel's colour is its place.
class PlaceShader final : public Shader {
 public:
  explicit PlaceShader(const IntRect& allowed) : allowed_(allowed) {}
  void Shade(int32_t x, int32_t y, std::span<Color> out) const override {
    for (Color& color : out) {
      EXPECT_TRUE(allowed_.Contains(IntPoint{x, y})) << x << "," << y;
      color = Rgb(0, y & 0xFF, x++ & 0xFF);
    }
  }

 private:
  IntRect allowed_;
};

void CopyThrough(const Blit& blit, const Shader& pixels, Shrink shrink) {
  if (const std::optional<Layer> layer = blit.Resample(pixels, shrink)) {
    blit.Fill(Rop3Paint({.source = &*layer}, kRop3CopySource, kRop3CopySource));
  }
}

// With these three operands each byte of the result is the truth table itself.
TEST(Rop3, EveryOperationFollowsItsTruthTable) {
  const SolidShader pattern(0xFFF0F0F0);
  const Layer source{Image(1, 1, 0xFFCCCCCC)};
  for (uint32_t rop = 0; rop < 256; ++rop) {
    EXPECT_EQ(PaintedOver(0xFFAAAAAA, Rop3Paint({&source, &pattern}, rop, rop)),
              Rgb(rop, rop, rop));
  }
}

TEST(Rop3, OperationsWithoutASourceMatchTheBinaryOnes) {
  const SolidShader pattern(0xFFF0F0F0);
  for (uint32_t table = 0; table < 16; ++table) {
    const uint8_t rop = (table & 3) * 0x05 | (table >> 2) * 0x50;
    EXPECT_EQ(PaintedOver(0xFFAAAAAA, Rop2Paint(pattern, Rop2Of(rop))), Rgb(rop, rop, rop));
  }
}

TEST(Blend, KeepsTheAlphaOfATransparentCanvas) {
  const Layer half_red{Image(1, 1, 0x80800000)};
  EXPECT_EQ(PaintedOver(kTransparent, BlendPaint(half_red, 255, true)), 0x80FF0000);
  EXPECT_EQ(PaintedOver(kTransparent, BlendPaint(half_red, 0x40, false)), 0x40800000);
}

TEST(Blend, BothEquationsAreWithinRoundingOfTheExactValue) {
  std::mt19937 random(3);
  for (int round = 0; round < 2000; ++round) {
    const uint8_t constant = random();
    const uint8_t alpha = random();
    const uint8_t above = random() % (alpha + 1);
    const uint8_t below = random();
    const Layer source{Image(1, 1, Argb(alpha, above, 0, 0))};
    const double share = constant / 255.0;
    EXPECT_NEAR(Red(PaintedOver(Rgb(below, 0, 0), BlendPaint(source, constant, false))),
                above * share + below * (1 - share), 0.5);
    EXPECT_NEAR(Red(PaintedOver(Rgb(below, 0, 0), BlendPaint(source, constant, true))),
                above * share + below * (1 - alpha * share / 255), 1.5);
  }
}

TEST(Blit, ReadsOnlyWhatIsAvailableAndAClipOnlyHidesPixels) {
  std::mt19937 random(4);
  const auto some = [&](int32_t least, int32_t most) {
    return least + static_cast<int32_t>(random() % (most - least + 1));
  };
  const auto point = [&] { return ToPoint({some(-9, 25), some(-9, 25)}); };
  uint64_t painted = 0;
  for (int round = 0; round < 600; ++round) {
    const IntRect available = {0, 0, some(1, 60), some(1, 60)};
    const IntRect source = {some(-5, 9), some(-5, 9), some(10, 70), some(10, 70)};
    Corners corners = {point(), point(), point()};
    if (round % 3 != 0) {
      corners.upper_right.y = corners.upper_left.y;
      corners.lower_left.x = corners.upper_left.x;
    }
    const IntRect hole = {some(0, 7), some(0, 7), some(8, 16), some(8, 16)};
    const auto draw = [&](const Region& clip) {
      Budget budget;
      Canvas canvas(Image(16, 16, kWhite), budget);
      CopyThrough(Blit(canvas, clip, source, available, corners), PlaceShader(available),
                  static_cast<Shrink>(round % 4));
      painted += canvas.facts().changed;
      return std::move(canvas).TakeImage();
    };
    Image whole = draw(Region::Everything());
    for (int32_t i = 0; i < 256; ++i) {
      if (!hole.Contains(IntPoint{i % 16, i / 16})) whole.at(i % 16, i / 16) = kWhite;
    }
    EXPECT_EQ(draw(Region(hole)), whole) << round;
  }
  EXPECT_GT(painted, 10'000);
}

TEST(Blit, AVastDestinationOrSourceCostsOnlyWhatShows) {
  Budget budget({.work = 20'000});
  Canvas canvas(Image(4, 4, kWhite), budget);
  const Region clip = Region::Everything();
  const IntRect small = {0, 0, 2, 2};
  CopyThrough(Blit(canvas, clip, small, small, {{-4e8, -4e8}, {4e8 + 4, -4e8}, {-4e8, 4e8 + 4}}),
              PlaceShader(small), Shrink::kAverage);
  EXPECT_EQ(canvas.image().at(1, 2), Rgb(0, 1, 0));
  EXPECT_EQ(canvas.image().at(2, 1), Rgb(0, 0, 1));
  const IntRect vast = {0, 0, (1 << 28) + 8, (1 << 28) + 8};
  CopyThrough(Blit(canvas, clip, vast, vast, {{0, 0}, {4, 0}, {0, 4}}), PlaceShader(vast),
              Shrink::kDrop);
  EXPECT_EQ(canvas.image().at(3, 1), Rgb(0, 3, 7));
  EXPECT_FALSE(budget.exhausted());
}

}  // namespace
}  // namespace emflint::raster
