// Small bitmaps for tests.
#ifndef EMFLINT_TESTS_REPLAY_BITMAP_SCENE_H_
#define EMFLINT_TESTS_REPLAY_BITMAP_SCENE_H_

#include <string_view>
#include <vector>

#include "tests/replay/scene.h"

namespace emflint::test {

// The table is black, white, red, green, blue and then black, as far as `colors` or the depth go.
inline emf::Bitmap DibOf(int32_t width, int32_t height, uint16_t bit_count, const File& bits,
                         uint32_t colors = 0) {
  emf::Bitmap bitmap{
      .info = {.width = width, .height = height, .bit_count = bit_count, .colors_used = colors},
      .bits = Items(bits)};
  std::vector<dib::RgbQuad> table = {{}, {255, 255, 255}, {0, 0, 255}, {0, 255, 0}, {255, 0, 0}};
  table.resize(bitmap.info.TableLength());
  bitmap.info.colors.quads = Items(table);
  return bitmap;
}

inline emf::Bitmap PackedAs(dib::Compression compression, emf::Bitmap bitmap) {
  bitmap.info.compression = compression;
  bitmap.info.image_size = bitmap.bits.size();
  return bitmap;
}

inline emf::Bitmap WithMasks(emf::Bitmap bitmap, uint32_t red, uint32_t green, uint32_t blue) {
  bitmap.info.compression = dib::Compression::kBitFields;
  bitmap.info.red_mask = red;
  bitmap.info.green_mask = green;
  bitmap.info.blue_mask = blue;
  return bitmap;
}

// 32 bits a pixel, in the order they are stored.
inline emf::Bitmap DibOfColors(int32_t width, int32_t height,
                               const std::vector<raster::Color>& pixels) {
  emf::Bitmap bitmap = DibOf(width, height, 32, {});
  bitmap.bits = Array<uint8_t>(Items(pixels).bytes());
  return bitmap;
}

// The reverse of Sketch, as a bottom-up bitmap.
inline emf::Bitmap DibOfSketch(std::string_view sketch) {
  const size_t width = std::min(sketch.find(' '), sketch.size());
  const size_t height = (sketch.size() + 1) / (width + 1);
  std::vector<raster::Color> pixels;
  for (size_t y = height; y-- > 0;) {
    for (const char letter : sketch.substr(y * (width + 1), width)) {
      const size_t bits = std::string_view("#BGCRMY.").find(letter);
      pixels.push_back((bits & 1) * 0xFF | (bits & 2) * 0x7F80 | (bits & 4) * 0x3FC000);
    }
  }
  return DibOfColors(static_cast<int32_t>(width), static_cast<int32_t>(height), pixels);
}

inline emf::Area AreaOfDib(const emf::Bitmap& bitmap) {
  return {0, 0, bitmap.info.width, static_cast<int32_t>(bitmap.info.rows())};
}

// The whole bitmap, pixel for pixel at the origin.
inline emf::StretchDiBits CopyOfDib(const emf::Bitmap& bitmap) {
  return {.dest = AreaOfDib(bitmap), .src = AreaOfDib(bitmap), .source = bitmap};
}

// The same for one of the four records with a source device.
template <typename Record>
Record TransferOf(const emf::Bitmap& bitmap, decltype(Record::operation) operation = {}) {
  return {.dest = AreaOfDib(bitmap),
          .operation = operation,
          .src = AreaOfDib(bitmap),
          .source = bitmap};
}

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_REPLAY_BITMAP_SCENE_H_
