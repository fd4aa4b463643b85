#ifndef EMFLINT_VALIDATOR_RASTER_PAINT_H_
#define EMFLINT_VALIDATOR_RASTER_PAINT_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>

#include "validator/raster/color.h"
#include "validator/raster/geometry.h"
#include "validator/raster/image.h"

namespace emflint::raster {

// A colour for every canvas pixel: what a brush is to the rasterizer.
class Shader {
 public:
  virtual ~Shader() = default;
  // Writes the colours of the pixels from (x, y) rightward.
  virtual void Shade(int32_t x, int32_t y, std::span<Color> out) const = 0;
  // The colour, when it is the same everywhere.
  virtual std::optional<Color> solid() const { return std::nullopt; }
  // Budget steps for each pixel.
  virtual uint32_t cost() const { return 1; }
};

class SolidShader final : public Shader {
 public:
  explicit SolidShader(Color color) : color_(color) {}
  void Shade(int32_t x, int32_t y, std::span<Color> out) const override;
  std::optional<Color> solid() const override { return color_; }

 private:
  Color color_;
};

// Repeats an image, which must not be empty, pixel for pixel with a corner at `origin`.
class TileShader final : public Shader {
 public:
  TileShader(std::shared_ptr<const Image> tile, IntPoint origin)
      : tile_(std::move(tile)), origin_(origin) {}
  void Shade(int32_t x, int32_t y, std::span<Color> out) const override;

 private:
  std::shared_ptr<const Image> tile_;
  IntPoint origin_;
};

// What a drawing operation does to the pixels that it reaches.
class Paint {
 public:
  virtual ~Paint() = default;
  // `pixels` holds the canvas from (x, y) rightward; replaces them with the result.
  virtual void Apply(int32_t x, int32_t y, std::span<Color> pixels) const = 0;
  // The result, when it is the same everywhere whatever lay there before.
  virtual std::optional<Color> solid() const { return std::nullopt; }
  // False only when it is certain to leave white pixels white.
  virtual bool marks_white() const { return solid() != kWhite; }
  // Budget steps for each pixel.
  virtual uint32_t cost() const { return 2; }
};

// The binary raster operations of MS-WMF 2.1.1.2. One less than the value is the truth table, with
// the result for pen bit p and destination bit d in bit 2p + d.
enum class Rop2 : uint8_t {
  kAllBlack = 1,
  kNotMergePen,
  kMaskNotPen,
  kNotCopyPen,
  kMaskPenNot,
  kNot,
  kXorPen,
  kNotMaskPen,
  kMaskPen,
  kNotXorPen,
  kNop,
  kMergeNotPen,
  kCopyPen,
  kMergePenNot,
  kMergePen,
  kAllWhite,
};

// GDI's way: combines bits and leaves opaque pixels. Where the shader is transparent, as between
// the lines of a hatch, the canvas stays as it is. The shader must outlive the paint.
class Rop2Paint final : public Paint {
 public:
  explicit Rop2Paint(const Shader& shader, Rop2 rop = Rop2::kCopyPen)
      : shader_(shader), rop_(rop) {}
  void Apply(int32_t x, int32_t y, std::span<Color> pixels) const override;
  std::optional<Color> solid() const override;
  bool marks_white() const override;
  uint32_t cost() const override { return shader_.cost() + 1; }

 private:
  const Shader& shader_;
  Rop2 rop_;
};

// GDI+'s way: lays the shader's colours over the canvas. The shader must outlive the paint.
class OverPaint final : public Paint {
 public:
  explicit OverPaint(const Shader& shader) : shader_(shader) {}
  void Apply(int32_t x, int32_t y, std::span<Color> pixels) const override;
  std::optional<Color> solid() const override;
  bool marks_white() const override;
  uint32_t cost() const override { return shader_.cost() + 2; }

 private:
  const Shader& shader_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_PAINT_H_
