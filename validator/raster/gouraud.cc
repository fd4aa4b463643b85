#include "validator/raster/gouraud.h"

namespace emflint::raster {

GouraudShader::GouraudShader(const std::array<Point, 3>& points, const std::array<Color, 3>& colors)
    : colors_(colors) {
  const Point u = points[1] - points[0];
  const Point v = points[2] - points[0];
  to_weights_ = Matrix{u.x, u.y, v.x, v.y, points[0].x, points[0].y}.Inverse().value_or(
      Matrix::Scaling(0, 0));
}

void GouraudShader::Shade(int32_t x, int32_t y, std::span<Color> out) const {
  for (Color& color : out) {
    const Point weights = to_weights_.Apply(ToPoint({x++, y}));
    const auto channel = [&](uint8_t (*of)(Color)) {
      const int base = of(colors_[0]);
      const double value =
          base + weights.x * (of(colors_[1]) - base) + weights.y * (of(colors_[2]) - base);
      return static_cast<uint8_t>(std::clamp(RoundToInt(value), 0, 255));
    };
    color = Rgb(channel(Red), channel(Green), channel(Blue));
  }
}

std::optional<Color> GouraudShader::solid() const {
  if (colors_[0] != colors_[1] || colors_[0] != colors_[2]) return std::nullopt;
  return colors_[0] | kOpaque;
}

}  // namespace emflint::raster
