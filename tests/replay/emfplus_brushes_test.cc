#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "tests/replay/emfplus_scene.h"

namespace emflint::test::plus {
namespace {

File Hatched(uint32_t style, Color background = kWhite) {
  return FillAllWith(
      {.type = ep::BrushType::kHatchFill, .hatch = {ep::HatchStyle{style}, kBlack, background}});
}
File Textured(const ep::Texture& texture) {
  return FillAllWith({.type = ep::BrushType::kTextureFill, .texture = texture});
}
File Shaded(const ep::LinearGradient& gradient) {
  return FillAllWith({.type = ep::BrushType::kLinearGradient, .linear_gradient = gradient});
}
// Black in the middle of a square whose edges run through the centres of pixels -1 and 9.
File Radiating(ep::PathGradient gradient) {
  gradient.center = {4.5, 0.5};
  gradient.boundary_points =
      Items<ep::PointF>({{-0.5, -4.5}, {9.5, -4.5}, {9.5, 5.5}, {-0.5, 5.5}});
  if (gradient.surrounding_colors.empty()) gradient.surrounding_colors = Items({kWhite});
  return FillAllWith({.type = ep::BrushType::kPathGradient, .path_gradient = gradient});
}

TEST(PlusHatches, LinesLieOnTheBackgroundFromTheRenderingOrigin) {
  EXPECT_EQ(PlusScene(10, 2, Hatched(4, kPureBlue)), "########## #BBBBBBB#B");
  EXPECT_EQ(
      PlusScene(4, 1, ep::SetRenderingOrigin{0, 2, 0}, Box(kAllOver, kPureRed), Hatched(1, 0)),
      "RR#R");
  EXPECT_EQ(PlusScene(4, 4, Hatched(18)), "#... .#.. ..#. ...#");
  EXPECT_EQ(PlusScene(4, 4, Hatched(19)), "...# ..#. .#.. #...");
}

TEST(PlusHatches, AllDifferAndThePercentagesRise) {
  std::set<std::string> seen;
  ptrdiff_t ink_before = 0;
  for (uint32_t style = 0; style < 53; ++style) {
    const std::string tile = PlusScene(8, 8, Hatched(style));
    EXPECT_TRUE(seen.insert(tile).second) << style;
    if (style < 6 || style > 17) continue;
    const ptrdiff_t ink = std::count(tile.begin(), tile.end(), '#');
    EXPECT_GT(ink, ink_before) << style;
    ink_before = ink;
  }
}

TEST(PlusTextures, WrapModes) {
  using enum ep::WrapMode;
  const ep::Image image = BitmapOf(2, {kPureRed, kPureGreen, kPureBlue, kBlack});
  const std::pair<ep::WrapMode, std::string> cases[] = {{kTile, "RGRG B#B# RGRG"},
                                                        {kTileFlipX, "RGGR B##B RGGR"},
                                                        {kTileFlipY, "RGRG B#B# B#B#"},
                                                        {kTileFlipXY, "RGGR B##B B##B"},
                                                        {kClamp, "RG.. B#.. ...."}};
  for (const auto& [wrap, expected] : cases)
    EXPECT_EQ(PlusScene(4, 3, Textured({.wrap = wrap, .image = image})), expected);
}

TEST(PlusTextures, FollowTheWorldTransformUnlessToldNotTo) {
  const ep::Image image = BitmapOf(3, {kPureRed, kPureGreen, kPureBlue});
  const ep::TranslateWorldTransform shift = {0, 1, 0};
  EXPECT_EQ(PlusScene(3, 1, shift, Textured({.image = image})), "BRG");
  EXPECT_EQ(PlusScene(3, 1, shift, Textured({.flags = ep::kBrushDoNotTransform, .image = image})),
            "RGB");
  EXPECT_EQ(PlusScene(3, 1, shift,
                      Textured({.flags = ep::kBrushTransform,
                                .transform = {1, 0, 0, 1, 1, 0},
                                .image = image})),
            "GBR");
}

TEST(PlusGradients, LinearOnesRepeatFlipAndTurn) {
  const ep::RectF rect = {0.5, 0, 3, 1};
  EXPECT_EQ(Reds(PlusImage(6, 1, Shaded({.rect = rect}))), (std::vector{0, 85, 170, 0, 85, 170}));
  EXPECT_EQ(Reds(PlusImage(6, 1, Shaded({.wrap = ep::WrapMode::kTileFlipX, .rect = rect}))),
            (std::vector{0, 85, 170, 255, 170, 85}));
  EXPECT_EQ(
      Reds(PlusImage(
          2, 2, Shaded({.flags = ep::kBrushTransform, .rect = rect, .transform = {0, 1, -1, 0}}))),
      (std::vector{0, 0, 85, 85}));
}

TEST(PlusGradients, Blends) {
  const ep::RectF rect = {0.5, 0, 5, 1};
  const Array<float> positions = Items<float>({0, 0.4, 1});
  EXPECT_EQ(Reds(PlusImage(5, 1,
                           Shaded({.flags = ep::kBrushBlendFactorsH,
                                   .rect = rect,
                                   .factors = {3, positions, Items<float>({0.2, 1, 0})}}))),
            (std::vector{51, 153, 255, 170, 85}));
  EXPECT_EQ(
      PlusScene(5, 1,
                Shaded({.flags = ep::kBrushPresetColors,
                        .rect = rect,
                        .preset_colors = {3, positions, Items({kPureRed, kPureBlue, kPureBlue})}})),
      "R?BBB");
  EXPECT_EQ(Reds(PlusImage(2, 1, Shaded({.flags = ep::kBrushIsGammaCorrected, .rect = rect}))),
            (std::vector{0, 123}));
}

TEST(PlusGradients, PathOnesRunFromTheCentreToTheBoundary) {
  EXPECT_EQ(Reds(PlusImage(11, 1, Radiating({}))),
            (std::vector{204, 153, 102, 51, 0, 51, 102, 153, 204, 255, 255}));
  EXPECT_EQ(PlusScene(12, 1,
                      Radiating({.flags = ep::kBrushPresetColors,
                                 .preset_colors = {3, Items<float>({0, 0.3, 1}),
                                                   Items({kPureRed, kPureBlue, kPureBlue})}})),
            "BBB?R?BBB...");
  const raster::Image two_sided = PlusImage(
      9, 1, Radiating({.surrounding_colors = Items({kPureRed, kPureBlue, kPureBlue, kPureRed})}));
  EXPECT_EQ(two_sided.at(0, 0), 0xFFCC0000);
  EXPECT_EQ(two_sided.at(8, 0), 0xFF0000CC);
  const raster::Image tiled = PlusImage(30, 1, Radiating({.wrap = ep::WrapMode::kTile}));
  EXPECT_LT(raster::Red(tiled.at(24, 0)), 40);
  EXPECT_GT(raster::Red(tiled.at(19, 0)), 215);
}

TEST(PlusGradients, TheFocusHasTheCentreColourAndFadesToTheBoundary) {
  EXPECT_EQ(
      Reds(PlusImage(10, 1, Radiating({.flags = ep::kBrushFocusScales, .focus = {2, 0.4, 0.4}}))),
      (std::vector{170, 85, 0, 0, 0, 0, 0, 85, 170, 255}));
}

}  // namespace
}  // namespace emflint::test::plus
