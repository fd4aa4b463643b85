// The transfers that let the canvas show through. The layer must outlive the paint.
#ifndef EMFLINT_VALIDATOR_RASTER_BLEND_H_
#define EMFLINT_VALIDATOR_RASTER_BLEND_H_

#include <cstdint>
#include <span>

#include "validator/raster/blit.h"
#include "validator/raster/paint.h"

namespace emflint::raster {

// The equations of MS-EMF 2.3.1.1. With `per_pixel_alpha` the layer's colours are premultiplied;
// without, its alpha is ignored.
class BlendPaint final : public Paint {
 public:
  BlendPaint(const Layer& source, uint8_t constant_alpha, bool per_pixel_alpha)
      : source_(source), constant_alpha_(constant_alpha), per_pixel_alpha_(per_pixel_alpha) {}

  void Apply(int32_t x, int32_t y, std::span<Color> pixels) const override;
  bool marks_white() const override { return constant_alpha_ != 0; }
  uint32_t cost() const override { return 7; }

 private:
  const Layer& source_;
  uint8_t constant_alpha_;
  bool per_pixel_alpha_;
};

// Copies every pixel but those of one colour. Alpha plays no part.
class ColorKeyPaint final : public Paint {
 public:
  ColorKeyPaint(const Layer& source, Color key) : source_(source), key_(key | kOpaque) {}

  void Apply(int32_t x, int32_t y, std::span<Color> pixels) const override;

 private:
  const Layer& source_;
  Color key_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_BLEND_H_
