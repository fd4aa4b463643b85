// Modes, transforms, clipping, saved states, and the choice between the halves.
#include <gtest/gtest.h>

#include <limits>

#include "tests/replay/emfplus_scene.h"
#include "tests/replay/scene.h"

namespace emflint::test::plus {
namespace {

using Levels = std::vector<int>;

ep::TranslateWorldTransform Right(float dx, uint16_t flags = 0) { return {flags, dx, 0}; }
ep::SetClipRect ClipTo(float left, float width, ep::CombineMode mode = ep::CombineMode::kReplace) {
  return {ep::ClipFlags(mode), {left, 0, width, 9}};
}
File GdiDot(int32_t x) { return emf::Encode(emf::SetPixelV{{x, 0}, kRedInk}); }

TEST(PlusModes, AntiAliasingIsDoneOnlyWhenAskedFor) {
  const ep::FillRects box = Box({0.75, 0, 1.5, 1});
  EXPECT_EQ(Reds(PlusImage(3, 1, box)), (Levels{255, 0, 255}));
  EXPECT_EQ(Reds(PlusImage(3, 1, kSmoothing, box)), (Levels{191, 0, 191}));
  EXPECT_EQ(Reds(PlusImage(3, 1, kSmoothing, ep::SetAntiAliasMode{0x0008}, box)),
            (Levels{255, 0, 255}));
}

TEST(PlusModes, WithoutAnOffsetPixelCentresLieOnWholeNumbers) {
  EXPECT_EQ(Reds(PlusImage(3, 1, SetMode<ep::SetPixelOffsetMode>(ep::PixelOffsetMode::kNone),
                           kSmoothing, Box({1, -9, 1, 99}))),
            (Levels{255, 127, 127}));
}

TEST(PlusModes, Compositing) {
  const File shade = PlusRecords(Box(kAllOver, 0x80000000));
  const auto over_red = [&](const auto& mode) {
    return PlusImage(1, 1, Box(kAllOver, kPureRed), mode, shade).at(0, 0);
  };
  EXPECT_EQ(over_red(SetMode<ep::SetCompositingMode>(ep::CompositingMode::kSourceOver)),
            0xFF7F0000);
  EXPECT_EQ(over_red(SetMode<ep::SetCompositingMode>(ep::CompositingMode::kSourceCopy)),
            0xFF7F7F7F);
  EXPECT_EQ(over_red(SetMode<ep::SetCompositingQuality>(ep::CompositingQuality::kGammaCorrected)),
            0xFFBA0000);
}

TEST(PlusModes, ClearReplacesWhatTheClipAllows) {
  EXPECT_EQ(PlusScene(3, 1, ep::Clear{0, kPureBlue}, ClipTo(1, 1), ep::Clear{0, 0}), "B.B");
}

TEST(PlusModes, TerminalServerRecords) {
  EXPECT_EQ(PlusScene(4, 1, ep::SetTsGraphics{.world_to_device = {1, 0, 0, 1, 1, 0}},
                      ep::SetTsClip{1, Items<ep::ClipEdges>({{0, 0, 3, 1}})}, Box({0, 0, 9, 9})),
            ".##.");
}

TEST(PlusTransforms, OrderOfMultiplication) {
  const ep::ScaleWorldTransform twice = {0, 2, 1};
  const ep::FillRects dot = Box({0, 0, 1, 1});
  EXPECT_EQ(PlusScene(5, 1, twice, Right(1), dot), "..##.");
  EXPECT_EQ(PlusScene(5, 1, twice, Right(1, ep::kPostMultiply), dot), ".##..");
  EXPECT_EQ(PlusScene(5, 1, twice, ep::MultiplyWorldTransform{0, {1, 0, 0, 1, 1, 0}}, dot),
            "..##.");
  EXPECT_EQ(PlusScene(5, 1, twice, ep::SetWorldTransform{0, {1, 0, 0, 1, 1, 0}}, dot), ".#...");
  EXPECT_EQ(PlusScene(5, 1, twice, ep::ResetWorldTransform{}, dot), "#....");
  EXPECT_EQ(PlusScene(2, 3, Right(2), ep::RotateWorldTransform{0, 90}, Box({0, 0, 2, 1})),
            ".# .# ..");
}

TEST(PlusTransforms, PageUnitsUseTheLogicalDpi) {
  using enum ep::UnitType;
  const std::pair<ep::UnitType, float> three_pixels[] = {
      {kPixel, 3}, {kPoint, 2.25}, {kInch, 3.0F / 96}, {kDocument, 9.375}, {kMillimeter, 0.79375}};
  for (const auto& [unit, length] : three_pixels) {
    EXPECT_EQ(PlusScene(8, 1, ep::SetPageTransform{static_cast<uint16_t>(unit), 2},
                        Box({0, 0, length, 9})),
              "######..");
  }
  // For a printer, the initial unit is a hundredth of an inch.
  EXPECT_EQ(
      Sketch(Render(EmfWith(emf::HeaderFor(4, 1),
                            PlusComment(ep::Header{.emfplus_flags = 0, .dpi_x = 300, .dpi_y = 300},
                                        Box({0, 0, 1, 1}))))),
      "###.");
}

TEST(PlusClipping, CombineModesAndRegionTrees) {
  using enum ep::CombineMode;
  const std::pair<ep::CombineMode, std::string> cases[] = {{kIntersect, ".#.."},
                                                           {kUnion, "###."},
                                                           {kXor, "#.#."},
                                                           {kExclude, "#..."},
                                                           {kComplement, "..#."}};
  const ep::Path second = PolygonPath({{1, 0}, {3, 0}, {3, 1}, {1, 1}});
  for (const auto& [mode, expected] : cases) {
    EXPECT_EQ(PlusScene(4, 1, ClipTo(0, 2), ClipTo(1, 2, mode), Box(kAllOver)), expected);
    EXPECT_EQ(PlusScene(4, 1, ClipTo(0, 2), Define(3, second),
                        ep::SetClipPath{ep::ClipFlags(mode, 3)}, Box(kAllOver)),
              expected);
    const File tree = Define(
        4,
        ep::Region{.nodes = {{static_cast<ep::RegionNodeDataType>(mode)},
                             {ep::RegionNodeDataType::kRect, {0, 0, 2, 1}},
                             {.type = ep::RegionNodeDataType::kPath, .path = {.object = second}}}});
    EXPECT_EQ(PlusScene(4, 1, tree, ep::FillRegion{ep::kSolidColor | 4, kBlack}), expected);
    EXPECT_EQ(PlusScene(4, 1, tree, ep::SetClipRegion{4}, Box(kAllOver)), expected);
  }
}

TEST(PlusClipping, NestedEmptyAndInfiniteNodes) {
  using enum ep::RegionNodeDataType;
  const ep::Region region = {
      .nodes = {{kExclude}, {kOr}, {kEmpty}, {kInfinite}, {kRect, {1, 0, 1, 1}}}};
  EXPECT_EQ(PlusScene(3, 1, Define(4, region), ep::FillRegion{ep::kSolidColor | 4, kBlack}), "#.#");
}

TEST(PlusClipping, AClipStaysWhereItWasSetUntilMovedOrReset) {
  EXPECT_EQ(PlusScene(4, 1, Right(1), ClipTo(0, 1), Right(2), Box(kAllOver)), ".#..");
  EXPECT_EQ(PlusScene(4, 1, ClipTo(0, 1), ep::ScaleWorldTransform{0, 2, 1}, ep::OffsetClip{0, 1, 0},
                      Box(kAllOver)),
            "..#.");
  EXPECT_EQ(PlusScene(4, 1, ClipTo(0, 1), ep::ResetClip{}, Box(kAllOver)), "####");
}

TEST(PlusStack, SavePushesAndRestorePops) {
  const File saves = PlusRecords(ep::Save{0, 7}, Right(1), ep::Save{0, 8}, Right(1), ClipTo(9, 1));
  const ep::FillRects dot = Box({0, 0, 1, 1});
  EXPECT_EQ(PlusScene(3, 1, saves, dot), "...");
  EXPECT_EQ(PlusScene(3, 1, saves, ep::Restore{0, 8}, dot), ".#.");
  EXPECT_EQ(PlusScene(3, 1, saves, ep::Restore{0, 8}, ep::Restore{0, 7}, dot), "#..");
  // A state that has been popped, or lay above one that has, is gone.
  EXPECT_EQ(PlusScene(3, 1, saves, ep::Restore{0, 8}, Right(1), ep::Restore{0, 8}, dot), "..#");
  EXPECT_EQ(PlusScene(3, 1, saves, ep::Restore{0, 7}, ep::Restore{0, 8}, dot), "#..");
}

TEST(PlusStack, ContainersNestAndAreClosedByTheirIndex) {
  const File nested = PlusRecords(
      Right(1), ep::BeginContainer{.destination = {1, 0, 2, 1}, .source = {5, 0, 1, 1}, .index = 1},
      ep::BeginContainerNoParams{0, 2}, Right(1));
  EXPECT_EQ(PlusScene(7, 1, nested, Box({5, 0, 1, 1})), "....##.");
  EXPECT_EQ(PlusScene(7, 1, nested, ep::ResetWorldTransform{}, Box({5, 0, 1, 1})), "..##...");
  EXPECT_EQ(PlusScene(7, 1, nested, ep::EndContainer{0, 2}, Box({5, 0, 1, 1})), "..##...");
  EXPECT_EQ(PlusScene(7, 1, nested, ep::EndContainer{0, 1}, Box({5, 0, 1, 1})), "......#");
  EXPECT_EQ(
      PlusScene(4, 1, ClipTo(1, 2), ep::BeginContainerNoParams{}, ep::ResetClip{}, Box(kAllOver)),
      ".##.");
}

TEST(PlusHalves, GdiRecordsArePlayedOnlyFromGetDcToTheNextEmfPlusRecord) {
  const File file = EmfWith(emf::HeaderFor(5, 1), PlusComment(ep::Header{ep::Header::kDual}),
                            GdiDot(0), PlusComment(ep::GetDc{}), GdiDot(1), GdiDot(2),
                            PlusComment(Box({2, 0, 1, 1}), Box({4, 0, 1, 1})), GdiDot(3),
                            PlusComment(ep::EndOfFile{}));
  EXPECT_EQ(Sketch(Render(file)), ".R#.#");
  EXPECT_EQ(Sketch(Render(file, {.half = Half::kEmfPlus})), ".R#.#");
  EXPECT_EQ(Sketch(Render(file, {.half = Half::kGdi})), "RRRR.");
}

TEST(PlusHalves, ALateHeaderMakesAPlainEmf) {
  const File file = EmfWith(emf::HeaderFor(2, 1), GdiDot(0),
                            PlusComment(ep::Header{ep::Header::kDual}, Box({1, 0, 1, 1})));
  EXPECT_EQ(Sketch(Render(file)), "R.");
  EXPECT_EQ(Sketch(Render(file, {.half = Half::kEmfPlus})), ".#");
}

TEST(PlusHalves, ThePictureRulesJudgeTheEmfPlusHalf) {
  const auto finds = [](const File& file, std::string_view id) {
    return Find(Lint(file), id) != nullptr;
  };
  EXPECT_FALSE(finds(PlusFile(64, 64, Box({8, 8, 8, 8})), "render.blank"));
  EXPECT_TRUE(finds(PlusFile(64, 64, Box({8, 8, 8, 8}, 0x00FF0000)), "render.blank"));
  EXPECT_TRUE(finds(PlusFile(64, 64, Box({80, 8, 8, 8})), "render.outside-frame"));
  EXPECT_TRUE(finds(PlusFile(64, 64, ClipTo(0, 0), Box({8, 8, 8, 8})), "render.clipped-away"));
  EXPECT_TRUE(finds(PlusFile(64, 64, ep::ScaleWorldTransform{0, 0, 1}, Box({8, 8, 8, 8})),
                    "render.degenerate-transform"));
}

TEST(PlusHalves, WhatCannotBeDrawnIsNotCalledBlank) {
  const ep::Image tiff = {.bitmap = {.type = ep::BitmapDataType::kCompressed,
                                     .data = Items<uint8_t>({'I', 'I', 42, 0})}};
  const File files[] = {
      PlusFile(64, 64, Show(tiff, {0, 0, 8, 8}, {0, 0, 8, 8})),
      PlusFile(64, 64,
               FillAllWith({.type = ep::BrushType::kTextureFill, .texture = {.image = tiff}})),
      PlusFile(64, 64, ep::FillPath{ep::kSolidColor | 5, kBlack}),
      PlusFile(64, 64, ep::FillEllipse{0, 5, {8, 8, 8, 8}}),
      PlusFile(64, 64, Box({8.6, 8.6, 0.1, 0.1})),
      Poke(PlusFile(64, 64, Box({8, 8, 8, 8})), "EmfPlusFillRects", "Count", 99),
      PlusFile(64, 64, PokeAt(PlusRecords(Box({8, 8, 8, 8})), 4, 4000)),
  };
  for (const File& file : files) {
    const FileReport report = Lint(file);
    EXPECT_EQ(Find(report, "render.blank"), nullptr) << &file - files << Summary(report);
  }
}

TEST(PlusLimits, ExtremeNumbersCostLittle) {
  const float extremes[] = {0,
                            -1,
                            1e-38F,
                            3e38F,
                            -3e38F,
                            std::numeric_limits<float>::infinity(),
                            std::numeric_limits<float>::quiet_NaN()};
  for (const float a : extremes) {
    for (const float b : extremes) {
      const ep::Pen pen = {
          .data = {.flags = ep::kPenDashedLine | ep::kPenEndCap | ep::kPenCompoundLine,
                   .width = a,
                   .end_cap = ep::LineCapType::kArrowAnchor,
                   .dashes = Items({b, b}),
                   .compound = Items({a, b})}};
      const ep::PathGradient fan = {.flags = ep::kBrushFocusScales,
                                    .wrap = ep::WrapMode::kTile,
                                    .center = {a, b},
                                    .boundary_points = Items<ep::PointF>({{0, 0}, {a, 9}, {9, b}}),
                                    .focus = {2, a, b}};
      const FileReport report =
          Lint(PlusFile(16, 16, kSmoothing, Define(0, pen), ep::DrawArc{0, a, b, {0, 0, b, 9}},
                        ep::DrawLines{0, FloatPoints({{1, 1}, {b, a}})},
                        FillAllWith({.type = ep::BrushType::kPathGradient, .path_gradient = fan}),
                        FillAllWith({.type = ep::BrushType::kLinearGradient,
                                     .linear_gradient = {.rect = {a, 0, b, 1}}}),
                        Show(BitmapOf(1, {kBlack}), {0, 0, a, 1}, {0, 0, b, 9}),
                        Define(5, ep::Font{.em_size = a}),
                        ep::DrawString{.flags = ep::kSolidColor | 5,
                                       .brush = kBlack,
                                       .layout = {0, 0, b, b},
                                       .text = Text(u"a b")}));
      EXPECT_LT(report.work, 100'000'000) << a << ' ' << b << '\n' << Summary(report);
    }
  }
}

}  // namespace
}  // namespace emflint::test::plus
