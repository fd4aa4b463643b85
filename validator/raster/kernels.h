// The loops that most pixels go through, compiled for each width of vector and chosen at run time.

#ifndef EMFLINT_VALIDATOR_RASTER_KERNELS_H_
#define EMFLINT_VALIDATOR_RASTER_KERNELS_H_

#include <cstdint>
#include <span>

#include "validator/raster/color.h"

namespace emflint::raster {

// Both return how many pixels changed. `from` is at least as long as `pixels`.
uint32_t FillAndCount(std::span<Color> pixels, Color color);
uint32_t CopyAndCount(std::span<const Color> from, std::span<Color> pixels);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_KERNELS_H_
