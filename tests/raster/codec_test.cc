#include "validator/raster/codec/codec.h"

#include <gtest/gtest.h>
#include <zlib.h>

#include <random>
#include <string>

#include "tests/raster/jpeg_file.h"
#include "tests/raster/sketch.h"

namespace emflint::raster {
namespace {

using namespace std::string_literals;

std::string BigEndianWord(uint32_t value) {
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16),
          static_cast<char>(value >> 8), static_cast<char>(value)};
}

std::string Deflated(const std::string& data) {
  std::vector<uint8_t> packed(compressBound(data.size()));
  uLongf size = packed.size();
  compress(packed.data(), &size, AsBytes(data).data(), data.size());
  return std::string(AsChars(Bytes(packed).first(size)));
}

std::string PngChunk(const std::string& type, const std::string& data) {
  const std::string body = type + data;
  return BigEndianWord(data.size()) + body +
         BigEndianWord(crc32_z(0, AsBytes(body).data(), body.size()));
}

// `layout` is the depth, colour type, compression, filter and interlace bytes.
std::string PngOf(uint32_t width, uint32_t height, const std::string& layout,
                  const std::string& rows, const std::string& chunks = "") {
  return "\x89PNG\r\n\x1A\n" +
         PngChunk("IHDR", BigEndianWord(width) + BigEndianWord(height) + layout) + chunks +
         PngChunk("IDAT", Deflated(rows)) + PngChunk("IEND", "");
}

std::string GrayPng(uint32_t width, uint32_t height, const std::string& rows,
                    const std::string& chunks = "") {
  return PngOf(width, height, "\x08\0\0\0\0"s, rows, chunks);
}

std::string SketchOfFile(const std::string& file) {
  Budget budget;
  const std::optional<Image> image = DecodeImage(AsBytes(file), budget);
  return image ? Sketch(*image) : "nothing";
}

Image NoiseImage(int32_t width, int32_t height, Color always_set) {
  std::mt19937 random(1);
  Image image(width, height, 0);
  for (Color& pixel : image.pixels()) pixel = random() | always_set;
  return image;
}

TEST(Png, WhatIsWrittenReadsBack) {
  for (const Color always_set : {kOpaque, kTransparent}) {
    const Image image = NoiseImage(13, 7, always_set);
    Budget budget;
    EXPECT_EQ(DecodePng(EncodePng(image), budget), image);
  }
  EXPECT_TRUE(EncodePng(Image()).empty());
}

TEST(Png, ReadsEveryKindOfPixel) {
  EXPECT_EQ(SketchOfFile(PngOf(3, 1, "\x01\0\0\0\0"s, "\0\xA0"s)), ".#.");
  EXPECT_EQ(SketchOfFile(PngOf(1, 1, "\x10\x02\0\0\0"s, "\0\xFF\xFF\0\0\0\0"s)), "R");
  const std::string palette =
      PngChunk("PLTE", "\0\0\xFF\0\xFF\0\1\1\1"s) + PngChunk("tRNS", "\xFF\xFF\0"s);
  EXPECT_EQ(SketchOfFile(PngOf(3, 1, "\x02\x03\0\0\0"s, "\0\x18"s, palette)), "BG?");
}

TEST(Png, ReadsInterlacedImagesOfEverySmallSize) {
  constexpr int kPasses[7][4] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                                 {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
  for (int32_t size = 0; size < 81; ++size) {
    Image image(size % 9 + 1, size / 9 + 1, 0);
    std::string rows;
    for (const auto& [left, top, across, down] : kPasses) {
      for (int32_t y = top; y < image.height() && left < image.width(); y += down) {
        rows += '\0';
        for (int32_t x = left; x < image.width(); x += across) {
          const uint8_t gray = 16 * y + x;
          rows += static_cast<char>(gray);
          image.at(x, y) = Rgb(gray, gray, gray);
        }
      }
    }
    Budget budget;
    const std::string file = PngOf(image.width(), image.height(), "\x08\0\0\0\x01"s, rows);
    EXPECT_EQ(DecodePng(AsBytes(file), budget), image) << image.width() << "x" << image.height();
  }
}

TEST(Png, MissingRowsGiveNothing) {
  EXPECT_EQ(SketchOfFile(GrayPng(1, 2, "\0\0\0\xFF"s)), "# .");
  EXPECT_EQ(SketchOfFile(GrayPng(1, 2, "\0\0"s)), "nothing");
}

TEST(Png, SizeIsCheckedBeforeAnythingIsAllocated) {
  Budget budget;
  EXPECT_FALSE(DecodePng(AsBytes(GrayPng(900'000, 900'000, "\0\0"s)), budget));
  ASSERT_TRUE(budget.excess());
  EXPECT_EQ(budget.excess()->limit, &Limits::bitmap_pixels);
}

TEST(Png, BrokenTextBrokenProfilesAndSurplusRowsAreIgnored) {
  const std::string broken = "name\0\0not deflate data"s;
  EXPECT_EQ(SketchOfFile(GrayPng(1, 1, std::string(1 << 20, '\0'),
                                 PngChunk("zTXt", broken) + PngChunk("iCCP", broken))),
            "#");
}

TEST(Jpeg, ReadsSequentialProgressiveAndFourInkFiles) {
  Budget budget;
  for (const bool progressive : {false, true}) {
    const std::optional<Image> image =
        DecodeImage(JpegFile(Image(19, 9, 0xFF20C040), progressive), budget);
    ASSERT_TRUE(image);
    EXPECT_EQ(image->bounds(), (IntRect{0, 0, 19, 9}));
    EXPECT_TRUE(IsNear(image->at(18, 8), 0xFF20C040));
  }
  // Inverted inks: full cyan and nothing else.
  const std::optional<Image> cyan =
      DecodeJpeg(JpegFile(Image(8, 8, 0xFFFFFF00), false, JCS_CMYK), budget);
  ASSERT_TRUE(cyan);
  EXPECT_TRUE(IsNear(cyan->at(0, 0), 0xFF00FFFF));
}

TEST(Jpeg, EveryScanIsPaidFor) {
  const std::string file(AsChars(JpegFile(Image(256, 256, kWhite), true)));
  const size_t last_scan = file.rfind("\xFF\xDA");
  std::string bomb = file.substr(0, file.size() - 2);
  for (int i = 0; i < 200; ++i) bomb += file.substr(last_scan, file.size() - 2 - last_scan);
  Budget budget({.work = 10'000'000});
  EXPECT_TRUE(DecodeJpeg(AsBytes(file), budget));
  EXPECT_FALSE(DecodeJpeg(AsBytes(bomb), budget));
  EXPECT_TRUE(budget.exhausted());
}

TEST(Jpeg, SizeIsCheckedBeforeAnythingIsAllocated) {
  std::string file(AsChars(JpegFile(Image(8, 8, kWhite))));
  file.replace(file.find("\xFF\xC0") + 5, 4, "\xF0\0\xF0\0"s);
  Budget budget;
  EXPECT_FALSE(DecodeJpeg(AsBytes(file), budget));
  ASSERT_TRUE(budget.excess());
  EXPECT_EQ(budget.excess()->limit, &Limits::bitmap_pixels);
}

TEST(Codecs, TheProbeFindsTheSizeAndEveryCut) {
  const Image image = NoiseImage(5, 3, kOpaque);
  for (const Codec codec : {Codec::kPng, Codec::kJpeg}) {
    const std::vector<uint8_t> file =
        codec == Codec::kPng ? EncodePng(image) : JpegFile(image, true);
    const ImageProbe probe = ProbeImage(file);
    EXPECT_TRUE(probe.codec == codec && probe.width == 5 && probe.height == 3 && probe.complete);
    for (size_t size = 0; size < file.size(); ++size) {
      EXPECT_FALSE(ProbeImage(Bytes(file).first(size)).complete) << size;
    }
  }
  EXPECT_EQ(ProbeImage(AsBytes("GIF89a")).codec, Codec::kUnknown);
}

TEST(Codecs, DamagedFilesDecodeToTheSizeProbedOrToNothing) {
  const Image image = NoiseImage(9, 9, 0);
  std::mt19937 random(2);
  int refused = 0;
  for (const std::vector<uint8_t>& file :
       {EncodePng(image), JpegFile(image), JpegFile(image, true)}) {
    for (int round = 0; round < 300; ++round) {
      std::vector<uint8_t> damaged = file;
      damaged[random() % damaged.size()] = random();
      if (round % 3 == 0) damaged.resize(random() % damaged.size());
      Budget budget({.bitmap_pixels = 100'000});
      const std::optional<Image> decoded = DecodeImage(damaged, budget);
      refused += decoded ? 0 : 1;
      if (decoded) {
        EXPECT_EQ(decoded->width(), ProbeImage(damaged).width) << round;
      }
    }
  }
  EXPECT_GT(refused, 100);
}

TEST(Png, IsIntactWithAnAncillaryChunkBeforeItsPixels) {
  constexpr uint8_t kSrgbChunk[] = {0, 0, 0, 1, 's', 'R', 'G', 'B', 0, 0xAE, 0xCE, 0x1C, 0xE9};
  constexpr int kAfterHeader = 33;
  std::vector<uint8_t> png = EncodePng(Image(3, 2, kWhite));
  png.insert(png.begin() + kAfterHeader, std::begin(kSrgbChunk), std::end(kSrgbChunk));
  Budget budget;
  EXPECT_TRUE(IsIntactPng(png, budget));
  png.at(png.size() - 13) ^= 1;  // in the checksum of the pixels
  EXPECT_FALSE(IsIntactPng(png, budget));
}

}  // namespace
}  // namespace emflint::raster
