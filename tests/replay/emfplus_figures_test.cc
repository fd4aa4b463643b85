// Figures and pens.
#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

#include "tests/replay/emfplus_scene.h"

namespace emflint::test::plus {
namespace {

File PenOf(const ep::PenData& data, Color color = kBlack) {
  return Define(0, ep::Pen{.data = data, .brush = {.color = color}});
}
ep::DrawLines Lines(std::initializer_list<ep::PointF> points, uint16_t flags = 0) {
  return {flags, FloatPoints(points)};
}
// A sketch and then the same upside down.
std::string WithReflection(const std::string& top) {
  const size_t row = top.find(' ') + 1;
  std::string whole = top;
  for (size_t end = top.size() + 1; end >= row; end -= row)
    whole += ' ' + top.substr(end - row, row - 1);
  return whole;
}

TEST(PlusFigures, RectanglesInEitherEncoding) {
  EXPECT_EQ(PlusScene(4, 3, Box({1, 1, 2, 1})), ".... .##. ....");
  EXPECT_EQ(PlusScene(4, 1,
                      ep::FillRects{ep::kSolidColor | ep::kCompressed,
                                    kPureRed,
                                    {.shorts = Items<ep::Rect>({{0, 0, 1, 1}, {2, 0, 2, 1}})}}),
            "R.RR");
  EXPECT_EQ(PlusScene(4, 1, Box({3, 0, -2, 1})), "....");
  EXPECT_EQ(PlusScene(5, 4, PenOf({}),
                      ep::DrawRects{0, {.floats = Items<ep::RectF>({{0.5, 0.5, 3, 2}})}}),
            "####. #..#. ####. .....");
}

TEST(PlusFigures, PolygonsAndLines) {
  EXPECT_EQ(PlusScene(3, 3,
                      ep::FillPolygon{ep::kSolidColor | ep::kRelative, kBlack,
                                      RelativePoints({{0, 0}, {4, 0}, {0, 3}})}),
            "### ##. #..");
  EXPECT_EQ(PlusScene(3, 3, PenOf({}), Lines({{0.5, 0.5}, {2.5, 0.5}, {2.5, 2.5}})), "### ..# ..#");
  EXPECT_EQ(
      PlusScene(3, 3, PenOf({}), Lines({{0.5, 0.5}, {2.5, 0.5}, {2.5, 2.5}}, ep::kCloseShape)),
      "### .## ..#");
}

TEST(PlusFigures, Ellipses) {
  EXPECT_EQ(PlusScene(4, 4, ep::FillEllipse{ep::kSolidColor, kBlack, {0, 0, 4, 4}}),
            ".##. #### #### .##.");
  EXPECT_EQ(PlusScene(8, 8, PenOf({.width = 2}), ep::DrawEllipse{0, {1, 1, 6, 6}}),
            WithReflection("..####.. .######. ###..### ##....##"));
}

TEST(PlusFigures, APathHasItsOwnFillMode) {
  ep::Path twice_round =
      PolygonPath({{0, 0}, {3, 0}, {3, 1}, {1, 1}, {1, 0}, {2, 0}, {2, 1}, {0, 1}});
  const ep::FillPath fill = {ep::kSolidColor | 3, kBlack};
  EXPECT_EQ(PlusScene(3, 1, Define(3, twice_round), fill), "#.#");
  twice_round.flags |= ep::kWinding;
  EXPECT_EQ(PlusScene(3, 1, Define(3, twice_round), fill), "###");
  EXPECT_EQ(PlusScene(3, 1, ep::FillClosedCurve{ep::kSolidColor, kBlack, 0, twice_round.points}),
            "#.#");
  EXPECT_EQ(
      PlusScene(3, 1,
                ep::FillClosedCurve{ep::kSolidColor | ep::kWinding, kBlack, 0, twice_round.points}),
      "###");
}

TEST(PlusFigures, CurvesAreTheBeziersThatTheirTensionGives) {
  const File pen = PenOf({.width = 2});
  const ep::Points through = FloatPoints({{2, 2}, {14, 2}, {14, 14}, {2, 14}});
  const ep::Points middle = FloatPoints({{14, 2}, {18, 6}, {18, 10}, {14, 14}});
  const raster::Image bezier = PlusImage(20, 16, pen, ep::DrawBeziers{0, middle});
  EXPECT_EQ(bezier.at(17, 8), kBlack);
  EXPECT_EQ(bezier.at(14, 8), kWhite);
  EXPECT_EQ(PlusScene(20, 16, pen,
                      ep::DrawCurve{.tension = 1, .offset = 1, .segments = 1, .points = through}),
            Sketch(bezier));
  EXPECT_EQ(PlusScene(20, 16, pen,
                      Define(3, ep::Path{.points = middle, .types = Items<uint8_t>({0, 3, 3, 3})}),
                      ep::DrawPath{3, 0}),
            Sketch(bezier));
  const raster::Image closed = PlusImage(20, 20, pen, ep::DrawClosedCurve{0, 1, through});
  EXPECT_EQ(closed.at(17, 8), kBlack);
  EXPECT_EQ(closed.at(8, 17), kBlack);
  EXPECT_EQ(closed.at(8, 14), kWhite);
}

TEST(PlusFigures, AnglesAreThoseOfRaysAndRunClockwise) {
  EXPECT_EQ(PlusScene(4, 4, ep::FillPie{ep::kSolidColor, kBlack, 0, 90, {0, 0, 4, 4}}),
            ".... .... ..## ..#.");
  EXPECT_EQ(PlusScene(4, 4, ep::FillPie{ep::kSolidColor, kBlack, 0, -90, {0, 0, 4, 4}}),
            "..#. ..## .... ....");
  // However flat the ellipse, 45 degrees is the diagonal.
  EXPECT_EQ(PlusScene(4, 3, ep::FillPie{ep::kSolidColor, kBlack, 0, 45, {-99.75, -4, 200, 8}}),
            ".### ..## ...#");
}

TEST(PlusFigures, StartAnglesWrapAndSweepsAreClamped) {
  const auto all_three = [](float start, float sweep) {
    return PlusScene(36, 12, PenOf({}), ep::DrawArc{0, start, sweep, {1, 1, 10, 10}},
                     ep::DrawPie{0, start, sweep, {13, 1, 10, 10}},
                     ep::FillPie{ep::kSolidColor, kBlack, start, sweep, {25, 1, 10, 10}});
  };
  EXPECT_NE(all_three(30, 90), all_three(120, 90));
  EXPECT_EQ(all_three(30 + 720, 90), all_three(30, 90));
  EXPECT_EQ(all_three(30 - 360, 90), all_three(30, 90));
  EXPECT_NE(all_three(30, 450), all_three(30, 90));
  EXPECT_EQ(all_three(30, 450), all_three(30, 360));
  EXPECT_EQ(all_three(30, -1000), all_three(30, -360));
}

TEST(PlusPens, Caps) {
  using enum ep::LineCapType;
  const std::pair<ep::LineCapType, std::string> cases[] = {
      {kFlat, "........... ........... ######..... ######....."},
      {kNoAnchor, "........... ........... ######..... ######....."},
      {kSquare, "........... ........... ########... ########..."},
      {kSquareAnchor, "........... ........... ########... ########..."},
      {kRound, "........... ........... #######.... ########..."},
      {kTriangle, "........... ........... ######..... #######...."},
      {kRoundAnchor, "....####... ...######.. ##########. ##########."},
      {kDiamondAnchor, ".....#..... ....###.... ########... #########.."},
      {kArrowAnchor, "........... ##......... ###........ #####......"},
  };
  for (const auto& [cap, top] : cases) {
    EXPECT_EQ(PlusScene(11, 8, PenOf({.flags = ep::kPenEndCap, .width = 4, .end_cap = cap}),
                        Lines({{-20, 4}, {5.9, 4}})),
              WithReflection(top))
        << static_cast<int>(cap);
    EXPECT_EQ(PlusScene(11, 8, PenOf({.flags = ep::kPenStartCap, .width = 4, .start_cap = cap}),
                        Lines({{5.9, 4}, {-20, 4}})),
              WithReflection(top))
        << static_cast<int>(cap);
  }
}

TEST(PlusPens, CustomCaps) {
  const auto capped = [](const ep::CustomLineCap& cap) {
    return PlusScene(
        10, 6,
        PenOf({.flags = ep::kPenCustomEndCap, .width = 2, .custom_end_cap = {.object = cap}}),
        Lines({{0, 3}, {8, 3}}));
  };
  EXPECT_EQ(capped({.type = ep::CustomLineCapDataType::kAdjustableArrow,
                    .arrow = {.width = 3, .height = 3}}),
            WithReflection("..#....... ..###..... #######..."));
  const ep::Path bar = PolygonPath({{-1.5, 0}, {1.5, 0}, {1.5, 0.5}, {-1.5, 0.5}});
  EXPECT_EQ(
      capped({.shape = {.flags = ep::kCapFillPath, .base_inset = 1, .fill_path = {.object = bar}}}),
      WithReflection("........#. ........#. ######..#."));
  const ep::Path stroke = {.points = FloatPoints({{-1, 0.5}, {1, 0.5}}),
                           .types = Items<uint8_t>({0, 1})};
  EXPECT_EQ(capped({.shape = {.flags = ep::kCapLinePath, .line_path = {.object = stroke}}}),
            WithReflection(".......... ........## ##########"));
}

TEST(PlusPens, AnAnchorShrinksWithThePicture) {
  const File file = PlusFile(
      70, 70,
      PenOf({.flags = ep::kPenEndCap, .width = 10, .end_cap = ep::LineCapType::kDiamondAnchor}),
      Lines({{-99, 30}, {35, 30}}));
  // An anchor is sized for a pen at least two pixels wide, but those are the file's own pixels.
  EXPECT_EQ(Sketch(Render(file, {.width = 7})).substr(8, 7), ".......");
  EXPECT_EQ(
      PlusScene(
          7, 7,
          PenOf({.flags = ep::kPenEndCap, .width = 1.1, .end_cap = ep::LineCapType::kRoundAnchor}),
          Lines({{-99, 3}, {3, 3}}))
          .substr(8, 7),
      "..##...");
}

TEST(PlusPens, ATranslucentPenCoversNoPixelTwice) {
  const ep::PenData pen = {
      .flags = ep::kPenEndCap, .width = 4, .end_cap = ep::LineCapType::kRoundAnchor};
  for (const float mirror : {1.0F, -1.0F}) {
    const raster::Image image =
        PlusImage(12, 8, ep::SetWorldTransform{.matrix = {1, 0, 0, mirror, 0, 4}},
                  PenOf(pen, 0x80000000), Lines({{0, 0}, {6, 0}}));
    for (const int32_t x : {0, 4, 8}) EXPECT_EQ(image.at(x, 4), 0xFF7F7F7F) << x;
  }
}

TEST(PlusPens, Joins) {
  using enum ep::LineJoinType;
  const auto corner = [](ep::LineJoinType join, float limit) {
    return PlusScene(4, 4,
                     PenOf({.flags = ep::kPenJoin | ep::kPenMiterLimit,
                            .width = 8,
                            .join = join,
                            .miter_limit = limit}),
                     Lines({{4, 30}, {4, 4.1}, {30, 4.1}}));
  };
  EXPECT_EQ(corner(kMiter, 10), "#### #### #### ####");
  EXPECT_EQ(corner(kBevel, 10), ".... ...# ..## .###");
  EXPECT_EQ(corner(kRound, 10), "..## .### #### ####");
  EXPECT_EQ(corner(kMiter, 1), "..## .### #### ####");
  EXPECT_EQ(corner(kMiterClipped, 1), corner(kBevel, 10));
}

TEST(PlusPens, Dashes) {
  const auto dashed = [](const ep::PenData& pen) {
    return PlusScene(16, 1, PenOf(pen), Lines({{0, 0.5}, {40, 0.5}}));
  };
  const auto styled = [&](ep::LineStyle style) {
    return dashed({.flags = ep::kPenLineStyle, .width = 2, .style = style});
  };
  EXPECT_EQ(styled(ep::LineStyle::kDash), "######..######..");
  EXPECT_EQ(styled(ep::LineStyle::kDot), "##..##..##..##..");
  EXPECT_EQ(styled(ep::LineStyle::kDashDot), "######..##..####");
  EXPECT_EQ(styled(ep::LineStyle::kDashDotDot), "######..##..##..");
  EXPECT_EQ(dashed({.flags = ep::kPenDashedLine | ep::kPenDashedLineOffset,
                    .width = 2,
                    .dash_offset = 0.5,
                    .dashes = Items<float>({1, 2})}),
            "#....##....##...");
  // A round cap takes nothing from the gaps.
  EXPECT_EQ(PlusScene(12, 4,
                      PenOf({.flags = ep::kPenLineStyle | ep::kPenDashedLineCap,
                             .width = 4,
                             .style = ep::LineStyle::kDot,
                             .dash_cap = ep::DashedLineCapType::kRound}),
                      Lines({{-8, 2}, {40, 2}})),
            WithReflection(".##......##. ####....####"));
}

TEST(PlusPens, CompoundLines) {
  EXPECT_EQ(PlusScene(1, 6,
                      PenOf({.flags = ep::kPenCompoundLine,
                             .width = 4,
                             .compound = Items<float>({0, 0.25, 0.5, 1})}),
                      Lines({{-9, 3}, {9, 3}})),
            ". # . # # .");
}

TEST(PlusPens, Alignment) {
  using enum ep::PenAlignment;
  const auto left_side = [](ep::PenAlignment alignment, bool clockwise) {
    const float y = clockwise ? 9 : -9;
    return PlusScene(6, 1, PenOf({.flags = ep::kPenNonCenter, .width = 2, .alignment = alignment}),
                     Lines({{3, y}, {3, -y}, {20, -y}, {20, y}}, ep::kCloseShape));
  };
  EXPECT_EQ(left_side(kCenter, true), "..##..");
  EXPECT_EQ(left_side(kInset, true), "...##.");
  EXPECT_EQ(left_side(kInset, false), "...##.");
  EXPECT_EQ(left_side(kOutset, true), ".##...");
  EXPECT_EQ(left_side(kLeft, true), ".##...");
  EXPECT_EQ(left_side(kLeft, false), "...##.");
  EXPECT_EQ(left_side(kRight, true), "...##.");
}

TEST(PlusPens, OnlyAWidthInWorldUnitsFollowsTheTransform) {
  const auto upright = [](const ep::PenData& pen) {
    return PlusScene(8, 1, ep::ScaleWorldTransform{0, 2, 2}, PenOf(pen), Lines({{2, -9}, {2, 9}}));
  };
  EXPECT_EQ(upright({.width = 2}), "..####..");
  EXPECT_EQ(upright({.unit = ep::UnitType::kPixel, .width = 2}), "...##...");
  EXPECT_EQ(upright({.unit = ep::UnitType::kPoint, .width = 4.5}), ".######.");
  EXPECT_EQ(upright({.flags = ep::kPenTransform, .width = 1, .transform = {3, 0, 0, 1}}),
            ".######.");
}

TEST(PlusPens, NoLineIsThinnerThanAPixel) {
  for (const float width : {0.0F, 0.01F, std::numeric_limits<float>::quiet_NaN()}) {
    EXPECT_EQ(PlusScene(3, 1, PenOf({.width = width}), Lines({{1.5, -9}, {1.5, 9}})), ".#.");
    EXPECT_EQ(PlusScene(3, 1, kSmoothing, PenOf({.width = width}), Lines({{1.5, -9}, {1.5, 9}})),
              ".#.");
  }
}

}  // namespace
}  // namespace emflint::test::plus
