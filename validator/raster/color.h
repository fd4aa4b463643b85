#ifndef EMFLINT_VALIDATOR_RASTER_COLOR_H_
#define EMFLINT_VALIDATOR_RASTER_COLOR_H_

#include <cstdint>

namespace emflint::raster {

// 0xAARRGGBB. Alpha is straight, not premultiplied, unless a function says otherwise.
using Color = uint32_t;

inline constexpr Color kOpaque = 0xFF000000;  // the alpha bits
inline constexpr Color kBlack = kOpaque;
inline constexpr Color kWhite = 0xFFFFFFFF;
inline constexpr Color kTransparent = 0;

constexpr Color Argb(uint8_t alpha, uint8_t red, uint8_t green, uint8_t blue) {
  return Color{alpha} << 24 | Color{red} << 16 | Color{green} << 8 | blue;
}
constexpr Color Rgb(uint8_t red, uint8_t green, uint8_t blue) {
  return Argb(255, red, green, blue);
}
constexpr uint8_t Alpha(Color color) { return color >> 24; }
constexpr uint8_t Red(Color color) { return (color >> 16) & 0xFF; }
constexpr uint8_t Green(Color color) { return (color >> 8) & 0xFF; }
constexpr uint8_t Blue(Color color) { return color & 0xFF; }

// value / 255, rounded; for products of two channels.
constexpr uint32_t Divide255(uint32_t value) { return (value + 127) / 255; }

// Each of the four channels, `amount` 255ths of the way from `from` to `to`.
constexpr Color Mix(Color from, Color to, uint8_t amount) {
  constexpr uint32_t kLanes = 0x00FF00FF;
  const auto two_channels = [amount](uint32_t a, uint32_t b) {
    const uint32_t sum = (a & kLanes) * (255 - amount) + (b & kLanes) * amount + 0x00800080;
    return ((sum + ((sum >> 8) & kLanes)) >> 8) & kLanes;
  };
  return two_channels(from, to) | two_channels(from >> 8, to >> 8) << 8;
}

// `source` laid over `under`.
constexpr Color Over(Color source, Color under) {
  const uint32_t alpha = Alpha(source);
  if (Alpha(under) == 255) return Mix(under, source | kOpaque, alpha);
  if (alpha == 0) return under;
  const uint32_t total = alpha + Divide255(Alpha(under) * (255 - alpha));
  return (Mix(under, source, alpha * 255 / total) & ~kOpaque) | total << 24;
}

// Rounds into 0..255; NaN becomes 0.
constexpr uint8_t ToChannel(double value) {
  if (value >= 255) return 255;
  return value > 0 ? static_cast<uint8_t>((static_cast<int>(2 * value) + 1) / 2) : 0;
}

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_COLOR_H_
