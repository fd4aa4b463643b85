#ifndef EMFLINT_VALIDATOR_RASTER_BRUSH_HATCH_H_
#define EMFLINT_VALIDATOR_RASTER_BRUSH_HATCH_H_

#include <cstdint>

#include "validator/raster/image.h"

namespace emflint::raster {

inline constexpr uint32_t kHatchStyleCount = 53;

// The 8 x 8 tile of a GDI+ hatch, numbered as in MS-EMFPLUS 2.1.1.13. An unknown style is all
// foreground.
Image HatchTile(uint32_t style, Color foreground, Color background);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_BRUSH_HATCH_H_
