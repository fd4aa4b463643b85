// Small pictures from EMF+ records.
#ifndef EMFLINT_TESTS_REPLAY_EMFPLUS_SCENE_H_
#define EMFLINT_TESTS_REPLAY_EMFPLUS_SCENE_H_

#include <string>
#include <vector>

#include "tests/raster/sketch.h"
#include "tests/support/emfplus.h"
#include "tests/support/lint.h"

namespace emflint::test::plus {

namespace ep = emfplus;
using raster::Color;
using raster::kBlack;
using raster::kPureBlue;
using raster::kPureGreen;
using raster::kPureRed;
using raster::kWhite;

template <typename Record, typename Mode>
Record SetMode(Mode mode) {
  return {static_cast<uint16_t>(mode)};
}

// A unit is a pixel, and pixel (x, y) is the square from (x, y) to (x + 1, y + 1).
File PlusFile(int32_t width, int32_t height, const auto&... records) {
  return EmfWith(
      emf::HeaderFor(width, height),
      PlusComment(ep::Header{}, SetMode<ep::SetPixelOffsetMode>(ep::PixelOffsetMode::kHalf),
                  records..., ep::EndOfFile{}));
}
raster::Image PlusImage(int32_t width, int32_t height, const auto&... records) {
  return Render(PlusFile(width, height, records...));
}
std::string PlusScene(int32_t width, int32_t height, const auto&... records) {
  return Sketch(PlusImage(width, height, records...));
}

inline constexpr ep::RectF kAllOver = {-99, -99, 999, 999};
inline constexpr ep::SetAntiAliasMode kSmoothing = {0x0009};

inline ep::FillRects Box(const ep::RectF& rect, Color color = kBlack) {
  return {ep::kSolidColor, color, {.floats = Items({rect})}};
}
// With the brush in slot 1.
inline File FillAllWith(const ep::Brush& brush) {
  return PlusRecords(Define(1, brush), ep::FillRects{0, 1, {.floats = Items({kAllOver})}});
}

inline ep::Image BitmapOf(int32_t width, const std::vector<Color>& pixels) {
  return {.bitmap = {.width = width,
                     .height = static_cast<int32_t>(pixels.size()) / width,
                     .stride = 4 * width,
                     .data = Array<uint8_t>(Items(pixels).bytes())}};
}
// With the image in slot 2.
inline File Show(const ep::Image& image, const ep::RectF& source, const ep::RectF& destination) {
  return PlusRecords(Define(2, image),
                     ep::DrawImage{.flags = 2, .source = source, .rect = destination});
}

// One channel of each pixel.
inline std::vector<int> Reds(const raster::Image& image) {
  std::vector<int> reds;
  for (const Color color : image.pixels()) reds.push_back(raster::Red(color));
  return reds;
}

}  // namespace emflint::test::plus

#endif  // EMFLINT_TESTS_REPLAY_EMFPLUS_SCENE_H_
