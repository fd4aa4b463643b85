#include "validator/raster/blend.h"

#include <algorithm>

namespace emflint::raster {
namespace {

// A channel above its alpha adds light, so the sum can pass full brightness.
Color OverPremultiplied(Color source, Color under) {
  if (Alpha(source) == 255) return source;
  if (source == kTransparent) return under;
  const uint32_t shows = Divide255(Alpha(under) * (255 - Alpha(source)));
  const uint32_t alpha = Alpha(source) + shows;
  if (alpha == 0) return under;
  const auto channel = [&](uint32_t above, uint32_t below) {
    const uint32_t sum = above + Divide255(below * shows);
    return std::min(255U, alpha == 255 ? sum : sum * 255 / alpha);
  };
  return Argb(alpha, channel(Red(source), Red(under)), channel(Green(source), Green(under)),
              channel(Blue(source), Blue(under)));
}

}  // namespace

void BlendPaint::Apply(int32_t x, int32_t y, std::span<Color> pixels) const {
  const std::span<const Color> source = source_.Run(x, y, pixels.size());
  std::transform(source.begin(), source.end(), pixels.begin(), pixels.begin(),
                 [this](Color color, Color under) {
                   if (per_pixel_alpha_) {
                     return OverPremultiplied(Mix(kTransparent, color, constant_alpha_), under);
                   }
                   return Over((color & ~kOpaque) | Color{constant_alpha_} << 24, under);
                 });
}

void ColorKeyPaint::Apply(int32_t x, int32_t y, std::span<Color> pixels) const {
  const std::span<const Color> source = source_.Run(x, y, pixels.size());
  std::transform(source.begin(), source.end(), pixels.begin(), pixels.begin(),
                 [key = key_](Color color, Color under) {
                   return (color | kOpaque) == key ? under : color | kOpaque;
                 });
}

}  // namespace emflint::raster
