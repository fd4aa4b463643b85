// Pictures as text, so that a test shows the pixels it expects.
#ifndef EMFLINT_TESTS_RASTER_SKETCH_H_
#define EMFLINT_TESTS_RASTER_SKETCH_H_

#include <string>
#include <string_view>

#include "validator/raster/image.h"
#include "validator/raster/shape.h"

namespace emflint::raster {

inline constexpr Color kPureRed = 0xFFFF0000;
inline constexpr Color kPureGreen = 0xFF00FF00;
inline constexpr Color kPureBlue = 0xFF0000FF;

// A letter a pixel and a space between rows: '.' white, '#' black, R G B C M Y, and '?' otherwise.
inline std::string Sketch(const Image& image) {
  constexpr std::string_view kLetters = "#BGCRMY.";
  std::string text;
  for (int32_t y = 0; y < image.height(); ++y) {
    if (y > 0) text += ' ';
    for (const Color c : image.row(y)) {
      const bool pure = Alpha(c) == 255 && Red(c) % 255 + Green(c) % 255 + Blue(c) % 255 == 0;
      text += pure ? kLetters[(Red(c) & 4) | (Green(c) & 2) | (Blue(c) & 1)] : '?';
    }
  }
  return text;
}

// The spans in black, or grey where they are partial.
inline std::string Sketch(const Shape& shape, const IntRect& window) {
  Image image(window.right, window.bottom, kWhite);
  for (const Span& span : shape.spans) {
    for (int32_t x = span.left; x < span.right; ++x) {
      image.at(x, span.y) = Mix(kWhite, kBlack, span.coverage);
    }
  }
  return Sketch(image);
}

}  // namespace emflint::raster

#endif  // EMFLINT_TESTS_RASTER_SKETCH_H_
