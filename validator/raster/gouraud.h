#ifndef EMFLINT_VALIDATOR_RASTER_GOURAUD_H_
#define EMFLINT_VALIDATOR_RASTER_GOURAUD_H_

#include <array>

#include "validator/raster/paint.h"

namespace emflint::raster {

// Opaque colours that vary linearly across the canvas, fixed by their values at three points.
class GouraudShader final : public Shader {
 public:
  GouraudShader(const std::array<Point, 3>& points, const std::array<Color, 3>& colors);
  void Shade(int32_t x, int32_t y, std::span<Color> out) const override;
  std::optional<Color> solid() const override;
  uint32_t cost() const override { return 6; }

 private:
  std::array<Color, 3> colors_;
  // To the weights of the second and third colours.
  Matrix to_weights_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_GOURAUD_H_
