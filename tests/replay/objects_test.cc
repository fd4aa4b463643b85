#include <gtest/gtest.h>

#include "tests/replay/scene.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

using common::BrushStyle;
using common::HatchStyle;

constexpr uint32_t kFlatGeometric = 0x10200;
constexpr SetBkMode kSeeThrough = {common::BackgroundMode::kTransparent};

std::string RowAlong(int32_t length, const auto&... records) {
  return Scene(length, 1, records..., LineTo{{length, 0}});
}

raster::Color BrushColor(const auto&... records) {
  return Played(1, 1, records..., kWholeScene).at(0, 0);
}

TEST(Pens, CosmeticStylesAreInPixels) {
  const char* const expected[] = {"##########################", "##################......##",
                                  "###...###...###...###...##", "#########......###......##",
                                  "#########...###...###...##", ".........................."};
  for (uint32_t style = 0; style < 6; ++style)
    EXPECT_EQ(RowAlong(26, UsePen({{style}})), expected[style]);
  EXPECT_EQ(RowAlong(6, UseExtPen({{8}})), "#.#.#.");
  EXPECT_EQ(RowAlong(6, UseExtPen({.brush_style = BrushStyle::kNull})), "......");
  EXPECT_EQ(RowAlong(6, UseExtPen({.style = {7}, .dashes = Items<uint32_t>({1, 2})})), "#..#..");
}

TEST(Pens, GapsFollowTheBackgroundMode) {
  EXPECT_EQ(RowAlong(7, SetBkColor{kGreenInk}, UsePen({{2}})), "###GGG#");
  EXPECT_EQ(RowAlong(7, SetBkColor{kGreenInk}, kSeeThrough, UsePen({{2}})), "###...#");
}

TEST(Pens, GeometricStylesScaleWithTheWidth) {
  EXPECT_EQ(RowAlong(10, UseExtPen({{kFlatGeometric | 1}, 2})), "######..##");
  EXPECT_EQ(RowAlong(10, UseExtPen({{0x10102}, 2})), "#..##..##.");
  EXPECT_EQ(
      RowAlong(10, SetWorldTransform{{2, 0, 0, 2}},
               UseExtPen(
                   {.style = {kFlatGeometric | 7}, .width = 1, .dashes = Items<uint32_t>({2, 1})})),
      "####..####");
  EXPECT_EQ(RowAlong(10, UsePen({{1}, {2, 0}})), "##########");
}

TEST(Pens, WidthIsLogicalExceptForCosmeticPens) {
  const File line =
      Join({RecordsOf(SetWorldTransform{{3, 0, 0, 3}}), LineBetween({1, -1}, {1, 9})});
  EXPECT_EQ(Scene(7, 1, UsePen({.width = {1, 0}}), line), "..###..");
  EXPECT_EQ(Scene(7, 1, UsePen({.width = {0, 9}}), line), "...#...");
  EXPECT_EQ(Scene(7, 1, UseExtPen({}), line), "...#...");
}

TEST(Pens, CapsJoinsAndTheMiterLimit) {
  const Polyline corner = {.points = Through({{20, 20}, {50, 20}, {50, 50}})};
  // The tip of the corner, a point between a bevel and a circle, and the corner and axis of a cap.
  const auto probe = [&](uint32_t style, uint32_t limit) {
    const std::string all =
        Scene(64, 64, SetMiterLimit{limit}, UseExtPen({{0x10000 | style}, 20}), corner);
    return std::string{all[11 * 65 + 59], all[14 * 65 + 56], all[11 * 65 + 11], all[20 * 65 + 11]};
  };
  EXPECT_EQ(probe(0x0000, 10), ".#.#");
  EXPECT_EQ(probe(0x1100, 10), "..##");
  EXPECT_EQ(probe(0x2200, 10), "##..");
  EXPECT_EQ(probe(0x2200, 1), "....");
  EXPECT_EQ(probe(0x2200, std::bit_cast<uint32_t>(1.5F)), "##..");
}

TEST(Pens, InsideFrameStaysInTheBox) {
  EXPECT_EQ(Scene(9, 1, UsePen({{6}, {2, 0}}), Rectangle{{1, -9, 7, 9}}), ".##...##.");
  EXPECT_EQ(Scene(9, 1, UsePen({{0}, {3, 0}}), Rectangle{{1, -9, 7, 9}}), "###...###");
}

TEST(Pens, AMixModeMeetsEachPixelOfAShapeOnce) {
  EXPECT_EQ(Scene(4, 3, SetRop2{common::BinaryRasterOperation::kNot}, Rectangle{{0, 0, 2, 2}}),
            "###. ###. ###.");
  EXPECT_EQ(RowAlong(2, SetPixelV{{0, 0}, kRedInk}, SetRop2{common::BinaryRasterOperation::kXorPen},
                     UsePen({.color = kBlueInk})),
            "MY");
}

TEST(Brushes, HatchesRepeatEveryEightPixels) {
  const char* const second_and_fourth_rows[] = {"......... RRRRRRRRR", "....R.... ....R....",
                                                ".R....... ...R.....", "......R.. ....R....",
                                                "....R.... RRRRRRRRR", ".R....R.. ...RR...."};
  for (uint32_t hatch = 0; hatch < 6; ++hatch) {
    const std::string all =
        Scene(9, 12, UseBrush({BrushStyle::kHatched, kRedInk, HatchStyle{hatch}}), kWholeScene);
    EXPECT_EQ(all.substr(10, 10) + all.substr(110), second_and_fourth_rows[hatch]);
  }
}

TEST(Brushes, HatchesFollowTheOriginAndTheBackground) {
  const File bars = UseBrush({BrushStyle::kHatched, kRedInk, HatchStyle::kVertical});
  EXPECT_EQ(Scene(6, 1, bars, SetBkColor{kBlueInk}, SetBrushOrgEx{{-3, 0}}, kWholeScene), "BRBBBB");
  EXPECT_EQ(Scene(6, 1, bars, SetBkColor{kBlueInk}, kSeeThrough, kWholeScene), "....R.");
  const auto plain = [](HatchStyle hatch) {
    return Scene(1, 1, SetTextColor{kGreenInk}, SetBkColor{kBlueInk},
                 UseBrush({BrushStyle::kHatched, kRedInk, hatch}), kWholeScene);
  };
  EXPECT_EQ(plain(HatchStyle::kSolidColor) + plain(HatchStyle::kSolidTextColor) +
                plain(HatchStyle::kDitheredBackgroundColor),
            "RGB");
}

TEST(Brushes, IgnoreWhatTheirStyleDoesNotUse) {
  EXPECT_EQ(BrushColor(UseBrush({BrushStyle::kSolid, kRedInk, HatchStyle::kCross})),
            raster::kPureRed);
  EXPECT_EQ(BrushColor(SetPixelV{{}, kBlueInk},
                       UseBrush({BrushStyle::kNull, kRedInk, HatchStyle::kCross})),
            raster::kPureBlue);
  for (const BrushStyle style :
       {BrushStyle::kPattern, BrushStyle::kDibPattern, BrushStyle::kDibPatternPt}) {
    EXPECT_EQ(BrushColor(UseBrush({style, kRedInk, HatchStyle::kCross})), raster::kBlack);
  }
}

TEST(Objects, StockObjectsHaveTheirColors) {
  const std::pair<uint32_t, uint8_t> brushes[] = {{kWhiteBrush, 0xFF}, {kLightGrayBrush, 0xC0},
                                                  {kGrayBrush, 0x80},  {kDarkGrayBrush, 0x40},
                                                  {kBlackBrush, 0},    {kDcBrush, 0xFF}};
  const File red = Join({FillWith(kRedInk), RecordsOf(kWholeScene)});
  for (const auto& [index, gray] : brushes)
    EXPECT_EQ(BrushColor(red, SelectObject{index}), raster::Rgb(gray, gray, gray));
  EXPECT_EQ(BrushColor(red, SelectObject{kNullBrush}), raster::kPureRed);
  EXPECT_EQ(RowAlong(1, red, SelectObject{kWhitePen}) + RowAlong(1, red, SelectObject{kBlackPen}) +
                RowAlong(1, red, SelectObject{kDcPen}) + RowAlong(1, red),
            ".##R");
  EXPECT_EQ(RowAlong(1, red, SelectObject{kBlackPen}, SelectObject{kNullPen}), "R");
}

TEST(Objects, StaySelectedUntilReplacedOrDeleted) {
  const File setup =
      Join({UsePen({.color = kRedInk}), RecordsOf(CreatePen{3, {.color = kBlueInk}})});
  EXPECT_EQ(Scene(6, 1, setup, LineTo{{1, 0}}, SelectObject{3}, LineTo{{2, 0}}, SelectObject{2},
                  DeleteObject{3}, LineTo{{3, 0}}, SelectObject{3}, LineTo{{4, 0}}, DeleteObject{2},
                  LineTo{{5, 0}}),
            "RBRR#.");
  EXPECT_EQ(RowAlong(1, CreatePen{0, {.color = kRedInk}}, SelectObject{0}), "#");
}

TEST(Palettes, ColorIndexesFollowTheSelectedPalette) {
  const CreatePalette palette = {
      3, {.entries = Items<common::PaletteEntry>({{255, 0, 0, 7}, {0, 255, 0}})}};
  const auto entries = [](const auto&... records) {
    return Scene(3, 1, records..., SetPixelV{{0, 0}, {0, 0, 0, 1}}, SetPixelV{{1, 0}, {1, 0, 0, 1}},
                 SetPixelV{{2, 0}, {2, 0, 0, 1}});
  };
  const SetPaletteEntries blue = {
      .index = 3, .start = 2, .entries = Items<common::PaletteEntry>({{0, 0, 255}})};
  EXPECT_EQ(entries(palette), "#??");
  EXPECT_EQ(entries(palette, SelectPalette{3}, blue), "RGR");
  EXPECT_EQ(entries(palette, SelectPalette{3}, ResizePalette{3, 3}, blue), "RGB");
  EXPECT_EQ(entries(palette, SelectPalette{3}, ResizePalette{3, 1}), "RRR");
  EXPECT_EQ(entries(palette, SelectPalette{3}, ResizePalette{3, 0x401}), "RGR");
  EXPECT_EQ(entries(palette, SelectPalette{3}, SelectPalette{kDefaultPalette}), "#??");
  EXPECT_EQ(entries(palette, SelectPalette{3}, DeleteObject{3}), "#??");
  EXPECT_EQ(entries(CreatePalette{3}, SelectPalette{3}), "#??");
  EXPECT_EQ(Scene(1, 1, palette, SelectPalette{3}, SetPixelV{{}, {0, 0, 255, 2}}), "B");
  EXPECT_EQ(Scene(1, 1, palette, SelectPalette{3}, SetPixelV{{}, {1, 0, 255, 0xFF}}), "G");
}

}  // namespace
}  // namespace emflint::test
