#include "validator/playback/gdi/device_context.h"

#include <gtest/gtest.h>

#include <vector>

#include "tests/raster/sketch.h"
#include "validator/playback/gdi/object_table.h"
#include "validator/playback/gdi/shapes.h"

namespace emflint::gdi {
namespace {

constexpr ColorRef kRedRef = 0x0000FF;

// A context in the compatible mode, as a WMF has, with a red brush. The advanced mode is covered by
// the tests of EMF replay.
struct CompatibleSheet {
  CompatibleSheet(int32_t width, int32_t height, const Limits& limits = {})
      : budget(limits), canvas(raster::Image(width, height, raster::kWhite), budget), dc(canvas) {
    dc.Select(MakeObject(Brush::Solid(kRedRef)));
  }
  std::string Pixels() const { return Sketch(canvas.image()); }

  Budget budget;
  raster::Canvas canvas;
  DeviceContext dc;
};

TEST(Mapping, MetricModesFollowTheReferenceDevice) {
  const struct {
    MapMode mode;
    double units_per_inch;
  } cases[] = {{MapMode::kLoMetric, 254},
               {MapMode::kHiMetric, 2540},
               {MapMode::kLoEnglish, 100},
               {MapMode::kHiEnglish, 1000},
               {MapMode::kTwips, 1440}};
  for (const auto& [mode, units] : cases) {
    Mapping mapping({.pixels = {1000, 2000}, .millimeters = {254, 254}});
    mapping.SetMode(mode);
    EXPECT_TRUE(mapping.SetWindowExtent({0, 5}));
    EXPECT_EQ(Round(mapping.LogicalToDevice().Apply({units, units})),
              (raster::IntPoint{100, -200}));
  }
}

TEST(Mapping, IsotropicShrinksTheLongerSideOfTheViewport) {
  Mapping mapping;
  mapping.SetMode(MapMode::kIsotropic);
  mapping.SetWindowExtent({10, 10});
  mapping.SetViewportExtent({-300, 100});
  EXPECT_EQ(mapping.viewport_extent(), (raster::Point{-100, 100}));
}

TEST(Mapping, RefusesZeroExtents) {
  Mapping mapping;
  mapping.SetMode(MapMode::kAnisotropic);
  mapping.SetWindowExtent({7, 9});
  EXPECT_FALSE(mapping.SetWindowExtent({0, 1}));
  EXPECT_FALSE(mapping.ScaleWindowExtent({1, 1}, {0, 1}));
  EXPECT_FALSE(mapping.ScaleWindowExtent({1, 1}, {8, 1}));
  EXPECT_TRUE(mapping.ScaleWindowExtent({1, 2}, {2, 1}));
  EXPECT_EQ(mapping.window_extent(), (raster::Point{3, 18}));
}

TEST(ObjectTable, AddTakesTheLowestFreeSlot) {
  Budget budget;
  ObjectTable table(budget);
  for (int i = 0; i < 3; ++i) table.Add({});
  table.Remove(2);
  table.Remove(0);
  table.Remove(0);
  table.Add(MakeObject(Pen{}));
  table.Add(MakeObject(Brush{}));
  table.Add(MakeObject(Font{}));
  EXPECT_TRUE(ObjectAs<const Pen>(table.Get(0)));
  EXPECT_TRUE(ObjectAs<const Brush>(table.Get(2)));
  EXPECT_TRUE(ObjectAs<const Font>(table.Get(3)));
  EXPECT_FALSE(ObjectAs<const Font>(table.Get(0xFFFFFFFF)));
}

TEST(ObjectTable, PatternsShareOneLimit) {
  Budget budget(Limits{.bitmap_pixels = 100});
  ObjectTable table(budget);
  const Object brush = MakeObject(Brush::FromPattern(raster::Image(8, 8, raster::kBlack)));
  table.Put(1, brush);
  table.Put(1, brush);
  EXPECT_FALSE(budget.exhausted());
  table.Put(2, brush);
  EXPECT_TRUE(budget.exhausted());
}

TEST(CompatibleMode, RectanglesLeaveOutRightAndBottomEdges) {
  CompatibleSheet sheet(5, 4);
  Rectangle(sheet.dc, {4, 3, 0, 0});
  EXPECT_EQ(sheet.Pixels(), "####. #RR#. ####. .....");
}

TEST(CompatibleMode, ANullPenTakesAnotherPixel) {
  CompatibleSheet sheet(5, 4);
  sheet.dc.Select(StockObject(Stock::kNullPen));
  Rectangle(sheet.dc, {0, 0, 4, 3});
  EXPECT_EQ(sheet.Pixels(), "RRR.. RRR.. ..... .....");
}

TEST(CompatibleMode, ArcsIgnoreAMirroredAxis) {
  CompatibleSheet sheet(5, 5);
  sheet.dc.ChangeMapping([](Mapping& m) {
    m.SetMode(MapMode::kAnisotropic);
    m.SetViewportExtent({1, -1});
  });
  Arc(sheet.dc, ArcKind::kArc, {0, 0, 5, -5}, {9, -2.5}, {-9, -2.5});
  EXPECT_EQ(sheet.Pixels(), ".###. #...# ....# ..... .....");
}

TEST(CompatibleMode, APenTakesItsWidthFromTheXAxis) {
  CompatibleSheet sheet(4, 5);
  sheet.dc.ChangeMapping([](Mapping& m) {
    m.SetMode(MapMode::kAnisotropic);
    m.SetViewportExtent({3, 1});
  });
  sheet.dc.Select(MakeObject(Pen::FromLogPen(0, 1, kBlackRef)));
  sheet.dc.MoveTo({-5, 2});
  LineTo(sheet.dc, {5, 2});
  EXPECT_EQ(sheet.Pixels(), ".... #### #### #### ....");
}

TEST(DeviceContext, RestoresByRelativeAndAbsoluteLevel) {
  CompatibleSheet sheet(1, 1);
  for (uint32_t i = 1; i <= 4; ++i) {
    sheet.dc.attributes().text_align = i;
    sheet.dc.Save();
  }
  const std::pair<int32_t, uint32_t> steps[] = {{0, 4},  {5, 4}, {INT32_MIN, 4},
                                                {-2, 3}, {1, 1}, {-1, 1}};
  for (const auto& [level, align] : steps) {
    sheet.dc.Restore(level);
    EXPECT_EQ(sheet.dc.attributes().text_align, align) << level;
  }
}

TEST(DeviceContext, SavedStatesAndTheirPathsAreLimited) {
  CompatibleSheet deep(1, 1, {.saved_states = 2});
  for (int i = 0; i < 3; ++i) {
    EXPECT_FALSE(deep.budget.exhausted());
    deep.dc.Save();
  }
  EXPECT_TRUE(deep.budget.exhausted());

  CompatibleSheet heavy(1, 1, {.path_points = 10});
  heavy.dc.BeginPath();
  Rectangle(heavy.dc, {0, 0, 4, 4});
  for (int i = 0; i < 3; ++i) heavy.dc.Save();
  EXPECT_TRUE(heavy.budget.exhausted());
}

TEST(DeviceContext, NothingEscapesTheClipOfThePlacement) {
  Budget budget;
  raster::Canvas canvas(raster::Image(4, 1, raster::kWhite), budget);
  DeviceContext dc(canvas, {.clip = raster::Region({1, 0, 3, 1})});
  dc.CombineClip(raster::RegionOp::kReplace, raster::Region::Everything());
  dc.ResetClip();
  LineTo(dc, {4, 0});
  EXPECT_EQ(Sketch(canvas.image()), ".##.");
}

TEST(DeviceContext, AnUnknownBrushOrFigureCountsAsInk) {
  CompatibleSheet sheet(4, 4);
  FillRegion(sheet.dc, raster::Region({0, 0, 2, 2}), Brush::FromPattern(std::nullopt));
  EXPECT_TRUE(sheet.canvas.TakeFacts().unseen_ink);
  sheet.dc.BeginPath();
  sheet.dc.AssumeFigure();
  sheet.dc.EndPath();
  sheet.dc.PaintPath(true, false);
  EXPECT_TRUE(sheet.canvas.TakeFacts().unknown_ink);
  EXPECT_FALSE(sheet.dc.TakeIncidents().empty_path);
}

}  // namespace
}  // namespace emflint::gdi
