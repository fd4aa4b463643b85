#include "validator/raster/brush/gradient.h"

#include <algorithm>
#include <cmath>

#include "validator/raster/brush/compositing.h"

namespace emflint::raster {

Ramp::Ramp(const Blend& blend, Color first, Color last)
    : first_(first), last_(last), preset_(!blend.colors.empty()), as_light_(blend.as_light) {
  const size_t stops =
      std::min(blend.positions.size(), preset_ ? blend.colors.size() : blend.factors.size());
  size_t after = 0;  // the first stop beyond the position
  for (size_t i = 0; i < colors_.size(); ++i) {
    const double position = static_cast<double>(i) / 255;
    amounts_[i] = static_cast<uint8_t>(i);
    if (stops < 2) {
      colors_[i] = MixTwo(first, last, amounts_[i]);
      continue;
    }
    while (after < stops && blend.positions[after] <= position) ++after;
    const size_t low = after == 0 ? 0 : after - 1;
    const size_t high = std::min(after, stops - 1);
    const double length = blend.positions[high] - blend.positions[low];
    const double share = length > 0 ? (position - blend.positions[low]) / length : 0;
    if (preset_) {
      colors_[i] = MixTwo(blend.colors[low], blend.colors[high], ToChannel(share * 255));
    } else {
      amounts_[i] = ToChannel(std::lerp(blend.factors[low], blend.factors[high], share) * 255);
      colors_[i] = MixTwo(first, last, amounts_[i]);
    }
  }
}

Color Ramp::MixTwo(Color from, Color to, uint8_t amount) const {
  return as_light_ ? MixAsLight(from, to, amount) : MixByAlpha(from, to, amount);
}

Color Ramp::At(double position, Color last) const {
  if (preset_ || last == last_) return At(position);
  return MixTwo(first_, last, amounts_[ToChannel(position * 255)]);
}

void LinearGradientShader::Shade(int32_t x, int32_t y, std::span<Color> out) const {
  // Rounding must not carry the pixel on the starting edge round to the last colour.
  constexpr double kSlack = 1e-6;
  for (Color& color : out) {
    double position = canvas_to_ramp_.Apply(ToPoint({x++, y})).x + kSlack;
    if (wrap_ != Wrap::kClamp) {
      const int32_t tile = FloorToInt(position);
      position -= tile;
      if (FlipsX(wrap_) && tile % 2 != 0) position = 1 - position;
    }
    color = ramp_.At(position);
  }
}

}  // namespace emflint::raster
