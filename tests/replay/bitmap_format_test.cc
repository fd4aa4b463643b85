// Every way in which a DIB can store its pixels.
#include <gtest/gtest.h>

#include "tests/raster/jpeg_file.h"
#include "tests/replay/bitmap_scene.h"
#include "validator/playback/gdi/bitmap.h"
#include "validator/raster/codec/codec.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

using common::ColorUsage;
using dib::Compression;

raster::Image ImageOfDib(const Bitmap& bitmap, const auto&... before) {
  return Played(AreaOfDib(bitmap).cx, AreaOfDib(bitmap).cy, before..., CopyOfDib(bitmap));
}
std::string Shown(const Bitmap& bitmap, const auto&... before) {
  return Sketch(ImageOfDib(bitmap, before...));
}

// The indexes of a run-length bitmap of 32 x 4 pixels, in the notation of MS-WMF 3.1.6.
std::vector<std::string> ExpandedRows(Compression compression, const File& stream) {
  const bool nibbles = compression == Compression::kRle4;
  Bitmap bitmap = PackedAs(compression, DibOf(32, 4, nibbles ? 4 : 8, stream));
  std::vector<dib::RgbQuad> ramp(bitmap.info.TableLength());
  for (size_t i = 0; i < ramp.size(); ++i) ramp[i].blue = i;
  bitmap.info.colors.quads = Items(ramp);
  const raster::Image image = ImageOfDib(bitmap);
  std::vector<std::string> rows;
  for (int32_t y = 3; y >= 0; --y) {
    std::string& row = rows.emplace_back();
    for (const raster::Color pixel : image.row(y)) {
      if (!nibbles) row += "0123456789ABCDEF"[pixel >> 4 & 15];
      row += "0123456789ABCDEF"[pixel & 15];
    }
    row.erase(row.find_last_not_of('0') + 1);
  }
  return rows;
}

File RedGreenBluePalette() {
  return RecordsOf(
      CreatePalette{
          1, {.entries = Items<common::PaletteEntry>({{255, 0, 0}, {0, 255, 0}, {0, 0, 255}})}},
      SelectPalette{1});
}

Bitmap WithUsage(ColorUsage usage, Bitmap bitmap, const std::vector<uint16_t>& indexes = {}) {
  bitmap.usage = usage;
  bitmap.info.colors = {.palette_indexes = Items(indexes)};
  return bitmap;
}

Bitmap WithHeader(uint32_t size, Bitmap bitmap) {
  bitmap.info.header_size = size;
  return bitmap;
}

// Gamma 1, and the endpoints of sRGB.
Bitmap LinearGray(common::LogicalColorSpace space) {
  const auto at = [](double x, double y) {
    const auto fixed = [](double value) { return static_cast<int32_t>(value * (1 << 30)); };
    return common::CieXyz{fixed(x), fixed(y), fixed(1 - x - y)};
  };
  Bitmap bitmap = WithHeader(108, DibOfColors(2, 1, {0x808080, 0xFF0000}));
  bitmap.info.color_space = space;
  bitmap.info.calibration = {at(0.64, 0.33), at(0.3, 0.6), at(0.15, 0.06),
                             1 << 16,        1 << 16,      1 << 16};
  return bitmap;
}

TEST(DibPixels, EveryDepthBecomesColors) {
  EXPECT_EQ(Shown(DibOf(9, 1, 1, {0xA1, 0x80, 0, 0})), ".#.####..");
  EXPECT_EQ(Shown(DibOf(3, 1, 4, {0x23, 0x40, 0, 0})), "RGB");
  EXPECT_EQ(Shown(DibOf(3, 1, 8, {4, 3, 2, 0})), "BGR");
  EXPECT_EQ(Shown(DibOf(3, 1, 16, {0, 0xFC, 0xE0, 3, 0x1F, 0, 0, 0})), "RGB");
  EXPECT_EQ(Shown(DibOf(2, 1, 24, {255, 0, 0, 0, 0, 255, 9, 9})), "BR");
  EXPECT_EQ(Shown(DibOf(2, 1, 32, {255, 0, 0, 7, 0, 255, 255, 0})), "BY");
  // 16 / 31 of full brightness.
  EXPECT_EQ(ImageOfDib(DibOf(1, 1, 16, {0x10, 0, 0, 0})).at(0, 0), raster::Rgb(0, 0, 132));
}

TEST(DibPixels, RowsArePaddedAndTheHeightsSignOrdersThem) {
  const File bits = {2, 9, 9, 9, 3, 9, 9, 9};
  EXPECT_EQ(Shown(DibOf(1, 2, 8, bits)), "G R");
  EXPECT_EQ(Shown(DibOf(1, -2, 8, bits)), "R G");
}

TEST(DibPixels, BitFieldsFollowTheirMasks) {
  EXPECT_EQ(Shown(WithMasks(DibOf(2, 1, 16, {0xE0, 0x07, 0x00, 0xF8}), 0xF800, 0x07E0, 0x1F)),
            "GR");
  EXPECT_EQ(Shown(WithMasks(DibOfColors(2, 1, {0xFF, 0xFF0000}), 0xFF, 0xFF00, 0xFF0000)), "RB");
  const Bitmap ten = WithMasks(DibOfColors(1, 1, {0x200003FF}), 0x3FF00000, 0xFFC00, 0x3FF);
  EXPECT_EQ(ImageOfDib(ten).at(0, 0), raster::Rgb(128, 0, 255));
  EXPECT_EQ(ImageOfDib(WithHeader(124, ten)).at(0, 0), raster::Rgb(128, 0, 255));
}

TEST(DibPixels, MasksAreIgnoredWithoutBitFields) {
  Bitmap bitmap = WithHeader(108, WithMasks(DibOfSketch("RGB"), 0xFF00, 0xFF, 0xFF0000));
  EXPECT_EQ(Shown(bitmap), "BRG");
  bitmap.info.compression = Compression::kRgb;
  EXPECT_EQ(Shown(bitmap), "RGB");
}

TEST(DibPixels, ACoreHeaderHasThreeBytesAColor) {
  Bitmap bitmap = WithHeader(12, DibOf(2, 1, 1, {0x40, 0, 0, 0}));
  bitmap.info.colors = {.triples = Items<dib::RgbTriple>({{0, 0, 255}, {255, 0, 0}})};
  EXPECT_EQ(Shown(bitmap), "RB");
}

TEST(DibPixels, TheUsageSaysWhatTheTableHolds) {
  const Bitmap bitmap = DibOf(3, 1, 8, {0, 1, 2, 0}, 3);
  EXPECT_EQ(Shown(bitmap, RedGreenBluePalette()), "#.R");
  EXPECT_EQ(Shown(WithUsage(ColorUsage::kPaletteColors, bitmap, {2, 0, 1}), RedGreenBluePalette()),
            "BRG");
  EXPECT_EQ(Shown(WithUsage(ColorUsage::kPaletteIndices, bitmap), RedGreenBluePalette()), "RGB");
}

TEST(DibPixels, OneBitWithNeitherTableNorPaletteTakesTheDeviceColors) {
  const Bitmap bitmap = WithUsage(ColorUsage::kPaletteIndices, DibOf(2, 1, 1, {0x40, 0, 0, 0}));
  EXPECT_EQ(Shown(bitmap, SetTextColor{kBlueInk}, SetBkColor{kRedInk}), "BR");
  EXPECT_EQ(Shown(bitmap, RedGreenBluePalette()), "RG");
}

TEST(DibPixels, ColorUsedIsLimitedByTheDepth) {
  EXPECT_EQ(Shown(DibOf(2, 1, 1, {0x80, 0, 0, 0}, 200)), ".#");
  EXPECT_EQ(Shown(DibOf(2, 1, 8, {2, 3, 0, 0}, 3)), "R#");
}

TEST(DibPixels, ImageSizeIsIgnoredWithoutCompression) {
  Bitmap bitmap = DibOfSketch("RG");
  for (const uint32_t size : {1U, UINT32_MAX}) {
    bitmap.info.image_size = size;
    EXPECT_EQ(Shown(bitmap), "RG");
  }
}

TEST(DibPixels, RunLengthsExpandAsInTheSpecificationsExamples) {
  EXPECT_EQ(ExpandedRows(Compression::kRle4, {3, 4, 5, 6, 0, 6,    0x45, 0x56, 0x67, 0,    4, 0x78,
                                              0, 2, 5, 1, 4, 0x78, 0,    0,    9,    0x1E, 0, 1}),
            (std::vector<std::string>{"040060604556677878", std::string(23, '0') + "7878",
                                      "1E1E1E1E1", ""}));
  EXPECT_EQ(ExpandedRows(Compression::kRle8, {3, 4, 5, 6, 0, 3,    0x45, 0x56, 0x67, 0,    2, 0x78,
                                              0, 2, 5, 1, 2, 0x78, 0,    0,    9,    0x1E, 0, 1}),
            (std::vector<std::string>{"04040406060606064556677878", std::string(36, '0') + "7878",
                                      "1E1E1E1E1E1E1E1E1E", ""}));
}

TEST(DibPixels, RunsAreClippedToTheBitmap) {
  EXPECT_EQ(
      Shown(PackedAs(Compression::kRle8, DibOf(2, 2, 8, {255, 2, 9, 4, 0, 0, 1, 3, 0, 0, 9, 4}))),
      "G# RR");
}

TEST(DibPixels, InksBecomeLight) {
  EXPECT_EQ(Shown(PackedAs(Compression::kCmyk, DibOfColors(4, 1, {0xFF000000, 0xFFFF00, 0xFF, 0}))),
            "CR#.");
}

TEST(DibPixels, PngAndJpegAreDecodedTheRightWayUp) {
  raster::Image image(1, 3, raster::kPureRed);
  image.at(0, 1) = raster::kPureBlue;
  image.at(0, 2) = raster::kTransparent;
  for (const int32_t height : {3, -3}) {
    EXPECT_EQ(Shown(PackedAs(Compression::kPng, DibOf(1, height, 0, EncodePng(image)))), "R B .");
  }
  const File jpeg = JpegFile(raster::Image(2, 2, 0xFF2040C0));
  EXPECT_TRUE(raster::IsNear(
      ImageOfDib(PackedAs(Compression::kJpeg, DibOf(2, 2, 0, jpeg))).at(1, 1), 0xFF2040C0));
}

TEST(DibPixels, OnlyCalibratedColorsAreTranslated) {
  // Half the light is 188 in sRGB.
  const raster::Image calibrated =
      ImageOfDib(LinearGray(common::LogicalColorSpace::kCalibratedRgb));
  EXPECT_EQ(calibrated.at(0, 0), raster::Rgb(188, 188, 188));
  EXPECT_TRUE(raster::IsNear(calibrated.at(1, 0), raster::kPureRed));
  EXPECT_EQ(ImageOfDib(LinearGray(common::LogicalColorSpace::kSrgb)).at(0, 0), 0xFF808080);
}

TEST(DibPixels, UnusedFieldsOfAVersion5HeaderAreIgnored) {
  Bitmap bitmap = WithHeader(124, DibOfSketch("RG"));
  bitmap.info.profile_data = bitmap.info.profile_size = bitmap.info.reserved = UINT32_MAX;
  EXPECT_EQ(Shown(bitmap), "RG");
  const FileReport report = Lint(Emf(CopyOfDib(bitmap)));
  EXPECT_TRUE(report.passed()) << Summary(report);
}

TEST(DibPixels, ABitmap16RunsFromTheTopInWords) {
  const dib::Bitmap16 stored{.width = 2, .height = 2, .bits = Items<uint8_t>({0x80, 0, 0xC0, 0})};
  Budget budget;
  const std::optional<raster::Image> image =
      gdi::Bitmap(stored).Decode({}, budget, gdi::Bitmap::kBlackAndWhite);
  ASSERT_TRUE(image);
  EXPECT_EQ(Sketch(*image), ".# ..");
}

TEST(DibPixels, ABitmapThatCannotBeReadIsNotTakenForABlankPicture) {
  for (const Bitmap& bitmap : {DibOf(4, 4, 24, File(47)), DibOf(4, 4, 7, File(64)),
                               PackedAs(Compression::kPng, DibOf(4, 4, 0, File(64)))}) {
    EXPECT_EQ(Shown(bitmap), ".... .... .... ....");
    EXPECT_EQ(Find(Lint(Emf(CopyOfDib(bitmap))), "render.blank"), nullptr);
  }
  EXPECT_NE(Find(Lint(Emf(CopyOfDib(DibOf(4, 4, 24, File(48, 255))))), "render.blank"), nullptr);
}

TEST(DibPixels, AVastRunLengthBitmapIsNotExpanded) {
  StretchDiBits record = CopyOfDib(PackedAs(Compression::kRle8, DibOf(20'000, 20'000, 8, {0, 1})));
  EXPECT_NE(Find(Lint(Emf(record)), "safety.limit.exceeded"), nullptr);
  record.dest.x = 64;
  EXPECT_TRUE(Lint(Emf(record)).complete);
}

TEST(PatternBrushes, RepeatTheirBitmap) {
  const Bitmap bits = DibOf(2, 1, 1, {0x40, 0, 0, 0});
  const File fill =
      RecordsOf(SetTextColor{kBlueInk}, SetBkColor{kGreenInk}, SelectObject{1}, kWholeScene);
  EXPECT_EQ(Scene(3, 3, CreateDibPatternBrushPt{1, DibOfSketch("RG B#")}, fill), "RGR B#B RGR");
  EXPECT_EQ(Scene(3, 1, CreateDibPatternBrushPt{1, bits}, fill), "#.#");
  EXPECT_EQ(Scene(3, 1, CreateMonoBrush{1, bits}, fill), "BGB");
  const LogPenEx pen = {{0x10200}, 2, common::BrushStyle::kDibPatternPt};
  EXPECT_EQ(Scene(4, 1, ExtCreatePen{1, pen, DibOfSketch("RG")}, SelectObject{1}, LineTo{{4, 0}}),
            "RGRG");
}

}  // namespace
}  // namespace emflint::test
