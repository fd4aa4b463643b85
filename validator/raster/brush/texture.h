#ifndef EMFLINT_VALIDATOR_RASTER_BRUSH_TEXTURE_H_
#define EMFLINT_VALIDATOR_RASTER_BRUSH_TEXTURE_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <span>

#include "validator/base/budget.h"
#include "validator/raster/image.h"
#include "validator/raster/paint.h"

namespace emflint::raster {

// What lies beyond the first tile of a pattern. With kClamp, nothing does.
enum class Wrap { kTile, kFlipX, kFlipY, kFlipXY, kClamp };

constexpr bool FlipsX(Wrap wrap) { return wrap == Wrap::kFlipX || wrap == Wrap::kFlipXY; }
constexpr bool FlipsY(Wrap wrap) { return wrap == Wrap::kFlipY || wrap == Wrap::kFlipXY; }

enum class TextureFilter { kNearest, kBilinear, kBicubic };

struct Sampling {
  Wrap wrap = Wrap::kTile;
  TextureFilter filter = TextureFilter::kBilinear;
  Color outside = kTransparent;  // for Wrap::kClamp
};

// An image, which must not be empty, under any affine map. In the image's coordinates pixel (x, y)
// is the square from (x, y) to (x + 1, y + 1).
class TextureShader final : public Shader {
 public:
  TextureShader(std::shared_ptr<const Image> image, const Matrix& canvas_to_image,
                const Sampling& sampling);
  void Shade(int32_t x, int32_t y, std::span<Color> out) const override;
  uint32_t cost() const override;

 private:
  int32_t Column(int32_t x) const;
  int32_t Row(int32_t y) const;
  bool IsOutside(Point at) const;
  Color Bilinear(Point at) const;
  Color Bicubic(Point at) const;

  std::shared_ptr<const Image> image_;
  Matrix canvas_to_image_;
  Sampling sampling_;
};

// The image at a size no larger than its own, each pixel the mean of those it stands for.
std::optional<Image> Reduce(const Image& image, int32_t width, int32_t height, Budget& budget);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_BRUSH_TEXTURE_H_
