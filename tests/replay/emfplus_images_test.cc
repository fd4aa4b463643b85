// Bitmaps, nested metafiles and image effects.
#include <gtest/gtest.h>

#include <functional>
#include <numeric>

#include "tests/replay/emfplus_scene.h"
#include "tests/replay/scene.h"
#include "validator/raster/codec/codec.h"
#include "validator/raster/codec/gif.h"

namespace emflint::test::plus {
namespace {

// Interlaced, 16 pixels square. A pixel is colour (x / 5 + y * y / 3) % 4 of red, green, blue and
// transparent.
File SampleGif() {
  return {0x47, 0x49, 0x46, 0x38, 0x39, 0x61, 0x10, 0x00, 0x10, 0x00, 0x81, 0x00, 0x00, 0xFF, 0x00,
          0x00, 0x00, 0xFF, 0x00, 0x00, 0x00, 0xFF, 0x00, 0x00, 0x00, 0x21, 0xF9, 0x04, 0x01, 0x00,
          0x00, 0x03, 0x00, 0x2C, 0x00, 0x00, 0x00, 0x00, 0x10, 0x00, 0x10, 0x00, 0x40, 0x08, 0x50,
          0x00, 0x01, 0x08, 0x14, 0x18, 0xA0, 0x60, 0x41, 0x01, 0x08, 0x11, 0x0E, 0x30, 0x78, 0x30,
          0xA1, 0x80, 0x01, 0x10, 0x21, 0x02, 0x60, 0x18, 0xC0, 0xE1, 0xC3, 0x88, 0x03, 0x06, 0x0E,
          0xA4, 0x68, 0x71, 0x21, 0xC3, 0x8E, 0x18, 0x35, 0x12, 0xFC, 0xE8, 0xD0, 0xA3, 0x41, 0x90,
          0x11, 0x27, 0x92, 0x4C, 0x88, 0x31, 0xA3, 0x48, 0x8E, 0x25, 0x5B, 0xBE, 0xFC, 0x38, 0xF3,
          0x64, 0xC9, 0x9A, 0x0D, 0x59, 0xCA, 0xD4, 0xC8, 0x11, 0x67, 0xC5, 0x9B, 0x3C, 0x57, 0x2A,
          0xDC, 0xB9, 0xF1, 0x63, 0x40, 0x00, 0x3B};
}

ep::Image ImageFile(const File& file) {
  return {.bitmap = {.type = ep::BitmapDataType::kCompressed, .data = Items(file)}};
}
ep::Image MetafileImage(const File& file, ep::MetafileDataType type = ep::MetafileDataType::kEmf) {
  return {.type = ep::ImageDataType::kMetafile, .metafile = {.type = type, .data = Items(file)}};
}
ep::SetInterpolationMode Interpolating(ep::InterpolationMode mode) {
  return SetMode<ep::SetInterpolationMode>(mode);
}
std::string TwoPixels(const ep::Image& image) {
  return PlusScene(2, 1, Box(kAllOver), Show(image, {0, 0, 2, 1}, {0, 0, 2, 1}));
}

TEST(PlusImages, PixelFormats) {
  using enum ep::PixelFormat;
  struct Case {
    ep::PixelFormat format;
    File row;
    std::string expected;  // over black
  };
  const Case cases[] = {
      {k1bppIndexed, {0x40}, "RB"},
      {k4bppIndexed, {0x10}, "BR"},
      {k8bppIndexed, {1, 2}, "B#"},
      {k8bppIndexed, {1, 3}, "B#"},  // past the palette
      {k16bppGrayScale, {0xFF, 0xFF, 0xFF, 0}, ".#"},
      {k16bppRgb555, {0x00, 0x7C, 0xE0, 0x03}, "RG"},
      {k16bppRgb565, {0x00, 0xF8, 0xE0, 0x07}, "RG"},
      {k16bppArgb1555, {0x1F, 0x80, 0xFF, 0x7F}, "B#"},
      {k24bppRgb, {255, 0, 0, 0, 0, 255}, "BR"},
      {k32bppRgb, {255, 0, 0, 0, 0, 0, 255, 0}, "BR"},
      {k32bppArgb, {255, 0, 0, 255, 0, 0, 255, 0}, "B#"},
      {k48bppRgb, {0, 32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 32}, "BR"},
      {k64bppArgb, {0, 32, 0, 0, 0, 0, 0, 32, 0, 0, 0, 0, 0, 32, 0, 0}, "B#"},
  };
  const auto image_of = [](ep::PixelFormat format, File row) {
    row.resize(16);
    return ep::Image{.bitmap = {2,
                                1,
                                16,
                                format,
                                ep::BitmapDataType::kPixel,
                                {.entries = Items<Color>({kPureRed, kPureBlue, 0x00FFFFFF})},
                                Items(row)}};
  };
  for (const Case& each : cases)
    EXPECT_EQ(TwoPixels(image_of(each.format, each.row)), each.expected);
  // Half-transparent red, premultiplied, over white.
  for (const ep::Image& image : {image_of(k32bppPargb, {0, 0, 128, 128}),
                                 image_of(k64bppPargb, {0, 0, 0, 0, 0, 16, 0, 16})}) {
    EXPECT_EQ(PlusImage(1, 1, Show(image, {0, 0, 1, 1}, {0, 0, 1, 1})).at(0, 0), 0xFFFF7F7F);
  }
}

TEST(PlusImages, ImageFiles) {
  raster::Image pair(2, 1, kPureRed);
  pair.at(1, 0) = raster::kTransparent;
  EXPECT_EQ(TwoPixels(ImageFile(raster::EncodePng(pair))), "R#");
  const File bmp = {'B', 'M', 36, 0, 0, 0, 0,  0, 0, 0, 28,  0, 0, 0, 12,  0, 0, 0,
                    2,   0,   1,  0, 1, 0, 24, 0, 9, 9, 255, 0, 0, 0, 255, 0, 0, 0};
  EXPECT_EQ(TwoPixels(ImageFile(bmp)), "BG");
  const raster::Image gif =
      PlusImage(16, 16, Show(ImageFile(SampleGif()), {0, 0, 16, 16}, {0, 0, 16, 16}));
  constexpr Color kColors[] = {kPureRed, kPureGreen, kPureBlue, kWhite};
  for (int32_t y = 0; y < 16; ++y) {
    for (int32_t x = 0; x < 16; ++x)
      ASSERT_EQ(gif.at(x, y), kColors[(x / 5 + y * y / 3) % 4]) << x << ' ' << y;
  }
}

TEST(PlusImages, ADamagedGifIsRefusedOrKeepsItsBounds) {
  const File whole = SampleGif();
  for (size_t at = 0; at < whole.size(); ++at) {
    Budget budget({.bitmap_pixels = 1 << 16});
    if (at + 8 < whole.size()) {
      EXPECT_FALSE(raster::DecodeGif(SliceUpTo(whole, 0, at), budget)) << at;
    }
    File changed = whole;
    changed[at] ^= 0x55;
    const std::optional<raster::Image> image = raster::DecodeGif(changed, budget);
    EXPECT_TRUE(!image || image->pixels().size() >= 256) << at;
  }
}

TEST(PlusImages, AnObjectInPiecesIsDrawnWhole) {
  const std::vector<File> pieces = InPieces(Define(2, BitmapOf(2, {kPureRed, kPureBlue})), 20);
  ASSERT_EQ(pieces.size(), 2);
  EXPECT_EQ(PlusScene(2, 1, pieces[0], pieces[1],
                      ep::DrawImage{.flags = 2, .source = {0, 0, 2, 1}, .rect = {0, 0, 2, 1}}),
            "RB");
}

TEST(PlusImages, StretchingGivesEachPixelAGroup) {
  using enum ep::InterpolationMode;
  const File stretch = Show(BitmapOf(2, {kBlack, kWhite}), {0, 0, 2, 1}, {0, 0, 6, 1});
  EXPECT_EQ(Reds(PlusImage(6, 1, Interpolating(kNearestNeighbor), stretch)),
            (std::vector{0, 0, 0, 255, 255, 255}));
  EXPECT_EQ(Reds(PlusImage(6, 1, Interpolating(kBilinear), stretch)),
            (std::vector{0, 0, 85, 170, 255, 255}));
  EXPECT_EQ(Reds(PlusImage(6, 1, Interpolating(kBicubic), stretch)),
            (std::vector{0, 0, 76, 179, 255, 255}));
}

TEST(PlusImages, ShrinkingGivesEachGroupAPixel) {
  using enum ep::InterpolationMode;
  const File shrink = Show(BitmapOf(6, {kWhite, kBlack, kBlack, kBlack, kWhite, kWhite}),
                           {0, 0, 6, 1}, {0, 0, 2, 1});
  EXPECT_EQ(Reds(PlusImage(2, 1, Interpolating(kNearestNeighbor), shrink)), (std::vector{0, 255}));
  EXPECT_EQ(Reds(PlusImage(2, 1, Interpolating(kHighQualityBilinear), shrink)),
            (std::vector{85, 170}));
}

TEST(PlusImages, WithoutAnOffsetTheSourceStartsHalfAPixelBeforeZero) {
  EXPECT_EQ(PlusScene(4, 1, SetMode<ep::SetPixelOffsetMode>(ep::PixelOffsetMode::kNone),
                      Interpolating(ep::InterpolationMode::kNearestNeighbor),
                      Show(BitmapOf(2, {kPureRed, kPureBlue}), {-0.5, -0.5, 2, 1}, {0, 0, 4, 1})),
            "RRBB");
}

TEST(PlusImages, ThreePointsScaleAndShearThePartThatIsShown) {
  EXPECT_EQ(
      PlusScene(6, 2, Interpolating(ep::InterpolationMode::kNearestNeighbor),
                Define(2, BitmapOf(3, {kWhite, kPureRed, kPureGreen, kWhite, kPureBlue, kBlack})),
                ep::DrawImagePoints{.flags = 2,
                                    .source = {1, 0, 2, 2},
                                    .points = FloatPoints({{-0.5, 0}, {3.5, 0}, {1.5, 2}})}),
      "RRGG.. .BB##.");
}

TEST(PlusImages, AttributesSayWhatLiesBeyondTheImage) {
  const auto wider = [](const ep::ImageAttributes& attributes) {
    return PlusScene(
        4, 1, Define(2, BitmapOf(2, {kPureRed, kPureGreen})), Define(3, attributes),
        ep::DrawImage{.flags = 2, .attributes = 3, .source = {0, 0, 4, 1}, .rect = {0, 0, 4, 1}});
  };
  EXPECT_EQ(wider({.wrap = ep::WrapMode::kTileFlipX}), "RGGR");
  EXPECT_EQ(wider({.wrap = ep::WrapMode::kClamp, .clamp_color = kPureBlue}), "RGBB");
}

TEST(PlusImages, NestedMetafilesAreScaledAndCropped) {
  const File inner = PlusFile(4, 1, Box({1, 0, 1, 1}, kPureRed), Box({2, 0, 2, 1}, kPureBlue));
  EXPECT_EQ(PlusScene(6, 1, Show(MetafileImage(inner), {1, 0, 2, 1}, {1, 0, 4, 1})), ".RRBB.");
  const File gdi = EmfWith(emf::HeaderFor(4, 1), emf::SetPixelV{{1, 0}, kGreenInk});
  EXPECT_EQ(PlusScene(4, 1, Show(MetafileImage(gdi), {0, 0, 4, 1}, {1, 0, 4, 1})), "..G.");
  EXPECT_EQ(PlusScene(6, 1,
                      FillAllWith({.type = ep::BrushType::kTextureFill,
                                   .texture = {.image = MetafileImage(inner)}})),
            ".RBB.R");
}

TEST(PlusImages, ANestedWmfIsPlacedByItsBoundingBox) {
  const std::vector<uint16_t> words = {
      0xCDD7, 0x9AC6, 0,      10,     0, 14, 1,  96, 0,
      0,      0x5774,                                    // placeable: from (10, 0) to (14, 1)
      1,      9,      0x300,  19,     0, 0,  7,  0,  0,  // header
      7,      0,      0x041F, 0x00FF, 0, 0,  11,         // a red pixel at (11, 0)
      3,      0,      0};
  const Bytes wmf = Items(words).bytes();
  EXPECT_EQ(
      PlusScene(4, 1,
                Show(MetafileImage({wmf.begin(), wmf.end()}, ep::MetafileDataType::kWmfPlaceable),
                     {10, 0, 4, 1}, {1, 0, 4, 1})),
      "..R.");
}

TEST(PlusImages, NestingCannotMultiplyTheWorkWithoutEnd) {
  File file = PlusFile(8, 8, Box(kAllOver));
  const File again =
      PlusRecords(ep::DrawImage{.flags = 2, .source = {0, 0, 8, 8}, .rect = {0, 0, 8, 8}});
  for (int depth = 0; depth < 7; ++depth) {
    file = PlusFile(8, 8, Define(2, MetafileImage(file)), again, again, again, again, again, again);
  }
  const FileReport report = Lint(file, {.limits = {.work = 5'000'000}});
  EXPECT_FALSE(report.complete);
  EXPECT_NE(Find(report, "safety.limit.exceeded"), nullptr);
}

// The pixels, a row, drawn through an effect at (2, 2) on white.
raster::Image Affected(ep::Effect kind, ep::SerializableObject effect,
                       const std::vector<Color>& pixels) {
  effect.guid = ep::GuidOf(kind);
  const auto width = static_cast<float>(pixels.size());
  return PlusImage(static_cast<int32_t>(pixels.size()) + 4, 5, effect,
                   Define(2, BitmapOf(static_cast<int32_t>(pixels.size()), pixels)),
                   ep::DrawImagePoints{.flags = ep::kApplyEffect | 2,
                                       .source = {0, 0, width, 1},
                                       .points = FloatPoints({{2, 2}, {2 + width, 2}, {2, 3}})});
}
Color Changed(ep::Effect kind, const ep::SerializableObject& effect, Color color) {
  return Affected(kind, effect, {color}).at(2, 2);
}

constexpr Color kDark = 0xFF404040;
constexpr Color kMiddle = 0xFF808080;
constexpr Color kLight = 0xFFC0C0C0;

// As the level rises from -40 to 40 each channel in `channels` moves the way of `direction`, the
// others stay, and at 0 nothing changes.
void ExpectTrend(ep::Effect kind, const std::function<ep::SerializableObject(int32_t)>& at_level,
                 Color color, int direction, Color channels = 0xFFFFFF) {
  EXPECT_EQ(Changed(kind, at_level(0), color), color);
  for (int32_t level = -40; level < 40; level += 20) {
    const Color low = Changed(kind, at_level(level), color);
    const Color high = Changed(kind, at_level(level + 20), color);
    for (const Color channel : {0xFF0000u, 0xFF00u, 0xFFu}) {
      const int moved = ((high & channel) > (low & channel) ? 1 : 0) -
                        ((high & channel) < (low & channel) ? 1 : 0);
      EXPECT_EQ(moved, (channels & channel) != 0 ? direction : 0) << level << ' ' << channel;
    }
  }
}

TEST(PlusEffects, BrightnessAndContrast) {
  constexpr ep::Effect kKind = ep::Effect::kBrightnessContrast;
  ExpectTrend(
      kKind,
      [](int32_t n) {
        return ep::SerializableObject{.brightness_contrast = {n, 0}};
      },
      kMiddle, 1);
  const auto contrast = [](int32_t n) {
    return ep::SerializableObject{.brightness_contrast = {0, n}};
  };
  ExpectTrend(kKind, contrast, kLight, 1);
  ExpectTrend(kKind, contrast, kDark, -1);
}

TEST(PlusEffects, ColorBalance) {
  constexpr ep::Effect kKind = ep::Effect::kColorBalance;
  ExpectTrend(
      kKind,
      [](int32_t n) {
        return ep::SerializableObject{.color_balance = {n, 0, 0}};
      },
      kMiddle, 1, 0xFF0000);
  ExpectTrend(
      kKind,
      [](int32_t n) {
        return ep::SerializableObject{.color_balance = {0, n, 0}};
      },
      kMiddle, 1, 0x00FF00);
  ExpectTrend(
      kKind,
      [](int32_t n) {
        return ep::SerializableObject{.color_balance = {0, 0, n}};
      },
      kMiddle, 1, 0x0000FF);
}

TEST(PlusEffects, ColorCurves) {
  using enum ep::CurveAdjustments;
  constexpr ep::Effect kKind = ep::Effect::kColorCurve;
  const auto curve = [](ep::CurveAdjustments adjustment,
                        ep::CurveChannel channel = ep::CurveChannel::kAll) {
    return [=](int32_t n) {
      return ep::SerializableObject{.color_curve = {adjustment, channel, n}};
    };
  };
  const std::tuple<ep::CurveAdjustments, Color, int> cases[] = {
      {kExposure, kMiddle, 1}, {kDensity, kMiddle, 1},  {kContrast, kLight, 1},
      {kContrast, kDark, -1},  {kHighlight, kLight, 1}, {kHighlight, kDark, 0},
      {kShadow, kDark, 1},     {kShadow, kLight, 0},    {kMidtone, kMiddle, 1},
      {kMidtone, kBlack, 0}};
  for (const auto& [adjustment, color, direction] : cases)
    ExpectTrend(kKind, curve(adjustment), color, direction);
  ExpectTrend(kKind, curve(kExposure, ep::CurveChannel::kGreen), kMiddle, 1, 0x00FF00);
  EXPECT_EQ(Changed(kKind, curve(kWhiteSaturation)(0xC0), kDark), 0xFF555555);
  EXPECT_EQ(Changed(kKind, curve(kBlackSaturation)(0x40), kDark), kBlack);
}

TEST(PlusEffects, TablesAndMatrices) {
  File rising(256);
  std::iota(rising.begin(), rising.end(), 0);
  const Array<uint8_t> same = Items(rising);
  const Array<uint8_t> inverted = Items(File(rising.rbegin(), rising.rend()));
  EXPECT_EQ(Changed(ep::Effect::kColorLookupTable, {.lookup_table = {inverted, same, same, same}},
                    0xFF102030),
            0xFF1020CF);
  EXPECT_EQ(Changed(ep::Effect::kColorMatrix,
                    {.color_matrix = {{{{0, 1}, {}, {0, 0, 2}, {0, 0, 0, 1}, {1, 0, 0, 0, 1}}}}},
                    0xFF102030),
            0xFFFF1060);
}

TEST(PlusEffects, HueSaturationAndLightnessEachStayAtZero) {
  const auto changed = [](const ep::HueSaturationLightnessEffect& levels) {
    return Changed(ep::Effect::kHueSaturationLightness, {.hue_saturation_lightness = levels},
                   0xFFC04040);
  };
  EXPECT_EQ(changed({0, 0, 0}), 0xFFC04040);
  EXPECT_EQ(changed({120, 0, 0}), 0xFF40C040);
  EXPECT_EQ(changed({0, -100, 0}), kMiddle);
  EXPECT_EQ(changed({0, 0, -50}), 0xFF602020);
}

TEST(PlusEffects, Levels) {
  for (const Color color : {kDark, kMiddle, kLight})
    EXPECT_EQ(Changed(ep::Effect::kLevels, {}, color), color);
  EXPECT_EQ(Changed(ep::Effect::kLevels, {.levels = {.highlight = 70}}, kLight), kWhite);
  EXPECT_EQ(Changed(ep::Effect::kLevels, {.levels = {.shadow = 30}}, kDark), kBlack);
  ExpectTrend(
      ep::Effect::kLevels,
      [](int32_t n) { return ep::SerializableObject{.levels = {.midtone = n}}; }, kMiddle, 1);
}

TEST(PlusEffects, Tint) {
  ExpectTrend(
      ep::Effect::kTint,
      [](int32_t n) {
        return ep::SerializableObject{.tint = {0, n}};
      },
      kMiddle, 1, 0x0000FF);
}

TEST(PlusEffects, RedEyesAreMendedOnlyInTheirAreas) {
  EXPECT_EQ(
      Sketch(Affected(ep::Effect::kRedEyeCorrection,
                      {.red_eye = {.areas = Items<common::RectL>({{1, 0, 3, 1}, {4, 0, 5, 1}})}},
                      {kPureRed, kPureRed, kPureBlue, kPureRed, kPureRed})),
      "......... ......... ..R#BR#.. ......... .........");
}

TEST(PlusEffects, BlurSpreadsWithItsRadiusAndExpandsOnlyIfAsked) {
  const auto blurred = [](float radius, uint32_t expands) {
    return Sketch(Affected(ep::Effect::kBlur, {.blur = {radius, expands}},
                           {kPureRed, kPureRed, kPureRed, kBlack, kBlack, kBlack}));
  };
  EXPECT_EQ(blurred(0, 0), ".......... .......... ..RRR###.. .......... ..........");
  EXPECT_EQ(blurred(1, 0), ".......... .......... ..RR??##.. .......... ..........");
  EXPECT_EQ(blurred(2, 0), ".......... .......... ..R????#.. .......... ..........");
  EXPECT_EQ(blurred(1, 1), ".......... .????????. .????????. .????????. ..........");
}

TEST(PlusEffects, SharpeningGrowsWithItsRadiusAndAmount) {
  const auto step_height = [](float radius, float amount) {
    const raster::Image image = Affected(ep::Effect::kSharpen, {.sharpen = {radius, amount}},
                                         {kDark, kDark, kMiddle, kMiddle});
    return raster::Red(image.at(4, 2)) - raster::Red(image.at(3, 2));
  };
  EXPECT_EQ(step_height(1, 0), 0x40);
  EXPECT_GT(step_height(1, 25), 0x40);
  EXPECT_GT(step_height(1, 50), step_height(1, 25));
  EXPECT_GT(step_height(3, 50), step_height(1, 50));
}

}  // namespace
}  // namespace emflint::test::plus
