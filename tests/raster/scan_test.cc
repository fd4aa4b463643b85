#include <gtest/gtest.h>

#include <limits>
#include <numbers>
#include <random>
#include <vector>

#include "tests/raster/sketch.h"
#include "validator/raster/fill.h"
#include "validator/raster/hairline.h"
#include "validator/raster/stroke.h"

namespace emflint::raster {
namespace {

constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();
constexpr IntRect kScanWindow = {0, 0, 768, 768};

Path PathThrough(const std::vector<Point>& points, bool closed = false) {
  Path path;
  path.AddPolyline(points);
  if (closed) path.Close();
  return path;
}

std::string Filled(const Path& path, const IntRect& window, FillRule rule = FillRule::kNonZero) {
  Budget budget;
  return Sketch(ScanFill(path, rule, window, budget), window);
}

std::string Hairline(const Path& path, const IntRect& window, const HairlineStyle& style = {}) {
  Budget budget;
  return Sketch(ScanHairline(path, style, window, budget), window);
}

std::string Stroked(const Path& path, const IntRect& window, const StrokeStyle& style) {
  Budget budget;
  return Filled(Widen(path, style, window, budget), window);
}

double CoveredArea(const Path& path) {
  Budget budget;
  double area = 0;
  for (const Span& span : ScanFillSmooth(path, FillRule::kNonZero, kScanWindow, budget).spans) {
    area += (span.right - span.left) * span.coverage / 255.0;
  }
  return area;
}

std::vector<Point> RandomPoints(std::mt19937& random, size_t count) {
  std::vector<Point> points(count);
  for (Point& p : points) p = {random() % 176 / 4.0 - 6, random() % 176 / 4.0 - 6};
  return points;
}

TEST(Geometry, ConvertsEveryNumberToAnInteger) {
  EXPECT_EQ(RoundToInt(kNotANumber), 0);
  EXPECT_EQ(RoundToInt(1e300), kMaxCoordinate);
  EXPECT_EQ(CeilToInt(-1e300), -kMaxCoordinate);
  EXPECT_EQ(RoundToInt(-2.5), -2);
  EXPECT_EQ(FloorToInt(-2.1), -3);
  EXPECT_EQ(FloorMod(-1, 8), 7);
}

TEST(Geometry, ComposesAndInvertsMatrices) {
  const Matrix m = Matrix::Scaling(2, 4).Then(Matrix::Translation(1, 1));
  EXPECT_EQ(m.Apply({1, 1}), (Point{3, 5}));
  EXPECT_EQ(m.Inverse().value_or(Matrix{}).Apply({3, 5}), (Point{1, 1}));
  EXPECT_FALSE((Matrix{1, 2, 2, 4, 0, 0}.Inverse()));
  EXPECT_FALSE(Matrix::Translation(kNotANumber, 0).Inverse());
}

TEST(Fill, KeepsLeftAndTopEdgesOnly) {
  EXPECT_EQ(Filled(PathThrough({{1, 1}, {3, 1}, {3, 3}, {1, 3}}), {0, 0, 4, 4}),
            ".... .##. .##. ....");
  EXPECT_EQ(Filled(PathThrough({{0, 0}, {4, 0}, {0, 4}}), {0, 0, 5, 4}), "####. ###.. ##... #....");
}

TEST(Fill, AgreesWithCountingCrossingsAtEachPixel) {
  std::mt19937 random(1);
  for (int round = 0; round < 60; ++round) {
    const std::vector<Point> points = RandomPoints(random, 3 + round % 20);
    const FillRule rule = round % 2 == 0 ? FillRule::kEvenOdd : FillRule::kNonZero;
    Image expected(32, 32, kWhite);
    for (int i = 0; i < 32 * 32; ++i) {
      const Point p = ToPoint({i % 32, i / 32});
      int winding = 0;
      Point a = points.back();
      for (const Point b : points) {
        if (a.y <= p.y && p.y < b.y && Cross(b - a, p - a) <= 0) ++winding;
        if (b.y <= p.y && p.y < a.y && Cross(b - a, p - a) >= 0) --winding;
        a = b;
      }
      if ((rule == FillRule::kEvenOdd ? winding % 2 : winding) != 0) expected.pixels()[i] = kBlack;
    }
    ASSERT_EQ(Filled(PathThrough(points), expected.bounds(), rule), Sketch(expected)) << round;
  }
}

TEST(Fill, SmoothCoverageIsTheAreaInside) {
  Path half;
  half.AddRect({0, -0.5, 2.5, 0.5});
  Budget budget;
  EXPECT_EQ(ScanFillSmooth(half, FillRule::kEvenOdd, kScanWindow, budget).spans,
            (std::vector<Span>{{0, 0, 1, 128}, {0, 1, 3, 255}}));
  Path disc;
  disc.AddEllipse({10.3, 10.7, 210.3, 210.7});
  EXPECT_NEAR(CoveredArea(disc), std::numbers::pi * 100 * 100, 50);
}

TEST(Fill, GiantFiguresCostNoMoreThanTheWindow) {
  Path giant;
  giant.AddEllipse({-4e8, -4e8, 4e8, 4e8});
  Budget budget(Limits{.work = 400'000});
  const Shape shape = ScanFill(giant, FillRule::kNonZero, kScanWindow, budget);
  EXPECT_EQ(shape.spans.size(), 768);
  EXPECT_EQ(shape.extent.right, 400'000'000);
}

TEST(Fill, StopsAtTheBudgetBeforeScanningManyEdges) {
  Path comb;
  for (int i = 0; i < 5000; ++i) comb.LineTo({i / 7.0, i % 2 * 768.0});
  Budget budget(Limits{.work = 1'000'000});
  EXPECT_TRUE(ScanFill(comb, FillRule::kEvenOdd, kScanWindow, budget).spans.empty());
  EXPECT_TRUE(budget.exhausted());
}

TEST(Hairline, LeavesOutTheLastPixel) {
  EXPECT_EQ(Hairline(PathThrough({{1, 0}, {4, 0}}), {0, 0, 6, 1}), ".###..");
  EXPECT_EQ(Hairline(PathThrough({{4, 0}, {1, 0}}), {0, 0, 6, 1}), "..###.");
  EXPECT_EQ(Hairline(PathThrough({{1, 0}, {4, 0}}), {0, 0, 6, 1}, {.last_pixel = true}), ".####.");
  EXPECT_EQ(Hairline(PathThrough({{0, 0}, {2, 0}, {2, 2}}, true), {0, 0, 3, 3}), "### .## ..#");
}

TEST(Hairline, BreaksTiesUpwardAndLeftwardInBothDirections) {
  EXPECT_EQ(Hairline(PathThrough({{0, 0}, {4, 2}}), {0, 0, 5, 3}), "##... ..##. .....");
  EXPECT_EQ(Hairline(PathThrough({{4, 2}, {0, 0}}), {0, 0, 5, 3}), ".#... ..##. ....#");
  EXPECT_EQ(Hairline(PathThrough({{0, 0}, {1, 2}}), {0, 0, 2, 3}), "#. #. ..");
}

TEST(Hairline, LightsAPixelOnLeavingItsDiamond) {
  EXPECT_EQ(Hairline(PathThrough({{0.25, 0}, {2.75, 0}}), {0, 0, 4, 1}), "###.");
  EXPECT_EQ(Hairline(PathThrough({{0.75, 0}, {2.25, 0}}), {0, 0, 4, 1}), ".#..");
}

TEST(Hairline, KeepsItsDashesInStepFromFarAway) {
  const std::vector<double> dashes = {2, 1};
  const IntRect window = {0, 0, 7, 1};
  Budget budget(Limits{.work = 1000});
  Shape gaps;
  const Shape line = ScanHairline(PathThrough({{-300'000'001, 0}, {3e8, 0}}), {.dashes = dashes},
                                  window, budget, &gaps);
  EXPECT_EQ(Sketch(line, window), "#.##.##");
  EXPECT_EQ(Sketch(gaps, window), ".#..#..");
}

TEST(Hairline, AScribbleTakesBoundedMemory) {
  Path scribble;
  for (int i = 0; i < 9000; ++i) scribble.LineTo({i % 2 * 3.0, i % 2 * 3.0});
  Budget budget;
  const Shape shape = ScanHairline(scribble, {}, {0, 0, 4, 4}, budget);
  EXPECT_LT(shape.spans.size(), 5000);
  EXPECT_EQ(Sketch(shape, {0, 0, 4, 4}), "#... .#.. ..#. ...#");
}

TEST(Stroke, CapsAndJoinsCoverTheirAreas) {
  const Path corner = PathThrough({{100, 100}, {300, 100}, {300, 300}});
  constexpr double kBody = 2 * 200 * 40 - 20 * 20;  // without the outer corner
  constexpr double kDisc = std::numbers::pi * 20 * 20;
  const struct {
    StrokeStyle style;
    double extra;
  } cases[] = {
      {{.join = LineJoin::kMiter}, 400},
      {{.join = LineJoin::kBevel}, 200},
      {{.join = LineJoin::kRound}, kDisc / 4},
      {{.join = LineJoin::kMiter, .miter_limit = 1.42}, 400},
      {{.join = LineJoin::kMiter, .miter_limit = 1.41}, 200},
      {{.join = LineJoin::kMiterCut, .miter_limit = 1},
       400 - std::pow(20 * std::numbers::sqrt2 - 20, 2)},
      {{.start_cap = LineCap::kSquare}, 400 + 800},
      {{.end_cap = LineCap::kTriangle}, 400 + 400},
      {{.start_cap = LineCap::kRound, .end_cap = LineCap::kRound}, 400 + kDisc},
  };
  for (auto [style, extra] : cases) {
    style.width = 40;
    Budget budget;
    EXPECT_NEAR(CoveredArea(Widen(corner, style, kScanWindow, budget)), kBody + extra, 12) << extra;
  }
}

TEST(Stroke, ARoundPenCoversWhatIsWithinItsRadius) {
  std::mt19937 random(2);
  for (int round = 0; round < 80; ++round) {
    std::vector<Point> points = RandomPoints(random, 2 + round % 6);
    const bool closed = round % 3 == 0;
    const StrokeStyle style = {.width = 2.0 + round % 25,
                               .start_cap = LineCap::kRound,
                               .end_cap = LineCap::kRound,
                               .join = LineJoin::kRound};
    const std::string pixels = Stroked(PathThrough(points, closed), {0, 0, 32, 32}, style);
    if (closed) points.push_back(points.front());
    for (int i = 0; i < 32 * 32; ++i) {
      const Point p = ToPoint({i % 32, i / 32});
      double distance = 1e9;
      for (size_t j = 1; j < points.size(); ++j) {
        const Point along = points[j] - points[j - 1];
        const double t = std::clamp(Dot(p - points[j - 1], along) / Dot(along, along), 0.0, 1.0);
        distance = std::min(distance, Length(points[j - 1] + along * t - p));
      }
      if (std::abs(distance - style.width / 2) < 0.15) continue;
      ASSERT_EQ(pixels[i + i / 32] == '#', distance < style.width / 2) << round << " " << i;
    }
  }
}

TEST(Stroke, CutsDashesFromTheOffsetAndCapsThem) {
  const Path line = PathThrough({{0, 0}, {12, 0}});
  const IntRect window = {0, 0, 14, 1};
  EXPECT_EQ(Stroked(line, window, {.dashes = {3, 2}}), "###..###..##..");
  EXPECT_EQ(Stroked(line, window, {.dashes = {3, 2}, .dash_offset = 2}), "#..###..###...");
  EXPECT_EQ(Stroked(line, window, {.dashes = {2}}), "##..##..##....");
  EXPECT_EQ(Stroked(line, window, {.width = 2, .dash_cap = LineCap::kSquare, .dashes = {0, 5}}),
            "#...##...##...");
  EXPECT_EQ(Stroked(line, window, {.dashes = {0, 0}}), "############..");
}

TEST(Stroke, ThePenTransformShapesWidthAndDashes) {
  EXPECT_EQ(Stroked(PathThrough({{0, 1}, {8, 1}}), {0, 0, 8, 3},
                    {.dashes = {1, 1}, .pen_to_canvas = Matrix::Scaling(3, 2)}),
            "###...## ###...## ........");
}

TEST(Stroke, DashesOnlyNearTheWindow) {
  Budget budget(Limits{.work = 20'000});
  const IntRect window = {0, 0, 8, 1};
  const Path outline =
      Widen(PathThrough({{-4e8 - 0.5, 0}, {4e8, 0}}), {.dashes = {2, 2}}, window, budget);
  EXPECT_EQ(Filled(outline, window), "##..##..");
}

TEST(Stroke, NumbersThatAreNotFiniteLeaveNothing) {
  const Path line = PathThrough({{0, 0}, {4, 0}});
  EXPECT_EQ(Stroked(line, {0, 0, 4, 1}, {.width = kNotANumber}), "....");
  EXPECT_EQ(Stroked(line, {0, 0, 4, 1}, {.pen_to_canvas = Matrix::Scaling(0, 1)}), "....");
  EXPECT_EQ(Stroked(line, {0, 0, 4, 1}, {.dashes = {kNotANumber, 1}}), "####");
}

}  // namespace
}  // namespace emflint::raster
