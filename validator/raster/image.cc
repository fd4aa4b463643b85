#include "validator/raster/image.h"

#include "validator/base/bytes.h"

namespace emflint::raster {

std::optional<Image> Image::Create(int64_t width, int64_t height, Color fill, Budget& budget,
                                   Limit limit) {
  if (width <= 0 || height <= 0) return std::nullopt;
  const uint64_t pixels = SaturatingMultiply(width, height);
  if (!budget.Allows(limit, pixels) || !budget.Spend(pixels)) return std::nullopt;
  if (width > kMaxCoordinate || height > kMaxCoordinate) return std::nullopt;
  return Image(static_cast<int32_t>(width), static_cast<int32_t>(height), fill);
}

}  // namespace emflint::raster
