#include <gtest/gtest.h>

#include "tests/replay/scene.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

// The middle of each side of an ellipse in a 9 by 9 box: right, top, left, bottom.
std::string CompassOf(const auto&... records) {
  const std::string all = Scene(9, 9, records...);
  return {all[4 * 10 + 8], all[4], all[4 * 10], all[8 * 10 + 4]};
}

TEST(Lines, StartAtTheCurrentPositionAndLeaveOutTheLastPixel) {
  EXPECT_EQ(Scene(4, 3, MoveToEx{{1, 0}}, LineTo{{3, 0}}, LineTo{{3, 2}}), ".### ...# ....");
  EXPECT_EQ(Scene(4, 3, MoveToEx{{1, 0}}, PolylineTo{.points = Through({{3, 0}, {3, 2}})},
                  LineTo{{1, 2}}),
            ".### ...# ..##");
  EXPECT_EQ(Scene(4, 1, PolylineTo16{.points = Through16({{2, 0}})}), "##..");
}

TEST(Lines, PolylinesUseThePenButNeitherTheBrushNorThePosition) {
  const File setup = Join({UseBrush({.color = kRedInk}), UsePen({.color = kBlueInk})});
  EXPECT_EQ(Scene(4, 4, setup, Polyline{.points = Through({{1, 0}, {3, 0}, {3, 3}, {0, 3}})},
                  LineTo{{0, 1}}),
            "BBBB ...B ...B .BBB");
  const PolyPolyline two = {.counts = Items<uint32_t>({2, 3}),
                            .points = Through({{2, 0}, {4, 0}, {3, 1}, {3, 3}, {0, 3}})};
  EXPECT_EQ(Scene(4, 4, setup, two, LineTo{{0, 1}}), "B.BB ...B ...B .BBB");
}

TEST(Lines, BeziersTakeThreePointsEach) {
  // The middle of the first curve is (0 + 3 * 0 + 3 * 8 + 8) / 8 across and 6 * 4 / 8 down.
  const File blue = UsePen({.color = kBlueInk});
  const raster::Image whole = Played(
      13, 5, blue,
      PolyBezier{.points = Through({{0, 0}, {0, 4}, {8, 4}, {8, 0}, {9, 0}, {10, 0}, {12, 0}})});
  EXPECT_EQ(whole.at(4, 3), raster::kPureBlue);
  EXPECT_EQ(whole.at(4, 4), raster::kWhite);
  EXPECT_EQ(Sketch(whole).substr(0, 13), "B.......BBBB.");
  EXPECT_EQ(
      Scene(13, 5, blue,
            PolyBezierTo{.points = Through({{0, 4}, {8, 4}, {8, 0}, {9, 0}, {10, 0}, {12, 0}})}),
      Sketch(whole));
  EXPECT_EQ(Scene(13, 5, blue, PolyBezierTo16{.points = Through16({{0, 4}, {8, 4}, {8, 0}})},
                  PolyBezierTo16{.points = Through16({{9, 0}, {10, 0}, {12, 0}})}),
            Sketch(whole));
  EXPECT_EQ(
      Scene(6, 1, MoveToEx{{2, 0}}, PolyBezierTo{.points = Through({{3, 0}, {4, 0}, {5, 0}})}),
      "..###.");
}

TEST(Lines, PointsLeftOverAreIgnored) {
  EXPECT_EQ(
      Scene(5, 2, PolyBezier16{.points = Through16({{0, 0}, {1, 0}, {2, 0}, {3, 0}, {3, 5}})}),
      "###.. .....");
  EXPECT_EQ(Scene(5, 2, PolyBezierTo{.points = Through({{1, 0}, {2, 0}, {3, 0}, {3, 5}})}),
            "###.. .....");
  const Array<PointL> points = Through({{0, 0}, {3, 0}, {3, 5}});
  const Array<uint32_t> two = Items<uint32_t>({2});
  EXPECT_EQ(Scene(5, 2, PolyPolyline{.counts = two, .points = points}), "###.. .....");
  EXPECT_EQ(Scene(5, 2, PolyPolygon{.counts = two, .points = points}), "####. .....");
  constexpr uint64_t kCount = 24;
  EXPECT_EQ(Scene(5, 2, PokeAt(Encode(Polyline{.points = points}), kCount, 2)), "###.. .....");
  EXPECT_EQ(Scene(5, 2, PokeAt(Encode(PolylineTo{.points = points}), kCount, 2)), "###.. .....");
  EXPECT_EQ(Scene(5, 2, PokeAt(Encode(Polygon{.points = points}), kCount, 2)), "####. .....");
}

TEST(Lines, PolyDrawMovesDrawsAndCloses) {
  using enum PointType;
  const PolyDraw figure = {
      .points = Through({{1, 0}, {3, 0}, {3, 1}, {3, 1}, {3, 2}}),
      .types = Items({kMoveTo, kLineTo, kBezierTo, kBezierTo, kBezierToAndClose})};
  EXPECT_EQ(Scene(4, 3, figure, LineTo{{-1, 0}}), "#### ..## ...#");
}

TEST(Polygons, AreClosedOutlinedAndFilled) {
  const File setup = Join({UseBrush({.color = kRedInk}), UsePen({.color = kBlueInk})});
  const Array<PointL> square = Through({{0, 0}, {3, 0}, {3, 2}, {0, 2}});
  EXPECT_EQ(Scene(5, 3, setup, Polygon{.points = square}), "BBBB. BRRB. BBBB.");
  EXPECT_EQ(Scene(5, 3, setup, PolyPolygon{.counts = Items<uint32_t>({4}), .points = square}),
            "BBBB. BRRB. BBBB.");
  const PolyPolygon two = {
      .counts = Items<uint32_t>({4, 4}),
      .points = Through({{0, 0}, {2, 0}, {2, 2}, {0, 2}, {4, 0}, {6, 0}, {6, 2}, {4, 2}})};
  EXPECT_EQ(Scene(7, 3, setup, two), "BBB.BBB BRB.BRB BBB.BBB");
}

TEST(Polygons, FollowTheFillMode) {
  const auto overlapping = [](PointS second, PointS fourth) {
    return PolyPolygon16{
        .counts = Items<uint32_t>({4, 4}),
        .points = Through16({{0, 0}, {4, 0}, {4, 1}, {0, 1}, {2, 0}, second, {6, 1}, fourth})};
  };
  const SetPolyFillMode winding = {common::PolygonFillMode::kWinding};
  EXPECT_EQ(Scene(7, 1, FillWith(kRedInk), overlapping({6, 0}, {2, 1})), "RR..RR.");
  EXPECT_EQ(Scene(7, 1, FillWith(kRedInk), winding, overlapping({6, 0}, {2, 1})), "RRRRRR.");
  EXPECT_EQ(Scene(7, 1, FillWith(kRedInk), winding, overlapping({2, 1}, {6, 0})), "RR..RR.");

  const Polygon star = {.points = Through({{10, 0}, {16, 19}, {0, 7}, {20, 7}, {4, 19}})};
  EXPECT_EQ(Played(20, 20, FillWith(kRedInk), star).at(10, 10), raster::kWhite);
  EXPECT_EQ(Played(20, 20, FillWith(kRedInk), star).at(10, 4), raster::kPureRed);
  EXPECT_EQ(Played(20, 20, FillWith(kRedInk), winding, star).at(10, 10), raster::kPureRed);
}

TEST(Boxes, IncludeRightAndBottomEdgesUnlessThePenIsNull) {
  EXPECT_EQ(Scene(5, 4, UseBrush({.color = kRedInk}), Rectangle{{0, 0, 3, 2}}),
            "####. #RR#. ####. .....");
  EXPECT_EQ(Scene(5, 4, FillWith(kRedInk), Rectangle{{0, 0, 3, 2}}), "RRR.. RRR.. ..... .....");
}

TEST(Boxes, EllipsesAndRoundedCornersTouchTheirBox) {
  const File red = UseBrush({.color = kRedInk});
  EXPECT_EQ(Scene(5, 5, red, Ellipse{{0, 0, 4, 4}}), ".###. #RRR# #RRR# #RRR# .###.");
  EXPECT_EQ(Scene(8, 5, red, RoundRect{{0, 0, 7, 4}, {4, 4}}),
            ".######. #RRRRRR# #RRRRRR# #RRRRRR# .######.");
  EXPECT_EQ(Scene(5, 5, red, RoundRect{{0, 0, 4, 4}, {99, 99}}),
            Scene(5, 5, red, Ellipse{{0, 0, 4, 4}}));
}

TEST(Arcs, RunCounterclockwiseInWorldSpaceUnlessToldOtherwise) {
  const Arc over_the_top = {{0, 0, 8, 8}, {8, 0}, {0, 0}};
  EXPECT_EQ(CompassOf(over_the_top), ".#..");
  EXPECT_EQ(CompassOf(SetArcDirection{ArcDirection::kClockwise}, over_the_top), "#.##");
  EXPECT_EQ(CompassOf(SetWorldTransform{{1, 0, 0, -1, 0, 8}}, over_the_top), "...#");
  EXPECT_EQ(CompassOf(SetWorldTransform{{0, 1, -1, 0, 8, 0}}, over_the_top), "#...");
  EXPECT_EQ(CompassOf(Arc{{0, 0, 8, 8}, {8, 0}, {8, 0}}), "####");
}

TEST(Arcs, ChordsAndPiesAreClosedAndFilled) {
  const File red = UseBrush({.color = kRedInk});
  EXPECT_EQ(Scene(5, 5, red, Chord{{0, 0, 4, 4}, {9, 2}, {-9, 2}}),
            ".###. #RRR# ##### ..... .....");
  EXPECT_EQ(Scene(5, 5, red, Pie{{0, 0, 4, 4}, {9, 2}, {2, -9}}), "..##. ..#R# ..### ..... .....");
}

TEST(Arcs, ArcToAndAngleArcJoinAndMoveThePosition) {
  const std::string expected = "####... ....#.. ....### ....... .......";
  EXPECT_EQ(Scene(7, 5, MoveToEx{{6, 2}}, ArcTo{{0, 0, 4, 4}, {9, 2}, {2, -9}}, LineTo{{-1, 0}}),
            expected);
  EXPECT_EQ(Scene(7, 5, MoveToEx{{6, 2}}, AngleArc{{2, 2}, 2, 0, 90}, LineTo{{-1, 0}}), expected);
  EXPECT_EQ(CompassOf(MoveToEx{{8, 4}}, AngleArc{{4, 4}, 4, 0, -400}), "####");
}

TEST(Areas, SetPixelAndFloodFill) {
  const File walls = RecordsOf(SetPixelV{{1, 0}, kGreenInk}, SetPixelV{{4, 0}, kBlueInk});
  EXPECT_EQ(Scene(6, 1, walls, FillWith(kRedInk), ExtFloodFill{{2, 0}, kBlueInk}), "RRRRB.");
  EXPECT_EQ(Scene(6, 1, walls, FillWith(kRedInk),
                  ExtFloodFill{{2, 0}, {255, 255, 255}, common::FloodFillMode::kSurface}),
            ".GRRB.");
}

TEST(Areas, RegionsArePaintedFramedAndInverted) {
  const RegionData two = RegionOfRects({{0, 0, 1, 1}, {2, 0, 4, 1}});
  EXPECT_EQ(Scene(5, 1, FillWith(kRedInk), PaintRgn{.region = two}), "R.RR.");
  EXPECT_EQ(Scene(5, 1, FillWith(kRedInk), FillRgn{.brush = kBlackBrush, .region = two}), "#.##.");
  EXPECT_EQ(Scene(5, 1, SetPixelV{{2, 0}}, SetPixelV{{3, 0}, kRedInk}, InvertRgn{.region = two}),
            "#..C.");
  EXPECT_EQ(Scene(6, 4, FrameRgn{.width = 2, .height = 1, .region = RegionOfRects({{0, 0, 5, 3}})}),
            "#####. ##.##. #####. ......");
}

TEST(Gradients, RectanglesBlendAlongOneAxisAndIgnoreAlpha) {
  GradientFill fill = {
      .vertices = Items<TriVertex>({{0, 0, 0, 0xC800, 0, 0}, {4, 4, 0xC800, 0, 0, 0x1234}}),
      .rectangles = Items<GradientRectangle>({{0, 1}})};
  const raster::Image across = Played(5, 5, fill);
  fill.mode = GradientMode::kRectVertical;
  const raster::Image down = Played(5, 5, fill);
  for (int32_t i = 0; i < 4; ++i) {
    EXPECT_EQ(across.at(i, 3), raster::Rgb(50 * i, 200 - 50 * i, 0));
    EXPECT_EQ(down.at(3, i), raster::Rgb(50 * i, 200 - 50 * i, 0));
  }
  EXPECT_EQ(across.at(4, 0), raster::kWhite);
}

TEST(Gradients, TrianglesBlendTheirThreeCorners) {
  const raster::Image image = Played(
      9, 9,
      GradientFill{
          .mode = GradientMode::kTriangle,
          .vertices = Items<TriVertex>({{0, 0, 0x8000}, {8, 0, 0, 0x8000}, {0, 8, 0, 0, 0x8000}}),
          .triangles = Items<GradientTriangle>({{0, 1, 2}})});
  EXPECT_EQ(image.at(2, 4), raster::Rgb(32, 32, 64));
  EXPECT_EQ(image.at(5, 5), raster::kWhite);
}

// An open figure of three sides.
File CupPath(const auto&... more) {
  return RecordsOf(BeginPath{}, LineTo{{0, 2}}, PolylineTo{.points = Through({{3, 2}, {3, 0}})},
                   more..., EndPath{});
}

TEST(Paths, DrawNothingUntilPaintedAndAreThenUsedUp) {
  const File red = UseBrush({.color = kRedInk});
  EXPECT_EQ(Scene(4, 3, CupPath()), ".... .... ....");
  EXPECT_EQ(Scene(4, 3, CupPath(), StrokePath{}), "#... #..# ####");
  EXPECT_EQ(Scene(4, 3, CupPath(CloseFigure{}), StrokePath{}), "#### #..# ####");
  EXPECT_EQ(Scene(4, 3, red, CupPath(), FillPath{}, StrokePath{}), "RRR. RRR. ....");
  EXPECT_EQ(Scene(4, 3, red, CupPath(), FlattenPath{}, StrokeAndFillPath{}), "#### #RR# ####");
  EXPECT_EQ(Scene(4, 3, CupPath(), AbortPath{}, StrokePath{}), ".... .... ....");
}

TEST(Paths, WideningGivesTheAreaOfThePen) {
  const File path = RecordsOf(BeginPath{}, MoveToEx{{1, 1}}, LineTo{{4, 1}}, EndPath{});
  EXPECT_EQ(Scene(5, 3, UseBrush({.color = kRedInk}), UseExtPen({.style = {0x10200}, .width = 2}),
                  path, WidenPath{}, FillPath{}),
            ".RRR. .RRR. .....");
}

}  // namespace
}  // namespace emflint::test
