#ifndef EMFLINT_VALIDATOR_RASTER_BRUSH_GRADIENT_H_
#define EMFLINT_VALIDATOR_RASTER_BRUSH_GRADIENT_H_

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "validator/base/budget.h"
#include "validator/raster/brush/color_sum.h"
#include "validator/raster/brush/texture.h"
#include "validator/raster/paint.h"
#include "validator/raster/path.h"

namespace emflint::raster {

// How colour changes from position 0 to position 1. Positions rise; beyond the first and the last,
// nothing changes. Without any, the change is even.
struct Blend {
  std::vector<double> positions;
  // For each position: how far the colour has got from the first to the last, or else the colour.
  std::vector<double> factors;
  std::vector<Color> colors;
  bool as_light = false;  // gamma-corrected
};

// A blend, worked out at 256 positions.
class Ramp {
 public:
  static constexpr uint64_t kStepsToMake = 4096;

  Ramp(const Blend& blend, Color first, Color last);

  Color At(double position) const { return colors_[ToChannel(position * 255)]; }
  // The same with another last colour, unless the blend names its own colours.
  Color At(double position, Color last) const;

 private:
  Color MixTwo(Color from, Color to, uint8_t amount) const;

  std::array<Color, 256> colors_;
  std::array<uint8_t, 256> amounts_;
  Color first_;
  Color last_;
  bool preset_;
  bool as_light_;
};

// The position is the x coordinate under `canvas_to_ramp`. The ramp must outlive the shader.
class LinearGradientShader final : public Shader {
 public:
  LinearGradientShader(const Ramp& ramp, const Matrix& canvas_to_ramp, Wrap wrap)
      : ramp_(ramp), canvas_to_ramp_(canvas_to_ramp), wrap_(wrap) {}
  void Shade(int32_t x, int32_t y, std::span<Color> out) const override;
  uint32_t cost() const override { return 6; }

 private:
  const Ramp& ramp_;
  Matrix canvas_to_ramp_;
  Wrap wrap_;
};

// Colour that changes from a centre, at position 0 of the ramp, to a boundary, at position 1.
struct PathGradient {
  Ramp ramp;
  Path boundary;
  std::vector<Color> boundary_colors;  // one for each point; the last serves for the rest
  Point center;
  Point focus;  // the boundary, shrunk by these factors, encloses the centre's colour
  Wrap wrap = Wrap::kClamp;
};

// Valid for the pixels of `area`. Null when it has nothing to show there or the budget refuses.
std::unique_ptr<Shader> MakePathGradientShader(const PathGradient& gradient,
                                               const Matrix& to_canvas, const IntRect& area,
                                               Budget& budget);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_BRUSH_GRADIENT_H_
