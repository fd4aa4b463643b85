// GDI+'s ways of putting colour on the canvas, besides OverPaint.
#ifndef EMFLINT_VALIDATOR_RASTER_BRUSH_COMPOSITING_H_
#define EMFLINT_VALIDATOR_RASTER_BRUSH_COMPOSITING_H_

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "validator/raster/paint.h"

namespace emflint::raster {

// MixByAlpha of amounts of light rather than of their gamma-encoded values.
Color MixAsLight(Color from, Color to, uint8_t amount);

// Lays the shader's colours over the canvas, as amounts of light. The shader must outlive the
// paint.
class GammaOverPaint final : public Paint {
 public:
  explicit GammaOverPaint(const Shader& shader) : shader_(shader) {}
  void Apply(int32_t x, int32_t y, std::span<Color> pixels) const override;
  std::optional<Color> solid() const override { return OverPaint(shader_).solid(); }
  bool marks_white() const override { return OverPaint(shader_).marks_white(); }
  uint32_t cost() const override { return shader_.cost() + 16; }

 private:
  const Shader& shader_;
  mutable std::vector<Color> shades_;
};

// Replaces the canvas. Where the shader is not opaque the white paper shows, not earlier drawing.
// The shader must outlive the paint.
class CopyPaint final : public Paint {
 public:
  explicit CopyPaint(const Shader& shader) : shader_(shader) {}
  void Apply(int32_t x, int32_t y, std::span<Color> pixels) const override;
  std::optional<Color> solid() const override;
  uint32_t cost() const override { return shader_.cost() + 2; }

 private:
  const Shader& shader_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_BRUSH_COMPOSITING_H_
