#include "validator/raster/brush/compositing.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "validator/raster/brush/color_sum.h"

namespace emflint::raster {
namespace {

// Between channel values and amounts of light, for a gamma of 2.2.
class LightTable {
 public:
  LightTable() {
    for (size_t i = 0; i < light_.size(); ++i)
      light_[i] = std::pow(static_cast<double>(i) / 255, 2.2);
    for (size_t i = 0; i < value_.size(); ++i) {
      value_[i] = ToChannel(255 * std::pow(static_cast<double>(i) / kLast, 2 / 2.2));
    }
  }

  uint8_t Mix(uint8_t from, uint8_t to, double share) const {
    if (from == to) return from;
    const double light = light_[from] + (light_[to] - light_[from]) * share;
    return value_[std::min(RoundToInt(std::sqrt(std::max(light, 0.0)) * kLast), kLast)];
  }

 private:
  static constexpr int32_t kLast = 1023;
  std::array<double, 256> light_;
  std::array<uint8_t, kLast + 1> value_;  // by the root of the light, which spreads out the darks
};

}  // namespace

Color MixAsLight(Color from, Color to, uint8_t amount) {
  static const LightTable kTable;
  if (amount == 0 || amount == 255) return amount == 0 ? from : to;
  const uint32_t weight = Alpha(to) * amount;
  const uint32_t total = weight + Alpha(from) * (255 - amount);
  if (total == 0) return kTransparent;
  const double share = static_cast<double>(weight) / total;
  return Argb(Divide255(total), kTable.Mix(Red(from), Red(to), share),
              kTable.Mix(Green(from), Green(to), share), kTable.Mix(Blue(from), Blue(to), share));
}

void GammaOverPaint::Apply(int32_t x, int32_t y, std::span<Color> pixels) const {
  shades_.resize(pixels.size());
  shader_.Shade(x, y, shades_);
  auto shade = shades_.begin();
  for (Color& pixel : pixels) {
    pixel = MixAsLight(pixel, *shade | kOpaque, Alpha(*shade));
    ++shade;
  }
}

void CopyPaint::Apply(int32_t x, int32_t y, std::span<Color> pixels) const {
  shader_.Shade(x, y, pixels);
  for (Color& pixel : pixels) pixel = Over(pixel, kWhite);
}

std::optional<Color> CopyPaint::solid() const {
  const std::optional<Color> color = shader_.solid();
  return color ? std::optional(Over(*color, kWhite)) : std::nullopt;
}

}  // namespace emflint::raster
