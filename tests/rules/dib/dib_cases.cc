#include <gtest/gtest.h>

#include "tests/raster/jpeg_file.h"
#include "tests/replay/bitmap_scene.h"
#include "tests/rules/cases.h"
#include "validator/raster/codec/codec.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;
using namespace std::string_view_literals;

using common::LogicalColorSpace;
using dib::Compression;

File FileOfDib(const Bitmap& bitmap) {
  return Emf(StretchDiBits{.dest = {0, 0, 8, 8}, .src = AreaOfDib(bitmap), .source = bitmap});
}

File PokedDib(const Bitmap& bitmap, std::string_view field, double value) {
  return Poke(FileOfDib(bitmap), "EMR_STRETCHDIBITS", field, value);
}

Bitmap PlainDib() { return DibOf(3, 2, 24, File(24)); }

Bitmap DibWithHeader(uint32_t size, Bitmap bitmap = PlainDib()) {
  bitmap.info.header_size = size;
  return bitmap;
}

Bitmap CoreDib() {
  Bitmap bitmap = DibWithHeader(12, DibOf(3, 2, 1, File(8)));
  bitmap.info.colors = {.triples = Items<dib::RgbTriple>({{}, {}})};
  return bitmap;
}

File MaskedDib(uint16_t depth, uint32_t red, uint32_t green, uint32_t blue) {
  return FileOfDib(WithMasks(DibOf(1, 1, depth, File(4)), red, green, blue));
}

// Three pixels wide, and so four with the padding.
Bitmap Rle8Dib(const File& stream, uint32_t colors = 0) {
  return PackedAs(Compression::kRle8, DibOf(3, 2, 8, stream, colors));
}
File Rle8File(const File& stream, uint32_t colors = 0) {
  return FileOfDib(Rle8Dib(stream, colors));
}
File Rle4File(const File& stream, uint32_t colors = 0) {
  return FileOfDib(PackedAs(Compression::kRle4, DibOf(8, 1, 4, stream, colors)));
}
Bitmap SoundRle() { return Rle8Dib({3, 0, 0, 0, 3, 0, 0, 1}); }

File PngOfSize(int32_t width, int32_t height) {
  return EncodePng(raster::Image(width, height, raster::kBlack));
}
File JpegOfSize(int32_t width, int32_t height) {
  return JpegFile(raster::Image(width, height, raster::kBlack));
}
Bitmap PngDib(const File& png = PngOfSize(3, 2)) {
  return PackedAs(Compression::kPng, DibOf(3, 2, 0, png));
}
Bitmap JpegDib(const File& jpeg = JpegOfSize(3, 2)) {
  return PackedAs(Compression::kJpeg, DibOf(3, 2, 0, jpeg));
}

File WithoutLast(size_t count, File file) {
  file.resize(file.size() - count);
  return file;
}
File WithStrayByte(File png) {
  png.insert(png.end() - 12, 0);
  return png;
}

// `data` follows the pixels.
Bitmap ProfileDib(LogicalColorSpace space, std::string_view data) {
  File bits(4);
  bits.insert(bits.end(), data.begin(), data.end());
  Bitmap bitmap = DibWithHeader(124, DibOf(1, 1, 24, bits));
  bitmap.info.color_space = space;
  bitmap.info.profile_data = 128;
  bitmap.info.profile_size = data.size();
  return bitmap;
}
Bitmap EmbeddingDib() { return ProfileDib(LogicalColorSpace::kProfileEmbedded, "acspacsp"); }
File LinkingFile(std::string_view name) {
  return FileOfDib(ProfileDib(LogicalColorSpace::kProfileLinked, name));
}

SPECIMEN(FileOfDib(CoreDib()));
SPECIMEN(FileOfDib(DibOf(3, 2, 4, File(8))));
SPECIMEN(FileOfDib(DibWithHeader(108)));
SPECIMEN(FileOfDib(DibWithHeader(124)));

RULE_CASE("dib.header.truncated", PokedDib(PlainDib(), "BmiSrc.HeaderSize", 36),
          FileOfDib(PlainDib()));
RULE_CASE("dib.header.truncated", Poke(MaskedDib(16, 1, 2, 4), "EMR_STRETCHDIBITS", "cbBmiSrc", 48),
          MaskedDib(16, 1, 2, 4));
RULE_CASE("dib.header.count", PokedDib(PlainDib(), "cbBmiSrc", 39), FileOfDib(PlainDib()));
RULE_CASE("dib.header.size", FileOfDib(DibWithHeader(56)), FileOfDib(DibWithHeader(108)));
RULE_CASE("dib.header.depth", PokedDib(PlainDib(), "BmiSrc.BitCount", 0), FileOfDib(PngDib()));
RULE_CASE("dib.header.depth", PokedDib(SoundRle(), "BmiSrc.BitCount", 4), FileOfDib(SoundRle()));
RULE_CASE("dib.header.depth", MaskedDib(24, 1, 2, 4), MaskedDib(32, 1, 2, 4));
RULE_CASE("dib.header.top-down-rle", PokedDib(SoundRle(), "BmiSrc.Height", -2),
          PokedDib(PlainDib(), "BmiSrc.Height", -2));
RULE_CASE("dib.header.unused-image-size", PokedDib(PlainDib(), "BmiSrc.ImageSize", 24),
          FileOfDib(SoundRle()));

RULE_CASE("dib.color-table.count", PokedDib(DibOf(1, 1, 8, File(4), 9), "BmiSrc.ColorUsed", 0),
          FileOfDib(DibOf(1, 1, 8, File(4), 9)));
RULE_CASE("dib.color-table.count", PokedDib(PlainDib(), "BmiSrc.ColorUsed", 0x40000000),
          FileOfDib(DibOf(3, 2, 24, File(24), 300)));
RULE_CASE("dib.color-table.overflow", FileOfDib(DibOf(1, 1, 8, File(4), 257)),
          FileOfDib(DibOf(1, 1, 8, File(4), 256)));
RULE_CASE("dib.color-table.oversized", FileOfDib(DibOf(1, 1, 4, File(4), 17)),
          FileOfDib(DibOf(1, 1, 4, File(4), 16)));
RULE_CASE("dib.color-table.index", FileOfDib(DibOf(3, 1, 8, {0, 0, 3, 0}, 3)),
          FileOfDib(DibOf(3, 1, 8, {0, 0, 2, 9}, 3)));
RULE_CASE("dib.color-table.index", FileOfDib(DibOf(3, 1, 4, {0x03, 0, 0, 0}, 3)),
          FileOfDib(DibOf(3, 1, 4, {0x22, 0x2F, 9, 9}, 3)));
RULE_CASE("dib.color-table.index", FileOfDib(DibOf(9, 1, 1, {0, 0x80, 0, 0}, 1)),
          FileOfDib(DibOf(9, 1, 1, {0, 0x7F, 0, 0}, 1)));
RULE_CASE("dib.color-table.index", Rle8File({0, 3, 0, 0, 3, 0, 0, 1}, 3),
          Rle8File({0, 4, 0, 0, 2, 9, 0, 1}, 3));
RULE_CASE("dib.color-table.index", Rle4File({2, 0x0F, 0, 1}, 3), Rle4File({1, 0x0F, 0, 1}, 3));

RULE_CASE("dib.masks.gaps", MaskedDib(16, 0x5000, 0x3E0, 0x1F), MaskedDib(16, 0x7000, 0x3E0, 0x1F));
RULE_CASE("dib.masks.gaps", MaskedDib(32, 0x80010000, 0xFF00, 0xFF),
          MaskedDib(32, 0xFFFF0000, 0xFF00, 0xFF));
RULE_CASE("dib.masks.overlap", MaskedDib(32, 0xFF0000, 0xFF00, 0x1FF),
          MaskedDib(16, 0x7C00, 0x3E0, 0x3F));
RULE_CASE("dib.masks.overlap-16", MaskedDib(16, 0x7C00, 0x3E0, 0x3F),
          MaskedDib(16, 0x7C00, 0x3E0, 0x1F));
RULE_CASE("dib.masks.empty", MaskedDib(16, 0xFF0000, 0xFF00, 0xFF),
          MaskedDib(32, 0xFF0000, 0xFF00, 0xFF));

RULE_CASE("dib.bits.short", FileOfDib(DibOf(3, 2, 24, File(23))), FileOfDib(PlainDib()));
RULE_CASE("dib.bits.short", PokedDib(CoreDib(), "BmiSrc.Width", 33),
          PokedDib(CoreDib(), "BmiSrc.Width", 32));
RULE_CASE("dib.bits.short", FileOfDib(DibOf(0x40000001, 1, 32, File(4))),
          FileOfDib(DibOf(1, 1, 32, File(4))));
RULE_CASE("dib.bits.short", PokedDib(PlainDib(), "BmiSrc.Height", INT32_MIN),
          PokedDib(PlainDib(), "BmiSrc.Height", -2));
RULE_CASE("dib.bits.surplus", FileOfDib(DibOf(3, 2, 24, File(28))), FileOfDib(EmbeddingDib()));
RULE_CASE("dib.bits.surplus", PokedDib(CoreDib(), "BmiSrc.Height", 1), FileOfDib(CoreDib()));
RULE_CASE("dib.bits.expansion", PokedDib(SoundRle(), "BmiSrc.Width", 1 << 28),
          PokedDib(SoundRle(), "BmiSrc.Width", 1 << 10));
RULE_CASE("dib.bits.image-size", PokedDib(SoundRle(), "BmiSrc.ImageSize", 9),
          PokedDib(PlainDib(), "BmiSrc.ImageSize", 99));
RULE_CASE("dib.bits.image-size", PokedDib(PngDib(), "BmiSrc.ImageSize", 999), FileOfDib(PngDib()));
RULE_CASE("dib.bits.image-size-short", PokedDib(JpegDib(), "BmiSrc.ImageSize", 0),
          FileOfDib(JpegDib()));
RULE_CASE("dib.bits.image-size-short", PokedDib(SoundRle(), "BmiSrc.ImageSize", 4),
          PokedDib(SoundRle(), "BmiSrc.ImageSize", 6));

RULE_CASE("dib.rle.overrun", Rle8File({2, 0, 3, 0, 0, 1}), Rle8File({2, 0, 2, 0, 0, 1}));
RULE_CASE("dib.rle.overrun", Rle8File({0, 0, 0, 0, 1, 0, 0, 1}),
          Rle8File({0, 0, 1, 0, 0, 0, 0, 1}));
RULE_CASE("dib.rle.overrun", Rle8File({0, 2, 0, 3, 0, 1}), Rle8File({0, 2, 0, 2, 0, 1}));
RULE_CASE("dib.rle.overrun", Rle4File({0, 9, 0, 0, 0, 0, 0, 0, 0, 1}),
          Rle4File({0, 8, 0, 0, 0, 0, 0, 1}));
RULE_CASE("dib.rle.padding", Rle8File({4, 0, 0, 1}), Rle8File({3, 0, 0, 1}));
RULE_CASE("dib.rle.truncated", Rle8File({3, 0, 0, 0, 0, 3, 0, 0}), FileOfDib(SoundRle()));
RULE_CASE("dib.rle.truncated", Rle8File({3, 0, 0, 0, 2, 0}), Rle8File({3, 0, 0, 0, 3, 0}));
RULE_CASE("dib.rle.unterminated", Rle8File({3, 0, 0, 0, 3, 0}), FileOfDib(SoundRle()));

RULE_CASE("dib.image.format", FileOfDib(PngDib(JpegOfSize(3, 2))), FileOfDib(JpegDib()));
RULE_CASE("dib.image.format", FileOfDib(JpegDib(File(16))), FileOfDib(PngDib()));
RULE_CASE("dib.image.truncated", FileOfDib(JpegDib(WithoutLast(2, JpegOfSize(3, 2)))),
          FileOfDib(JpegDib()));
RULE_CASE("dib.image.truncated", FileOfDib(PngDib(WithoutLast(20, PngOfSize(3, 2)))),
          FileOfDib(PngDib(WithStrayByte(PngOfSize(3, 2)))));
RULE_CASE("dib.image.chunks", FileOfDib(PngDib(WithStrayByte(PngOfSize(3, 2)))),
          FileOfDib(PngDib()));

File WithByteFlipped(File file, std::string_view mark, int distance) {
  file.at(AsChars(file).find(mark) + distance) ^= 0xFF;
  return file;
}
// The end marker straight after the scan's header.
File WithoutScanData(File jpeg) {
  constexpr size_t kScanHeaderSize = 14;
  jpeg.resize(AsChars(jpeg).find("\xFF\xDA") + kScanHeaderSize);
  return Join({jpeg, {0xFF, 0xD9}});
}

RULE_CASE("dib.image.corrupt", FileOfDib(PngDib(WithByteFlipped(PngOfSize(3, 2), "IDAT", 4))),
          FileOfDib(PngDib()));
// The checksum of the pixels' chunk.
RULE_CASE("dib.image.corrupt", FileOfDib(PngDib(WithByteFlipped(PngOfSize(3, 2), "IEND", -5))),
          FileOfDib(PngDib(Join({PngOfSize(3, 2), {0, 0}}))));
RULE_CASE("dib.image.corrupt", FileOfDib(JpegDib(WithoutScanData(JpegOfSize(3, 2)))),
          FileOfDib(JpegDib()));
// The frame's precision, in a brush that is never used.
RULE_CASE("dib.image.corrupt",
          Emf(CreateDibPatternBrushPt{1,
                                      JpegDib(WithByteFlipped(JpegOfSize(3, 2), "\xFF\xC0", 4))}),
          Emf(CreateDibPatternBrushPt{1, JpegDib()}));
RULE_CASE("dib.image.larger", FileOfDib(PngDib(PngOfSize(4, 2))),
          FileOfDib(PngDib(PngOfSize(2, 2))));
RULE_CASE("dib.image.larger", FileOfDib(JpegDib(JpegOfSize(3, 3))),
          PokedDib(JpegDib(), "BmiSrc.Height", -2));
RULE_CASE("dib.image.smaller", FileOfDib(PngDib(PngOfSize(2, 2))), FileOfDib(PngDib()));
RULE_CASE("dib.image.smaller", FileOfDib(JpegDib(JpegOfSize(3, 1))), FileOfDib(JpegDib()));
RULE_CASE("dib.image.top-down", PokedDib(PngDib(), "BmiSrc.Height", -2), FileOfDib(PngDib()));
RULE_CASE("dib.image.record", Emf(TransferOf<BitBlt>(PngDib())), FileOfDib(PngDib()));
RULE_CASE("dib.image.record", Emf(CreateDibPatternBrushPt{1, JpegDib()}),
          Emf(SetDiBitsToDevice{.source = JpegDib(), .scan_count = 2}));
RULE_CASE("dib.image.pass-through", FileOfDib(JpegDib()), FileOfDib(SoundRle()));

RULE_CASE("dib.profile.range", PokedDib(EmbeddingDib(), "BmiSrc.ProfileSize", 9),
          FileOfDib(EmbeddingDib()));
RULE_CASE("dib.profile.range", PokedDib(EmbeddingDib(), "BmiSrc.ProfileData", UINT32_MAX),
          PokedDib(DibWithHeader(124), "BmiSrc.ProfileData", UINT32_MAX));
RULE_CASE("dib.profile.range", LinkingFile("sRGB.icm"), LinkingFile("RGB.icm\0"sv));
RULE_CASE("dib.profile.missing", PokedDib(EmbeddingDib(), "BmiSrc.ProfileSize", 0),
          FileOfDib(EmbeddingDib()));
RULE_CASE("dib.profile.missing", PokedDib(EmbeddingDib(), "BmiSrc.ProfileData", 123),
          PokedDib(EmbeddingDib(), "BmiSrc.ProfileData", 124));
RULE_CASE("dib.profile.missing", LinkingFile("\0"sv), LinkingFile("a\0"sv));
RULE_CASE("dib.profile.name", LinkingFile("a\0.\0i\0c\0m\0\0\0"sv), LinkingFile("a\0"sv));
RULE_CASE("dib.profile.name", LinkingFile("\x81.icm\0"sv), LinkingFile("\x80.icm\0"sv));
RULE_CASE("dib.profile.network", LinkingFile("\\\\host\\a.icm\0"sv),
          LinkingFile("\\host\\a.icm\0"sv));
RULE_CASE("dib.profile.linked", LinkingFile("a.icm\0"sv), FileOfDib(EmbeddingDib()));
RULE_CASE("dib.profile.embedded", FileOfDib(EmbeddingDib()),
          FileOfDib(ProfileDib(LogicalColorSpace::kSrgb, "acspacsp")));

TEST(DibRules, TooFewBitsAreBlamedOnTheFieldThatChanged) {
  for (const auto& [field, value] : {std::pair{"cbBitsSrc", 12},
                                     {"cbBitsSrc", 0},
                                     {"BmiSrc.Height", 3},
                                     {"BmiSrc.Width", 5},
                                     {"BmiSrc.Width", INT32_MAX}}) {
    const FileReport report = Lint(PokedDib(PlainDib(), field, value));
    const Finding* finding = Find(report, "dib.bits.short");
    ASSERT_NE(finding, nullptr) << field;
    EXPECT_EQ(finding->place.field, field);
  }
}

TEST(DibRules, SoundBitmapsOfEveryKindPassTheStrictProfile) {
  for (const Bitmap& bitmap : {PlainDib(), CoreDib(), DibWithHeader(108), EmbeddingDib(),
                               SoundRle(), PngDib(), JpegDib()}) {
    const FileReport report = Lint(FileOfDib(bitmap));
    EXPECT_TRUE(report.passed()) << Summary(report);
  }
}

}  // namespace
}  // namespace emflint::test
