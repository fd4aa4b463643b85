#ifndef EMFLINT_VALIDATOR_RASTER_IMAGE_H_
#define EMFLINT_VALIDATOR_RASTER_IMAGE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "validator/base/budget.h"
#include "validator/raster/color.h"
#include "validator/raster/geometry.h"

namespace emflint::raster {

// Rows of pixels from the top down: a canvas, a decoded bitmap or a brush's tile.
class Image {
 public:
  Image() = default;
  // For sizes that no input decides; otherwise use Create.
  Image(int32_t width, int32_t height, Color fill)
      : width_(width), height_(height), pixels_(static_cast<size_t>(width) * height, fill) {}

  // Nothing when a side is not positive or the budget refuses.
  static std::optional<Image> Create(int64_t width, int64_t height, Color fill, Budget& budget,
                                     Limit limit = &Limits::bitmap_pixels);

  int32_t width() const { return width_; }
  int32_t height() const { return height_; }
  bool empty() const { return pixels_.empty(); }
  IntRect bounds() const { return {0, 0, width_, height_}; }

  std::span<Color> pixels() { return pixels_; }
  std::span<const Color> pixels() const { return pixels_; }
  std::span<Color> row(int32_t y) { return pixels().subspan(Index(0, y), width_); }
  std::span<const Color> row(int32_t y) const { return pixels().subspan(Index(0, y), width_); }
  Color& at(int32_t x, int32_t y) { return pixels_[Index(x, y)]; }
  Color at(int32_t x, int32_t y) const { return pixels_[Index(x, y)]; }

  bool operator==(const Image&) const = default;

 private:
  size_t Index(int32_t x, int32_t y) const { return static_cast<size_t>(y) * width_ + x; }

  int32_t width_ = 0;
  int32_t height_ = 0;
  std::vector<Color> pixels_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_IMAGE_H_
