// Exact pixels from WMF records and spool pages.
#include "tests/support/wmf.h"

#include <gtest/gtest.h>

#include "tests/raster/sketch.h"
#include "tests/support/lint.h"
#include "validator/playback/wmf/play.h"

namespace emflint::wmf {
namespace {

using namespace emflint::test;
using common::BrushStyle;

constexpr ColorRef kRed = {255, 0, 0};
constexpr ColorRef kGreen = {0, 255, 0};
constexpr ColorRef kBlue = {0, 0, 255};
constexpr PatBlt kAll = {.dest = {-99, -99}, .dest_size = {999, 999}};
constexpr uint32_t kBlackness = 0x00000042;

// A unit is a pixel.
std::string Drawn(int16_t width, int16_t height, const auto&... records) {
  return Sketch(Render(WmfWith(Placeable{.box = {0, 0, width, height}}, records...)));
}
File Both(const auto&... records) { return Join({Encode(records)...}); }
CreateBrushIndirect Solid(ColorRef color) { return {{.color = color}}; }
// Takes slot 0.
File Painting(ColorRef color) { return Both(Solid(color), SelectObject{0}); }
PatBlt Dot(int16_t x, int16_t y = 0) { return {.dest = {x, y}, .dest_size = {1, 1}}; }
PatBlt Black(int16_t x, int16_t y, int16_t width, int16_t height) {
  return {kBlackness, {x, y}, {width, height}};
}
Array<PointS> Corners(std::initializer_list<PointS> points) { return Items(points); }

TEST(WmfFigures, StartWithABlackPenAndAWhiteBrush) {
  EXPECT_EQ(Drawn(5, 4, Black(0, 0, 2, 4), Rectangle{{0, 0, 4, 3}}), "####. #..#. ####. ##...");
}

TEST(WmfFigures, AreDrawnInTheOrderOfTheRecords) {
  EXPECT_EQ(Drawn(3, 1, Painting(kRed), kAll, Black(1, 0, 2, 1), SetPixel{{2, 0}, kBlue}), "R#B");
}

TEST(WmfFigures, LinesLeaveOutTheirLastPixel) {
  EXPECT_EQ(Drawn(4, 3, CreatePenIndirect{{.color = kRed}}, SelectObject{}, MoveTo{{1, 0}},
                  LineTo{{3, 0}}, Polyline{.points = Corners({{0, 1}, {2, 1}, {2, 3}})}),
            ".RR. RRR. ..R.");
}

TEST(WmfFigures, PolygonsFollowTheFillMode) {
  const File no_pen = Both(CreatePenIndirect{{.style = {5}}}, SelectObject{1});
  const PolyPolygon overlapping = {
      .counts = Items<uint16_t>({4, 4}),
      .points = Corners({{0, 0}, {2, 0}, {2, 1}, {0, 1}, {1, 0}, {3, 0}, {3, 1}, {1, 1}})};
  EXPECT_EQ(Drawn(4, 1, Painting(kRed), no_pen, overlapping), "R.R.");
  EXPECT_EQ(Drawn(4, 1, Painting(kRed), no_pen, SetPolyFillMode{common::PolygonFillMode::kWinding},
                  overlapping),
            "RRR.");
  EXPECT_EQ(Drawn(4, 1, Painting(kRed), no_pen, Polygon{.points = overlapping.points.Subarray(4)}),
            ".RR.");
}

TEST(WmfFigures, CurvesTakeTheirBoxAndRays) {
  const Rect box = {0, 0, 21, 21};
  // Four pixels: one near the centre in the upper right quarter, one near the rim there, one near
  // the centre in the lower left quarter, and one in a corner of the box.
  const auto probe = [](const auto& figure) {
    const raster::Image image = Render(Wmf(Painting(kRed), figure));
    std::string seen;
    for (const raster::IntPoint at : {raster::IntPoint{12, 8}, {16, 5}, {8, 12}, {2, 2}})
      seen += image.at(at.x, at.y) == raster::kPureRed ? 'R' : '.';
    return seen;
  };
  EXPECT_EQ(probe(Ellipse{box}), "RRR.");
  EXPECT_EQ(probe(RoundRect{box, {3, 3}}), "RRRR");
  EXPECT_EQ(probe(Pie{box, {21, 10}, {10, 0}}), "RR..");
  EXPECT_EQ(probe(Chord{box, {21, 10}, {10, 0}}), ".R..");
  EXPECT_EQ(probe(Arc{box, {21, 10}, {10, 0}}), "....");
  EXPECT_EQ(Render(Wmf(Arc{box, {21, 10}, {10, 0}})).at(20, 9), raster::kBlack);
}

TEST(WmfFigures, FloodsStopAtABorderOrCoverASurface) {
  const File walls = Both(Black(2, 0, 1, 1), SetPixel{{1, 0}, kBlue});
  EXPECT_EQ(Drawn(4, 1, Painting(kRed), walls, FloodFill{}), "RR#.");
  EXPECT_EQ(Drawn(4, 1, Painting(kRed), walls,
                  ExtFloodFill{{1, 0}, kBlue, common::FloodFillMode::kSurface}),
            ".R#.");
}

TEST(WmfRecords, UnknownAndReservedOnesAreSkipped) {
  const File unknown = WithFunction(Encode(SetRelAbs{Filler(4)}), 0x0177);
  EXPECT_EQ(Drawn(3, 1, MoveTo{{1, 0}}, SetRelAbs{Items<uint8_t>({2, 0})}, unknown, LineTo{{2, 0}}),
            ".#.");
}

TEST(WmfRecords, TheHighByteOfAFunctionIsIgnored) {
  EXPECT_EQ(Drawn(2, 1, WithFunction(Encode(Black(0, 0, 1, 1)), 0x771D)), "#.");
}

TEST(WmfRecords, ReservedWordsAreIgnored) {
  const auto scene = [](OptionalWord word) {
    const DibStretchBlt shrunk = {
        .dest = {8, 0}, .dest_size = {1, 1}, .source_size = {2, 2}, .bitmap = FourColorDib()};
    return Render(Wmf(CreateBrushIndirect{{BrushStyle::kHatched, kRed}}, SelectObject{},
                      SetBkColor{kBlue}, SetBkMode{common::BackgroundMode::kTransparent, word},
                      SetRop2{common::BinaryRasterOperation::kNotCopyPen, word},
                      SetPolyFillMode{common::PolygonFillMode::kWinding, word},
                      SetStretchBltMode{common::StretchMode::kDeleteScans, word},
                      SetTextAlign{{0x02}, word}, SetLayout{1, word.value}, shrunk,
                      Polygon{.points = Corners({{30, 9}, {42, 50}, {9, 24}, {52, 24}, {18, 50}})},
                      TextOut{.point = {60, 48}, .string = Text("H")}));
  };
  const std::string plain = Sketch(scene({.present = false}));
  EXPECT_EQ(Sketch(scene({.value = 0xFFFF})), plain);
  EXPECT_NE(plain.find('C'), std::string::npos);
  EXPECT_EQ(plain.find('Y'), std::string::npos);
}

TEST(WmfRecords, EscapesChangeNoPixel) {
  const File escapes =
      Both(Escape{common::Escape::kDraftMode, 0, Items<uint8_t>({1, 0})},
           ValueEscape{.function = common::Escape::kClipToPath, .value = 2, .reserved = 9},
           GetColorTable{.start = 14, .buffer = Filler(6)}, SpecialPassthrough{.reserved = 9});
  EXPECT_EQ(Drawn(2, 1, escapes, Black(0, 0, 1, 1)), "#.");
  const FileReport report = Lint(Wmf(escapes, Black(0, 0, 1, 1)), {});
  for (const Tally& tally : report.tallies)
    EXPECT_EQ(tally.severity, Severity::kNote) << Summary(report);
}

TEST(WmfObjects, TakeTheLowestFreeSlot) {
  EXPECT_EQ(Drawn(3, 1, Solid({}), Solid({}), Solid(kBlue), DeleteObject{1}, DeleteObject{0},
                  Solid(kRed), Solid(kGreen), SelectObject{0}, Dot(0), SelectObject{1}, Dot(1),
                  SelectObject{2}, Dot(2)),
            "RGB");
  EXPECT_EQ(Drawn(1, 1, InWords(Encode(Solid(kRed)), 4), Solid(kGreen), SelectObject{1}, kAll),
            "G");
}

TEST(WmfObjects, ServeFromSelectionUntilDeletion) {
  EXPECT_EQ(Drawn(4, 1, Painting(kRed), Solid(kGreen), Dot(0), SelectObject{1}, Dot(1),
                  SelectObject{0}, Dot(2), DeleteObject{1}, SelectObject{1}, Dot(3)),
            "RGRR");
  EXPECT_EQ(Drawn(1, 1, Painting(kRed), DeleteObject{0}, kAll), "R");
}

TEST(WmfBrushes, UseOnlyTheFieldsOfTheirStyle) {
  const auto painted = [](BrushStyle style, uint16_t hatch) {
    return Drawn(8, 1, SetBkColor{kBlue}, CreateBrushIndirect{{style, kRed, hatch}}, SelectObject{},
                 kAll);
  };
  EXPECT_EQ(painted(BrushStyle::kSolid, 1), "RRRRRRRR");
  EXPECT_EQ(painted(BrushStyle::kNull, 1), "........");
  EXPECT_EQ(painted(BrushStyle::kHatched, 1), "BBBBRBBB");
  for (const BrushStyle style :
       {BrushStyle::kPattern, BrushStyle::kDibPattern, BrushStyle::kDibPatternPt})
    EXPECT_EQ(painted(style, 1), "########");
}

std::string Tiled(const auto&... creation) {
  return Drawn(4, 2, SetTextColor{kRed}, SetBkColor{kBlue}, creation..., SelectObject{0}, kAll);
}

TEST(WmfBrushes, ADeviceBitmapTakesTheTextAndBackgroundColors) {
  dib::Bitmap16 bitmap = DiagonalBitmap();
  bitmap.reserved = Filler(CreatePatternBrush::kIgnoredBytes);
  EXPECT_EQ(Tiled(CreatePatternBrush{bitmap}), "BRBR RBRB");
  EXPECT_EQ(Tiled(DibCreatePatternBrush{
                .style = BrushStyle::kPattern, .has_dib = false, .device_bitmap = bitmap}),
            "BRBR RBRB");
}

TEST(WmfBrushes, ADibPatternFollowsItsUsageUnlessTheStyleIsPattern) {
  using common::ColorUsage;
  EXPECT_EQ(Tiled(DibCreatePatternBrush{.style = BrushStyle::kSolid, .bitmap = FourColorDib()}),
            "RGRG B#B#");
  // Entries 13 and 14 of the default palette are red and green.
  dib::PackedDib indexed = {{.width = 2,
                             .height = 1,
                             .bit_count = 1,
                             .colors = {.palette_indexes = Items<uint16_t>({13, 14})}},
                            Items<uint8_t>({0x40, 0, 0, 0})};
  EXPECT_EQ(
      Tiled(DibCreatePatternBrush{.stored_usage = ColorUsage::kPaletteColors, .bitmap = indexed}),
      "RGRG RGRG");
  indexed.info.colors = {.quads = Items<dib::RgbQuad>({{0, 0, 0}, {255, 255, 255}})};
  EXPECT_EQ(Tiled(DibCreatePatternBrush{.style = BrushStyle::kPattern,
                                        .stored_usage = ColorUsage::kPaletteColors,
                                        .bitmap = indexed}),
            "RBRB RBRB");
}

std::string PaletteShows(std::initializer_list<common::PaletteEntry> entries,
                         const auto&... changes) {
  return Drawn(2, 1, CreatePalette{.entries = Items(entries)}, changes...,
               SetPixel{{0, 0}, {0, 0, 0, 1}}, SetPixel{{1, 0}, {1, 0, 0, 1}});
}

TEST(WmfPalettes, AreSelectedOnlyByTheirOwnRecord) {
  const common::PaletteEntry red = {255, 0, 0};
  const Array<common::PaletteEntry> blue = Items<common::PaletteEntry>({{0, 0, 255}});
  EXPECT_EQ(PaletteShows({red, red}, SelectPalette{}), "RR");
  EXPECT_EQ(PaletteShows({red, red}, SelectObject{}), "#?");
  EXPECT_EQ(PaletteShows({red, red}, SelectPalette{}, SetPalEntries{.start = 1, .entries = blue}),
            "RB");
  EXPECT_EQ(PaletteShows({red}, SelectPalette{}, ResizePalette{2}), "R#");
}

TEST(WmfPalettes, AnimationChangesOnlyReservedEntries) {
  const AnimatePalette to_blue = {.entries =
                                      Items<common::PaletteEntry>({{0, 0, 255}, {0, 0, 255}})};
  EXPECT_EQ(PaletteShows({{255, 0, 0}, {255, 0, 0, kEntryAnimated}}, SelectPalette{}, to_blue),
            "RB");
  EXPECT_EQ(PaletteShows({{255, 0, 0}, {255, 0, 0}}, SelectPalette{}, to_blue), "RR");
}

TEST(WmfRegions, ArePaintedWhateverTheirIgnoredFieldsHold) {
  CreateRegion region = RectRegion({1, 0, 4, 3});
  region.region.next_in_chain = 0x1234;
  region.region.object_count = 0x7777;
  const File objects = Join({Painting(kRed), Both(region, Solid(kGreen))});
  EXPECT_EQ(Drawn(4, 3, objects, PaintRegion{1}), ".RRR .RRR .RRR");
  EXPECT_EQ(Drawn(4, 3, objects, FillRegion{1, 2}), ".GGG .GGG .GGG");
  EXPECT_EQ(Drawn(4, 3, objects, FrameRegion{1, 2, {1, 1}}), ".GGG .G.G .GGG");
  EXPECT_EQ(Drawn(4, 3, objects, InvertRegion{1}), ".### .### .###");
}

TEST(WmfRegions, ClipInLogicalUnitsUntilIndexZeroRemovesThem) {
  const File objects = Join({Painting(kRed), Both(SetWindowExt{{2, 1}}, RectRegion({1, 0, 2, 1}))});
  EXPECT_EQ(Drawn(4, 1, objects, SelectClipRegion{1}, kAll), "..RR");
  EXPECT_EQ(Drawn(4, 1, objects, SelectObject{1}, kAll), "..RR");
  EXPECT_EQ(Drawn(4, 1, objects, SelectClipRegion{1}, SelectClipRegion{0}, kAll), "RRRR");
}

TEST(WmfState, ClipsAreCombinedMovedAndRestored) {
  const File clip = Both(IntersectClipRect{{0, 0, 3, 1}}, ExcludeClipRect{{1, 0, 2, 1}});
  EXPECT_EQ(Drawn(5, 1, Painting(kRed), clip, OffsetClipRgn{{1, 0}}, kAll), ".R.R.");
  EXPECT_EQ(Drawn(5, 1, Painting(kRed), SaveDc{}, clip, SaveDc{}, RestoreDc{1}, kAll), "RRRRR");
  EXPECT_EQ(Drawn(5, 1, Painting(kRed), SaveDc{}, clip, SaveDc{}, RestoreDc{-1}, kAll), "R.R..");
}

TEST(WmfState, WindowsAndViewportsMoveAndScale) {
  const PatBlt dot = Black(2, 0, 1, 1);
  EXPECT_EQ(Drawn(6, 1, SetWindowOrg{{1, 0}}, OffsetWindowOrg{{1, 0}}, dot), "#.....");
  EXPECT_EQ(Drawn(6, 1, SetViewportOrg{{1, 0}}, OffsetViewportOrg{{1, 0}}, dot), "....#.");
  EXPECT_EQ(Drawn(6, 1, ScaleWindowExt{{1, 1}, {2, 1}}, dot), "....##");
  EXPECT_EQ(Drawn(6, 1, ScaleViewportExt{{2, 1}}, dot), "....##");
  EXPECT_EQ(Drawn(6, 1, SetLayout{1}, dot), "...#..");
}

TEST(WmfState, UnitsAreSquareWhenIsotropicOrMirroredFromAFixedMode) {
  const File square = Both(SetWindowExt{{2, 2}}, Black(0, 0, 1, 1));
  EXPECT_EQ(Drawn(4, 2, square), "##.. ....");
  EXPECT_EQ(Drawn(4, 2, SetMapMode{common::MapMode::kIsotropic}, square), "#... ....");
  EXPECT_EQ(Drawn(4, 2, SetMapMode{common::MapMode::kText}, SetLayout{1}, SetWindowExt{{2, 2}},
                  SetViewportExt{{8, 4}}, Black(0, 0, 1, 1)),
            "..## ..##");
  EXPECT_EQ(Drawn(4, 2, SetLayout{1}, square), "..## ....");
}

TEST(WmfBitmaps, EachTransferDrawsItsSource) {
  const dib::PackedDib dib = FourColorDib();
  EXPECT_EQ(Drawn(3, 2, DibBitBlt{.dest = {1, 0}, .dest_size = {2, 2}, .bitmap = dib}), ".RG .B#");
  EXPECT_EQ(Drawn(4, 1,
                  DibStretchBlt{
                      .dest_size = {4, 1}, .source = {0, 1}, .source_size = {2, 1}, .bitmap = dib}),
            "BB##");
  EXPECT_EQ(Drawn(4, 2, StretchDib{.dest_size = {4, 2}, .source_size = {2, 2}, .bitmap = dib}),
            "RRGG BB##");
  EXPECT_EQ(Drawn(3, 2, SetDibToDev{.scans = 2, .dest = {1, 0}, .size = {2, 2}, .bitmap = dib}),
            ".RG .B#");
  const File colors = Both(SetTextColor{kRed}, SetBkColor{kBlue});
  EXPECT_EQ(Drawn(2, 2, colors, BitBlt{.dest_size = {2, 2}, .bitmap = DiagonalBitmap()}), "BR RB");
  EXPECT_EQ(
      Drawn(4, 1, colors,
            StretchBlt{.dest_size = {4, 1}, .source_size = {2, 1}, .bitmap = DiagonalBitmap()}),
      "BBRR");
}

template <typename Transfer>
std::string WithoutBitmap(uint32_t operation) {
  return Drawn(3, 1, Painting(kRed),
               Transfer{.operation = operation,
                        .dest = {1, 0},
                        .dest_size = {1, 1},
                        .has_bitmap = false,
                        .reserved = 7});
}

TEST(WmfBitmaps, TheSizeTellsTheFormWithoutABitmap) {
  EXPECT_EQ(WithoutBitmap<BitBlt>(PatBlt::kPatternCopy), ".R.");
  EXPECT_EQ(WithoutBitmap<DibBitBlt>(PatBlt::kPatternCopy), ".R.");
  EXPECT_EQ(WithoutBitmap<StretchBlt>(PatBlt::kPatternCopy), ".R.");
  EXPECT_EQ(WithoutBitmap<DibStretchBlt>(PatBlt::kPatternCopy), ".R.");
  EXPECT_EQ(WithoutBitmap<DibBitBlt>(0x00330008), "...");  // NOTSRCCOPY fails
}

// The cells of the text, in red; a space has no ink of its own.
raster::IntRect CellsOf(const auto&... records) {
  const raster::Image image =
      Render(Wmf(SetBkColor{kRed}, CreateFontIndirect{{.height = 20, .face = Text("Arial")}},
                 SelectObject{}, records...));
  raster::IntRect box;
  for (int32_t y = 0; y < image.height(); ++y) {
    for (int32_t x = 0; x < image.width(); ++x) {
      if (image.at(x, y) == raster::kPureRed) box = Unite(box, {x, y, x + 1, y + 1});
    }
  }
  return box;
}

TEST(WmfText, IsPlacedByItsAdvancesAndAlignment) {
  const ExtTextOut text = {
      .point = {30, 8}, .string = Text("   "), .advances = Items<int16_t>({4, 5, 11})};
  EXPECT_EQ(CellsOf(text), (raster::IntRect{30, 8, 50, 28}));
  EXPECT_EQ(CellsOf(SetTextAlign{{0x02}}, text), (raster::IntRect{10, 8, 30, 28}));
  EXPECT_EQ(CellsOf(ExtTextOut{.options = kTextOpaque, .rectangle = {1, 2, 3, 4}}),
            (raster::IntRect{1, 2, 3, 4}));
  const TextOut spaces = {.point = {3, 8}, .string = Text("  ")};
  const int32_t right = CellsOf(spaces).right;
  EXPECT_EQ(CellsOf(SetTextCharExtra{5}, spaces), (raster::IntRect{3, 8, right + 10, 28}));
  EXPECT_EQ(CellsOf(SetTextJustification{2, 14}, spaces).right, right + 14);
}

// What each flag does is shown with EMF records, in TextLayout.
TEST(WmfText, OptionsAlignmentsAndWidthsPlayAsInEmf) {
  struct Style {
    uint16_t options = 0;
    uint32_t alignment = 0;
    int16_t width = 0;
  };
  const common::FontTraits arabic = {.char_set = common::CharacterSet::kArabic};
  const auto as_wmf = [&](Style style) {
    const bool pairs = (style.options & kTextPdy) != 0;
    return Render(Wmf(
        SetBkColor{kRed}, MoveTo{{9, 30}}, SetTextAlign{{style.alignment}},
        CreateFontIndirect{
            {.height = 20, .width = style.width, .traits = arabic, .face = Text("Arial")}},
        SelectObject{},
        ExtTextOut{.point = {30, 20},
                   .options = style.options,
                   .rectangle = {2, 2, 36, 32},
                   .string = Text("a1 !"),
                   .advances = Items<int16_t>({7, 8, 6, 5, 9, 4, 7, 3}).Subarray(pairs ? 0 : 4)}));
  };
  const auto as_emf = [&](Style style) {
    const bool pairs = (style.options & kTextPdy) != 0;
    return Render(EmfWith(
        emf::HeaderFor(64, 64), emf::SetBkColor{kRed}, emf::MoveToEx{{9, 30}},
        emf::SetTextAlign{{style.alignment}},
        emf::ExtCreateFontIndirectW{.font = {.height = 20,
                                             .width = style.width,
                                             .traits = arabic,
                                             .face_name = Text(u"Arial")}},
        emf::SelectObject{},
        emf::ExtTextOutA{
            .text = {
                .reference = {30, 20},
                .options = style.options,
                .rectangle = {2, 2, 36, 32},
                .string = Text("a1 !"),
                .advances = Items<int32_t>({7, 8, 6, 5, 9, 4, 7, 3}).Subarray(pairs ? 0 : 4)}}));
  };
  std::vector<Style> styles = {{}, {.width = 15}};
  for (const NamedValue& option : kTextOptionNames)
    styles.push_back({.options = static_cast<uint16_t>(option.value)});
  for (const uint32_t alignment : {0x01, 0x02, 0x06, 0x08, 0x18, 0x100})
    styles.push_back({.alignment = alignment});
  for (const Style& style : styles) {
    EXPECT_TRUE(as_wmf(style) == as_emf(style))
        << style.options << " " << style.alignment << " " << style.width;
  }
  EXPECT_NE(as_wmf({.alignment = 0x02}), as_wmf({}));
}

TEST(WmfFonts, HeightIsTheCellTheEmOrADefault) {
  const auto cell = [](int16_t height, int16_t window = 64) {
    return CellsOf(SetWindowExt{{window, window}},
                   CreateFontIndirect{{.height = height, .face = Text("Arial")}}, SelectObject{1},
                   TextOut{.string = Text(" ")})
        .height();
  };
  EXPECT_EQ(cell(30), 30);
  EXPECT_EQ(cell(30, 128), 15);
  // A cell is about a seventh taller than the em.
  EXPECT_NEAR(cell(-30), 34, 1);
  EXPECT_EQ(cell(-60, 128), cell(-30));
  EXPECT_NEAR(cell(0), 16, 4);
}

TEST(WmfFonts, AWeightOfZeroIsNormal) {
  const auto drawn = [](int16_t weight) {
    return Render(
        WmfWith(Placeable{.box = {0, 0, 20, 20}},
                CreateFontIndirect{{.height = 20, .weight = weight, .face = Text("Arial")}},
                SelectObject{}, TextOut{.string = Text("H")}));
  };
  if (drawn(700) == drawn(400)) GTEST_SKIP() << "needs a font with a bold face";
  EXPECT_EQ(drawn(0), drawn(400));
}

// MS-WMF defines the object, but only EMF has records that hold one.
template <typename Create>
void ExpectPlainColor(common::LogicalColorSpace type, const auto& filename) {
  const Create create = {
      .index = 1,
      .space = {.type = type,
                .calibration = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, 0x30000, 0x40000, 0x50000},
                .filename = filename}};
  const File file = Emf(emf::SetIcmMode{emf::IcmMode::kOn}, create, emf::SetColorSpace{1},
                        emf::SetPixelV{{0, 0}, {0x20, 0x80, 0xC0}});
  EXPECT_EQ(Render(file).at(0, 0), raster::Rgb(0x20, 0x80, 0xC0));
}

TEST(ColorSpaces, UnusedFieldsChangeNoColor) {
  using enum common::LogicalColorSpace;
  for (const common::LogicalColorSpace type : {kSrgb, kWindows}) {
    ExpectPlainColor<emf::CreateColorSpace>(type, Text(""));
    ExpectPlainColor<emf::CreateColorSpaceW>(type, Text(u""));
  }
  ExpectPlainColor<emf::CreateColorSpace>(kCalibratedRgb, Text("sRGB.icm"));
  ExpectPlainColor<emf::CreateColorSpaceW>(kCalibratedRgb, Text(u"sRGB.icm"));
}

TEST(WmfFrame, InchScalesThePicture) {
  const auto width = [](uint16_t inch) {
    return Render(WmfWith(Placeable{.box = {0, 0, 1440, 720}, .units_per_inch = inch})).width();
  };
  EXPECT_EQ(width(1440), 96);
  EXPECT_EQ(width(720), 192);
  EXPECT_EQ(width(2880), 48);
}

TEST(WmfFrame, IsTheBoxUntilTheRecordsSetAWindow) {
  const Placeable placeable = {.box = {10, 20, 14, 21}};
  EXPECT_EQ(Sketch(Render(WmfWith(placeable, Black(11, 20, 1, 1)))), ".#..");
  EXPECT_EQ(Sketch(Render(WmfWith(placeable, SetWindowOrg{}, SetWindowExt{{200, 100}},
                                  Black(100, 0, 100, 100)))),
            "..##");
}

TEST(WmfFrame, IsTheWindowOrTheDrawingWithoutABox) {
  EXPECT_EQ(Sketch(Render(BareWmf(SetWindowOrg{{5, 2}}, SetWindowExt{{3, -2}}, Black(5, 0, 1, 1)))),
            "... #..");
  EXPECT_EQ(Sketch(Render(BareWmf(Black(-5, 7, 1, 1), Black(-3, 8, 1, 1)))), "#.. ..#");
}

TEST(WmfFrame, SurvivesTheRecordsOwnModeAndViewport) {
  const PatBlt half = Black(0, 0, 2, 2);
  EXPECT_EQ(Drawn(4, 2, SetMapMode{common::MapMode::kIsotropic}, SetWindowExt{{4, 2}}, half),
            "##.. ##..");
  EXPECT_EQ(Drawn(4, 2, SetViewportExt{{400, 200}}, half), "##.. ##..");
  EXPECT_EQ(Sketch(Render(WmfWith(Placeable{.box = {0, 0, 8, 2}, .units_per_inch = 192},
                                  SetMapMode{common::MapMode::kText}, half))),
            "#...");
}

TEST(WmfPicture, FeedsTheRenderRules) {
  EXPECT_NE(Find(Lint(Wmf(Painting(kRed))), "render.blank"), nullptr);
  EXPECT_EQ(Find(Lint(Wmf(Black(0, 0, 1, 1))), "render.blank"), nullptr);
  EXPECT_NE(
      Find(Lint(Wmf(Escape{common::Escape::kPostscriptData, 0, Filler(4)})), "render.payload-only"),
      nullptr);
  const FileReport report = Lint(Wmf(Black(0, 0, 1, 1), Black(99, 0, 9, 9)));
  const Finding* outside = Find(report, "render.outside-frame");
  ASSERT_NE(outside, nullptr) << Summary(report);
  EXPECT_EQ(outside->place.field, "BoundingBox");
}

TEST(WmfPicture, ANestedOneIsNeitherJudgedNorDelivered) {
  const File file = EmfWith(emf::HeaderFor(2, 1), WmfComment(BareWmf()), emf::SetPixelV{});
  EXPECT_EQ(Find(Lint(file), "render.blank"), nullptr);
  EXPECT_EQ(Sketch(Render(file)), "#.");
  EXPECT_EQ(
      Sketch(Render(
          Writer(Placeable{.box = {0, 0, 2, 1}}).AddEmf(file).Add(Black(1, 0, 1, 1)).Finish())),
      ".#");
}

TEST(WmfPicture, CanBePlayedIntoPartOfACanvas) {
  Budget budget;
  raster::Canvas canvas(raster::Image(6, 1, raster::kWhite), budget);
  const File file = BareWmf(SetWindowExt{{2, 1}}, Painting(kRed), kAll, Black(0, 0, 1, 1));
  EXPECT_TRUE(
      PlayMetafile(file, canvas, {4, 0, 0, 1, 1, 0}, raster::Region({1, 0, 4, 1}), nullptr));
  EXPECT_FALSE(PlayMetafile(Emf(), canvas, {}, raster::Region::Everything(), nullptr));
  EXPECT_EQ(Sketch(canvas.image()), ".##R..");
}

TEST(SpoolPicture, IsTheFirstPageAndBlankPagesAreNoFault) {
  const File file =
      Spool(SpoolPage(EmfWith(emf::HeaderFor(3, 1), emf::SetPixelV{{1, 0}})), SpoolPage(Emf()));
  EXPECT_EQ(Sketch(Render(file)), ".#.");
  EXPECT_EQ(Find(Lint(file), "render.blank"), nullptr);
}

}  // namespace
}  // namespace emflint::wmf
