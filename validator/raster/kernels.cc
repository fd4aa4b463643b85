#include "validator/raster/kernels.h"

#include <utility>

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define EMFLINT_FOR_EACH_PROCESSOR [[gnu::target_clones("avx2", "default")]]
#else
#define EMFLINT_FOR_EACH_PROCESSOR
#endif

namespace emflint::raster {

EMFLINT_FOR_EACH_PROCESSOR uint32_t FillAndCount(std::span<Color> pixels, Color color) {
  uint32_t changed = 0;
  for (Color& pixel : pixels) changed += std::exchange(pixel, color) != color ? 1 : 0;
  return changed;
}

EMFLINT_FOR_EACH_PROCESSOR uint32_t CopyAndCount(std::span<const Color> from,
                                                 std::span<Color> pixels) {
  uint32_t changed = 0;
  auto source = from.first(pixels.size()).begin();
  for (Color& pixel : pixels) {
    const Color color = *source++;
    changed += std::exchange(pixel, color) != color ? 1 : 0;
  }
  return changed;
}

}  // namespace emflint::raster
