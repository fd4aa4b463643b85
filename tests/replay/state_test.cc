#include <gtest/gtest.h>

#include "tests/replay/scene.h"
#include "validator/playback/emf/player.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

using common::MapMode;

// Where a logical point lands in a picture of 16 by 16 pixels; (-1, -1) if outside.
std::pair<int, int> Landing(PointL point, const auto&... records) {
  const size_t at = Scene(16, 16, records..., SetPixelV{point}).find('#');
  return at == std::string::npos ? std::pair(-1, -1) : std::pair<int, int>(at % 17, at / 17);
}

// What the clip lets through of a row of six pixels.
std::string ClipRow(const auto&... records) {
  return Scene(6, 1, records..., FillWith({}), kWholeScene);
}

TEST(Coordinates, PassThroughWindowAndViewport) {
  const File mapping =
      RecordsOf(SetMapMode{MapMode::kAnisotropic}, SetWindowOrgEx{{100, 200}},
                SetWindowExtEx{{10, -20}}, SetViewportOrgEx{{1, 2}}, SetViewportExtEx{{4, 4}});
  EXPECT_EQ(Landing({110, 160}, mapping), std::pair(5, 10));
  EXPECT_EQ(Landing({110, 160}, mapping, ScaleViewportExtEx{3, 1, 1, 2}), std::pair(13, 6));
  EXPECT_EQ(Landing({110, 160}, mapping, ScaleWindowExtEx{2, 1, 4, 1}), std::pair(3, 4));
}

TEST(Coordinates, FixedModesKeepTheirScale) {
  const File attempts = RecordsOf(SetWindowExtEx{{7, 7}}, SetViewportExtEx{{2, 3}},
                                  ScaleViewportExtEx{3, 1, 3, 1}, ScaleWindowExtEx{2, 1, 2, 1});
  EXPECT_EQ(Landing({3, 4}, attempts), std::pair(3, 4));
  // The device has four pixels to a millimetre.
  EXPECT_EQ(Landing({10, -20}, SetMapMode{MapMode::kLoMetric}, attempts), std::pair(4, 8));
  EXPECT_EQ(Landing({144, -144}, SetMapMode{MapMode::kTwips}), std::pair(10, 10));
}

TEST(Coordinates, IsotropicUnitsStayEqual) {
  const File square = RecordsOf(SetMapMode{MapMode::kIsotropic}, SetWindowExtEx{{100, 100}},
                                SetViewportExtEx{{15, 10}});
  EXPECT_EQ(Landing({100, 100}, square), std::pair(10, 10));
  EXPECT_EQ(Landing({100, 100}, square, SetWindowExtEx{{200, 100}}), std::pair(5, 5));
}

TEST(Coordinates, TheWorldTransformIsModifiedOnEitherSide) {
  const SetWorldTransform twice = {{2, 0, 0, 2}};
  const XForm shift = {.dx = 3};
  EXPECT_EQ(Landing({1, 1}, twice, ModifyWorldTransform{shift, TransformMode::kLeftMultiply}),
            std::pair(8, 2));
  EXPECT_EQ(Landing({1, 1}, twice, ModifyWorldTransform{shift, TransformMode::kRightMultiply}),
            std::pair(5, 2));
  EXPECT_EQ(Landing({1, 1}, twice, ModifyWorldTransform{shift, TransformMode::kSet}),
            std::pair(4, 1));
  EXPECT_EQ(Landing({1, 1}, twice, ModifyWorldTransform{shift, TransformMode::kIdentity}),
            std::pair(1, 1));
}

TEST(Coordinates, RightToLeftLayoutMirrorsAndIsIsotropic) {
  EXPECT_EQ(Landing({2, 3}, SetLayout{1}), std::pair(13, 3));
  EXPECT_EQ(Landing({2, 3}, SetLayout{1}, SetViewportExtEx{{2, 5}}), std::pair(11, 6));
  EXPECT_EQ(Landing({2, 3}, SetLayout{1}, SetLayout{0}), std::pair(2, 3));
}

TEST(Coordinates, TheFrameAndNotTheBoundsFillsThePicture) {
  Header header = HeaderFor(99, 99);
  header.frame = {250, 500, 300, 525};
  const File file = EmfWith(header, FillWith({}), Rectangle{{11, 20, 12, 21}});
  EXPECT_EQ(Sketch(Render(file)), ".#");
  EXPECT_EQ(Sketch(Render(file, {.width = 4})), "..## ..##");
  EXPECT_EQ(Sketch(Render(file, {.width = 6, .height = 1})), "...###");
}

TEST(SavedStates, RestoringDiscardsLaterOnes) {
  const File stack =
      RecordsOf(SetViewportOrgEx{{1, 0}}, SaveDc{}, SetViewportOrgEx{{2, 0}}, SaveDc{},
                SetViewportOrgEx{{3, 0}}, SaveDc{}, SetViewportOrgEx{{4, 0}});
  EXPECT_EQ(Landing({}, stack, RestoreDc{-1}).first, 3);
  EXPECT_EQ(Landing({}, stack, RestoreDc{-2}).first, 2);
  EXPECT_EQ(Landing({}, stack, RestoreDc{-2}, RestoreDc{-1}).first, 1);
  EXPECT_EQ(Landing({}, stack, RestoreDc{-4}, RestoreDc{1}).first, 4);
  EXPECT_EQ(ClipRow(SaveDc{}, IntersectClipRect{}, RestoreDc{}), "######");
}

TEST(Clipping, RectanglesLeaveOutRightAndBottomEdges) {
  EXPECT_EQ(Scene(4, 2, IntersectClipRect{{1, 0, 3, 1}}, FillWith({}), kWholeScene), ".##. ....");
  EXPECT_EQ(Scene(4, 2, ExcludeClipRect{{1, 0, 3, 1}}, FillWith({}), kWholeScene), "#..# ####");
}

TEST(Clipping, RegionsAndPathsCombineInFiveModes) {
  const char* const expected[] = {"..#...", "#####.", "##.##.", "##....", "..###."};
  const IntersectClipRect first = {{0, 0, 3, 1}};
  const File path = RecordsOf(BeginPath{}, Rectangle{{2, 0, 5, 1}}, EndPath{});
  for (uint32_t i = 0; i < 5; ++i) {
    const RegionMode mode{i + 1};
    EXPECT_EQ(
        ClipRow(first, ExtSelectClipRgn{.mode = mode, .region = RegionOfRects({{2, 0, 5, 1}})}),
        expected[i]);
    EXPECT_EQ(ClipRow(first, path, SelectClipPath{mode}), expected[i]);
  }
}

TEST(Clipping, CopyingNoRegionRestoresTheDefault) {
  EXPECT_EQ(ClipRow(IntersectClipRect{}, ExtSelectClipRgn{.has_region = false}), "######");
  EXPECT_EQ(ClipRow(ExtSelectClipRgn{}), "......");
}

TEST(Clipping, RegionsAreInDeviceUnitsAndOffsetsInLogicalOnes) {
  const File clip = RecordsOf(SetWorldTransform{{2, 0, 0, 2}},
                              ExtSelectClipRgn{.region = RegionOfRects({{1, 0, 3, 1}})});
  EXPECT_EQ(ClipRow(clip), ".##...");
  EXPECT_EQ(ClipRow(clip, OffsetClipRgn{{1, 0}}), "...##.");
}

TEST(Clipping, TheMetaregionOutlastsTheClip) {
  const File meta = RecordsOf(IntersectClipRect{{1, 0, 5, 1}}, SetMetaRgn{});
  EXPECT_EQ(ClipRow(meta, ExtSelectClipRgn{.has_region = false}), ".####.");
  EXPECT_EQ(ClipRow(meta, ExtSelectClipRgn{.region = RegionOfRects({{3, 0, 9, 1}})}), "...##.");
  EXPECT_EQ(ClipRow(meta, ExcludeClipRect{{2, 0, 3, 1}}, SetMetaRgn{},
                    ExtSelectClipRgn{.has_region = false}),
            ".#.##.");
}

TEST(Clipping, ARectangleTurnsWithTheWorld) {
  EXPECT_EQ(Scene(5, 4, SetWorldTransform{{1, 1, -1, 1, 2, 0}}, IntersectClipRect{{0, 0, 2, 2}},
                  FillWith({}), kWholeScene),
            "..... .##.. ####. .##..");
}

TEST(NestedEmf, IsLaidOverAnAreaAndKeptInItsClip) {
  Budget budget;
  raster::Canvas canvas(raster::Image(8, 1, raster::kWhite), budget);
  const File file = EmfWith(HeaderFor(2, 1), FillWith(kRedInk), Rectangle{{1, 0, 9, 1}});
  EXPECT_TRUE(
      PlayMetafile(file, canvas, {4, 0, 0, 1, 2, 0}, raster::Region({0, 0, 7, 1}), nullptr));
  EXPECT_EQ(Sketch(canvas.image()), "....RRR.");
  EXPECT_FALSE(PlayMetafile(Encode(SaveDc{}), canvas, {}, raster::Region::Everything(), nullptr));
}

// `record` with `extra` more bytes, and 0xFF in those and in its last `padding` ones.
File Soiled(const File& record, size_t padding, size_t extra = 8) {
  File soiled = Resized(record, record.size() + extra);
  std::fill_n(soiled.rbegin(), padding + extra, 0xFF);
  return soiled;
}

TEST(IgnoredBytes, PaddingAndExtraDataInEachKindOfRecord) {
  const Array<uint8_t> odd = Items<uint8_t>({1});
  const PolyDraw line = {.points = Through({{3, 0}}), .types = Items({PointType::kLineTo})};
  const GradientFill blue = {
      .vertices = Items<TriVertex>({{3, 0, 0, 0, 0xFF00}, {4, 1, 0, 0, 0xFF00}}),
      .rectangles = Items<GradientRectangle>({{0, 1}})};
  const File file =
      Join({Soiled(Encode(HeaderFor(6, 1)), 0), Soiled(Encode(Comment{.data = odd}), 3),
            Soiled(Encode(CommentPublic{.data = odd}), 3),
            Soiled(Encode(ExtEscape{.data = odd}), 3), Soiled(Encode(GlsRecord{.data = odd}), 3),
            Soiled(Encode(SetLinkedUfis{}), 8), Soiled(Encode(CreatePen{1, {.color = kRedInk}}), 0),
            Soiled(Encode(SelectObject{1}), 0), Soiled(Encode(ExcludeClipRect{{2, 0, 3, 1}}), 0),
            Soiled(Encode(SetViewportOrgEx{{1, 0}}), 0), Soiled(Encode(line), 3),
            Soiled(Encode(blue), 4), Soiled(Encode(Eof{}), 4)});
  EXPECT_EQ(Sketch(Render(file)), ".R.RB.");
}

TEST(IgnoredBytes, ReservedFieldsAndUndefinedSpace) {
  Header header = HeaderFor(3, 1);
  header.reserved = 0xFFFF;
  header.description = Terminated(u"gap before me");
  header.has_pixel_format = true;
  header.pixel_format.damage_mask = 0xFFFFFFFF;
  const File body = RecordsOf(CommentWindowsMetafile{.reserved = 0xFFFF, .flags = 0xFFFFFFFF},
                              PixelFormat{header.pixel_format}, LineTo{{2, 0}});
  for (const Header::Kind kind :
       {Header::Kind::kOriginal, Header::Kind::kExtension1, Header::Kind::kExtension2}) {
    header.kind = kind;
    // Both ends of the description become undefined space.
    File file = Poke(EmfWith(header, body), "EMR_HEADER", "nDescription", 6);
    file = Poke(file, "EMR_HEADER", "offDescription", static_cast<uint32_t>(kind) + 4);
    EXPECT_EQ(Sketch(Render(file)), "##.");
  }
}

TEST(IgnoredBytes, UndefinedSpaceBeforeAPaletteOrAPensPattern) {
  const Eof eof = {.palette = Items<common::PaletteEntry>({{9, 9, 9}, {}})};
  File file =
      Poke(Writer(HeaderFor(3, 1)).Add(LineTo{{2, 0}}).Finish(eof), "EMR_EOF", "nPalEntries", 1);
  EXPECT_EQ(Sketch(Render(Poke(file, "EMR_EOF", "offPalEntries", 20))), "##.");

  const ExtCreatePen green = {.pen = {.style = {0x10000},
                                      .brush_style = common::BrushStyle::kDibPatternPt,
                                      .dashes = Items<uint32_t>({~0U})},
                              .pattern = {.info = {.width = 1, .height = 1, .bit_count = 24},
                                          .bits = Items<uint8_t>({0, 255, 0, 0})}};
  file = EmfWith(HeaderFor(3, 1), green, SelectObject{1}, LineTo{{2, 0}});
  EXPECT_EQ(Sketch(Render(Poke(file, "EMR_EXTCREATEPEN", "elp.NumStyleEntries", 0))), "GG.");
}

TEST(ColorManagement, IsAcceptedAndChangesNoPixel) {
  EXPECT_EQ(Scene(1, 1, SetIcmMode{IcmMode::kOn}, CreateColorSpace{3}, SetColorSpace{3},
                  CreateColorSpaceW{4}, DeleteColorSpace{3}, DeleteObject{4}, ColorMatchToTargetW{},
                  SetPixelV{{}, kRedInk}),
            "R");
}

}  // namespace
}  // namespace emflint::test
